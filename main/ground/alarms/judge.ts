/** From an alarm's entry in the dictionary to what telemetry shows of its cause. */
import type { AlarmContext } from '@shared/dictionary/alarm-checks'
import type { AlarmDefinition, AlarmLevel } from '@shared/dictionary/alarms'
import type { Field } from '@shared/dictionary/fields'
import { breachOf, LIMITS, type Limits } from '@shared/dictionary/limits'
import { PARAMETERS, type ParameterReader } from '@shared/dictionary/telemetry'
import { displayValue, withUnit } from '@shared/dictionary/values'
import type { Evidence } from '../evidence/evidence'

export type Judge = (context: AlarmContext) => AlarmLevel | null

/** The level of its cause, whatever the context. Null if the readings do not show the cause, which is no proof yet. */
export function judgeOf(
  { level, worstLevel = level, parameters: [name], when }: AlarmDefinition,
  limits: Limits | null = LIMITS[name] ?? null,
): Judge {
  if (when) return (now) => (when(now) ? level : null)
  if (!limits) return () => null
  return ({ read }) => {
    const value = read(name)
    const breach = typeof value === 'number' ? breachOf(limits, value) : null
    return breach && (breach === 'critical' ? worstLevel : level)
  }
}

/** Whether those two readers alone show no cause. If the judge looks at anything else, they do not. */
export function isQuietBy(
  judge: Judge,
  readers: Pick<AlarmContext, 'read' | 'before'>,
  now: AlarmContext,
): boolean {
  const looks = { elsewhere: false }
  const watched = new Proxy(now, {
    get(_, key: keyof AlarmContext) {
      if (key === 'read' || key === 'before') return readers[key]
      looks.elsewhere = true
      return now[key]
    },
  })
  return judge(watched) === null && !looks.elsewhere
}

export const applies = ({ context = [] }: AlarmDefinition, now: AlarmContext): boolean =>
  context.every((holds) => holds(now))

/** Why telemetry cannot show that the cause has gone, to follow "while". Null if it can. */
export function doubtOf(
  { parameters: [first], when, blind, onSilence }: AlarmDefinition,
  now: AlarmContext,
  evidence: Pick<Evidence, 'doubt'>,
): string | null {
  // Only housekeeping that has come ends a silence. A lower rate merely makes it due later.
  const name = onSilence ? 'CDH_RESETS' : first
  const doubt = evidence.doubt(name)
  if (doubt) return `${onSilence ? 'housekeeping' : name} is ${doubt.text}`
  return blind?.(now) ?? (!when && now.read(name) === null ? `${name} is invalid` : null)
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
