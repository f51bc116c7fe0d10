/** Where the Sun and Earth will be: by the ground's trajectory, as long as telemetry bears that out. */
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { fromQuaternion, rotate, rotationZ, toVector, type Rotation } from '@shared/physics/frames'
import { LIGHT_SPEED_KM_S } from '@shared/physics/link-budget'
import { angleBetweenDeg, type Vec3 } from '@shared/physics/vector'
import { DAY_S } from '@shared/time/utc'
import type { Ephemeris } from '../../navigation/ephemeris'
import type { Geometry } from '../../navigation/geometry'

/** Ten times the rounding of telemetry's angles, and a hundredth of the beam's height. */
const AGREEMENT_DEG = 0.02

export interface Sky {
  at(timeS: number): Geometry
  /** At the time of the housekeeping, in the frame of `at`. */
  attitude: Rotation
  endS: number
  /** False if the Sun and Earth are taken to stay where telemetry last had them. */
  isFlown: boolean
}

const bodyDirection = (read: ParameterReader, body: 'SUN' | 'EARTH'): Vec3 =>
  toVector({ azimuthDeg: read(`GNC_${body}_AZ`) ?? 0, elevationDeg: read(`GNC_${body}_EL`) ?? 0 })

function stillSky(read: ParameterReader): Sky {
  const [sun, earth] = [bodyDirection(read, 'SUN'), bodyDirection(read, 'EARTH')]
  const geometry: Geometry = {
    sun,
    earth,
    sunRangeAu: read('GNC_SUN_RANGE') ?? 1,
    earthRangeKm: (read('DSN_LIGHT_TIME') ?? 0) * LIGHT_SPEED_KM_S,
    speDeg: angleBetweenDeg(sun, earth),
    sepDeg: read('DSN_SEP') ?? 180,
  }
  return { at: () => geometry, attitude: rotationZ(0), endS: Infinity, isFlown: false }
}

/** `madeS` is the time of the housekeeping that `read` gives. */
export function skyOf(ephemeris: Ephemeris, read: ParameterReader, madeS: number): Sky {
  const { startS, endS } = ephemeris.trajectory
  // The history before a start may lie a little outside the trajectory.
  if (madeS < startS - DAY_S || madeS > endS) return stillSky(read)
  const part = (at: 0 | 1 | 2 | 3): number => read(`GNC_Q${at}`) ?? 0
  const attitude = fromQuaternion([part(0), part(1), part(2), part(3)])
  const { sun, earth } = ephemeris.at(madeS)
  const agrees = (inertial: Vec3, body: 'SUN' | 'EARTH'): boolean =>
    angleBetweenDeg(rotate(attitude, inertial), bodyDirection(read, body)) < AGREEMENT_DEG
  const knowsEarth = read('GNC_EPHEMERIS_VALID') === 'YES'
  if (!agrees(sun, 'SUN') || (knowsEarth && !agrees(earth, 'EARTH'))) return stillSky(read)
  return { at: (timeS) => ephemeris.at(Math.min(timeS, endS)), attitude, endS, isFlown: true }
}
