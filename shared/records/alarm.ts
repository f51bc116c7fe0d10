import type { AlarmLevel, AlarmName } from '../dictionary/alarms'

/** One alarm from when it is raised until it has both cleared and been acknowledged. */
export interface AlarmRecord {
  id: number
  name: AlarmName
  /** The worst that it has reached. */
  level: AlarmLevel
  /** The values that raised it. */
  detail: string
  raisedS: number
  clearedS: number | null
  acknowledgedS: number | null
  /** How often it has come back before it was closed, the first time included. */
  count: number
}

export interface StandingAlarm extends AlarmRecord {
  /** Null unless it is shelved now. */
  shelvedUntilS: number | null
  /** Whether the telemetry behind it is stale, so that nobody knows if it still holds. */
  stale: boolean
  /** Why telemetry cannot say whether its cause lasts. Null if it can, and once the alarm has cleared. */
  doubt: string | null
}
