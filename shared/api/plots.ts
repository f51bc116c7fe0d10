import type { SeriesName } from '../derived/names'
import type { StatusLevel } from '../dictionary/events'

export const MAX_COLUMNS = 4096
export const MAX_PAIRS_SPAN_S = 3600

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
  /** The times of the points that hold a sample which the recorder played back. It is there only if some do. */
  recordedS?: number[]
}

/** Each is the UTC of that moment, whatever the time base. Until it is answered, all but `leftS` are only expected. */
export interface CommandJourney {
  leftS: number
  arrivalS: number
  heardS: number
  isAnswered: boolean
  /** For a time tag. */
  dueS: number | null
}

export interface MarkItem {
  timeS: number
  text: string
  level: StatusLevel
  isRejection?: true
  /** For a command that was radiated, except in packet time. */
  journey?: CommandJourney
}

/** The commands, events or notes at one place on the time axis. */
export interface PlotMark {
  kind: 'command' | 'event' | 'note'
  /**
   * Except in packet time, a command stands where it acts on board, which is `expected` until the spacecraft confirms
   * it. Another mark shows it `leaving` the ground.
   */
  stage?: 'leaving' | 'expected'
  timeS: number
  count: number
  /** The gravest few. */
  items: MarkItem[]
}

export interface PlotData {
  /** The width of a column. At 1, every point is one sample. */
  stepS: number
  series: Partial<Record<SeriesName, Series>>
  marks: PlotMark[]
  /** The light time at each end of the span, except in packet time. */
  delaysS?: [number, number]
  /** A derived parameter has not been worked out to the start of the span yet. Each further query reaches further back. */
  isPartial?: true
}

export interface Pair {
  x: number
  y: number
}
