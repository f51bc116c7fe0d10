import type { ObjectiveView } from '../drills/objective'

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

export type GuideAct = 'bypass' | 'giveBack' | 'inhibit' | 'endInhibit' | 'upload'

export interface GuideProofs {
  /** The live clock, in a replay too. */
  timeS: number
  /** When the operator last began each act that telemetry has since proved. */
  actsS: Record<GuideAct, number | null>
}
