import type { StatusLevel } from '../dictionary/events'
import type { ParameterName } from '../dictionary/telemetry'

export const MAX_COLUMNS = 4096

/**
 * A parameter's points in time order: each is one sample, or all those of one column. An enumeration's values are its
 * labels' positions. The nearest point on either side of the span comes too, so that a line reaches the edges.
 */
export interface Series {
  timesS: number[]
  /** How long after its time each point goes stale or invalid. If the next is later still, there is a gap. */
  holdsS: number[]
  lows: number[]
  highs: number[]
  /** The times of the points with a gap inside them, too short to see. */
  dropoutsS: number[]
}

/** The commands, events or notes at one place on the time axis. */
export interface PlotMark {
  kind: 'command' | 'event' | 'note'
  timeS: number
  count: number
  /** The first few. */
  items: { timeS: number; text: string; level: StatusLevel }[]
}

export interface PlotData {
  /** The width of a column. At 1, every point is one sample. */
  stepS: number
  series: Partial<Record<ParameterName, Series>>
  marks: PlotMark[]
}
