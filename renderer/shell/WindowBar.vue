<script setup lang="ts">
/** A further window's status bar. It may be all that is in sight on its monitor, so it says what the window shows. */
import { computed } from 'vue'
import { formatIso, formatUtc } from '@shared/time/utc'
import { connected } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'
import { useContact } from '../pass/contact'
import { useTelemetry } from '../telemetry/store'
import { useClock } from './clock'
import { partsOf } from './features'
import InhibitForecast from './InhibitForecast.vue'
import { freshnessOf, lampsFor } from './lamps'
import { FAR_END_ORDER } from './parts'

const [clock, telemetry] = [useClock(), useTelemetry()]
const items = partsOf(({ statusItems }) => statusItems).filter(({ order }) => order >= FAR_END_ORDER)
const contact = useContact()
const freshness = computed(() => freshnessOf(connected.value, clock, telemetry, contact.silence))
</script>

<template>
  <header class="row">
    <StatusMark class="freshness" role="status" :level="freshness.level" :title="freshness.title">
      {{ freshness.text }}
    </StatusMark>
    <span v-if="clock.simulated" class="muted small">SIM</span>
    <time class="mono" :datetime="formatIso(clock.timeS)">{{ formatUtc(clock.timeS) }} UTC</time>
    <span class="row grow lamps" role="group" aria-label="Status">
      <StatusMark
        v-for="{ level, text, title, isInhibit, parameter } in lampsFor(telemetry, contact.silence)"
        :key="title"
        :level
        :title
        :data-holds-value="parameter"
        :draggable="parameter !== undefined"
      >
        {{ text }}
        <InhibitForecast v-if="isInhibit" />
      </StatusMark>
    </span>
    <component :is="component" v-for="({ component }, at) in items" :key="at" />
  </header>
</template>

<style scoped>
header {
  flex-wrap: wrap;
  gap: 0 0.8rem;
  padding: 0.2rem 0.3rem 0.2rem 0.7rem;
  border-bottom: 1px solid var(--line);
  background: var(--raised);
  white-space: nowrap;
}
.freshness {
  font-weight: 700;
}
.lamps {
  flex: 1 0 auto;
  justify-content: end;
}
</style>
