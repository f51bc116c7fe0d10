/** What is watched: the dictionary's alarms, and the operator's, each under the limits in force. */
import { ALARM_NAMES, type AlarmDefinition } from '@shared/dictionary/alarms'
import { alarmNamed, limitAlarmOf, limitsRaising, type AnyAlarmName } from '@shared/dictionary/limit-alarms'
import { LIMITS, type Limits } from '@shared/dictionary/limits'
import { PACKET_OF, type PeriodicPacket } from '@shared/dictionary/telemetry'
import { changedParameters, describeLimits, type LimitChanges } from '@shared/records/limit'
import { detailOf, judgeOf, type Judge } from './judge'

export interface Rule {
  name: AnyAlarmName
  definition: AlarmDefinition
  packet: PeriodicPacket | null
  judge: Judge
  /** None for an alarm that is no matter of limits, or whose limits are off. */
  limits: Limits | undefined
}

function ruleFor(name: AnyAlarmName, changes: LimitChanges): Rule {
  const declared = alarmNamed(name)
  const [parameter] = declared.parameters
  const packet = declared.onSilence ? null : PACKET_OF[parameter]
  if (declared.when)
    return { name, definition: declared, packet, judge: judgeOf(declared), limits: undefined }
  const change = changes[parameter]
  const whole = change ? change.limits : name === limitAlarmOf(parameter) ? null : LIMITS[parameter]
  const limits = whole ? limitsRaising(name, whole) : undefined
  const definition: AlarmDefinition = change
    ? {
        ...declared,
        persistenceS: change.persistenceS,
        detail: ({ read }) => `${detailOf(declared, read)}; ${describeLimits(parameter, limits)}`,
      }
    : declared
  return { name, definition, packet, judge: judgeOf(definition, limits ?? null), limits }
}

const AS_DECLARED = ALARM_NAMES.map((name) => ruleFor(name, {}))

/** `watched` may name alarms whose limits have since been taken away. */
export function rulesFor(changes: LimitChanges, watched: readonly AnyAlarmName[]): Rule[] {
  const names = new Set([...ALARM_NAMES, ...watched, ...changedParameters(changes).map(limitAlarmOf)])
  return names.size === AS_DECLARED.length ? AS_DECLARED : [...names].map((name) => ruleFor(name, changes))
}
