<script setup lang="ts">
/** One live value with its unit: dimmed and dated when stale, a dash when invalid, described on hover. */
import { computed } from 'vue'
import type { Field } from '@shared/dictionary/fields'
import { PARAMETERS, type ParameterName } from '@shared/dictionary/telemetry'
import { displayValue, withUnit } from '@shared/dictionary/values'
import { formatDuration } from '@shared/time/utc'
import { useTelemetry } from './store'

/** `hideAge` is for a value whose panel already says how old its telemetry is. */
const props = defineProps<{ name: ParameterName; hideAge?: boolean }>()
const telemetry = useTelemetry()

const field = computed<Field>(() => PARAMETERS[props.name])
const text = computed(() => {
  const value = telemetry.read(props.name)
  const unit = value !== null && field.value.kind === 'number' ? field.value.unit : undefined
  return withUnit(displayValue(field.value, value), unit)
})
const age = computed(() => {
  const ageS = telemetry.isStale(props.name) ? telemetry.ageS(props.name) : null
  return ageS === null ? null : `${formatDuration(ageS)} old`
})
</script>

<template>
  <span
    class="value mono"
    :class="{ stale: telemetry.isStale(name) }"
    :data-parameter="name"
    :title="`${name}: ${field.description}${age ? ` (stale, ${age})` : ''}`"
    >{{ text }}<small v-if="age && !hideAge">{{ age }}</small></span
  >
</template>

<style scoped>
.value {
  white-space: nowrap;
}
.stale {
  color: var(--muted);
  font-style: italic;
}
small {
  display: inline-block;
  margin-left: 0.5em;
  font-family: var(--sans);
}
</style>
