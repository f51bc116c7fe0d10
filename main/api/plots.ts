import { type PlotQuery, type PlotSettings, plotsApi, plotSettings } from '@shared/api/methods/plots'
import type { Pair, PlotData } from '@shared/api/plots'
import { isDerivedName, type SeriesName } from '@shared/derived/names'
import { attempt, InputError } from '@shared/input/errors'
import { MAX_LAYOUTS, SHIPPED_LAYOUTS, STEERING_LAYOUT, type PlotLayout } from '@shared/plots/layouts'
import { toCsv, type Cell } from '../exchange/csv'
import { quote } from '@shared/text/names'
import type { Line } from '../archive/database'
import { DerivedSeries } from '../archive/queries/derived-series'
import { csvHeader, csvRows, inputsOf, valueOf, type Column } from '../archive/queries/export'
import { LightTimes } from '../archive/queries/light-times'
import { moments } from '../archive/queries/moments'
import { placementOf } from '../archive/queries/placement'
import { MarkReader } from '../archive/queries/plot-marks'
import { levelFor, querySeries } from '../archive/queries/series'
import { StoredDocument } from '../library/stored-document'
import { implement } from './feature'

/** Small even for the first, whose code is cold, so that the clock runs and commands are heard during a long export. */
const CELLS_A_PAGE = 8000

const isNamed = (text: string) => (other: PlotLayout) => other.name.toLowerCase() === text.toLowerCase()
const allBut = (layouts: PlotLayout[], text: string): PlotLayout[] =>
  layouts.filter((other) => !isNamed(text)(other))

export const feature = implement(plotsApi, (desk) => {
  const stored = new StoredDocument<PlotSettings>(desk.dataFolder, {
    fileName: 'plots.json',
    version: 1,
    schema: plotSettings,
    initial: {
      layouts: [],
      desk: { layoutName: STEERING_LAYOUT.name, plots: STEERING_LAYOUT.plots, watched: [] },
    },
  })
  let marks: MarkReader | undefined
  let derivedSeries: DerivedSeries | undefined
  const columnOf = (name: SeriesName): Column => (isDerivedName(name) ? desk.files.derived.named(name) : name)

  /** One that has been deleted, or is not sound, is left out so that the others are still drawn. */
  function addDerived(data: PlotData, asked: PlotQuery, line: Line): void {
    const wanted = asked.names.filter(isDerivedName)
    if (wanted.length === 0) return
    const { packets, firstS } = desk.archive
    if (derivedSeries?.store !== packets || derivedSeries.historyId !== desk.historyId)
      derivedSeries = new DerivedSeries(packets, desk.historyId)
    derivedSeries.begin(line, { fromS: firstS, toS: desk.viewed.timeS })
    for (const name of wanted) {
      const { value: derived } = attempt(() => desk.files.derived.named(name))
      if (derived) data.series[name] = derivedSeries.read(derived, asked, data.stepS)
    }
    if (derivedSeries.isPartial) data.isPartial = true
  }

  return {
    methods: {
      'plots.query': (asked): PlotData => {
        const { archive, line } = desk.history
        if (marks?.database !== archive.database) marks = new MarkReader(archive.database)
        const { fromS, toS, timeBase = 'packet' } = asked
        const lightTimes = new LightTimes(archive.packets, line, asked, levelFor(asked))
        const data = {
          ...querySeries(archive.packets, line, asked),
          marks: marks.read(line, asked, lightTimes),
        }
        addDerived(data, asked, line)
        if (timeBase === 'packet') return data
        const { place } = placementOf(timeBase, timeBase === 'earth' ? 'spacecraft' : 'earth', lightTimes)
        const delayAt = (timeS: number): number => Math.abs(place(timeS) - timeS)
        return { ...data, delaysS: [delayAt(Math.floor(fromS)), delayAt(Math.floor(toS))] }
      },
      'plots.pairs': ({ x: xName, y: yName, timeBase, ...span }) => {
        const { archive, line } = desk.history
        const columns = [columnOf(xName), columnOf(yName)]
        const pairs = new Map<string, Pair>()
        for (const { read } of moments(archive.packets, line, inputsOf(columns), span, timeBase)) {
          const [x, y] = columns.map((column) => valueOf(column, read))
          if (typeof x !== 'number' || typeof y !== 'number') continue
          pairs.delete(`${x} ${y}`)
          pairs.set(`${x} ${y}`, { x, y })
        }
        return [...pairs.values()]
      },
      'plots.csv': ({ names: wanted, timeBase, ...span }) => {
        const { archive, line } = desk.history
        const names = wanted.map(columnOf)
        const rows: Cell[][] = []
        let nextS: number | null = null
        for (const { timeS, cells } of csvRows(archive.packets, line, names, span, timeBase)) {
          if (rows.length * cells.length >= CELLS_A_PAGE && timeS > span.fromS) {
            nextS = timeS
            break
          }
          rows.push(cells)
        }
        return {
          text: toCsv(rows),
          rows: rows.length,
          nextS,
          header: csvHeader(archive.packets, line, names),
        }
      },
      'plots.keepDesk': (kept) => stored.update((settings) => ({ ...settings, desk: kept })),
      'plots.saveLayout': (saved) => {
        if (SHIPPED_LAYOUTS.some(isNamed(saved.name))) {
          throw new InputError(`${quote(saved.name)} is a shipped layout; choose another name`, {
            field: 'name',
          })
        }
        stored.update((settings) => {
          const others = allBut(settings.layouts, saved.name)
          if (others.length >= MAX_LAYOUTS)
            throw new InputError(`there are ${MAX_LAYOUTS} layouts already; delete one`)
          const layouts = [...others, saved].sort((a, b) => a.name.localeCompare(b.name, 'en'))
          return { ...settings, layouts }
        })
      },
      'plots.deleteLayout': (deleted) =>
        stored.update((settings) => ({ ...settings, layouts: allBut(settings.layouts, deleted.name) })),
    },
    topics: { plotSettings: () => ({ ...stored.content, problem: stored.problem }) },
  }
})
