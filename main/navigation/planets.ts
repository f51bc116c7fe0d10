import { Body, HelioVector, AstroTime } from 'astronomy-engine'
import { AU_KM } from '@shared/physics/link-budget'
import { scale, type Vec3 } from '@shared/physics/vector'
import { julianDateTdb } from '@shared/time/utc'

const J2000_JD = 2_451_545

export function planetPositionKm(planet: 'Earth' | 'Mercury', timeS: number): Vec3 {
  const { x, y, z } = HelioVector(
    Body[planet],
    AstroTime.FromTerrestrialTime(julianDateTdb(timeS) - J2000_JD),
  )
  return scale([x, y, z], AU_KM)
}
