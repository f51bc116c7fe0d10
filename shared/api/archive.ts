import type { StatusLevel } from '../dictionary/events'

export const MAX_NAME_LENGTH = 80
export const MAX_NOTE_LENGTH = 2000

/** One flight through a rehearsal. A rewind forks a new one; the first has no parent, and its `forkS` is 0. */
export interface Attempt {
  id: number
  parent: number | null
  forkS: number
  endS: number
}

export interface Note {
  id: number
  timeS: number
  text: string
}

export interface RehearsalDetails {
  /** The operator's name for it, or else its scenario's. */
  name: string
  scenarioName: string
  startS: number
  endS: number
  /** False for a recording of another system, which can be replayed but not flown on. */
  simulated: boolean
  attempt: number
  attempts: Attempt[]
  commands: number
}

export interface RehearsalEntry {
  /** Its file's name. */
  id: string
  sizeBytes: number
  /** When it was last written, by the computer's clock. */
  savedMs: number
  /** `elsewhere` is open in another Boresight. */
  use: 'here' | 'elsewhere' | 'closed'
  /** Null if the file is refused. */
  details: RehearsalDetails | null
  problem: string | null
}

export const MARK_KINDS = ['command', 'event', 'alarm', 'note'] as const
export type MarkKind = (typeof MARK_KINDS)[number]

/** Something on the scrubber, at the moment when the operator first saw it. */
export interface Mark {
  kind: MarkKind
  timeS: number
  text: string
  level: StatusLevel | null
  /** How many it stands for, where they are too close to tell apart. */
  count: number
}

export interface ReplayView {
  /** The line of history runs from this to the live clock. */
  firstS: number
  liveS: number
  playing: boolean
  speed: number
  attempt: number
  /** Where this attempt left its parent; null for the first. */
  forkS: number | null
  /** A reopened recording of another system has no live to return to. */
  hasLive: boolean
}
