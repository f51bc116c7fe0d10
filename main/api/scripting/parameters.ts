/** The latest values, as a script reads them. */
import { isDerivedName, type SeriesName } from '@shared/derived/names'
import { ALARM_LEVELS, type AlarmLevel } from '@shared/dictionary/alarms'
import { alarmNamed } from '@shared/dictionary/limit-alarms'
import type { Field, Value } from '@shared/dictionary/fields'
import { PACKET_OF, PARAMETER_NAMES, PARAMETERS, type ParameterReader } from '@shared/dictionary/telemetry'
import { timeOf } from '@shared/packets/ccsds'
import type { DerivedFinder } from '@shared/procedure/expression'
import { requireName } from '@shared/text/names'
import { formatIso } from '@shared/time/utc'
import { inputsOf, valueOf, type Column } from '../../archive/queries/export'
import type { Ground } from '../../ground/ground'
import { BoresightError, refusedAs } from './errors'

export interface Reading {
  name: string
  value: Value | null
  unit: string | null
  time: string | null
  received: string | null
  stale: boolean
  alarm: AlarmLevel | null
}

export const unitOf = (field: Field): string | null => (field.kind === 'number' && field.unit) || null

export const nameOf = (column: Column): SeriesName => (typeof column === 'string' ? column : column.name)
export const fieldOf = (column: Column): Field =>
  typeof column === 'string' ? PARAMETERS[column] : column.field

function nameIn(text: string): SeriesName {
  const name = text.toUpperCase()
  return isDerivedName(name)
    ? name
    : refusedAs('unknown', () => requireName(text, PARAMETER_NAMES, 'parameter'))
}

export function columnNamed(text: string, derivedNamed: DerivedFinder): Column {
  const name = nameIn(text)
  return isDerivedName(name) ? refusedAs('unknown', () => derivedNamed(name)) : name
}

/** Each text may hold several, with commas between, or ALL for the dictionary's. */
export function namesIn(texts: readonly string[]): SeriesName[] {
  const words = texts.flatMap((text) => text.split(/[\s,]+/)).filter(Boolean)
  if (words.length === 0)
    throw new BoresightError('input', 'name at least one parameter, as in DSN_RX_POWER,PAC_INDEX')
  if (words.length === 1 && words[0]?.toUpperCase() === 'ALL') return PARAMETER_NAMES
  return [...new Set(words.map(nameIn))]
}

export const columnsNamed = (texts: readonly string[], derivedNamed: DerivedFinder): Column[] =>
  namesIn(texts).map((name) => columnNamed(name, derivedNamed))

/** A derived parameter is as old and as stale as the worst of its inputs. */
export function readingOf(
  { telemetry, alarms }: Pick<Ground, 'telemetry' | 'alarms'>,
  column: Column,
): Reading {
  const name = nameOf(column)
  const packets = inputsOf([column]).map((input) => PACKET_OF[input])
  const receptions = packets.flatMap((packet) => telemetry.reception(packet) ?? [])
  const oldest = (timesS: number[]): string | null =>
    timesS.length === packets.length ? formatIso(Math.min(...timesS)) : null
  const levels = alarms.standing.flatMap((alarm) => {
    const [watched] = alarmNamed(alarm.name).parameters
    return watched === name && alarm.clearedS === null ? [alarm.level] : []
  })
  return {
    name,
    value: valueOf(column, ((input) => telemetry.readFresh(input)) as ParameterReader),
    unit: unitOf(fieldOf(column)),
    time: oldest(receptions.map(({ packet }) => timeOf(packet))),
    received: oldest(receptions.map(({ receivedS }) => receivedS)),
    stale: packets.some((packet) => telemetry.isStale(packet)),
    alarm: ALARM_LEVELS.findLast((level) => levels.includes(level)) ?? null,
  }
}
