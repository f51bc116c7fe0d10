import { z } from 'zod'
import { MAX_DERIVED } from '../../derived/derived'
import { isSeriesName, type SeriesName } from '../../derived/names'
import { PARAMETER_NAMES } from '../../dictionary/telemetry'
import { rangesOf, type ValueRanges } from '../../displays/display'
import { attempt } from '../../input/errors'
import { MAX_LAYOUT_NAME, MAX_OVERLAID, MAX_PLOTS } from '../../plots/layouts'
import { TIME_BASES } from '../../time/bases'
import { MAX_COLUMNS, MAX_PAIRS_SPAN_S, type Pair, type PlotData } from '../plots'
import { takes, topic } from '../declare'

const parameter = z.custom<SeriesName>(isSeriesName, 'there is no such parameter')
const parameters = z.array(parameter).max(PARAMETER_NAMES.length + MAX_DERIVED)
/** Well beyond the years that can be typed. */
const time = z.number().min(-1e12).max(1e12)
/** Both ends are included. */
const span = z.object({ fromS: time, toS: time })
const selection = z.object({
  names: parameters,
  ...span.shape,
  /** Of the span and of every time in the result. Without it, `packet`. */
  timeBase: z.enum(TIME_BASES).optional(),
})
const query = selection
  .extend({
    /** About how many points a series should have at most: the plot's width. */
    columns: z.int().min(1).max(MAX_COLUMNS),
  })
  .refine(({ fromS, toS }) => toS > fromS, { path: ['toS'], message: 'the end must come after the start' })

const plots = z.array(parameters.min(1).max(MAX_OVERLAID)).max(MAX_PLOTS)
const name = z
  .string()
  .trim()
  .min(1, 'type a name')
  .max(MAX_LAYOUT_NAME, `use ${MAX_LAYOUT_NAME} letters at most`)
const ranges = z
  .custom<ValueRanges>(
    (value) => !attempt(() => rangesOf(value)).error,
    'each range needs a parameter, and a min below its max',
  )
  .optional()
const layout = z.object({ name, plots, ranges })
/** The Plots screen as the operator left it. */
const plotsDesk = z.object({
  /** The layout that it started from. */
  layoutName: name,
  plots,
  /** The parameters in the table of latest values, beside those that are plotted. */
  watched: parameters,
  ranges,
})
export const plotSettings = z.object({ layouts: z.array(layout), desk: plotsDesk })

export type PlotSpan = z.input<typeof span>
export type PlotQuery = z.input<typeof query>
export type PlotSettings = z.input<typeof plotSettings>

export const plotsApi = {
  methods: {
    'plots.query': takes(query).gives<PlotData>(),
    /** The first rows of the span, with their header apart, and where to ask from next; null at the end. */
    'plots.csv': takes(selection).gives<{
      header: string[]
      text: string
      rows: number
      nextS: number | null
    }>(),
    /** The distinct pairs of values that two numbers had together in the span, in the order last seen. */
    'plots.pairs': takes(
      selection
        .omit({ names: true })
        .extend({ x: parameter, y: parameter })
        .refine(({ fromS, toS }) => toS - fromS <= MAX_PAIRS_SPAN_S, 'the span may be an hour at most'),
    ).gives<Pair[]>(),
    'plots.keepDesk': takes(plotsDesk),
    /** Replaces any of the user's with this name. */
    'plots.saveLayout': takes(layout),
    'plots.deleteLayout': takes(z.object({ name })),
  },
  topics: {
    /** `problem` says why the saved layouts could not be read. */
    plotSettings: topic<PlotSettings & { problem: string | null }>(),
  },
}

declare module '..' {
  interface Features {
    plots: typeof plotsApi
  }
}
