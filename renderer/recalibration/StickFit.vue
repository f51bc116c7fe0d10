<script setup lang="ts">
/** One stick's readings and the sinusoid through them. */
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import type { StatusLevel } from '@shared/dictionary/events'
import type { StickResult } from '@shared/recalibration/result'
import { fitSinusoid, powerAt, relativePower } from '@shared/recalibration/sinusoid'
import { referenceDbm, stickReadings, type Sweep } from '@shared/recalibration/sweep'
import { PHASE_STATES, PHASE_STEP_DEG } from '@shared/tables/phase-word'
import { formatSigned } from '@shared/text/numbers'
import StatusMark from '../common/StatusMark.vue'

const { stick, sweep, result, range } = defineProps<{
  stick: number
  sweep: Sweep
  result: StickResult | undefined
  range: { min: number; max: number }
}>()

const LEVELS: Record<StickResult['state'], StatusLevel> = {
  sound: 'normal',
  drifted: 'caution',
  dead: 'serious',
  unpowered: 'off',
}
const MARGIN = { left: 26, right: 14, top: 8, bottom: 20 }
const HALF_TURN = PHASE_STATES / 2

const { width, height } = useElementSize(useTemplateRef<HTMLElement>('plot'))
const x = (step: number): number =>
  MARGIN.left + ((step + HALF_TURN) / PHASE_STATES) * (width.value - MARGIN.left - MARGIN.right)
const y = (power: number): number =>
  MARGIN.top + ((range.max - power) / (range.max - range.min)) * (height.value - MARGIN.top - MARGIN.bottom)

const figure = (value: number | null | undefined, decimals: number, unit: string): string =>
  typeof value === 'number' ? `${formatSigned(value, decimals)}${unit}` : '—'

const readings = computed(() => stickReadings(sweep, stick))
const fit = computed(() =>
  readings.value.length < PHASE_STATES ? null : fitSinusoid(readings.value, referenceDbm(sweep)),
)
/** Drawn from −180° to 180°, so that a sound stick peaks in the middle. */
const points = computed(() =>
  readings.value.flatMap((dbm, step) =>
    dbm === null
      ? []
      : {
          x: x(step < HALF_TURN ? step : step - PHASE_STATES),
          y: y(relativePower(dbm, referenceDbm(sweep))),
          isOutlier: fit.value?.outliers.includes(step),
        },
  ),
)
const curve = computed(() => {
  const sinusoid = fit.value
  const steps = Array.from({ length: 4 * PHASE_STATES + 1 }, (_, at) => at / 4 - HALF_TURN)
  return sinusoid && steps.map((step) => `${x(step)},${y(powerAt(sinusoid, step))}`).join(' ')
})
const powerTicks = computed(() => {
  const step = [0.2, 0.5, 1, 2, 5].find((size) => range.max - range.min < 5 * size) ?? range.max / 4
  return [-5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5]
    .map((count) => 1 + count * step)
    .filter((power) => power >= range.min && power <= range.max)
})
</script>

<template>
  <figure :aria-label="`Stick ${stick}`">
    <figcaption class="row">
      <b class="grow">Stick {{ stick }}</b>
      <StatusMark v-if="result" :level="LEVELS[result.state]" class="small">{{ result.state }}</StatusMark>
    </figcaption>
    <div ref="plot" class="plot grow">
      <svg v-if="width > 0" role="img" :aria-label="`${points.length} readings`">
        <g v-for="power in powerTicks" :key="power">
          <line :x1="x(-HALF_TURN)" :x2="x(HALF_TURN)" :y1="y(power)" :y2="y(power)" />
          <text :x="MARGIN.left - 4" :y="y(power) + 4" text-anchor="end">{{ +power.toFixed(1) }}</text>
        </g>
        <g v-for="step in [-HALF_TURN, 0, HALF_TURN]" :key="step">
          <line :x1="x(step)" :x2="x(step)" :y1="y(range.min)" :y2="y(range.max)" />
          <text :x="x(step) - step / 2" :y="height - 4" text-anchor="middle">
            {{ formatSigned(step * PHASE_STEP_DEG, 0) }}°
          </text>
        </g>
        <polyline v-if="curve" :points="curve" />
        <circle
          v-for="(point, at) in points"
          :key="at"
          :cx="point.x"
          :cy="point.y"
          r="2.6"
          :class="{ outlier: point.isOutlier }"
        />
      </svg>
    </div>
    <dl class="row small">
      <dt class="muted">Error</dt>
      <dd class="mono grow">{{ figure(result?.errorDeg, 0, '°') }}</dd>
      <dt class="muted">Level</dt>
      <dd class="mono">{{ figure(result?.amplitudeDb, 1, ' dB') }}</dd>
    </dl>
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex-direction: column;
  min-height: 0;
  margin: 0;
  padding: 0.4rem 0.5rem;
  border-radius: var(--radius);
  background: var(--page);
}
.plot {
  position: relative;
}
.plot svg {
  position: absolute;
  width: 100%;
  height: 100%;
}
dl {
  gap: 0.35rem;
  white-space: nowrap;
}
line {
  stroke: var(--line);
}
text {
  fill: var(--muted);
  font-size: 0.78rem;
}
polyline {
  fill: none;
  stroke: var(--trace-1);
  stroke-width: 1.5;
}
circle {
  fill: var(--trace-6);
}
circle.outlier {
  fill: none;
  stroke: var(--serious);
}
</style>
