/** Telemetry in the words of a step's result. */
import type { Field, Value } from '@shared/dictionary/fields'
import { PACKET_OF, PARAMETERS, type ParameterName } from '@shared/dictionary/telemetry'
import { formatValue, withUnit } from '@shared/dictionary/values'
import { formatDuration } from '@shared/time/utc'
import type { Ground } from '../ground'

/** Every digit that the packet carries, since a check can fail on the last. */
function formatReading(name: ParameterName, value: Value): string {
  const field: Field = PARAMETERS[name]
  return withUnit(formatValue(field, value), field.kind === 'number' ? field.unit : undefined)
}

export function describeReading({ telemetry, timeS }: Ground, name: ParameterName): string {
  const packet = PACKET_OF[name]
  const reception = telemetry.reception(packet)
  if (!reception) return packet === 'TEST_EQUIPMENT' ? 'not measured without a hardline' : 'not yet received'
  if (telemetry.isStale(packet))
    return `stale (last received ${formatDuration(timeS - reception.receivedS)} ago)`
  const value = telemetry.read(name)
  return value === null ? 'invalid' : formatReading(name, value)
}

export function describeReadings(ground: Ground, names: readonly ParameterName[]): string {
  return names.map((name) => `${name} is ${describeReading(ground, name)}`).join(', ')
}
