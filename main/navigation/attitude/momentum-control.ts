/** Chooses Sun offsets whose solar torque moves the momentum toward a target. The law is our own. */
import type { SunAxis } from '@shared/dictionary/hardware'
import { sinDeg } from '@shared/physics/angles'
import { toDirection, type Direction, type Rotation } from '@shared/physics/frames'
import { SUN_AXIS_AZIMUTH_DEG, sunOffsets } from '@shared/physics/keep-in'
import { centreOfPressureM, solarForceN } from '@shared/physics/momentum'
import { addScaled, cross, dot, length, scale, unit, type Vec3 } from '@shared/physics/vector'
import { downlinkAttitude, type SunAndEarth } from './downlink-attitude'
import { nominalSign, type Sign } from './offset-limits'

/** The error decays with this time constant. A first-order law cannot overshoot, so it does not hunt. */
const TIME_CONSTANT_S = 4 * 3600
/** Past the corner of the keep-in zone, so that the zone is what limits the offsets. */
const MAX_TILT = sinDeg(20)

/** With no error this is the trim: the Sun in line with the centre of pressure, and no torque. */
export function momentumOffsets(errorBodyNms: Vec3, axis: SunAxis, sunRangeAu: number): Direction {
  const leverM = centreOfPressureM(axis)
  // Solves lever × (−force × sun) = error / time constant for the part of `sun` that is square to the lever.
  const gain = 1 / (TIME_CONSTANT_S * solarForceN(sunRangeAu) * dot(leverM, leverM))
  const wanted = scale(cross(leverM, errorBodyNms), gain)
  const tilt = length(wanted) > MAX_TILT ? scale(unit(wanted), MAX_TILT) : wanted
  return sunOffsets(toDirection(addScaled(tilt, unit(leverM), Math.sqrt(1 - dot(tilt, tilt)))), axis)
}

/**
 * The attitude in which the error is taken: where the spacecraft ends up. In the present one, the offsets would
 * change the very error that chose them, and would oscillate. It keeps the sign in use even where the trim would
 * need a roll: across a roll X and Z are reversed, and the offsets would drive the momentum the wrong way.
 */
export function trimAttitude(
  geometry: SunAndEarth & { sunRangeAu: number },
  axis: SunAxis,
  signInUse: Sign | null,
  present: Rotation,
): Rotation {
  const offsets = momentumOffsets([0, 0, 0], axis, geometry.sunRangeAu)
  const sign = signInUse ?? nominalSign(geometry.speDeg)
  const earthAzimuthDeg = SUN_AXIS_AZIMUTH_DEG[axis] + offsets.azimuthDeg + sign * geometry.speDeg
  return downlinkAttitude(geometry, axis, { offsets, earthAzimuthDeg }, present)
}
