import { z } from 'zod'
import { THEMES } from '../settings'
import { takes, topic } from '../declare'

export const settingsSchema = z.object({
  theme: z.enum(THEMES),
  /** Whether a critical alarm sounds until it is acknowledged. */
  alarmSound: z.boolean(),
})

export type Settings = z.input<typeof settingsSchema>

export const settingsApi = {
  methods: {
    'settings.change': takes(settingsSchema.partial()),
  },
  topics: {
    settings: topic<Settings>(),
  },
}

declare module '..' {
  interface Features {
    settings: typeof settingsApi
  }
}
