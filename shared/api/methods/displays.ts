import { z } from 'zod'
import { MAX_DISPLAY_NAME, type Display } from '../../displays/display'
import { takes, topic } from '../declare'

export const displaysApi = {
  methods: {
    'displays.save': takes(
      z.object({
        name: z.string().trim().min(1, 'type a name').max(MAX_DISPLAY_NAME),
        /** `readDisplay` checks it. */
        display: z.custom<Display>(),
        replace: z.boolean(),
      }),
    ),
    'displays.delete': takes(z.object({ name: z.string() })),
  },
  topics: {
    /** `problems` names the files that cannot be opened. */
    displays: topic<{ saved: { name: string; display: Display }[]; problems: string[] }>(),
  },
}

declare module '..' {
  interface Features {
    displays: typeof displaysApi
  }
}
