import { z } from 'zod'
import { MAX_TIME_TAGS } from '../../dictionary/commands'
import { HAZARD_NAMES } from '../../dictionary/hazards'
import type { CommandRecord, StoredCommand } from '../../records/command'
import type { HandoverPlan } from '../../records/prediction'
import { OPERATOR_ORIGINS, type DraftPreview } from '../commanding'
import { takes, takesNothing, topic } from '../declare'

/** Commands that go up together and run together: none time-tagged, or all for one time. */
const draft = z.object({
  /** As typed on the command line. */
  lines: z.array(z.string().max(1000)).min(1).max(MAX_TIME_TAGS),
  /** Puts OFF before an SSPA_SET that the interlock would otherwise reject. */
  throughOff: z.boolean().optional(),
})
const request = draft.extend({
  origin: z.enum(OPERATOR_ORIGINS),
  confirmed: z.array(z.enum(HAZARD_NAMES)).optional(),
})
const query = z.object({ query: z.string().max(1000) })

export type Draft = z.input<typeof draft>

export const commandingApi = {
  methods: {
    'commands.preview': takes(draft).gives<DraftPreview>(),
    /** Sends nothing, and gives `held`, while any hazard is not among those `confirmed`. */
    'commands.send': takes(request).gives<{
      held: DraftPreview | null
    }>(),
    'commands.cancel': takes(z.object({ id: z.int() })),
    'commands.handover': takesNothing.gives<HandoverPlan | null>(),
    /** The newest that have every word of the query, newest first, from the archive. */
    'commands.search': takes(query.extend({ limit: z.int().min(1) })).gives<{
      records: CommandRecord[]
      total: number
    }>(),
    /** All that match, oldest first, as CSV. */
    'commands.export': takes(query).gives<string>(),
  },
  topics: {
    /** The newest few, and every one still on its way; oldest first. */
    commands: topic<readonly CommandRecord[]>(),
    storedCommands: topic<readonly Omit<StoredCommand, 'listedS'>[]>(),
  },
}

declare module '..' {
  interface Features {
    commanding: typeof commandingApi
  }
}
