/**
 * A rate-limited turn that keeps the Sun in its zone. The shortest turn would not: a roll with a Sun offset
 * swings the Sun around the body. So the Sun's two body angles and the roll about the Sun line each move in
 * a straight line, and since the zone is a box in those angles, a line between two points in it stays in it.
 */
import { MAX_SLEW_RATE_DEG_S } from '@shared/dictionary/commands'
import { atan2Deg, cosDeg, sinDeg, wrapDeg } from '@shared/physics/angles'
import { compose, rotate, rotateBack, rotationAbout, toDirection } from '@shared/physics/frames'
import type { Direction, Rotation } from '@shared/physics/frames'
import { cross, dot, type Vec3 } from '@shared/physics/vector'
import { offsetRotation, squareToSun, sunPointing } from './downlink-attitude'

/** The trace of one attitude against another is 1 + 2 cos(angle between them). */
const TRACE_AT_ONE_STEP = 1 + 2 * cosDeg(MAX_SLEW_RATE_DEG_S)
/** Leaves room for the Sun's own motion and for the path's curvature within a step. */
const PLANNED_STEP_DEG = 0.998 * MAX_SLEW_RATE_DEG_S

export function withinOneStep(a: Rotation, b: Rotation): boolean {
  return dot(a[0], b[0]) + dot(a[1], b[1]) + dot(a[2], b[2]) >= TRACE_AT_ONE_STEP
}

/** The inertial direction that marks the roll: where body Z would point with the Sun brought back to −Y. */
function rollMark(attitude: Rotation, sunBody: Direction, sun: Vec3): Vec3 {
  const markInBody = rotate(offsetRotation(sunBody, 'MINUS_Y'), [0, 0, 1])
  return squareToSun(sun, rotateBack(attitude, markInBody))
}

/** One second of the turn. `fromSun` is where the Sun stood in the body frame a second ago. */
export function slewStep(attitude: Rotation, fromSun: Direction, target: Rotation, sun: Vec3): Rotation {
  const toSun = toDirection(rotate(target, sun))
  const fromMark = rollMark(attitude, fromSun, sun)
  const toMark = rollMark(target, toSun, sun)

  const azimuthDeg = wrapDeg(toSun.azimuthDeg - fromSun.azimuthDeg)
  const elevationDeg = toSun.elevationDeg - fromSun.elevationDeg
  const rollDeg = atan2Deg(dot(sun, cross(fromMark, toMark)), dot(fromMark, toMark))
  // Out of the XY plane the Sun line is not square to Z, so azimuth and roll partly add.
  const overlap =
    2 * Math.abs(azimuthDeg * rollDeg) * sinDeg(Math.abs(fromSun.elevationDeg) + PLANNED_STEP_DEG)
  const share = Math.min(
    1,
    PLANNED_STEP_DEG / Math.sqrt(azimuthDeg ** 2 + elevationDeg ** 2 + rollDeg ** 2 + overlap),
  )

  const sunBody = {
    azimuthDeg: fromSun.azimuthDeg + share * azimuthDeg,
    elevationDeg: fromSun.elevationDeg + share * elevationDeg,
  }
  const mark = rotateBack(rotationAbout(sun, share * rollDeg), fromMark)
  return compose(offsetRotation(sunBody, 'MINUS_Y'), sunPointing(sun, 'MINUS_Y', mark))
}
