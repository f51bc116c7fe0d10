import { z } from 'zod'
import { MAX_COLUMNS, type PlotsApi, type PlotSettings } from '@shared/api/plots'
import { PARAMETER_NAMES } from '@shared/dictionary/telemetry'
import { InputError } from '@shared/input/errors'
import { MAX_LAYOUT_NAME, MAX_LAYOUTS, MAX_OVERLAID, MAX_PLOTS } from '@shared/plots/layouts'
import { SHIPPED_LAYOUTS, STEERING_LAYOUT, type PlotLayout } from '@shared/plots/layouts'
import { toCsv, type Cell } from '../exchange/csv'
import { quote } from '@shared/text/names'
import { csvRows } from '../archive/queries/export'
import { MarkReader } from '../archive/queries/plot-marks'
import { querySeries } from '../archive/queries/series'
import type { MissionConsole } from '../console/console'
import { StoredDocument } from '../library/stored-document'
import { method, type Feature } from './feature'

/** About 30 ms of work, so that the clock runs and commands are heard during a long export. */
const CELLS_A_PAGE = 40_000

const parameters = z.array(z.enum(PARAMETER_NAMES)).max(PARAMETER_NAMES.length)
/** Well beyond the years that can be typed. */
const time = z.number().min(-1e12).max(1e12)
const selection = z.object({ names: parameters, fromS: time, toS: time })
const query = selection
  .extend({ columns: z.int().min(1).max(MAX_COLUMNS) })
  .refine(({ fromS, toS }) => toS > fromS, { path: ['toS'], message: 'the end must come after the start' })

const plots = z.array(parameters.min(1).max(MAX_OVERLAID)).max(MAX_PLOTS)
const name = z
  .string()
  .trim()
  .min(1, 'type a name')
  .max(MAX_LAYOUT_NAME, `use ${MAX_LAYOUT_NAME} letters at most`)
const layout = z.object({ name, plots })
const plotsDesk = z.object({ layoutName: name, plots, watched: parameters })

const isNamed = (text: string) => (other: PlotLayout) => other.name.toLowerCase() === text.toLowerCase()

export function plotsFeature(desk: MissionConsole): Feature<PlotsApi> {
  const stored = new StoredDocument<PlotSettings>(desk.dataFolder, {
    fileName: 'plots.json',
    version: 1,
    schema: z.object({ layouts: z.array(layout), desk: plotsDesk }),
    initial: {
      layouts: [],
      desk: { layoutName: STEERING_LAYOUT.name, plots: STEERING_LAYOUT.plots, watched: [] },
    },
  })
  const layoutsBut = (text: string): PlotLayout[] =>
    stored.content.layouts.filter((other) => !isNamed(text)(other))
  let marks: MarkReader | undefined

  return {
    methods: {
      'plots.query': method(query, (asked) => {
        const { archive, line } = desk.history
        if (marks?.database !== archive.database) marks = new MarkReader(archive.database)
        return { ...querySeries(archive.packets, line, asked), marks: marks.read(line, asked) }
      }),
      'plots.csv': method(selection, ({ names, ...span }) => {
        const { archive, line } = desk.history
        const rows: Cell[][] = []
        let nextS: number | null = null
        for (const { timeS, cells } of csvRows(archive.packets, line, names, span)) {
          if (rows.length * cells.length >= CELLS_A_PAGE && timeS > span.fromS) {
            nextS = timeS
            break
          }
          rows.push(cells)
        }
        return { text: toCsv(rows), rows: rows.length, nextS }
      }),
      'plots.keepDesk': method(plotsDesk, (kept) => stored.save({ ...stored.content, desk: kept })),
      'plots.saveLayout': method(layout, (saved) => {
        const others = layoutsBut(saved.name)
        if (SHIPPED_LAYOUTS.some(isNamed(saved.name))) {
          throw new InputError(`${quote(saved.name)} is a shipped layout; choose another name`, {
            field: 'name',
          })
        }
        if (others.length >= MAX_LAYOUTS)
          throw new InputError(`there are ${MAX_LAYOUTS} layouts already; delete one`)
        const layouts = [...others, saved].sort((a, b) => a.name.localeCompare(b.name, 'en'))
        stored.save({ ...stored.content, layouts })
      }),
      'plots.deleteLayout': method(z.object({ name }), (deleted) =>
        stored.save({ ...stored.content, layouts: layoutsBut(deleted.name) }),
      ),
    },
    topics: { plotSettings: () => ({ ...stored.content, problem: stored.problem }) },
  }
}
