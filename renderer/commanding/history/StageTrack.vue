<script setup lang="ts">
/** The five stages, each as a shape as well as a colour. */
import { computed } from 'vue'
import type { CommandRecord } from '@shared/records/command'
import StatusMark from '../../common/StatusMark.vue'
import { STAGE_LOOKS, stagesOf } from './stages'

const { record } = defineProps<{ record: CommandRecord }>()
const stages = computed(() => stagesOf(record))
const label = computed(() =>
  stages.value.map(({ name, state }) => `${name}: ${STAGE_LOOKS[state].text}`).join('\n'),
)
</script>

<template>
  <span class="track" role="img" :aria-label="label" :title="label">
    <StatusMark v-for="{ name, state } in stages" :key="name" :level="STAGE_LOOKS[state].level" />
  </span>
</template>

<style scoped>
.track {
  display: inline-flex;
  gap: 0.3rem;
}
</style>
