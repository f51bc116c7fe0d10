import { z } from 'zod'
import {
  GOAL_KINDS,
  SPEEDS,
  type ClockGoals,
  type ClockRunView,
  type ClockView,
  type RehearsalView,
} from '../clock'
import { takes, takesNothing, topic } from '../declare'

export const speedParam = z
  .number()
  .min(1)
  .max(Math.max(...SPEEDS))

const change = z.object({ paused: z.boolean().optional(), speed: speedParam.optional() })

const goal = z.discriminatedUnion('to', [
  z.object({ to: z.enum(GOAL_KINDS) }),
  z.object({ to: z.literal('time'), timeS: z.int() }),
])

export const clockApi = {
  methods: {
    'clock.set': takes(change),
    /** Pauses, and runs one cycle. */
    'clock.step': takesNothing,
    /** Starts to run flat out, and pauses there. Any pause stops it. */
    'clock.runTo': takes(goal),
    /** During a drill, for that drill alone. */
    'clock.pauseOnAlarm': takes(z.object({ on: z.boolean() })),
  },
  topics: {
    clock: topic<ClockView>(),
    clockRun: topic<ClockRunView>(),
    clockGoals: topic<ClockGoals>(),
    rehearsal: topic<RehearsalView>(),
  },
}

declare module '..' {
  interface Features {
    clock: typeof clockApi
  }
}
