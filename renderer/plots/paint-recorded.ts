/** Marks the samples that the recorder played back, which nobody saw at their time. */
import type { Series } from '@shared/api/plots'
import { RECORDING_PERIOD_S } from '@shared/dictionary/hardware'
import { clamp } from '@shared/physics/angles'
import { xOf, type Surface } from './paint'

/** Points this close are of one stretch. */
const JOINED_PX = 3

export function paintRecorded(surface: Surface, series: readonly Series[]): void {
  const { context, theme, ratio, left, top, width, height } = surface
  const stretches: { from: number; to: number }[] = []
  for (const timeS of series.flatMap(({ recordedS = [] }) => recordedS).sort((one, other) => one - other)) {
    const [from = 0, to = 0] = [timeS, timeS + RECORDING_PERIOD_S].map((atS) =>
      clamp(xOf(surface, atS), left, left + width),
    )
    const last = stretches.at(-1)
    if (last && from <= last.to + JOINED_PX * ratio) last.to = to
    else if (to > from) stretches.push({ from, to })
  }
  context.fillStyle = theme.colour('muted')
  context.font = `${theme.font.size * ratio * 0.9}px ${theme.font.family}`
  context.textAlign = 'left'
  context.textBaseline = 'top'
  for (const { from, to } of stretches) {
    context.globalAlpha = 0.16
    context.fillRect(from, top, Math.max(ratio, to - from), height)
    context.globalAlpha = 1
    if (context.measureText('recorded').width + 6 * ratio < to - from)
      context.fillText('recorded', from + 3 * ratio, top + 2 * ratio)
  }
}
