import { topic } from '../declare'
import type { ContactView, OrbitView, PassView } from '../passes'

/** Each topic is null in a scenario without tracks. */
export const passesApi = {
  methods: {},
  topics: {
    contact: topic<ContactView | null>(),
    pass: topic<PassView | null>(),
    /** Null also far from any planet. */
    orbit: topic<OrbitView | null>(),
    /** What DSN_DOPPLER should have read in the station's last packet. */
    predictedDoppler: topic<number | null>(),
  },
}

declare module '..' {
  interface Features {
    passes: typeof passesApi
  }
}
