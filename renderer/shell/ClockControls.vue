<script setup lang="ts">
import { FastForward, Pause, Play, StepForward } from '@lucide/vue'
import { computed } from 'vue'
import { SPEEDS } from '@shared/api/clock'
import { formatGrouped } from '@shared/text/numbers'
import { call, connected } from '../api/connection'
import { useClockRun } from '../clock/store'
import { withKeys } from '../common/keys'
import { useClock } from './clock'

const clock = useClock()
const run = useClockRun()
/** A script can set any speed. */
const speeds = computed(() => [...new Set([...SPEEDS, clock.speed])].sort((a, b) => a - b))

function setSpeed({ target }: Event): Promise<void> {
  return call('clock.set', { speed: Number((target as HTMLSelectElement).value) })
}
</script>

<template>
  <fieldset class="controls" aria-label="Clock" :disabled="!connected">
    <span v-if="clock.replaying" class="muted small" title="The spacecraft flies on during a replay"
      >Live</span
    >
    <button
      type="button"
      class="icon"
      :class="{ paused: clock.paused }"
      :aria-label="clock.paused ? 'Run' : 'Pause'"
      :title="withKeys(`${clock.paused ? 'Paused. Run' : 'Pause'} (Alt+P)`)"
      @click="call('clock.set', { paused: !clock.paused })"
    >
      <component :is="clock.paused ? Play : Pause" />
    </button>
    <button
      type="button"
      class="icon"
      aria-label="Step"
      :title="withKeys('Step one second (Alt+S)')"
      @click="call('clock.step')"
    >
      <StepForward />
    </button>
    <button
      type="button"
      class="icon"
      aria-label="Fast-forward"
      :title="withKeys('Fast-forward to an answer, an event or a time (Alt+T)')"
      :disabled="clock.replaying"
      @click="run.isChoosing = true"
    >
      <FastForward />
    </button>
    <select aria-label="Speed" :value="clock.speed" @change="setSpeed">
      <option v-for="speed in speeds" :key="speed" :value="speed">{{ formatGrouped(speed) }}×</option>
    </select>
  </fieldset>
</template>

<style scoped>
.controls {
  display: flex;
  flex: none;
  align-items: center;
  gap: 2px;
}
button.paused {
  border-color: var(--standby);
  color: var(--standby);
}
select {
  padding: 0 0.2rem;
}
</style>
