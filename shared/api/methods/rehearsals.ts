import { z } from 'zod'
import { MAX_NAME_LENGTH, type RehearsalEntry } from '../archive'
import { takes, takesNothing, topic } from '../declare'

const id = z.string().max(255)
const name = z
  .string()
  .trim()
  .min(1, 'a name cannot be empty')
  .max(MAX_NAME_LENGTH, `a name holds ${MAX_NAME_LENGTH} characters at most`)

export const rehearsalsApi = {
  methods: {
    /** Newest first. */
    'rehearsals.list': takesNothing.gives<{ folder: string; entries: RehearsalEntry[] }>(),
    /** It stands paused where it stopped. With `replay`, the view is of its start. */
    'rehearsals.open': takes(z.object({ id, replay: z.boolean() })),
    'rehearsals.rename': takes(z.object({ id, name })),
    'rehearsals.delete': takes(z.object({ id })),
    /** Takes up an abandoned attempt of the rehearsal in hand. */
    'rehearsals.returnTo': takes(z.object({ attempt: z.int() })),
    'rehearsals.declineOffer': takesNothing,
  },
  topics: {
    /** The last rehearsal worth resuming, until the operator declines it or sets to work in the new one. */
    resumeOffer: topic<RehearsalEntry | null>(),
  },
}

declare module '..' {
  interface Features {
    rehearsals: typeof rehearsalsApi
  }
}
