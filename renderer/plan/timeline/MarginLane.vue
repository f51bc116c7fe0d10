<script setup lang="ts">
/** Dashed, as all that is forecast. A null is deep, so the scale stops a little below the threshold. */
import { computed } from 'vue'
import { formatFixed } from '@shared/text/numbers'
import { fractionAt, type LaneProps } from './axis'

const { timeline, span } = defineProps<LaneProps>()

const FLOOR_DB = -6
const WIDTH = 1000

const samples = computed(() =>
  timeline.samples.filter(
    (_, at, all) =>
      (all[at + 1]?.onBoardS ?? Infinity) >= span.fromS && (all[at - 1]?.onBoardS ?? 0) <= span.toS,
  ),
)
const bestDb = computed(() =>
  samples.value.reduce((best, { marginDb }) => Math.max(best, marginDb ?? -Infinity), -Infinity),
)
const topDb = computed(() => Math.max(6, bestDb.value) * 1.25)
const yOf = (marginDb: number | null): number =>
  (98 * (topDb.value - Math.max(FLOOR_DB, marginDb ?? FLOOR_DB))) / (topDb.value - FLOOR_DB)
const points = computed(() =>
  samples.value
    .map(({ onBoardS, marginDb }) => `${WIDTH * fractionAt(span, onBoardS)},${yOf(marginDb)}`)
    .join(' '),
)
const best = computed(() => (bestDb.value > -Infinity ? `${formatFixed(bestDb.value, 1)} dB` : null))
</script>

<template>
  <div>
    <svg
      :viewBox="`0 0 ${WIDTH} 100`"
      preserveAspectRatio="none"
      role="img"
      :aria-label="`Forecast margin: ${best ? `at best ${best}` : 'no signal'}`"
    >
      <line x1="0" :x2="WIDTH" :y1="yOf(0)" :y2="yOf(0)" />
      <polyline :points="points" />
    </svg>
    <span v-if="bestDb > 3" :style="{ top: `${yOf(bestDb)}%` }">{{ best }}</span>
    <span :style="{ top: `${yOf(0)}%` }">0 dB</span>
  </div>
</template>

<style scoped>
svg {
  position: absolute;
  width: 100%;
  height: 100%;
}
line,
polyline {
  fill: none;
  stroke: var(--line-strong);
  vector-effect: non-scaling-stroke;
}
polyline {
  stroke: var(--trace-1);
  stroke-width: 2;
  stroke-dasharray: 6 3;
}
span {
  position: absolute;
  right: 0;
  padding: 0 0.3rem;
  background: var(--panel);
  color: var(--muted);
  font-size: 0.8rem;
  line-height: 1;
  translate: 0 -50%;
}
</style>
