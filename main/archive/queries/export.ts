/** Archived telemetry for other tools, a block in memory at a time. */
import {
  PACKET_NAMES,
  PACKETS,
  PARAMETERS,
  type ParameterName,
  type ParameterReader,
} from '@shared/dictionary/telemetry'
import { yesNo, type Field } from '@shared/dictionary/fields'
import { formatValue } from '@shared/dictionary/values'
import { evaluate, type Derived } from '@shared/procedure/expression'
import type { Cell } from '../../exchange/csv'
import type { TimeBase } from '@shared/time/bases'
import { formatIso } from '@shared/time/utc'
import type { TimeSpan } from '../block-table'
import type { Line } from '../database'
import { stampOf } from '../packet-row'
import type { PacketStore } from '../packet-store'
import { merge, moments } from './moments'
import { hasPlayedBack } from './played-back'

export type Column = ParameterName | Derived

export const inputsOf = (columns: readonly Column[]): ParameterName[] =>
  columns.flatMap((column) => (typeof column === 'string' ? column : column.inputs))

export const valueOf = (column: Column, read: ParameterReader): Cell =>
  typeof column === 'string' ? read(column) : evaluate(column.formula, read)

function cellOf(field: Field, value: Cell): Cell {
  if (typeof value !== 'number') return value
  if (!Number.isFinite(value)) return null
  return field.kind === 'number' && field.format === 'hex' ? formatValue(field, value) : value
}

/** Once housekeeping has been played back, a last column says which rows have values from it. */
export const csvHeader = (store: PacketStore, line: Line, columns: readonly Column[]): string[] => [
  'time',
  ...columns.map((column) => (typeof column === 'string' ? column : column.name)),
  ...(hasPlayedBack(store, line) ? ['recorded'] : []),
]

/**
 * A row for each time, in the base, of a packet with one of these parameters. The span is in that base too. A stale or
 * invalid value is an empty cell.
 */
export function* csvRows(
  store: PacketStore,
  line: Line,
  columns: readonly Column[],
  span: TimeSpan,
  base: TimeBase = 'packet',
): Generator<{ timeS: number; cells: Cell[] }> {
  const isMarked = hasPlayedBack(store, line)
  const fields = columns.map((column): Field =>
    typeof column === 'string' ? PARAMETERS[column] : column.field,
  )
  for (const { timeS, read, isRecorded } of moments(store, line, inputsOf(columns), span, base)) {
    const values = columns.map((column, at) => cellOf(fields[at] as Field, valueOf(column, read)))
    if (isMarked) values.push(yesNo(isRecorded()))
    yield { timeS, cells: [formatIso(timeS), ...values] }
  }
}

/** As they were received. The derived packet is left out, since the console made it. */
export function* receivedPackets(store: PacketStore, line: Line, span: TimeSpan): Generator<Uint8Array> {
  const names = PACKET_NAMES.filter((name) => name !== 'DERIVED')
  const streams = names.map((name) => store.read(line, PACKETS[name].apid, 0, span))
  for (const row of merge(streams, ({ receivedS, order }) => stampOf(receivedS, order))) yield row.packet
}
