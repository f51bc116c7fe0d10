<script setup lang="ts">
/** A command on its way: out to the spacecraft at the middle of the bar, and its answer back at the end. */
import type { CommandFlight } from '@shared/records/command'
import { formatClock, formatDuration } from '@shared/time/utc'
import { useClock } from '../../shell/clock'

defineProps<{ flight: CommandFlight }>()
const clock = useClock()
</script>

<template>
  <span class="flight row small muted figures">
    <template v-if="clock.timeS < flight.earliestAnswerS">
      <span class="bar"
        ><progress
          aria-label="Round trip"
          :max="flight.earliestAnswerS - flight.radiatedS"
          :value="clock.timeS - flight.radiatedS"
      /></span>
      <span class="truncate">
        {{ clock.timeS < flight.arrivalS ? 'arrives' : 'was due' }} {{ formatClock(flight.arrivalS) }} ·
        answer from {{ formatClock(flight.earliestAnswerS) }}, in
        {{ formatDuration(flight.earliestAnswerS - clock.timeS) }}
      </span>
    </template>
    <span v-else class="truncate"
      >answer due; unconfirmed in {{ formatDuration(flight.deadlineS - clock.timeS) }}</span
    >
  </span>
</template>

<style scoped>
.bar {
  position: relative;
  display: flex;
  flex: none;
  width: 5rem;
}
.bar::after {
  content: '';
  position: absolute;
  inset: -0.15rem auto -0.15rem 50%;
  border-left: 1px solid var(--muted);
}
</style>
