import { ALARM_LEVELS, type AlarmLevel } from '@shared/dictionary/alarms'
import { counted } from '@shared/text/numbers'
import type { Lamp } from '../shell/lamps'

export interface Watch {
  /** Of those that are not shelved. */
  levels: readonly AlarmLevel[]
  shelvedCount: number
  switchedOffCount: number
  isStale: boolean
}

/** The alarms' lamp. It is green only while anything wrong would have raised one. */
export function alarmLamp({ levels, shelvedCount, switchedOffCount, isStale }: Watch): Lamp {
  const worst = ALARM_LEVELS.findLast((level) => levels.includes(level))
  if (worst) return { level: worst, text: counted(levels.length, 'alarm'), title: '' }
  if (shelvedCount > 0) return { level: 'off', text: `${shelvedCount} shelved`, title: '' }
  const text = 'No alarms'
  if (isStale)
    return { level: 'off', text, title: 'Telemetry is stale, so the spacecraft is not being watched.' }
  if (switchedOffCount > 0) return { level: 'off', text, title: 'A limit that is switched off raises none.' }
  return { level: 'normal', text, title: '' }
}
