import { z } from 'zod'
import type { Debrief } from '../../drills/debrief'
import { MAX_SEED } from '../../records/scenario'
import type { DrillListing, DrillView, GuideProofs } from '../drills'
import { fileContent, takes, takesNothing, topic } from '../declare'

const MAX_DRILL_FILES = 20

const seed = z.int().min(0).max(MAX_SEED)
const id = z.string().max(255)

export const drillsApi = {
  methods: {
    /** A briefing may hold drawn values, so the list is for a seed. */
    'drills.list': takes(z.object({ seed })).gives<DrillListing[]>(),
    /** Adds a drill, with the files that it names, to the library. Gives its id. */
    'drills.open': takes(z.object({ files: z.array(fileContent).max(MAX_DRILL_FILES) })).gives<string>(),
    'drills.remove': takes(z.object({ id })),
    /** Starts a new rehearsal. */
    'drills.start': takes(z.object({ id, seed })),
    'drills.hint': takesNothing,
    'drills.end': takesNothing,
    'drills.debrief': takesNothing.gives<Debrief>(),
    'guide.withdrawOffer': takesNothing,
  },
  topics: {
    drill: topic<DrillView | null>(),
    /** Whether the guided pass is still to be offered. */
    guide: topic<{ isOffered: boolean }>(),
    guideProofs: topic<GuideProofs>(),
  },
}

declare module '..' {
  interface Features {
    drills: typeof drillsApi
  }
}
