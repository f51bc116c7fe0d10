/**
 * The attitude as the ground expects it to move, by the same equations as G&C. It works in the body frame of the
 * last housekeeping packet, with the Sun fixed in it and Earth moving as the Sun-probe-Earth angle has been.
 */
import type { Command } from '@shared/dictionary/commands'
import type { GncMode } from '@shared/dictionary/housekeeping'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { perArray, type SunAxis } from '@shared/dictionary/hardware'
import { clamp, cosDeg, sinDeg, wrapDeg } from '@shared/physics/angles'
import { downlinkAttitude, squareToSun, type SunAndEarth } from '../../navigation/attitude/downlink-attitude'
import { momentumOffsets, trimAttitude } from '../../navigation/attitude/momentum-control'
import { solvePointing, type PointingSolution, type Sign } from '../../navigation/attitude/offset-limits'
import { slewStep, withinOneStep } from '../../navigation/attitude/slew'
import { compose, rotate, rotationZ, toDirection, toVector } from '@shared/physics/frames'
import type { Direction, Rotation } from '@shared/physics/frames'
import { KEEP_IN_DEG, sunOffsets } from '@shared/physics/keep-in'
import { offBoresightDeg, type Sectors } from '@shared/physics/steering'
import { addScaled, angleBetweenDeg, scale, subtract, type Vec3 } from '@shared/physics/vector'

export type AttitudeCommand = Command<'GNC_DOWNLINK' | 'GNC_MOMENTUM' | 'GNC_ROTATE_Z' | 'GNC_HOLD'>

export interface Attitude {
  mode: GncMode
  sunAxis: SunAxis
  offsets: Direction
  turnRateDegS: number
  skiEnabled: boolean
  fieldsOfView: Sectors
  sign: Sign | null
  slewing: boolean
  rotation: Rotation
  sun: Vec3
  /** Square to the Sun line, on Earth's side. */
  earthward: Vec3
  speDeg: number
  speRateDegS: number
  sunRangeAu: number
  momentumNms: Vec3
}

export function readSectors(read: ParameterReader, kind: 'SCAN' | 'FOV'): Sectors {
  return perArray((array) => ({
    fromDeg: offBoresightDeg(array, read(`GNC_${array}_${kind}_FROM`) ?? 0),
    toDeg: offBoresightDeg(array, read(`GNC_${array}_${kind}_TO`) ?? 0),
  }))
}

/** Telemetry has neither the commanded offsets nor the turn rate, so the last attitude command supplies them. */
export function readAttitude(
  read: ParameterReader,
  speRateDegS: number,
  last: AttitudeCommand | null,
): Attitude {
  const sunBody = { azimuthDeg: read('GNC_SUN_AZ') ?? 0, elevationDeg: read('GNC_SUN_EL') ?? 0 }
  const earthBody = { azimuthDeg: read('GNC_EARTH_AZ') ?? 0, elevationDeg: read('GNC_EARTH_EL') ?? 0 }
  const [sun, earth] = [toVector(sunBody), toVector(earthBody)]
  const mode = read('GNC_MODE') ?? 'HOLD'
  const sunAxis = read('GNC_SUN_AXIS') ?? 'MINUS_Y'
  const side = wrapDeg(earthBody.azimuthDeg - sunBody.azimuthDeg) < 0 ? -1 : 1
  const seen: Attitude = {
    mode,
    sunAxis,
    offsets: sunOffsets(sunBody, sunAxis),
    turnRateDegS: 0,
    skiEnabled: read('GNC_SKI_ENABLED') === 'YES',
    fieldsOfView: readSectors(read, 'FOV'),
    sign: mode === 'ROTATE' ? null : side,
    slewing: read('GNC_SLEWING') === 'YES',
    rotation: rotationZ(0),
    sun,
    earthward: squareToSun(sun, earth),
    speDeg: angleBetweenDeg(sun, earth),
    speRateDegS,
    sunRangeAu: read('GNC_SUN_RANGE') ?? 1,
    momentumNms: [read('GNC_MOMENTUM_X') ?? 0, read('GNC_MOMENTUM_Y') ?? 0, read('GNC_MOMENTUM_Z') ?? 0],
  }
  const commanded = last && commandAttitude(seen, last)
  if (commanded?.mode !== mode) return seen
  return { ...seen, offsets: commanded.offsets, turnRateDegS: commanded.turnRateDegS }
}

