<script setup lang="ts">
import { computed } from 'vue'
import { formatDuration, formatIso, formatUtc, MET_ZERO_S } from '@shared/time/utc'
import icon from '@resources/icon.svg?raw'
import StatusMark from '../common/StatusMark.vue'
import { useContact } from '../pass/contact'
import ContactStatus from '../pass/ContactStatus.vue'
import { useTelemetry } from '../telemetry/store'
import { useClock } from './clock'
import ClockControls from './ClockControls.vue'
import { partsOf } from './features'
import InhibitForecast from './InhibitForecast.vue'
import { lampsFor } from './lamps'
import { FAR_END_ORDER } from './parts'

const clock = useClock()
const telemetry = useTelemetry()
const contact = useContact()
const items = partsOf(({ statusItems }) => statusItems)
const nearItems = items.filter(({ order }) => order < FAR_END_ORDER)
const farItems = items.filter(({ order }) => order >= FAR_END_ORDER)

const mode = computed(() => (clock.replaying ? 'REPLAY' : clock.simulated ? 'SIM' : 'REMOTE'))
const lamps = computed(() => lampsFor(telemetry, contact.silence))
const lightTime = computed(() => {
  const lightTimeS = telemetry.read('DSN_LIGHT_TIME')
  return lightTimeS === null ? '—' : formatDuration(lightTimeS)
})
</script>

<template>
  <header class="bar">
    <!-- eslint-disable-next-line vue/no-v-html -- Our own file. As an image it would be a second document to set up. -->
    <span class="row brand"><span class="logo" aria-hidden="true" v-html="icon" /><b>Boresight</b></span>
    <span class="mode" :class="{ replay: clock.replaying }">{{ mode }}</span>
    <component :is="component" v-for="({ component }, at) in nearItems" :key="at" />
    <span class="two-lines">
      <time class="mono" :datetime="formatIso(clock.timeS)" :title="formatIso(clock.timeS)"
        >{{ formatUtc(clock.timeS) }} UTC</time
      >
      <span class="mono muted second" title="Mission elapsed time"
        >MET {{ formatDuration(clock.timeS - MET_ZERO_S) }}</span
      >
    </span>
    <ClockControls v-if="clock.simulated" />
    <span class="grow" />
    <ContactStatus />
    <span class="lamps" role="group" aria-label="Status">
      <StatusMark
        v-for="({ level, text, title, isInhibit, parameter }, at) in lamps"
        :key="at"
        :level="level"
        :title="title"
        :data-holds-value="parameter"
        :draggable="parameter !== undefined"
        >{{ text }}<InhibitForecast v-if="isInhibit"
      /></StatusMark>
    </span>
    <span class="two-lines">
      <span
        :class="{ muted: telemetry.isStale('DSN_LIGHT_TIME') }"
        data-holds-value="DSN_LIGHT_TIME"
        draggable="true"
      >
        <span class="muted">OWLT</span> {{ lightTime }}
      </span>
      <span v-if="clock.simulated" class="muted second" title="Only the real link waits for the light time"
        >{{ clock.scenario?.link }} link</span
      >
    </span>
    <component :is="component" v-for="({ component }, at) in farItems" :key="at" />
  </header>
</template>

<style scoped>
.bar {
  display: flex;
  align-items: center;
  gap: 0.9rem;
  height: 3.1rem;
  padding: 0 0.7rem;
  border-bottom: 1px solid var(--line);
  background: var(--raised);
  white-space: nowrap;
}
.brand {
  flex: none;
}
.logo {
  display: grid;
  width: 1.9rem;
}
.mode {
  padding: 0.05rem 0.45rem;
  border: 1px solid var(--standby);
  border-radius: 3px;
  color: var(--standby);
  font-size: 0.8rem;
  font-weight: 700;
  letter-spacing: 0.08em;
}
.mode.replay {
  border-color: var(--ghost);
  background: var(--ghost);
  color: var(--page);
}
.two-lines {
  display: grid;
  line-height: 1.15;
}
time {
  font-size: 1.1rem;
}
.second {
  font-size: 0.8rem;
}
/* They take two lines before they push the alarms out of sight. */
.lamps {
  display: flex;
  flex-wrap: wrap;
  gap: 0 1rem;
  line-height: 1.15;
}
@media (max-width: 1360px) {
  .bar,
  .lamps {
    column-gap: 0.7rem;
  }
  .brand b {
    display: none;
  }
}
</style>
