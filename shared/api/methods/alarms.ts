import { z } from 'zod'
import { ALARM_NAMES } from '../../dictionary/alarms'
import { limitAlarmOf } from '../../dictionary/limit-alarms'
import { PARAMETER_NAMES, PARAMETERS } from '../../dictionary/telemetry'
import type { StandingAlarm } from '../../records/alarm'
import type { LimitChanges } from '../../records/limit'
import { MAX_PERSISTENCE_S, MAX_REMARK_LENGTH, MAX_SHELVED_S } from '../alarms'
import { takes, topic } from '../declare'

const NUMERIC = PARAMETER_NAMES.filter((parameter) => PARAMETERS[parameter].kind === 'number')
const NAMES = [...ALARM_NAMES, ...NUMERIC.map(limitAlarmOf)]
const name = z.enum(NAMES)
const remark = (ifEmpty: string): z.ZodString =>
  z.string().trim().min(1, ifEmpty).max(MAX_REMARK_LENGTH, `use ${MAX_REMARK_LENGTH} letters at most`)

const band = z.strictObject({ min: z.number().exactOptional(), max: z.number().exactOptional() })
const setting = z.object({
  limits: z.strictObject({ warning: band, critical: band.exactOptional() }).nullable(),
  persistenceS: z.int().min(0).max(MAX_PERSISTENCE_S),
})

export const alarmsApi = {
  methods: {
    /** By name, so that one raised since the operator looked is not acknowledged unseen. */
    'alarms.acknowledge': takes(z.object({ names: z.array(name).max(NAMES.length) })),
    /** In simulated seconds. 0 takes it off the shelf. */
    'alarms.shelve': takes(z.object({ name, durationS: z.int().min(0).max(MAX_SHELVED_S) })),
    'alarms.comment': takes(z.object({ name, text: remark('type a comment') })),
    /** A null setting goes back to the dictionary's limits. */
    'limits.change': takes(
      z.object({
        parameter: z.enum(NUMERIC, 'only a parameter that is a number has limits'),
        setting: setting.nullable(),
        reason: remark('say why'),
      }),
    ),
  },
  topics: {
    /** At the moment on view. */
    alarms: topic<StandingAlarm[]>(),
    /** At the moment on view. */
    changedLimits: topic<LimitChanges>(),
    /** The present ones, during a replay too. Only these may sound. */
    liveAlarms: topic<StandingAlarm[]>(),
  },
}

declare module '..' {
  interface Features {
    alarms: typeof alarmsApi
  }
}