export function commandAttitude(attitude: Attitude, { name, args }: AttitudeCommand): Attitude {
  if (name === 'GNC_HOLD') return { ...attitude, mode: 'HOLD', slewing: false }
  if (name === 'GNC_ROTATE_Z')
    return { ...attitude, mode: 'ROTATE', turnRateDegS: args.rate, sign: null, slewing: args.rate !== 0 }
  if (name === 'GNC_DOWNLINK') {
    const offsets = { azimuthDeg: args.az, elevationDeg: args.el }
    return { ...attitude, mode: 'DOWNLINK', sunAxis: args.sun_axis, offsets, slewing: true }
  }
  const { sunAxis, sunRangeAu, sign, rotation, momentumNms } = attitude
  const trim = trimAttitude({ ...geometryOf(attitude), sunRangeAu }, sunAxis, sign, rotation)
  const offsets = momentumOffsets(
    subtract([args.x, args.y, args.z], rotate(trim, momentumNms)),
    sunAxis,
    sunRangeAu,
  )
  return { ...attitude, mode: 'MOMENTUM', offsets, slewing: true }
}

function geometryOf({ sun, earthward, speDeg }: Attitude): SunAndEarth {
  return { sun, earth: addScaled(scale(sun, cosDeg(speDeg)), earthward, sinDeg(speDeg)), speDeg }
}

export const sunOf = ({ rotation, sun }: Attitude): Direction => toDirection(rotate(rotation, sun))
export const earthOf = (attitude: Attitude): Direction =>
  toDirection(rotate(attitude.rotation, geometryOf(attitude).earth))
export const isTracking = ({ mode }: Attitude): boolean => mode === 'DOWNLINK' || mode === 'MOMENTUM'

function pointingOf({ speDeg, sunAxis: axis, offsets, fieldsOfView, sign }: Attitude): PointingSolution {
  return solvePointing({ speDeg, axis, offsets, fieldsOfView, signInUse: sign })
}

function target(attitude: Attitude): Pick<Attitude, 'rotation' | 'sign'> {
  const pointing = pointingOf(attitude)
  const rotation = downlinkAttitude(geometryOf(attitude), attitude.sunAxis, pointing, attitude.rotation)
  return { rotation, sign: pointing.sign }
}

function drifted(attitude: Attitude, durationS: number): Attitude {
  return { ...attitude, speDeg: clamp(attitude.speDeg + attitude.speRateDegS * durationS, 0, 180) }
}

/** Seconds until Earth leaves the field of view and G&C rolls, if that is within `withinS`. */
export function timeToRollS(attitude: Attitude, withinS: number): number | null {
  const hasRolled = (afterS: number): boolean => pointingOf(drifted(attitude, afterS)).sign !== attitude.sign
  if (!isTracking(attitude) || !hasRolled(withinS)) return null
  let [beforeS, afterS] = [0, withinS]
  while (afterS - beforeS > 1) {
    const middleS = Math.floor((beforeS + afterS) / 2)
    if (hasRolled(middleS)) afterS = middleS
    else beforeS = middleS
  }
  return afterS
}

function turn(attitude: Attitude, durationS: number): Attitude {
  const { turnRateDegS, skiEnabled, sunAxis, rotation } = attitude
  const way = Math.sign(turnRateDegS)
  const roomDeg = Math.max(0, KEEP_IN_DEG + way * sunOffsets(sunOf(attitude), sunAxis).azimuthDeg)
  const wantedDeg = Math.abs(turnRateDegS) * durationS
  const stops = skiEnabled && wantedDeg > roomDeg
  const turned = { ...attitude, rotation: compose(rotationZ(way * (stops ? roomDeg : wantedDeg)), rotation) }
  return stops ? { ...turned, mode: 'HOLD', slewing: false } : turned
}

/** A slew is followed second by second; the quiet time between slews is crossed in one step. */
export function moveAttitude(from: Attitude, durationS: number): Attitude {
  if (from.mode === 'ROTATE') return turn(drifted(from, durationS), durationS)
  if (from.mode === 'HOLD') return drifted(from, durationS)
  let attitude = from
  for (let leftS = durationS; leftS > 0;) {
    const rollS = attitude.slewing ? 1 : timeToRollS(attitude, leftS)
    const stepS = rollS === null ? leftS : Math.max(1, rollS - 1)
    const next = drifted(attitude, stepS)
    const { rotation, sign } = target(next)
    const slewing = stepS === 1 && !withinOneStep(next.rotation, rotation)
    const reached = slewing ? slewStep(next.rotation, sunOf(next), rotation, next.sun) : rotation
    attitude = { ...next, rotation: reached, sign, slewing }
    leftS -= stepS
  }
  return attitude
}
