<script setup lang="ts">
/** The time axis that the plots share, with a mark for each command, event and note. */
import { useDevicePixelRatio } from '@vueuse/core'
import { useTemplateRef, watchPostEffect } from 'vue'
import type { PlotMark } from '@shared/api/plots'
import type { StatusLevel } from '@shared/dictionary/events'
import { gravest, gravityOf } from '@shared/plots/gravity'
import { BASE_ABBREVIATIONS, BASE_NAMES } from '@shared/time/bases'
import { formatDay, formatUtc } from '@shared/time/utc'
import type { ChartTheme } from '../common/chart-theme'
import type { Frame, Gutters } from './frame'
import type { NearMarks } from './marks'

const { frame, gutters, theme, widthPx, near } = defineProps<{
  frame: Frame
  gutters: Gutters
  theme: ChartTheme
  widthPx: number
  /** The commands among these have their journeys drawn. */
  near: NearMarks | null
}>()

const MARKS_PX = 12
const SHAPES: Record<PlotMark['kind'], { path: Path2D; colour: string }> = {
  command: { path: new Path2D('M0.5 1l4.5 8h-9z'), colour: 'text' },
  event: { path: new Path2D('M-0.5 0h2v12h-2z'), colour: 'trace-5' },
  note: { path: new Path2D('M0 0h7l-2 3 2 3H1.5V10H0z'), colour: 'accent' },
}

const LEAVING = new Path2D('M0.5 1l3.5 4.5h-2.5V11h-2V5.5h-2.5z')
/** Trouble has the shape of its status, as everywhere. */
const TROUBLES: Partial<Record<StatusLevel, Path2D>> = {
  caution: new Path2D('M-3.5 2h8v8h-8z'),
  serious: new Path2D('M0.5 0l5.5 5.5-5.5 5.5-5.5-5.5z'),
  critical: new Path2D('M-5 1h11L0.5 11z'),
}

function paintMark(context: CanvasRenderingContext2D, { kind, stage }: PlotMark, level: StatusLevel): void {
  const trouble = TROUBLES[level]
  const shape = stage === 'leaving' ? { path: LEAVING, colour: 'muted' } : SHAPES[kind]
  context.fillStyle = context.strokeStyle = theme.colour(trouble ? level : shape.colour)
  if (stage === 'expected') context.stroke(trouble ?? shape.path)
  else context.fill(trouble ?? shape.path)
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
  const day = `${formatDay(frame.fromS)} ${BASE_ABBREVIATIONS[frame.base]}`
  context.fillText(day, 6, MARKS_PX + 1)
  const freeFrom = 14 + context.measureText(day).width
  for (const { value, label } of frame.ticks) {
    const half = context.measureText(label).width / 2
    const x = Math.min(xOf(value), widthPx - half - 2) - half
    if (x >= freeFrom) context.fillText(label, x, MARKS_PX + 1)
  }
  context.fillStyle = theme.colour('accent')
  for (const { leftS, arrivalS, heardS } of near?.items.flatMap(({ journey }) => journey ?? []) ?? []) {
    context.fillRect(xOf(leftS), MARKS_PX / 2, xOf(heardS) - xOf(leftS), 1)
    for (const timeS of [leftS, arrivalS, heardS]) context.fillRect(xOf(timeS) - 2, MARKS_PX / 2 - 2, 5, 5)
  }
  // The gravest last, so that nothing covers it.
  const marks = [...frame.marks]
    .reverse()
    .flatMap((mark) => gravest(mark.items, 1).map((worst) => ({ mark, worst })))
  for (const { mark, worst } of marks.sort((a, b) => gravityOf(a.worst) - gravityOf(b.worst))) {
    context.save()
    context.translate(xOf(mark.timeS), 0)
    paintMark(context, mark, worst.level)
    context.restore()
  }
})
</script>

<template>
  <canvas
    ref="canvas"
    role="img"
    :aria-label="`Time axis, from ${formatUtc(Math.round(frame.fromS))} to ${formatUtc(frame.toS)} UTC, ${BASE_NAMES[frame.base]}`"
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
