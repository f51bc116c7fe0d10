<script setup lang="ts">
/** Beside a reading: what it is forecast to be when a command sent now arrives. It shows only if that differs. */
import { computed } from 'vue'
import type { Field } from '@shared/dictionary/fields'
import { PARAMETERS } from '@shared/dictionary/telemetry'
import { displayValue, withUnit } from '@shared/dictionary/values'
import type { ForecastParameter } from '@shared/records/forecast'
import { formatClock } from '@shared/time/utc'
import { useTopic } from '../api/connection'
import { useTelemetry } from '../telemetry/store'

const { name } = defineProps<{ name: ForecastParameter }>()
const telemetry = useTelemetry()
const expected = useTopic('expected')

const text = computed(() => {
  const field: Field = PARAMETERS[name]
  const value = expected.value?.onArrival[name]
  // An azimuth of −180° is that of 180°.
  const [forecast, reading] = [value ?? null, telemetry.read(name)].map((one) =>
    displayValue(field, one).replace(/^[-−](?=180\.0+$)/, ''),
  )
  if (value === undefined || forecast === reading) return null
  return withUnit(
    displayValue(field, value),
    value !== null && field.kind === 'number' ? field.unit : undefined,
  )
})
</script>

<template>
  <span
    v-if="expected && text"
    class="forecast mono"
    :data-expected="name"
    :title="`${name}, forecast for ${formatClock(expected.horizonS)}, when a command sent now arrives`"
    ><span class="arrow">→ </span>{{ text }}</span
  >
</template>

<style scoped>
.forecast {
  color: var(--ghost);
  text-decoration: underline dashed 1px;
  text-underline-offset: 0.2em;
  white-space: nowrap;
}
/* Several in a row are one forecast. */
.forecast + .forecast .arrow {
  display: none;
}
</style>
