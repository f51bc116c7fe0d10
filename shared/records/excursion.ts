import type { AlarmLevel } from '../dictionary/alarms'
import type { AnyAlarmName } from '../dictionary/limit-alarms'

/** An alarm's cause in housekeeping that was played back. It raises nothing, and is kept for review. */
export interface Excursion {
  id: number
  name: AnyAlarmName
  /** The worst that it reached. */
  level: AlarmLevel
  /** The readings when it first did. */
  detail: string
  /** On board: the first and last of the packets in a row that show it. They are a minute apart. */
  fromS: number
  toS: number
}
