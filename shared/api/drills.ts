import type { Debrief } from '../drills/debrief'
import type { ObjectiveView } from '../drills/objective'
import type { FileContent } from './wire'

export interface DrillListing {
  id: string
  isOwn: boolean
  /** Whether every objective has ever been met. */
  isPassed: boolean
  title: string
  briefing: string
  durationS: number
  objectives: string[]
  /** Why it cannot be read with this seed. */
  problem: string | null
}

/** All that the operator may know before the debrief. */
export interface DrillView {
  id: string
  seed: number
  title: string
  briefing: string
  startS: number
  /** It ends then at the latest. */
  limitS: number
  endS: number | null
  objectives: ObjectiveView[]
  /** Those taken. */
  hints: string[]
  hintsLeft: number
}

export interface DrillsApi {
  methods: {
    /** A briefing may hold drawn values, so the list is for a seed. */
    'drills.list': (request: { seed: number }) => DrillListing[]
    /** Adds a drill, with the files that it names, to the library. Gives its id. */
    'drills.open': (request: { files: FileContent[] }) => string
    'drills.remove': (request: { id: string }) => void
    /** Starts a new rehearsal. */
    'drills.start': (request: { id: string; seed: number }) => void
    'drills.hint': () => void
    'drills.end': () => void
    'drills.debrief': () => Debrief
    'guide.withdrawOffer': () => void
  }
  topics: {
    drill: DrillView | null
    /** Whether the guided pass is still to be offered. */
    guide: { isOffered: boolean }
  }
}
