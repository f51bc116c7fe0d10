<script setup lang="ts">
/** The time axis that the plots share, with a mark for each command, event and note. */
import { useDevicePixelRatio } from '@vueuse/core'
import { useTemplateRef, watchPostEffect } from 'vue'
import type { PlotMark } from '@shared/api/plots'
import { formatDay, formatUtc } from '@shared/time/utc'
import type { ChartTheme } from '../common/chart-theme'
import type { Frame, Gutters } from './frame'

const { frame, gutters, theme, widthPx } = defineProps<{
  frame: Frame
  gutters: Gutters
  theme: ChartTheme
  widthPx: number
}>()

const MARKS_PX = 12
const SHAPES: Record<PlotMark['kind'], { path: Path2D; colour: string }> = {
  command: { path: new Path2D('M0.5 1l4.5 8h-9z'), colour: 'text' },
  event: { path: new Path2D('M-0.5 0h2v12h-2z'), colour: 'trace-5' },
  note: { path: new Path2D('M0 0h7l-2 3 2 3H1.5V10H0z'), colour: 'accent' },
}

const canvas = useTemplateRef('canvas')
const { pixelRatio } = useDevicePixelRatio()
const heightPx = (): number => MARKS_PX + Math.ceil(1.5 * theme.font.size)

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d')
  if (!context) return
  const [width, height] = [Math.round(widthPx * pixelRatio.value), Math.round(heightPx() * pixelRatio.value)]
  if (context.canvas.width !== width || context.canvas.height !== height) {
    Object.assign(context.canvas, { width, height })
  }
  context.reset()
  context.scale(pixelRatio.value, pixelRatio.value)
  const perS = (widthPx - gutters.left - gutters.right) / (frame.toS - frame.fromS)
  const xOf = (timeS: number): number => Math.round(gutters.left + (timeS - frame.fromS) * perS)

  context.font = `${theme.font.size}px ${theme.font.family}`
  context.textBaseline = 'top'
  context.fillStyle = theme.colour('muted')
  const day = formatDay(frame.fromS)
  context.fillText(day, 6, MARKS_PX + 1)
  const freeFrom = 14 + context.measureText(day).width
  for (const { value, label } of frame.ticks) {
    const half = context.measureText(label).width / 2
    const x = Math.min(xOf(value), widthPx - half - 2) - half
    if (x >= freeFrom) context.fillText(label, x, MARKS_PX + 1)
  }
  for (const { kind, timeS } of [...frame.marks].reverse()) {
    context.save()
    context.translate(xOf(timeS), 0)
    context.fillStyle = theme.colour(SHAPES[kind].colour)
    context.fill(SHAPES[kind].path)
    context.restore()
  }
})
</script>

<template>
  <canvas
    ref="canvas"
    role="img"
    :aria-label="`Time axis, from ${formatUtc(Math.round(frame.fromS))} to ${formatUtc(frame.toS)} UTC`"
    :data-span="frame.toS - frame.fromS"
    :data-marks="frame.marks.length"
    :style="{ height: `${heightPx()}px` }"
  />
</template>

<style scoped>
canvas {
  display: block;
  width: 100%;
}
</style>
