<script setup lang="ts">
import { computed } from 'vue'
import type { PageItem } from '@shared/displays/display'
import StatusMark from '../common/StatusMark.vue'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { standingOf } from '../telemetry/standing'
import { useTelemetry } from '../telemetry/store'

const { item } = defineProps<{ item: PageItem }>()
const telemetry = useTelemetry()

const lamp = computed((): ReturnType<typeof standingOf> => {
  const { name, lamp: wanted } = item
  if (wanted === false) return null
  const standing = standingOf(name)
  if (standing || wanted === true) return standing ?? { level: 'off', text: 'No limits' }
  return telemetry.shown(name) === wanted
    ? { level: 'normal', text: 'As wanted' }
    : { level: 'serious', text: `Not ${wanted}` }
})
</script>

<template>
  <li data-holds-value draggable="true" :style="lamp && { borderColor: `var(--${lamp.level})` }">
    <span class="muted small truncate">{{ item.label || item.name }}</span>
    <ParameterValue class="reading truncate" :name="item.name" :hide-age="lamp !== null" />
    <StatusMark v-if="lamp" class="small" :level="lamp.level">{{ lamp.text }}</StatusMark>
  </li>
</template>

<style scoped>
li {
  display: grid;
  align-content: start;
  padding: 0.3rem 0.55rem;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  line-height: 1.3;
}
.reading {
  font-size: 1.15rem;
}
</style>
