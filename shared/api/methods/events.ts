import { z } from 'zod'
import { STATUS_LEVELS } from '../../dictionary/events'
import { ALIGNED_BASES } from '../../time/bases'
import { takes } from '../declare'
import type { TimedEvent } from '../events'

const query = z.object({
  query: z.string().max(200),
  /** Without it, all. */
  levels: z.array(z.enum(STATUS_LEVELS)).max(STATUS_LEVELS.length).optional(),
})

export type EventFilter = z.output<typeof query>

export const eventsApi = {
  methods: {
    /** The last received that have every word of the query, the last first, from the archive. */
    'events.search': takes(query.extend({ limit: z.int().min(1) })).gives<TimedEvent[]>(),
    /** All that match, oldest first, as CSV. */
    'events.export': takes(query.extend({ timeBase: z.enum(ALIGNED_BASES) })).gives<string>(),
  },
  topics: {},
}

declare module '..' {
  interface Features {
    events: typeof eventsApi
  }
}
