<script setup lang="ts">
import { computed } from 'vue'
import { STICKS } from '@shared/dictionary/hardware'
import { relativePower } from '@shared/recalibration/sinusoid'
import { referenceDbm } from '@shared/recalibration/sweep'
import { useTopic } from '../api/connection'
import PanelCard from '../common/PanelCard.vue'
import ResultPanel from './ResultPanel.vue'
import StickFit from './StickFit.vue'
import SweepPanel from './SweepPanel.vue'

const view = useTopic('recalibration')
const run = computed(() => view.value?.run ?? null)

/** One scale for all eight, so that a weak stick looks weak. */
const range = computed(() => {
  const sweep = run.value?.sweep
  const powers = sweep?.readingsDbm.flatMap((dbm) =>
    dbm === null ? [] : relativePower(dbm, referenceDbm(sweep)),
  )
  return { min: Math.min(0.5, ...(powers ?? [])), max: Math.max(1.1, ...(powers ?? [])) }
})
</script>

<template>
  <div v-if="view" class="recalibrate">
    <div class="stack">
      <SweepPanel :view="view" />
      <ResultPanel
        v-if="run?.result"
        :key="run.startS"
        class="grow"
        :sweep="run.sweep"
        :result="run.result"
      />
      <PanelCard v-else title="Result" class="grow">
        <p class="empty">After a sweep, each stick's error and a corrected calibration show here.</p>
      </PanelCard>
    </div>
    <PanelCard title="Fits">
      <template #actions>
        <span v-if="run" class="muted small truncate"
          >Power against the first reading, as each stick turns</span
        >
      </template>
      <div v-if="run" class="fits grow">
        <StickFit
          v-for="stick in STICKS"
          :key="stick"
          :stick="stick"
          :sweep="run.sweep"
          :result="run.result?.sticks[stick - 1]"
          :range="range"
        />
      </div>
      <div v-else class="empty">
        <p>
          Start a sweep to measure each stick's phase from Earth. One stick at a time turns through its 16
          states while the others hold still, and the station's power traces a sinusoid. Where it peaks gives
          that stick's phase, and how far it swings gives its amplitude.
        </p>
      </div>
    </PanelCard>
  </div>
</template>

<style scoped>
.recalibrate {
  display: grid;
  grid-template: minmax(0, 1fr) / 27rem minmax(0, 1fr);
  gap: var(--gap);
}
.fits {
  display: grid;
  grid-template: repeat(2, minmax(0, 1fr)) / repeat(4, minmax(0, 1fr));
  gap: var(--gap);
}
.empty p {
  max-width: 34rem;
}
</style>
