/** The stretch of time that a stack of plots shows, and the ways of moving it. */
import type { PlotSpan } from '@shared/api/methods/plots'
import { InputError, locating } from '@shared/input/errors'
import { clamp } from '@shared/physics/angles'
import { DAY_S, parseTime } from '@shared/time/utc'

const MIN_SPAN_S = 10
const MAX_SPAN_S = 3660 * DAY_S

export const SPANS_S: Record<string, number> = {
  '1m': 60,
  '10m': 600,
  '1h': 3600,
  '6h': 6 * 3600,
  '1d': DAY_S,
  '7d': 7 * DAY_S,
  '30d': 30 * DAY_S,
}

export interface TimeWindow {
  spanS: number
  /** Null while it follows the clock. */
  endS: number | null
}

export const LAST_TEN_MINUTES: TimeWindow = { spanS: 600, endS: null }

export function spanOf({ spanS, endS }: TimeWindow, nowS: number): PlotSpan {
  const toS = endS ?? nowS
  return { fromS: toS - spanS, toS }
}

/** Moved up to the present, it follows again. */
function endingAt(spanS: number, endS: number, nowS: number): TimeWindow {
  return { spanS, endS: Math.round(endS) >= nowS ? null : Math.max(Math.round(endS), nowS - MAX_SPAN_S) }
}

export function pan(window: TimeWindow, nowS: number, byS: number): TimeWindow {
  return endingAt(window.spanS, spanOf(window, nowS).toS + byS, nowS)
}

/** The anchor stays where it is on screen. Without one, that is the present, or the middle of a held window. */
export function zoom(window: TimeWindow, nowS: number, factor: number, anchorS?: number): TimeWindow {
  const { toS } = spanOf(window, nowS)
  const spanS = Math.round(clamp(window.spanS * factor, MIN_SPAN_S, MAX_SPAN_S))
  const fixedS = anchorS ?? (window.endS === null ? toS : toS - window.spanS / 2)
  return endingAt(spanS, fixedS + ((toS - fixedS) * spanS) / window.spanS, nowS)
}

/** Held on two times, given in either order. */
export function between(oneS: number, otherS: number): TimeWindow {
  const endS = Math.round(Math.max(oneS, otherS))
  return { spanS: Math.max(MIN_SPAN_S, endS - Math.round(Math.min(oneS, otherS))), endS }
}

export function parseWindow(fromText: string, toText: string): TimeWindow {
  const fromS = locating({ field: 'from' }, () => parseTime(fromText))
  const toS = locating({ field: 'to' }, () => parseTime(toText))
  if (toS - fromS < MIN_SPAN_S) {
    throw new InputError(`the end must be at least ${MIN_SPAN_S} s after the start`, { field: 'to' })
  }
  if (toS - fromS > MAX_SPAN_S) throw new InputError('a range may be ten years at most', { field: 'from' })
  return between(fromS, toS)
}
