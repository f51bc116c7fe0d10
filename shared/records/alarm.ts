import type { AlarmLevel } from '../dictionary/alarms'
import type { AnyAlarmName } from '../dictionary/limit-alarms'

/** One alarm from when it is raised until it has both cleared and been acknowledged. */
export interface AlarmRecord {
  id: number
  name: AnyAlarmName
  /** The worst that it has reached. */
  level: AlarmLevel
  /** The values that raised it. */
  detail: string
  raisedS: number
  clearedS: number | null
  acknowledgedS: number | null
  /** How often it has come back before it was closed, the first time included. */
  count: number
  /** When a change of limit ended it. Its cause was not seen to go, so it has not cleared. */
  withdrawnS?: number
  /** Oldest first. */
  comments?: { timeS: number; text: string }[]
}

export const hasEnded = ({ clearedS, withdrawnS }: AlarmRecord): boolean =>
  clearedS !== null || withdrawnS !== undefined

export interface StandingAlarm extends AlarmRecord {
  /** Null unless it is shelved now. */
  shelvedUntilS: number | null
  /** Whether the telemetry behind it is stale, so that nobody knows if it still holds. */
  stale: boolean
  /** Why telemetry cannot say whether its cause lasts. Null if it can, and once the alarm has cleared. */
  doubt: string | null
}
