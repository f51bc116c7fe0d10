<script setup lang="ts">
/** Follows the inhibit's lamp, whose reading may be a light time old, with what is forecast to be left now. */
import { computed } from 'vue'
import { formatDuration } from '@shared/time/utc'
import { useTopic } from '../api/connection'

const expected = useTopic('expected')
const leftS = computed(() => expected.value?.now.PAC_INHIBIT_LEFT ?? null)
</script>

<template>
  <span v-if="leftS !== null" class="forecast small" title="The forecast for this moment on board"
    >→ {{ leftS > 0 ? `${formatDuration(leftS)} now` : 'over' }}</span
  >
</template>

<style scoped>
.forecast {
  color: var(--ghost);
  text-decoration: underline dashed 1px;
}
</style>
