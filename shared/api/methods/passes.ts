import { z } from 'zod'
import { DSS_NUMBERS, type Pass } from '../../records/pass'
import { takes, takesNothing, topic } from '../declare'
import { PLAN_MARGINS_DB, type ContactView, type DishSpan, type Gap, type OrbitView } from '../passes'
import type { PassPlan, PassView, PlaybackTimes, ScheduleLanes } from '../passes'

const { least, most } = PLAN_MARGINS_DB
const marginRule = `give a margin from ${least} to ${most} dB`

/** Each topic is null in a scenario without tracks. */
export const passesApi = {
  methods: {
    /** The times out of contact in the last week, the newest first. */
    'passes.gaps': takesNothing.gives<Gap[]>(),
    /** From a day ago to a week ahead. Null without tracks. */
    'passes.lanes': takesNothing.gives<ScheduleLanes | null>(),
    /** For a playback that is sent now. Null without tracks. */
    'passes.playback': takesNothing.gives<PlaybackTimes | null>(),
    /** Those that end within the coming week. */
    'passes.coming': takesNothing.gives<Pass[]>(),
    /** It changes nothing: its lines are for `plan.add`. A pass is named by its dish and its beginning. */
    'passes.plan': takes(
      z.object({
        dss: z.literal(DSS_NUMBERS),
        passS: z.int(),
        marginDb: z.number(marginRule).min(least, marginRule).max(most, marginRule),
      }),
    ).gives<PassPlan>(),
    /** Of every dish, in the two days from a scenario's start. Without a `trajectoryId` the path is MESSENGER's. */
    'passes.views': takes(
      z.object({ startS: z.int().min(-1e11).max(1e12), trajectoryId: z.string().max(64).optional() }),
    ).gives<DishSpan[]>(),
  },
  topics: {
    contact: topic<ContactView | null>(),
    pass: topic<PassView | null>(),
    /** Null also far from any planet. */
    orbit: topic<OrbitView | null>(),
    /** What the station's last packet should have read. Null also with no dish. */
    predictedReadings: topic<{ dopplerHz: number | null; gOverTDb: number } | null>(),
  },
}

declare module '..' {
  interface Features {
    passes: typeof passesApi
  }
}
