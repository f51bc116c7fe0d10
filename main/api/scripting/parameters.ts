/** The latest values, as a script reads them. */
import { ALARM_LEVELS, type AlarmLevel } from '@shared/dictionary/alarms'
import { alarmNamed } from '@shared/dictionary/limit-alarms'
import type { Field, Value } from '@shared/dictionary/fields'
import { PACKET_OF, PARAMETER_NAMES, PARAMETERS, type ParameterName } from '@shared/dictionary/telemetry'
import { timeOf } from '@shared/packets/ccsds'
import { requireName } from '@shared/text/names'
import { formatIso } from '@shared/time/utc'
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

export const parameterNamed = (text: string): ParameterName =>
  refusedAs('unknown', () => requireName(text, PARAMETER_NAMES, 'parameter'))

/** Each text may hold several, with commas between, or ALL. */
export function parametersNamed(texts: readonly string[]): ParameterName[] {
  const words = texts.flatMap((text) => text.split(/[\s,]+/)).filter(Boolean)
  if (words.length === 0)
    throw new BoresightError('input', 'name at least one parameter, as in DSN_RX_POWER,PAC_INDEX')
  if (words.length === 1 && words[0]?.toUpperCase() === 'ALL') return PARAMETER_NAMES
  return [...new Set(words.map(parameterNamed))]
}

export function readingOf(
  { telemetry, alarms }: Pick<Ground, 'telemetry' | 'alarms'>,
  name: ParameterName,
): Reading {
  const reception = telemetry.reception(PACKET_OF[name])
  const levels = alarms.standing.flatMap((alarm) => {
    const [watched] = alarmNamed(alarm.name).parameters
    return watched === name && alarm.clearedS === null ? [alarm.level] : []
  })
  return {
    name,
    value: telemetry.readFresh(name),
    unit: unitOf(PARAMETERS[name]),
    time: reception ? formatIso(timeOf(reception.packet)) : null,
    received: reception ? formatIso(reception.receivedS) : null,
    stale: telemetry.isStale(PACKET_OF[name]),
    alarm: ALARM_LEVELS.findLast((level) => levels.includes(level)) ?? null,
  }
}
