/** From an alarm's entry in the dictionary to its level now. */
import type { AlarmContext } from '@shared/dictionary/alarm-checks'
import type { AlarmDefinition, AlarmLevel } from '@shared/dictionary/alarms'
import type { Field } from '@shared/dictionary/fields'
import { isOutside, LIMITS } from '@shared/dictionary/limits'
import { PARAMETERS, type ParameterReader } from '@shared/dictionary/telemetry'
import { displayValue, withUnit } from '@shared/dictionary/values'

export type Judge = (context: AlarmContext) => AlarmLevel | null

export function judgeOf({
  level,
  worstLevel = level,
  parameters: [name],
  when,
  context = [],
}: AlarmDefinition): Judge {
  const { warning = {}, critical = {} } = LIMITS[name] ?? {}
  const byLimits: Judge = ({ read }) => {
    const value = read(name)
    if (typeof value !== 'number' || !isOutside(warning, value)) return null
    return isOutside(critical, value) ? worstLevel : level
  }
  const byCondition: Judge = when ? (now) => (when(now) ? level : null) : byLimits
  // The context comes second, since in most cycles the condition alone settles it.
  return (now) => {
    const found = byCondition(now)
    return found !== null && context.every((holds) => holds(now)) ? found : null
  }
}

export function detailOf({ parameters }: AlarmDefinition, read: ParameterReader): string {
  const readings = parameters.map((name) => {
    const field: Field = PARAMETERS[name]
    const value = read(name)
    const unit = value !== null && field.kind === 'number' ? field.unit : undefined
    return `${name} ${withUnit(displayValue(field, value), unit)}`
  })
  return readings.join(', ')
}
