import type { Vec3 } from '@shared/physics/vector'
import type { SunAxis } from '@shared/dictionary/hardware'
import type { Centre } from './trajectories/centres'

/** A smooth part of a path, about the body that it is given from. */
export interface Leg {
  centre: Centre
  /** By TT, which has no leap seconds. It also answers a little past the leg's ends. */
  fromCentreKm(ttS: number): Vec3
}

/** Where a spacecraft flies. Positions are from the Sun, in EME2000. */
export interface Trajectory {
  name: string
  /** A rehearsal may start anywhere in this span, and stops at its end. */
  startS: number
  endS: number
  /** Also answers a little outside the span, for the history before a start. */
  positionKm(timeS: number): Vec3
  legAt(timeS: number): Leg
  /** The axis that faces the Sun in a rehearsal that starts at this time. */
  sunAxisAt(timeS: number): SunAxis
  /** Whether one segment gives way to the next in this time. Nothing may be interpolated across that. */
  breaksBetween?(fromS: number, toS: number): boolean
  /** What `unpackTrajectory` restores. MESSENGER's own path is built in, and needs none. */
  pack?(): Uint8Array
}
