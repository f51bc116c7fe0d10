/** What each G&C command does. */
import type { CommandArgs } from '@shared/dictionary/commands'
import type { Outcome } from '@shared/dictionary/outcomes'
import type { Geometry } from '../geometry'
import { PLUS_Y_MIN_SUN_RANGE_AU } from '@shared/physics/keep-in'
import { MAX_SCAN_DEG, offBoresightDeg, type Sectors } from '@shared/physics/steering'
import { chooseMomentumOffsets } from './gnc'
import type { GncState } from './state'

export function commandDownlink(
  gnc: GncState,
  geometry: Geometry,
  args: CommandArgs<'GNC_DOWNLINK'>,
): Outcome {
  if (gnc.ephemerisLost) return 'NO_EPHEMERIS'
  if (args.sun_axis === 'PLUS_Y' && geometry.sunRangeAu < PLUS_Y_MIN_SUN_RANGE_AU) return 'TOO_NEAR_SUN'
  gnc.mode = 'DOWNLINK'
  gnc.sunAxis = args.sun_axis
  gnc.offsets = { azimuthDeg: args.az, elevationDeg: args.el }
  return 'ACCEPTED'
}

export function commandMomentum(
  gnc: GncState,
  geometry: Geometry,
  { x, y, z }: CommandArgs<'GNC_MOMENTUM'>,
): Outcome {
  if (gnc.ephemerisLost) return 'NO_EPHEMERIS'
  gnc.mode = 'MOMENTUM'
  gnc.momentumTargetNms = [x, y, z]
  chooseMomentumOffsets(gnc, geometry)
  return 'ACCEPTED'
}

export function commandRotation(gnc: GncState, rateDegS: number): Outcome {
  if (gnc.ephemerisLost) return 'NO_EPHEMERIS'
  gnc.mode = 'ROTATE'
  gnc.rotationRateDegS = rateDegS
  gnc.sign = null
  gnc.limit = 'NONE'
  return 'ACCEPTED'
}

/** The sign stays in use, so that a return to the downlink attitude takes the short way. */
export function commandHold(gnc: GncState): Outcome {
  gnc.mode = 'HOLD'
  gnc.limit = 'NONE'
  return 'ACCEPTED'
}

export function commandSector(sectors: Sectors, { array, from, to }: CommandArgs<'GNC_SET_SCAN'>): Outcome {
  const fromDeg = offBoresightDeg(array, from)
  const toDeg = offBoresightDeg(array, to)
  if (fromDeg < -MAX_SCAN_DEG || toDeg > MAX_SCAN_DEG || fromDeg > toDeg) return 'BAD_SECTOR'
  sectors[array] = { fromDeg, toDeg }
  return 'ACCEPTED'
}
