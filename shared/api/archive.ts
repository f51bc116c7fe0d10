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

export interface ReplayApi {
  methods: {
    /** Shows that moment in every view. Without one, it is the present. */
    'replay.seek': (to: { timeS?: number }) => void
    'replay.play': (change: { playing?: boolean; speed?: number }) => void
    'replay.leave': () => void
    /** Those in the span, thinned to what a scrubber can show. */
    'replay.marks': (span: { fromS: number; toS: number }) => Mark[]
    /** Goes to the nearest mark that way, or to the end of the line. */
    'replay.skip': (to: { direction: 'back' | 'forward' }) => void
    /** What a rewind to that moment would carry with it: the commands that were on their way. */
    'replay.pending': (at: { timeS: number }) => { queuedS: number; text: string }[]
    /** Starts a new attempt from that moment, with the clock paused. */
    'replay.rewind': (to: { timeS: number }) => void
  }
  /** Null unless the past is on view. */
  topics: { replay: ReplayView | null }
}

export interface NotesApi {
  methods: {
    /** About a moment on the line: by default, the one on view. */
    'notes.add': (note: { text: string; timeS?: number }) => void
    'notes.change': (note: { id: number; text: string }) => void
    'notes.remove': (note: { id: number }) => void
  }
  /** Those on the whole line, in order of time. */
  topics: { notes: Note[] }
}

export interface RehearsalsApi {
  methods: {
    /** Newest first. */
    'rehearsals.list': () => { folder: string; entries: RehearsalEntry[] }
    /** It stands paused where it stopped. With `replay`, the view is of its start. */
    'rehearsals.open': (which: { id: string; replay: boolean }) => void
    'rehearsals.rename': (change: { id: string; name: string }) => void
    'rehearsals.delete': (which: { id: string }) => void
    /** Takes up an abandoned attempt of the rehearsal in hand. */
    'rehearsals.returnTo': (which: { attempt: number }) => void
    'rehearsals.declineOffer': () => void
  }
  /** The last rehearsal worth resuming, until the operator declines it or sets to work in the new one. */
  topics: { resumeOffer: RehearsalEntry | null }
}

export type ArchiveApi = ReplayApi & NotesApi & RehearsalsApi
