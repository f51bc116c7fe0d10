<script setup lang="ts">
import { computed } from 'vue'
import type { LinkPicture } from '@shared/physics/link-estimate'
import { offPointing, type IndexRange } from './off-pointing'
import { carrierThresholdDbm, telemetryThresholdDbm } from '@shared/physics/link-budget'
import type { TableEntry } from '@shared/physics/steering'
import type { Calibration } from '@shared/tables/calibration'
import { TABLE_ENTRIES } from '@shared/tables/phase-table'
import { formatFixed, formatSigned } from '@shared/text/numbers'
import type { XyMark } from '../common/xy-chart'
import XyChart from '../common/XyChart.vue'
import { useTelemetry } from '../telemetry/store'

const LAST_INDEX = TABLE_ENTRIES - 1
/** Deeper than this the nulls, and a threshold, would flatten the main lobe. */
const SHOWN_DEPTH_DB = 45

const props = defineProps<{ picture: LinkPicture; calibration: Calibration }>()
const { read } = useTelemetry()

/** Rounded, so that the sweep is not worked out and drawn again for every packet. */
const key = computed(() => {
  const onEarth = { table: read('GNC_TABLE') ?? 'FRONT', index: read('GNC_INDEX') ?? 0 }
  return JSON.stringify({ ...props.picture, drive: undefined, onEarth }, (name, value: unknown) =>
    typeof value !== 'number' || name === 'rateBps'
      ? value
      : Number(name === 'rangeKm' ? value.toPrecision(4) : value.toFixed(2)),
  )
})
const settled = computed(() => JSON.parse(key.value) as LinkPicture & { onEarth: TableEntry })
const sweeps = computed(() => offPointing(settled.value, props.calibration, settled.value.onEarth))

const series = computed(() =>
  sweeps.value.map(({ sticks, powersDbm }) => ({
    label: `${sticks} sticks`,
    points: powersDbm.map((y, x) => ({ x, y })),
  })),
)
const needsDbm = computed(() => telemetryThresholdDbm(settled.value.station, settled.value.rateBps))
const powerAxis = computed(() => {
  const peakDbm = Math.max(...(sweeps.value[0]?.powersDbm ?? []))
  return {
    title: 'Received (dBm)',
    min: 10 * Math.floor((peakDbm - SHOWN_DEPTH_DB) / 10),
    max: 10 * Math.ceil(Math.max(peakDbm + 5, needsDbm.value) / 10),
    step: 10,
    format: (powerDbm: number) => formatFixed(powerDbm, Number.isInteger(powerDbm) ? 0 : 1),
  }
})
const marks = computed(() => {
  const { station, onEarth } = settled.value
  const beamIndex = read('PAC_TABLE') === onEarth.table ? read('PAC_INDEX') : null
  const shown: XyMark[] = [
    { y: needsDbm.value, colour: 'text' },
    { y: carrierThresholdDbm(station), colour: 'trace-4' },
    { x: onEarth.index, label: 'Earth', colour: 'earth' },
  ]
  return beamIndex === null || beamIndex === onEarth.index
    ? shown
    : [...shown, { x: beamIndex, colour: 'accent' }]
})
const indexAxis = computed(() => ({
  title: `${settled.value.onEarth.table} table index`,
  min: 0,
  max: LAST_INDEX,
  step: 15,
}))

function describe(range: IndexRange | null): { offsets: string; indices: string } {
  if (!range) return { offsets: 'none', indices: '' }
  const { first, last } = range
  const off = (index: number): string => `${formatSigned(index - settled.value.onEarth.index, 0)}°`
  const isWhole = first === 0 && last === LAST_INDEX
  return { offsets: isWhole ? 'whole scan' : `${off(first)} to ${off(last)}`, indices: `${first}–${last}` }
}
</script>

<template>
  <section class="off-pointing" aria-label="Off-pointing">
    <table class="data">
      <thead>
        <tr>
          <th scope="col">Off-pointing</th>
          <th scope="col"><i class="threshold telemetry" />Telemetry lock · index</th>
          <th scope="col"><i class="threshold" />Carrier lock · index</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ sticks, telemetry: inTelemetry, carrier }, at) in sweeps" :key="sticks">
          <th scope="row"><i :style="{ background: `var(--trace-${at + 1})` }" />{{ sticks }} sticks</th>
          <td
            v-for="({ offsets, indices }, lock) in [describe(inTelemetry), describe(carrier)]"
            :key="lock"
            class="figures predicted"
          >
            {{ offsets }} <span class="muted">{{ indices && `· ${indices}` }}</span>
          </td>
        </tr>
      </tbody>
    </table>
    <XyChart
      class="sweep"
      label="Received power against the index steered to"
      :series="series"
      :x="indexAxis"
      :y="powerAxis"
      :marks="marks"
      hide-legend
    />
  </section>
</template>

<style scoped>
.off-pointing {
  display: flex;
  flex-direction: column;
  border-top: 1px solid var(--line);
  white-space: nowrap;
}
.sweep {
  margin: 0.4rem 0.7rem 0.3rem 0.4rem;
}
i {
  display: inline-block;
  width: 0.9rem;
  height: 2px;
  margin-right: 0.4rem;
  vertical-align: middle;
}
.threshold {
  border-top: 1px dashed var(--trace-4);
}
.threshold.telemetry {
  border-color: var(--text);
}
</style>
