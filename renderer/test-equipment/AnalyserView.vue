<script setup lang="ts">
/** The pattern rebuilt from the measured stick phases (paper, equation 11), beside the commanded angle. */
import { computed } from 'vue'
import { ARRAYS, STICKS } from '@shared/dictionary/hardware'
import { arrayFactorDb, elementPatternDb, litSticks } from '@shared/physics/pattern'
import { formatFixed } from '@shared/text/numbers'
import type { XyAxis, XyMark, XySeries } from '../common/xy-chart'
import XyChart from '../common/XyChart.vue'
import ReadingTile from '../telemetry/ReadingTile.vue'
import { useTelemetry } from '../telemetry/store'
import StickDials from './StickDials.vue'

const ANGLES_DEG = Array.from({ length: 181 }, (_, at) => at - 90)
const plain = (value: number): string => formatFixed(value, Number.isInteger(value) ? 0 : 1)
const ANGLE_AXIS: XyAxis = { title: 'Angle off boresight (°)', min: -90, max: 90, step: 30, format: plain }
const GAIN_AXIS: XyAxis = { title: 'dB above one stick', min: -15, max: 25, step: 5, format: plain }

const { read } = useTelemetry()

const lit = computed(() =>
  ARRAYS.map((array, at) => ({
    array,
    colour: `trace-${at + 1}`,
    phasesDeg: STICKS.map((stick) => read(`GSE_${array}_PHASE_${stick}`)),
  })).filter(({ phasesDeg }) => litSticks(phasesDeg) > 0),
)
/** With half of each array lit, the readings are of the one whose table is in use. */
const measured = computed(
  () => (lit.value.find(({ array }) => array === read('PAC_TABLE')) ?? lit.value[0])?.array,
)

const series = computed(() =>
  lit.value.map(({ array, colour, phasesDeg }): XySeries => ({
    label: `${array}, ${litSticks(phasesDeg)} sticks`,
    colour,
    points: ANGLES_DEG.map((x) => ({ x, y: arrayFactorDb(phasesDeg, x) + elementPatternDb(x) })),
  })),
)
const marks = computed((): XyMark[] => {
  const x = read('PAC_SCAN_ANGLE')
  return x === null ? [] : [{ x, label: `Commanded, ${read('PAC_TABLE')}`, colour: 'text' }]
})
</script>

<template>
  <div v-if="measured" class="analyser stack grow">
    <div class="readings">
      <ReadingTile label="Commanded" name="PAC_SCAN_ANGLE" />
      <ReadingTile :label="`Measured, ${measured.toLowerCase()}`" :name="`GSE_${measured}_STEER`" />
      <ReadingTile label="Error" name="GSE_STEER_ERROR" />
      <ReadingTile label="Peak loss" :name="`GSE_${measured}_LOSS`" />
    </div>
    <XyChart
      label="The pattern rebuilt from the measured phases"
      :series="series"
      :x="ANGLE_AXIS"
      :y="GAIN_AXIS"
      :marks="marks"
    />
    <StickDials v-for="{ array, colour } in lit" :key="array" :array="array" :colour="colour" />
  </div>
  <p v-else class="empty">No stick radiates. Set an SSPA to FRONT or BACK.</p>
</template>

<style scoped>
.analyser {
  padding: 0.4rem 0.7rem 0.6rem;
}
.readings {
  display: grid;
  grid-template-columns: 1fr 1.2fr 0.8fr 0.8fr;
  gap: var(--gap);
}
</style>
