<script setup lang="ts">
/** Says what the arrows in the panels mean, how old the readings beside them are, and why to doubt them. */
import { computed } from 'vue'
import { LOCK_TIME_S } from '@shared/physics/link-budget'
import type { OutageCause } from '@shared/records/forecast'
import { formatFixed } from '@shared/text/numbers'
import { formatClock, formatDuration } from '@shared/time/utc'
import { useTopic } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'

/** As on the lock lamp, "no lock" is kept for a signal that should have been there. */
const OUTAGES: Record<OutageCause, string> = {
  retune: `${LOCK_TIME_S} s relock`,
  occultation: 'occulted',
  conjunction: 'behind the Sun',
  noTrack: 'no track',
  weak: 'no lock',
  dark: 'no lock',
}

const clock = useClock()
const expected = useTopic('expected')

const link = computed(() => {
  const { DSN_TELEMETRY_LOCK: lock = null, DSN_MARGIN: marginDb = null } = expected.value?.onArrival ?? {}
  if (lock === null) return 'lock unknown'
  if (lock === 'YES' && marginDb !== null) return `margin ${formatFixed(marginDb, 1)} dB`
  return OUTAGES[expected.value?.outage ?? 'dark']
})
</script>

<template>
  <section v-if="expected" class="strip small" aria-label="Forecast on arrival">
    <p>
      <span class="forecast figures" title="The forecast for when a command sent now arrives"
        >→ Forecast for {{ formatClock(expected.horizonS) }}: {{ link }}</span
      >
      <span
        class="muted figures"
        :title="`The readings were made on board at ${formatClock(expected.basisS)}`"
        >age {{ formatDuration(Math.max(0, clock.timeS - expected.basisS)) }}</span
      >
    </p>
    <details v-if="expected.doubts.length > 0">
      <summary>
        <StatusMark level="caution"
          ><span class="truncate">{{ expected.doubts[0] }}</span></StatusMark
        >
        <span v-if="expected.doubts.length > 1" class="muted">+{{ expected.doubts.length - 1 }}</span>
      </summary>
      <p v-for="doubt in expected.doubts.slice(1)" :key="doubt" class="more">{{ doubt }}</p>
    </details>
  </section>
</template>

<style scoped>
.strip {
  flex: none;
  padding: 0.05rem 0.4rem;
  border: 1px dashed var(--ghost);
  border-radius: 4px;
  line-height: 1.3;
}
p,
summary {
  display: flex;
  justify-content: space-between;
  gap: 0 0.5rem;
}
p {
  flex-wrap: wrap;
}
summary {
  cursor: pointer;
}
summary > :first-child {
  min-width: 0;
}
[open] .truncate {
  white-space: normal;
}
.more {
  padding-left: 1.2em;
}
.forecast {
  color: var(--ghost);
}
</style>
