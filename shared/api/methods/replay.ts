import { z } from 'zod'
import type { Mark, ReplayView } from '../archive'
import { takes, takesNothing, topic } from '../declare'
import { speedParam } from './clock'

/** A plot's cursor lies between seconds. A packet's time has 32 bits. */
export const moment = z
  .number()
  .min(0)
  .max(2 ** 32)
  .transform(Math.floor)

const play = z.object({ playing: z.boolean().optional(), speed: speedParam.optional() })

export const replayApi = {
  methods: {
    /** Shows that moment in every view. Without one, it is the present. */
    'replay.seek': takes(z.object({ timeS: moment.optional() })),
    'replay.play': takes(play),
    'replay.leave': takesNothing,
    /** Those in the span, thinned to what a scrubber can show. */
    'replay.marks': takes(z.object({ fromS: moment, toS: moment })).gives<Mark[]>(),
    /** Goes to the nearest mark that way, or to the end of the line. */
    'replay.skip': takes(z.object({ direction: z.enum(['back', 'forward']) })),
    /** What a rewind to that moment would carry with it: the commands that were on their way. */
    'replay.pending': takes(z.object({ timeS: moment })).gives<{ queuedS: number; text: string }[]>(),
    /** Starts a new attempt from that moment, with the clock paused. */
    'replay.rewind': takes(z.object({ timeS: moment })),
  },
  topics: {
    /** Null unless the past is on view. */
    replay: topic<ReplayView | null>(),
  },
}

declare module '..' {
  interface Features {
    replay: typeof replayApi
  }
}
