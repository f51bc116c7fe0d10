import { Body, HelioVector, AstroTime } from 'astronomy-engine'
import { AU_KM } from '@shared/physics/link-budget'
import { scale, type Vec3 } from '@shared/physics/vector'
import { julianDateTdb } from '@shared/time/utc'
import type { SunAxis } from '@shared/dictionary/hardware'

/** Where a spacecraft flies. Positions are from the Sun, in EME2000. */
export interface Trajectory {
  name: string
  /** A rehearsal may start anywhere in this span, and stops at its end. */
  startS: number
  endS: number
  /** Also answers a little outside the span, for the history before a start. */
  positionKm(timeS: number): Vec3
  /** The axis that faces the Sun in a rehearsal that starts at this time. */
  sunAxisAt(timeS: number): SunAxis
  /** Whether one segment gives way to the next in this time. Nothing may be interpolated across that. */
  breaksBetween?(fromS: number, toS: number): boolean
  /** What `unpackTrajectory` restores. MESSENGER's own path is built in, and needs none. */
  pack?(): Uint8Array
}

const J2000_JD = 2_451_545

export function planetPositionKm(planet: 'Earth' | 'Mercury', timeS: number): Vec3 {
  const { x, y, z } = HelioVector(
    Body[planet],
    AstroTime.FromTerrestrialTime(julianDateTdb(timeS) - J2000_JD),
  )
  return scale([x, y, z], AU_KM)
}
