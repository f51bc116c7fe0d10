/** The downlink attitude: the Sun at a chosen place in the body frame, Earth in the scan plane (equations 1 to 8). */
import type { Geometry } from '../geometry'
import type { SunAxis } from '@shared/dictionary/hardware'
import { atan2Deg, cosDeg, sinDeg } from '@shared/physics/angles'
import { compose, rotate, rotationAbout, rotationX, rotationZ, toVector } from '@shared/physics/frames'
import type { Direction, Rotation } from '@shared/physics/frames'
import { SUN_AXIS_AZIMUTH_DEG } from '@shared/physics/keep-in'
import { cross, dot, length, scale, unit, type Vec3 } from '@shared/physics/vector'

export type SunAndEarth = Pick<Geometry, 'sun' | 'earth' | 'speDeg'>

/** Within this of SPE 0 or 180, Earth no longer defines a roll about the Sun line. */
const COLLINEAR_DEG = 1e-4

/** A unit vector square to the Sun line, as near `preferred` as can be. */
export function squareToSun(sun: Vec3, preferred: Vec3): Vec3 {
  const side = cross(preferred, sun)
  if (length(side) > 1e-6) return unit(cross(sun, side))
  return squareToSun(sun, Math.abs(sun[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0])
}

/** Equations 1 and 2, given the Z axis. */
export function sunPointing(sun: Vec3, axis: SunAxis, z: Vec3): Rotation {
  const y = axis === 'MINUS_Y' ? scale(sun, -1) : sun
  return [unit(cross(y, z)), y, z]
}

/** Equations 1 and 2. SPE 90 takes the first branch. */
function nominalAttitude({ sun, earth, speDeg }: SunAndEarth, axis: SunAxis): Rotation {
  return sunPointing(sun, axis, unit(speDeg <= 90 ? cross(earth, sun) : cross(sun, earth)))
}

/** Equation 3. As printed it holds for −Y; with +Y to the Sun the elevation turns the other way. */
export function offsetRotation(offsets: Direction, axis: SunAxis): Rotation {
  const tiltDeg = axis === 'MINUS_Y' ? -offsets.elevationDeg : offsets.elevationDeg
  return compose(rotationZ(-offsets.azimuthDeg), rotationX(tiltDeg))
}

/** Equation 4: how far Earth's azimuth lies from the Sun's. The arctangent keeps it exact near 0 and 180. */
export function azimuthSeparationDeg(speDeg: number, sunElevationDeg: number): number {
  const sineSquared = sinDeg(speDeg) ** 2 - sinDeg(sunElevationDeg) ** 2
  return atan2Deg(Math.sqrt(Math.max(0, sineSquared)), cosDeg(speDeg))
}

/** Equations 5 to 7: the turn of the frame about the Sun line that takes Earth from `e1` to `e2`. */
function rollAboutSunDeg(sunBody: Vec3, e1: Vec3, e2: Vec3): number {
  const eta1 = unit(cross(sunBody, e1))
  const eta2 = unit(cross(sunBody, e2))
  const betaDeg = atan2Deg(length(cross(eta1, eta2)), dot(eta1, eta2))
  return dot(eta2, e1) >= 0 ? betaDeg : -betaDeg
}

export interface Pointing {
  offsets: Direction
  earthAzimuthDeg: number
}

/** Equation 8. Where Earth lies on the Sun line, the roll stays as it is in `present`. */
export function downlinkAttitude(
  geometry: SunAndEarth,
  axis: SunAxis,
  pointing: Pointing,
  present?: Rotation,
): Rotation {
  const { offsets, earthAzimuthDeg } = pointing
  const offset = offsetRotation(offsets, axis)
  if (Math.min(geometry.speDeg, 180 - geometry.speDeg) < COLLINEAR_DEG) {
    const z = squareToSun(geometry.sun, present?.[2] ?? [0, 0, 1])
    return compose(offset, sunPointing(geometry.sun, axis, z))
  }
  const intermediate = compose(offset, nominalAttitude(geometry, axis))
  const sunBody = toVector({
    azimuthDeg: SUN_AXIS_AZIMUTH_DEG[axis] + offsets.azimuthDeg,
    elevationDeg: offsets.elevationDeg,
  })
  const e2 = toVector({ azimuthDeg: earthAzimuthDeg, elevationDeg: 0 })
  const betaDeg = rollAboutSunDeg(sunBody, rotate(intermediate, geometry.earth), e2)
  return compose(rotationAbout(sunBody, betaDeg), intermediate)
}
