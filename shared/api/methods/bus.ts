import { z } from 'zod'
import type { BusView } from '../bus'
import { takes, topic } from '../declare'

export const busApi = {
  methods: {
    'bus.monitor': takes(z.object({ on: z.boolean() })),
  },
  topics: {
    bus: topic<BusView>(),
  },
}

declare module '..' {
  interface Features {
    bus: typeof busApi
  }
}
