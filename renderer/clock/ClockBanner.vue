<script setup lang="ts">
/** Says across the window that the clock is paused, and why; or that it is running flat out, and to what. */
import { FastForward, Pause } from '@lucide/vue'
import { computed } from 'vue'
import { call, connected } from '../api/connection'
import { withKeys } from '../common/keys'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import { useClockRun } from './store'

const clock = useClock()
const run = useClockRun()
/** A replay and a fault each have a banner of their own. */
const isPaused = computed(
  () => clock.simulated && clock.paused && connected.value && !clock.replaying && clock.problem === null,
)
const share = computed(() => {
  const { fromS = 0, expectedS = null } = run.running ?? {}
  return expectedS === null || expectedS <= fromS ? null : (clock.timeS - fromS) / (expectedS - fromS)
})
</script>

<template>
  <div v-if="run.running && connected" class="clock row" role="group" aria-label="Pace">
    <b class="row"><FastForward /> FLAT OUT</b>
    <span>to {{ run.running.name }}</span>
    <progress v-if="share !== null && !clock.replaying" :value="share" aria-label="Progress of the clock" />
    <span class="grow" />
    <button type="button" class="small" @click="call('clock.set', { paused: true })">Stop here</button>
  </div>
  <div v-else-if="isPaused" class="clock paused row" role="group" aria-label="Pace">
    <b class="row"><Pause /> PAUSED</b>
    <span class="row grow" aria-live="polite">
      <StatusMark v-if="run.stop?.cause === 'alarm'" level="serious" class="why">
        <span class="truncate" :title="run.stop.text">New alarm: {{ run.stop.text }}</span>
      </StatusMark>
      <span v-else-if="run.stop" class="truncate" :title="run.stop.text">{{ run.stop.text }}</span>
      <StatusMark v-if="run.isCommandWaiting" level="caution">
        A command cannot leave until the clock runs.
      </StatusMark>
    </span>
    <span class="muted small">{{ withKeys('Alt+P runs the clock') }}</span>
  </div>
</template>

<style scoped>
.clock {
  --control-height: 24px;
  gap: 0.8rem;
  height: 28px;
  padding-right: 0.7rem;
  border-bottom: 1px solid var(--standby);
  background: var(--raised);
  white-space: nowrap;
}
b {
  flex: none;
  align-self: stretch;
  padding: 0 0.8rem;
  background: var(--standby);
  color: var(--page);
  font-size: 0.85rem;
  letter-spacing: 0.08em;
}
.why {
  min-width: 0;
}
progress {
  width: 12rem;
}
.paused::after {
  content: '';
  position: fixed;
  inset: 0;
  z-index: 10;
  border: 3px solid var(--standby);
  pointer-events: none;
}
</style>
