<script setup lang="ts">
/** A small x-y chart that fills its box. It is for curves in hand; telemetry over time has its own plots. */
import {
  Chart,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
} from 'chart.js'
import type { ChartOptions, Point } from 'chart.js'
import { onBeforeUnmount, useTemplateRef, watchPostEffect } from 'vue'
import { useChartTheme } from './chart-theme'
import { datasetOf, marksPlugin, scaleOf, type XyAxis, type XyMark, type XySeries } from './xy-chart'

Chart.register(Legend, Tooltip, LinearScale, LineController, LineElement, LogarithmicScale, PointElement)

const {
  label,
  series,
  x = {},
  y = {},
  marks = [],
  hideLegend,
} = defineProps<{
  label: string
  series: readonly XySeries[]
  x?: XyAxis
  y?: XyAxis
  marks?: readonly XyMark[]
  hideLegend?: boolean
}>()
/** `pick` gives the x under a click. */
const emit = defineEmits<{ pick: [x: number] }>()

const canvas = useTemplateRef('canvas')
const theme = useChartTheme()
let chart: Chart<'line', Point[]> | undefined
let shownMarks: readonly XyMark[] = []

const describe = ({ format }: XyAxis, value: number | null): string =>
  value === null ? '—' : (format?.(value) ?? String(Number(value.toPrecision(5))))

function options(): ChartOptions<'line'> {
  const { colour, font } = theme.value
  return {
    animation: false,
    maintainAspectRatio: false,
    locale: 'en',
    interaction: { mode: 'nearest', axis: 'x', intersect: false },
    scales: { x: scaleOf(x, theme.value), y: scaleOf(y, theme.value) },
    plugins: {
      legend: {
        display: !hideLegend && series.length > 1,
        align: 'end',
        labels: { color: colour('muted'), font, boxWidth: 12, boxHeight: 1, padding: 6 },
      },
      tooltip: {
        titleFont: font,
        bodyFont: font,
        callbacks: {
          title: ([item]) => describe(x, item?.parsed.x ?? null),
          label: ({ dataset, parsed }) => `${dataset.label}: ${describe(y, parsed.y)}`,
        },
      },
    },
    onClick(event, _, { scales }) {
      const value = scales.x?.getValueForPixel(event.x ?? NaN)
      if (value !== undefined && Number.isFinite(value)) emit('pick', value)
    },
  }
}

watchPostEffect(() => {
  if (!canvas.value) return
  shownMarks = marks.map((mark) => ({ ...mark }))
  const data = { datasets: series.map((one, at) => datasetOf(one, at, theme.value)) }
  if (chart) {
    Object.assign(chart, { data, options: options() }).update()
    return
  }
  const plugins = [
    marksPlugin(
      () => shownMarks,
      () => theme.value,
    ),
  ]
  chart = new Chart(canvas.value, { type: 'line', data, options: options(), plugins })
})
onBeforeUnmount(() => chart?.destroy())
</script>

<template>
  <div class="chart">
    <div><canvas ref="canvas" role="img" :aria-label="label" /></div>
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  flex: 1;
  min-width: 0;
  min-height: 4rem;
}
/* Out of the flow, so that the canvas follows its box down as well as up. */
.chart > div {
  position: absolute;
  inset: 0;
}
</style>
