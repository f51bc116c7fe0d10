/** The operator's changes to the dictionary's limits. */
import type { SeriesName } from '../derived/names'
import { LIMITS, type Band, type Limits } from '../dictionary/limits'
import { PARAMETERS, type ParameterName } from '../dictionary/telemetry'
import type { Field } from '../dictionary/fields'
import { formatValue, withUnit } from '../dictionary/values'

export interface LimitSetting {
  /** Null switches them off. */
  limits: Limits | null
  /** How long a value must stay beyond them before its alarm is raised. */
  persistenceS: number
}

export interface LimitChange extends LimitSetting {
  reason: string
  changedS: number
}

/** A derived parameter never has one, but may be looked up like any other. */
export type LimitChanges = Partial<Record<SeriesName, LimitChange>>

export const changedParameters = (changes: LimitChanges): ParameterName[] =>
  Object.keys(changes).sort() as ParameterName[]

export function limitsInForce(changes: LimitChanges | undefined, name: SeriesName): Limits | undefined {
  const change = changes?.[name]
  return change ? (change.limits ?? undefined) : LIMITS[name as ParameterName]
}

function describeBand(field: Field, { min, max }: Band): string {
  const unit = field.kind === 'number' ? field.unit : undefined
  const show = (limit: number): string => withUnit(formatValue(field, limit), unit)
  return [min !== undefined && `below ${show(min)}`, max !== undefined && `above ${show(max)}`]
    .filter(Boolean)
    .join(' or ')
}

/** As in "warning below 3 dB, critical below 1 dB". */
export function describeLimits(name: ParameterName, limits: Limits | null | undefined): string {
  if (!limits) return limits === null ? 'switched off' : 'none'
  return (['warning', 'critical'] as const)
    .map((level) => [level, describeBand(PARAMETERS[name], limits[level] ?? {})])
    .flatMap(([level, text]) => (text ? `${level} ${text}` : []))
    .join(', ')
}

export const describeSetting = (name: ParameterName, { limits, persistenceS }: LimitSetting): string =>
  describeLimits(name, limits) + (limits && persistenceS > 0 ? `, for ${persistenceS} s` : '')
