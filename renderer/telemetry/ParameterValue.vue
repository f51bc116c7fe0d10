<script setup lang="ts">
/**
 * One live value with its unit: dimmed and dated when stale, a dash when invalid, described on hover. It is
 * marked when beyond a limit, and when its limits are not the dictionary's. `displays/value-menu.ts` gives it its menu.
 */
import { BellOff, PencilLine } from '@lucide/vue'
import { computed } from 'vue'
import type { Field } from '@shared/dictionary/fields'
import { breachOf } from '@shared/dictionary/limits'
import { isDerivedName, type SeriesName } from '@shared/derived/names'
import { displayValue, withUnit } from '@shared/dictionary/values'
import { describeSetting } from '@shared/records/limit'
import { formatDuration } from '@shared/time/utc'
import { useLimits } from '../alarms/limits'
import { fieldOf } from './fields'
import { useTelemetry } from './store'

/** `hideAge` is for a value whose panel already says how old its telemetry is. */
const props = defineProps<{ name: SeriesName; hideAge?: boolean }>()
const telemetry = useTelemetry()
const limits = useLimits()

const field = computed<Field>(() => fieldOf(props.name))
const text = computed(() => {
  const value = telemetry.shown(props.name)
  const unit = value !== null && field.value.kind === 'number' ? field.value.unit : undefined
  return withUnit(displayValue(field.value, value), unit)
})
const age = computed(() => {
  const ageS = telemetry.isStale(props.name) ? telemetry.ageS(props.name) : null
  return ageS === null ? null : `${formatDuration(ageS)} old`
})
const staleNote = computed(() =>
  telemetry.isStale(props.name) ? ` (stale${age.value ? `, ${age.value}` : ''})` : '',
)
const breach = computed(() => {
  const inForce = limits.of(props.name)
  const value = inForce && !telemetry.isStale(props.name) ? telemetry.shown(props.name) : null
  return inForce && typeof value === 'number' ? breachOf(inForce, value) : null
})
const change = computed(() => limits.changes[props.name])
const title = computed(() =>
  [
    `${props.name}: ${field.value.description}${staleNote.value}`,
    breach.value && `Beyond its ${breach.value} limit`,
    change.value &&
      !isDerivedName(props.name) &&
      `Limits: ${describeSetting(props.name, change.value)}. ${change.value.reason}`,
  ]
    .filter(Boolean)
    .join('\n'),
)
</script>

<template>
  <span
    class="value mono"
    :class="{ stale: telemetry.isStale(name) }"
    :data-parameter="name"
    :data-breach="breach"
    :title="title"
    draggable="true"
    >{{ text
    }}<component
      :is="change.limits ? PencilLine : BellOff"
      v-if="change"
      class="altered"
      role="img"
      :aria-hidden="false"
      :aria-label="change.limits ? 'limits changed' : 'limits switched off'"
    /><small v-if="age && !hideAge">{{ age }}</small></span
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
/* Drawn in the shapes of StatusMark, which as an element in every value would cost too much. */
[data-breach]::before {
  content: '';
  display: inline-block;
  width: 0.6em;
  height: 0.6em;
  margin-right: 0.25em;
  background: var(--serious);
  clip-path: polygon(50% 0, 100% 50%, 50% 100%, 0 50%);
}
[data-breach='critical']::before {
  background: var(--critical);
  clip-path: polygon(0 10%, 100% 10%, 50% 100%);
}
.value[data-breach] {
  color: var(--serious);
}
.value[data-breach='critical'] {
  color: var(--critical-text);
}
.value svg.altered {
  display: inline;
  width: 0.85em;
  height: 0.85em;
  margin-left: 0.25em;
  color: var(--accent);
  vertical-align: -0.08em;
}
small {
  display: inline-block;
  margin-left: 0.5em;
  font-family: var(--sans);
}
</style>
