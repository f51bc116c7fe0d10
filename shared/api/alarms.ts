import type { AlarmName } from '../dictionary/alarms'
import type { StandingAlarm } from '../records/alarm'

export const MAX_SHELVED_S = 86_400

export interface AlarmsApi {
  methods: {
    /** By name, so that one raised since the operator looked is not acknowledged unseen. */
    'alarms.acknowledge': (request: { names: AlarmName[] }) => void
    /** In simulated seconds. 0 takes it off the shelf. */
    'alarms.shelve': (request: { name: AlarmName; durationS: number }) => void
  }
  topics: {
    /** At the moment on view. */
    alarms: StandingAlarm[]
    /** The present ones, during a replay too. Only these may sound. */
    liveAlarms: StandingAlarm[]
  }
}
