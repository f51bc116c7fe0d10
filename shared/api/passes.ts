/** What the screens are told of tracks. All of it is predicted, and times are at Earth unless they say otherwise. */
import type { Dss, Pass, Span, Stage } from '../records/pass'

/** What the schedule says of the moment on view. */
export interface ContactView {
  stage: Omit<Stage, 'toS'>
  isSilenceExpected: boolean
  /** When commands can go: the window that is open, or else the next. Null if none is left. */
  window: Span | null
  /** When lock is next due, while silence is expected and any is to come. */
  lockS: number | null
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
