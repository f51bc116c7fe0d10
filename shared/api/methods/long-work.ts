import { topic } from '../declare'

export interface WorkProgress {
  id: number
  /** As in "Exporting the events". */
  title: string
  /** From 0 to 1. */
  share: number
}

export const longWorkApi = {
  methods: {},
  topics: {
    /** The calls that have been at work for long enough to be noticed. */
    longWork: topic<WorkProgress[]>(),
  },
}

declare module '..' {
  interface Features {
    longWork: typeof longWorkApi
  }
}
