<script setup lang="ts">
/** A reading against its prediction, over a pass. Its marks stand to the left of its box. */
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import type { Span } from '@shared/records/pass'
import { fractionAt } from '../plan/timeline/axis'
import { pathOf, valueAxis, type Point } from './curves'

const {
  span,
  predicted,
  measured,
  leastRange,
  perUnit = 1,
} = defineProps<{
  label: string
  span: Span
  predicted: Point[]
  measured: Point[]
  unit: string
  leastRange: number
  /** How many of the values make one of the marks' unit. */
  perUnit?: number
}>()
const { width, height } = useElementSize(useTemplateRef<HTMLElement>('box'))

const inSpan = (points: Point[]): Point[] =>
  points.map((point) => (point && point[0] >= span.fromS && point[0] <= span.toS ? point : null))
const axis = computed(() =>
  valueAxis(
    inSpan([...predicted, ...measured]).flatMap((point) => (point ? [point[1] / perUnit] : [])),
    leastRange,
  ),
)
const yOf = (value: number): number =>
  (height.value * (axis.value.high - value)) / (axis.value.high - axis.value.low)
const drawn = (points: Point[]): string =>
  pathOf(inSpan(points).map((one) => one && [width.value * fractionAt(span, one[0]), yOf(one[1] / perUnit)]))
</script>

<template>
  <div ref="box" class="chart">
    <svg role="img" :aria-label="label">
      <g v-for="tick in axis.ticks" :key="tick" :transform="`translate(0 ${Math.round(yOf(tick)) + 0.5})`">
        <line :x2="width" />
        <text x="-6" dy="0.35em">{{ String(Number(tick.toPrecision(6))).replace('-', '−') }}</text>
      </g>
      <text class="unit" transform="rotate(-90)" :x="-height / 2" y="-3.6em" dy="-0.8em">{{ unit }}</text>
      <path class="measured" :d="drawn(measured)" />
      <path class="predicted" :d="drawn(predicted)" />
    </svg>
  </div>
</template>

<style scoped>
.chart {
  position: relative;
}
svg {
  position: absolute;
  overflow: visible;
  width: 100%;
  height: 100%;
}
line {
  stroke: var(--line);
}
text {
  fill: var(--muted);
  font-size: 0.8rem;
  text-anchor: end;
}
.unit {
  text-anchor: middle;
}
path {
  fill: none;
  stroke-linejoin: round;
}
.measured {
  stroke: var(--trace-1);
  stroke-linecap: round;
  stroke-width: 2;
}
.predicted {
  stroke: var(--ghost);
  stroke-dasharray: 5 4;
  stroke-width: 1.3;
}
</style>
