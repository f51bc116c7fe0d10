/** Cuts the wanted Sun offsets to what the keep-in zone, the SPE and the fields of view allow. */
import type { OffsetLimit } from '@shared/dictionary/housekeeping'
import { ARRAYS, type ArrayName, type SunAxis } from '@shared/dictionary/hardware'
import { clamp, wrapDeg } from '@shared/physics/angles'
import type { Direction } from '@shared/physics/frames'
import { KEEP_IN_DEG, SUN_AXIS_AZIMUTH_DEG } from '@shared/physics/keep-in'
import { turnIntoSectorDeg, type Sectors } from '@shared/physics/steering'
import { azimuthSeparationDeg, type Pointing } from './downlink-attitude'

/** Which of the two solutions, Earth's azimuth = the Sun's ± δ. A change of sign is a 180° roll. */
export type Sign = -1 | 1

/** The branch that equation 2 takes. */
export const nominalSign = (speDeg: number): Sign => (speDeg <= 90 ? -1 : 1)

export interface PointingRequest {
  speDeg: number
  axis: SunAxis
  offsets: Direction
  fieldsOfView: Sectors
  signInUse: Sign | null
}

export interface PointingSolution extends Pointing {
  sign: Sign
  /** The array in whose field of view Earth lies. */
  array: ArrayName
  limit: OffsetLimit
}

const EDGE_TOLERANCE_DEG = 0.001
const SEARCH_TOLERANCE_DEG = EDGE_TOLERANCE_DEG / 2
/** The most that the offsets can move Earth's azimuth: across the zone, and as much as the elevation changes δ. */
const REACH_DEG = 3 * KEEP_IN_DEG
/** Makes any miss of the field of view dearer than all the offsets together. */
const MISS_WEIGHT = 1000

const clampToZone = (offsetDeg: number): number => clamp(offsetDeg, -KEEP_IN_DEG, KEEP_IN_DEG)

function earthAzimuthDeg({ speDeg, axis }: PointingRequest, offsets: Direction, sign: Sign): number {
  const deltaDeg = azimuthSeparationDeg(speDeg, offsets.elevationDeg)
  return wrapDeg(SUN_AXIS_AZIMUTH_DEG[axis] + offsets.azimuthDeg + sign * deltaDeg)
}

export function solvePointing(request: PointingRequest): PointingSolution {
  const { speDeg, offsets: wanted, fieldsOfView } = request
  const zoneElevationDeg = clampToZone(wanted.elevationDeg)
  const speBoundDeg = Math.min(speDeg, 180 - speDeg)
  const offsets = {
    azimuthDeg: clampToZone(wanted.azimuthDeg),
    elevationDeg: clamp(zoneElevationDeg, -speBoundDeg, speBoundDeg),
  }
  const cutByZone = offsets.azimuthDeg !== wanted.azimuthDeg || zoneElevationDeg !== wanted.elevationDeg
  const limit = offsets.elevationDeg !== zoneElevationDeg ? 'SPE' : cutByZone ? 'SKI' : 'NONE'

  const signs: Sign[] = (request.signInUse ?? nominalSign(speDeg)) === -1 ? [-1, 1] : [1, -1]
  const misses: { sign: Sign; array: ArrayName; missDeg: number }[] = []
  for (const sign of signs) {
    const azimuthDeg = earthAzimuthDeg(request, offsets, sign)
    for (const array of ARRAYS) {
      const missDeg = Math.abs(turnIntoSectorDeg(array, fieldsOfView[array], azimuthDeg))
      if (missDeg <= EDGE_TOLERANCE_DEG) return { offsets, earthAzimuthDeg: azimuthDeg, sign, array, limit }
      misses.push({ sign, array, missDeg })
    }
  }
  const nearestDeg = Math.min(...misses.map(({ missDeg }) => missDeg))
  // A roll must be clearly the cheaper, or rounding alone could start one.
  return misses
    .filter(({ missDeg }) => missDeg <= nearestDeg + REACH_DEG)
    .map(({ sign, array }) => nearestInView(request, offsets, sign, array))
    .reduce((best, next) => (next.costDeg < best.costDeg - EDGE_TOLERANCE_DEG ? next : best)).solution
}

interface Adjustment {
  solution: PointingSolution
  costDeg: number
}

/** For one elevation the best azimuth is exact, so only the elevation is searched. */
function nearestInView(
  request: PointingRequest,
  wanted: Direction,
  sign: Sign,
  array: ArrayName,
): Adjustment {
  const atElevation = (elevationDeg: number): Adjustment => {
    const unadjustedDeg = earthAzimuthDeg(request, { azimuthDeg: wanted.azimuthDeg, elevationDeg }, sign)
    const neededDeg = turnIntoSectorDeg(array, request.fieldsOfView[array], unadjustedDeg)
    const azimuthDeg = clampToZone(wanted.azimuthDeg + neededDeg)
    const turnDeg = azimuthDeg - wanted.azimuthDeg
    const givenUpDeg = Math.sqrt(turnDeg ** 2 + (elevationDeg - wanted.elevationDeg) ** 2)
    const offsets = { azimuthDeg, elevationDeg }
    return {
      solution: { offsets, earthAzimuthDeg: wrapDeg(unadjustedDeg + turnDeg), sign, array, limit: 'FOV' },
      costDeg: givenUpDeg + MISS_WEIGHT * Math.abs(neededDeg - turnDeg),
    }
  }
  let near = 0
  let far = wanted.elevationDeg
  while (Math.abs(far - near) > SEARCH_TOLERANCE_DEG) {
    const third = (far - near) / 3
    if (atElevation(near + third).costDeg < atElevation(far - third).costDeg) far -= third
    else near += third
  }
  return atElevation(far)
}
