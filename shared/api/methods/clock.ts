import { z } from 'zod'
import { SPEEDS, type ClockView, type RehearsalView } from '../clock'
import { takes, takesNothing, topic } from '../declare'

export const speedParam = z
  .number()
  .min(1)
  .max(Math.max(...SPEEDS))

const change = z.object({ paused: z.boolean().optional(), speed: speedParam.optional() })

export const clockApi = {
  methods: {
    'clock.set': takes(change),
    /** Pauses, and runs one cycle. */
    'clock.step': takesNothing,
  },
  topics: {
    clock: topic<ClockView>(),
    rehearsal: topic<RehearsalView>(),
  },
}

declare module '..' {
  interface Features {
    clock: typeof clockApi
  }
}
