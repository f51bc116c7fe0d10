/** What the screens are told of tracks. All of it is predicted, and times are at Earth unless they say otherwise. */
import type { CommandRecord } from '../records/command'
import type { EventRecord } from '../records/event'
import type { Excursion } from '../records/excursion'
import type { Dss, Pass, Span, Stage } from '../records/pass'

/** What the schedule says of the moment on view. */
export interface ContactView {
  stage: Omit<Stage, 'toS'>
  isSilenceExpected: boolean
  /** When commands can go: the window that is open, or else the next. Null if none is left. */
  window: Span | null
  /** The same for when the console can have lock. */
  lock: Span | null
}

export interface PassEvent {
  timeS: number
  text: string
}

export interface PassSample {
  timeS: number
  /** Of this pass's dish; null outside the pass. */
  look: { azimuthDeg: number; elevationDeg: number } | null
  /** At the dish that the console hears, from a settled spacecraft. Null in silence. */
  powerDbm: number | null
  dopplerHz: number | null
}

/** The pass that is under way, or else the next, or else the last. */
export interface PassView {
  pass: Pass
  complex: string
  /** A little more than the pass. `stages` and `samples` fill it. */
  span: Span
  stages: Stage[]
  samples: PassSample[]
  /** Those of the pass, and the first after it. */
  events: PassEvent[]
}

/** On the sky about the planet's centre, with north up. */
export interface OrbitPoint {
  timeS: number
  rightKm: number
  upKm: number
  isBeyond: boolean
}

export interface OrbitView {
  planet: string
  radiusKm: number
  /** A unit vector from the planet. */
  sun: { right: number; up: number; near: number }
  /** One turn, or some hours of a flyby, about the moment on view. */
  points: OrbitPoint[]
  /** The one under way, or else the next within a day. */
  occultation: Span | null
}

export interface DishSpan extends Span {
  dss: Dss
}

/** A time without telemetry lock, and what has come down about it since. */
export interface Gap extends Span {
  /** Lock has not come back, and `toS` is the moment on view. */
  isOpen: boolean
  /** Whether the schedule foresaw its beginning. */
  wasExpected: boolean
  /** When the signal that nobody heard was sent. */
  onBoard: Span
  /** The housekeeping packets that the recorder should have made in it, one a minute. */
  packetCount: number
  /** On board: the stretches whose packets have not come. */
  missing: Span[]
  /** By their sequence counts. It is `unproven` until an event from after the gap has come. */
  eventTally: 'whole' | 'missing' | 'unproven'
  events: EventRecord[]
  /** Those that were due to run in it. */
  commands: { dueS: number; record: CommandRecord }[]
  excursions: Excursion[]
}

/** What a pass would bring down, and the stored commands that would do it. */
export interface PassPlan {
  /** As typed on the command line. */
  lines: string[]
  steps: (Span & { rateBps: number })[]
  /** What the link carries at those rates. */
  megabits: number
  /** The one rate that would carry most, at the same margin. */
  fixed: { rateBps: number; megabits: number }
  /** With stepped rates too. */
  fanbeamMegabits: number
  /** What GND_SCIENCE should gain. */
  scienceMegabits: number
  /** In whole sentences. */
  notes: string[]
}

/** On board, so that a dish is in lock for all of a playback. */
export interface PlaybackTimes {
  /** Null for on arrival. */
  startS: number | null
  /** Null if a stop is stored already, or no lock is left. */
  stopS: number | null
}

/** What the Plan's timeline shows of the schedule, in spacecraft time. */
export interface ScheduleLanes {
  views: DishSpan[]
  /** `passS` is the pass's beginning at Earth, which names it. */
  passes: (DishSpan & { passS: number })[]
  /** When commands can arrive. */
  uplinks: Span[]
  occultations: Span[]
}

/** The usual one keeps clear of the low-margin alarm. */
export const PLAN_MARGINS_DB = { least: 1, usual: 3.5, most: 20 }
