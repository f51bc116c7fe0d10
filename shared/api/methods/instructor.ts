import { z } from 'zod'
import type { Fault } from '../../dictionary/faults'
import { takes, topic } from '../declare'

const request = z.object({ text: z.string().max(1000) })

export const instructorApi = {
  methods: {
    /** `text` is as it follows FAULT in a procedure. */
    'faults.inject': takes(request),
    /** Clears this one fault, and leaves any others of its name. */
    'faults.clear': takes(request),
  },
  topics: {
    /** Those in force. Empty whenever the instructor's controls are out of reach. */
    faults: topic<Fault[]>(),
  },
}

declare module '..' {
  interface Features {
    instructor: typeof instructorApi
  }
}
