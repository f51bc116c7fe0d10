/** The timeline's one axis, in spacecraft time. */
import type { PlotSpan } from '@shared/api/methods/plots'
import { clamp } from '@shared/physics/angles'
import type { Timeline } from '@shared/records/forecast'

/** What every lane is given. */
export interface LaneProps {
  timeline: Timeline
  span: PlotSpan
}

export const fractionAt = ({ fromS, toS }: PlotSpan, timeS: number): number => (timeS - fromS) / (toS - fromS)

export const leftAt = (span: PlotSpan, timeS: number): { left: string } => ({
  left: `${100 * fractionAt(span, timeS)}%`,
})

/** Cut to the span, so that a label within it stays in sight. */
export function extent(span: PlotSpan, startS: number, endS: number): { left: string; width: string } {
  const [from, to] = [clamp(fractionAt(span, startS), 0, 1), clamp(fractionAt(span, endS), 0, 1)]
  return { left: `${100 * from}%`, width: `${100 * (to - from)}%` }
}
