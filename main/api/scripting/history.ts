/** Archived telemetry for a script, in batches, so that memory stays flat and the clock keeps its pace. */
import { setImmediate } from 'node:timers/promises'
import type { Value } from '@shared/dictionary/fields'
import { attempt } from '@shared/input/errors'
import type { DerivedFinder } from '@shared/procedure/expression'
import { requireName } from '@shared/text/names'
import { TIME_BASES, type TimeBase } from '@shared/time/bases'
import { parseTime } from '@shared/time/utc'
import type { Archive } from '../../archive/archive'
import { ALL_TIME, type TimeSpan } from '../../archive/block-table'
import { lineUntil } from '../../archive/database'
import { csvRows, type Column } from '../../archive/queries/export'
import { BoresightError, refusedAs } from './errors'
import { columnsNamed, fieldOf, nameOf } from './parameters'
import { Thinner, type TimedCells } from './thinning'

/** A few milliseconds of work. */
const CELLS_A_BATCH = 3000

export type Row = { time: string } & Record<string, Value | null>

export interface SpanText {
  from?: string | undefined
  to?: string | undefined
}

export interface HistoryQuery {
  names: Column[]
  span: TimeSpan
  base: TimeBase
  points: number | undefined
}

export function spanOf({ from, to }: SpanText): TimeSpan {
  const timeOf = (key: string, text: string): number => {
    const { value, error } = attempt(() => parseTime(text))
    if (error) throw new BoresightError('input', `${key}: ${error.reason}`)
    return value
  }
  const span = {
    fromS: from ? timeOf('from', from) : ALL_TIME.fromS,
    toS: to ? timeOf('to', to) : ALL_TIME.toS,
  }
  if (from && to && span.toS < span.fromS) throw new BoresightError('input', 'to is before from')
  return span
}

export function historyQuery(
  names: readonly string[],
  { points, timeBase, ...span }: SpanText & { points?: number | undefined; timeBase?: string | undefined },
  derivedNamed: DerivedFinder,
): HistoryQuery {
  if (points !== undefined && !(Number.isInteger(points) && points > 0))
    throw new BoresightError('input', 'points must be a whole number above 0')
  const base = refusedAs('input', () => requireName(timeBase || 'packet', TIME_BASES, 'time base'))
  return { names: columnsNamed(names, derivedNamed), span: spanOf(span), base, points }
}

/** What had been received by `nowS`. `requireOpen` throws once the archive may no longer be read. */
export async function* historyBatches(
  archive: Archive,
  nowS: number,
  { names, span, base, points = Infinity }: HistoryQuery,
  requireOpen: () => void,
): AsyncGenerator<TimedCells[]> {
  let thinner: Thinner | null | undefined
  let batch: TimedCells[] = []
  for (const row of csvRows(archive.packets, lineUntil(archive.line, nowS), names, span, base)) {
    if (thinner === undefined) {
      const held = { fromS: row.timeS, toS: Math.min(span.toS, nowS) }
      thinner = held.toS - held.fromS >= points ? new Thinner(held, names.length, points) : null
    }
    if (batch.push(row) * row.cells.length < CELLS_A_BATCH) continue
    yield thinner?.take(batch) ?? batch
    batch = []
    await setImmediate()
    requireOpen()
  }
  yield thinner ? [...thinner.take(batch), ...thinner.finish()] : batch
}

/** A word is `0x` text in CSV, for a spreadsheet's sake, and a number here. */
export function rowsOf(columns: readonly Column[], batch: readonly TimedCells[]): Row[] {
  const names = columns.map(nameOf)
  const isNumber = columns.map((column) => fieldOf(column).kind === 'number')
  return batch.map(({ cells }) => {
    const row = { time: cells[0] } as Row
    names.forEach((name, at) => {
      const cell = cells[at + 1] ?? null
      row[name] = cell !== null && isNumber[at] ? Number(cell) : cell
    })
    if (cells[names.length + 1] === 'YES') row.recorded = 'YES'
    return row
  })
}
