import type { StatusLevel } from '../dictionary/events'
import type { ParameterName } from '../dictionary/telemetry'
import type { PlotLayout, Plots } from '../plots/layouts'

export const MAX_COLUMNS = 4096

/** Both ends are included. */
export interface PlotSpan {
  fromS: number
  toS: number
}

export interface PlotQuery extends PlotSpan {
  names: ParameterName[]
  /** About how many points a series should have at most: the plot's width. */
  columns: number
}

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

/** The Plots screen as the operator left it. */
export interface PlotsDesk {
  /** The layout that it started from. */
  layoutName: string
  plots: Plots
  /** The parameters in the table of latest values, beside those that are plotted. */
  watched: ParameterName[]
}

export interface PlotSettings {
  layouts: PlotLayout[]
  desk: PlotsDesk
}

export interface PlotsApi {
  methods: {
    'plots.query': (query: PlotQuery) => PlotData
    /** The first rows of the span, with no header, and where to ask from next; null at the end. */
    'plots.csv': (span: PlotSpan & { names: ParameterName[] }) => {
      text: string
      rows: number
      nextS: number | null
    }
    'plots.keepDesk': (desk: PlotsDesk) => void
    /** Replaces any of the user's with this name. */
    'plots.saveLayout': (layout: PlotLayout) => void
    'plots.deleteLayout': (layout: { name: string }) => void
  }
  /** `problem` says why the saved layouts could not be read. */
  topics: { plotSettings: PlotSettings & { problem: string | null } }
}
