/** Chooses the plots for a run's recorded values. */
import { isDerivedName, type SeriesName } from '@shared/derived/names'
import type { Field } from '@shared/dictionary/fields'
import { PARAMETERS } from '@shared/dictionary/telemetry'
import type { RecordedRow, RunResults } from '@shared/procedure/results'
import type { ReportPlot, ReportSeries } from '@shared/report/plot'
import { DAY_S } from '@shared/time/utc'
import { keysOf } from '@shared/text/names'

/** Each is used once a run spans three of it. */
const TIME_UNITS = [
  { name: 'days', sizeS: DAY_S },
  { name: 'hours', sizeS: 3600 },
  { name: 'minutes', sizeS: 60 },
]

export const recordedNames = (rows: readonly RecordedRow[]): SeriesName[] => [
  ...new Set(rows.flatMap(({ values }) => keysOf(values))),
]

/** Words and enumerations have no scale. */
function isQuantity(name: SeriesName): boolean {
  if (isDerivedName(name)) return true
  const field: Field = PARAMETERS[name]
  return field.kind === 'number' && field.format !== 'hex'
}

function unitOf(name: SeriesName, rows: readonly RecordedRow[]): string | undefined {
  if (isDerivedName(name)) return rows.find(({ values }) => name in values)?.units?.[name]
  const field: Field = PARAMETERS[name]
  return field.kind === 'number' ? field.unit : undefined
}

export function labelOf(name: SeriesName, rows: readonly RecordedRow[]): string {
  const unit = unitOf(name, rows)
  return unit ? `${name} (${unit})` : name
}

const numberIn = ({ values }: RecordedRow, name: SeriesName): number | null =>
  typeof values[name] === 'number' ? values[name] : null

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key) ?? []
    group.push(item)
    groups.set(key, group)
  }
  return groups
}

function pointsOf(
  rows: readonly RecordedRow[],
  name: SeriesName,
  xOf: (row: RecordedRow) => number | null,
): ReportSeries['points'] {
  return rows.flatMap((row) => {
    const x = xOf(row)
    return x !== null && name in row.values ? [[x, numberIn(row, name)] as const] : []
  })
}

/** Values that share a unit share a plot. */
const byUnit = (names: SeriesName[], rows: readonly RecordedRow[]): [string, SeriesName[]][] => [
  ...groupBy(names, (name) => unitOf(name, rows) ?? name),
]

function againstTime({ records, startS }: RunResults): ReportPlot[] {
  const spanS = (records.at(-1)?.timeS ?? startS) - startS
  const unit = TIME_UNITS.find(({ sizeS }) => spanS >= 3 * sizeS) ?? { name: 'seconds', sizeS: 1 }
  return byUnit(recordedNames(records).filter(isQuantity), records).map(([yLabel, names]) => ({
    title: `${names.length > 1 ? `Values in ${yLabel}` : names[0]} against time`,
    xLabel: `Time from the start (${unit.name})`,
    yLabel,
    series: names.map((name) => ({
      label: name,
      points: pointsOf(records, name, ({ timeS }) => (timeS - startS) / unit.sizeS),
    })),
  }))
}

/** A sweep records what it varies first, and then what follows from it. */
function againstFirst({ records }: RunResults): ReportPlot[] {
  return [...groupBy(records, ({ values }) => keysOf(values).find(isQuantity))].flatMap(([first, rows]) => {
    if (!first || new Set(rows.map((row) => numberIn(row, first))).size < 3) return []
    const others = recordedNames(rows).filter((name) => name !== first && isQuantity(name))
    return byUnit(others, rows).map(([yLabel, names]) => ({
      title: `${names.length > 1 ? `Values in ${yLabel}` : names[0]} against ${first}`,
      xLabel: labelOf(first, rows),
      yLabel,
      series: names.map((name) => ({
        label: name,
        style: 'dots' as const,
        points: pointsOf(rows, name, (row) => numberIn(row, first)),
      })),
    }))
  })
}

function predictedAgainstReceived({ records }: RunResults): ReportPlot[] {
  const points = pointsOf(records, 'GND_PREDICTED_POWER', (row) => numberIn(row, 'DSN_RX_POWER'))
  if (points.length === 0) return []
  const received = points.map(([x]) => x).sort((a, b) => a - b)
  const ends = [received[0] ?? 0, received.at(-1) ?? 0]
  return [
    {
      title: 'Predicted against received power',
      xLabel: labelOf('DSN_RX_POWER', records),
      yLabel: labelOf('GND_PREDICTED_POWER', records),
      series: [
        { label: 'Recorded', style: 'dots', points },
        { label: 'Exact agreement', style: 'line', points: ends.map((end) => [end, end] as const) },
      ],
    },
  ]
}

export function recordedPlots(run: RunResults): ReportPlot[] {
  return [...predictedAgainstReceived(run), ...againstFirst(run), ...againstTime(run)].filter(({ series }) =>
    series.some(({ points }) => points.some(([, y]) => y !== null)),
  )
}
