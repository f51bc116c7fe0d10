import { z } from 'zod'
import { ALARM_NAMES } from '../../dictionary/alarms'
import type { StandingAlarm } from '../../records/alarm'
import { MAX_SHELVED_S } from '../alarms'
import { takes, topic } from '../declare'

const name = z.enum(ALARM_NAMES)

export const alarmsApi = {
  methods: {
    /** By name, so that one raised since the operator looked is not acknowledged unseen. */
    'alarms.acknowledge': takes(z.object({ names: z.array(name).max(ALARM_NAMES.length) })),
    /** In simulated seconds. 0 takes it off the shelf. */
    'alarms.shelve': takes(z.object({ name, durationS: z.int().min(0).max(MAX_SHELVED_S) })),
  },
  topics: {
    /** At the moment on view. */
    alarms: topic<StandingAlarm[]>(),
    /** The present ones, during a replay too. Only these may sound. */
    liveAlarms: topic<StandingAlarm[]>(),
  },
}

declare module '..' {
  interface Features {
    alarms: typeof alarmsApi
  }
}
