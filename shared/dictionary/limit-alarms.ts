/** Which alarm a limit raises: the dictionary's where it has one for that side, and otherwise one of the parameter's own. */
import { ALARM_NAMES, ALARMS, type AlarmDefinition, type AlarmName } from './alarms'
import { LIMITS, type Band, type Limits } from './limits'
import type { ParameterName } from './telemetry'

export type LimitAlarmName = `LIMIT_${ParameterName}`
export type AnyAlarmName = AlarmName | LimitAlarmName

const PREFIX = 'LIMIT_'
const SIDES = ['min', 'max'] as const

export const limitAlarmOf = (parameter: ParameterName): LimitAlarmName => `${PREFIX}${parameter}`

/** Those that one parameter's limits decide, by that parameter. */
export const LIMITED_ALARMS: Partial<Record<ParameterName, AlarmName>> = Object.fromEntries(
  ALARM_NAMES.flatMap((name) => {
    const { when, parameters }: AlarmDefinition = ALARMS[name]
    return when ? [] : [[parameters[0], name]]
  }),
)

/** It also has a title for a name from a newer release's archive. */
export function alarmNamed(name: AnyAlarmName): AlarmDefinition {
  if (Object.hasOwn(ALARMS, name)) return ALARMS[name as AlarmName]
  const parameter = name.slice(PREFIX.length) as ParameterName
  return {
    title: name.startsWith(PREFIX) ? `${parameter} beyond its limit` : name,
    meaning: 'An operator set this limit.',
    firstAction: 'Its reason is under Changed limits.',
    level: 'caution',
    worstLevel: 'critical',
    parameters: [parameter],
    persistenceS: 0,
  }
}

/** The part of a parameter's limits that raises this alarm, so that a high margin is never "Low margin". */
export function limitsRaising(name: AnyAlarmName, { warning, critical = {} }: Limits): Limits | undefined {
  const [parameter] = alarmNamed(name).parameters
  const known = (LIMITED_ALARMS[parameter] && LIMITS[parameter]?.warning) ?? {}
  const sides = SIDES.filter((side) => side in known === (name === LIMITED_ALARMS[parameter]))
  const part = (band: Band): Band =>
    Object.fromEntries(sides.flatMap((side) => (band[side] === undefined ? [] : [[side, band[side]]])))
  const isSet = sides.some((side) => (warning[side] ?? critical[side]) !== undefined)
  return isSet ? { warning: part(warning), critical: part(critical) } : undefined
}
