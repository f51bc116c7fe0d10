/** G&C's state as telemetry gives it, carried forward by G&C's own laws. */
import { perArray } from '@shared/dictionary/hardware'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { wrapDeg } from '@shared/physics/angles'
import { compose, rotate, rotateBack, rotationZ, toDirection } from '@shared/physics/frames'
import { sunOffsets } from '@shared/physics/keep-in'
import { solarTorqueNm } from '@shared/physics/momentum'
import { offBoresightDeg, type Sectors } from '@shared/physics/steering'
import { addScaled, subtract, type Vec3 } from '@shared/physics/vector'
import type { Geometry } from '../../navigation/geometry'
import { chooseMomentumOffsets, stepGnc } from '../../navigation/guidance/gnc'
import type { GncState } from '../../navigation/guidance/state'
import type { AttitudeCommand } from './basis'
import type { Sky } from './sky'

/** Offsets that differ from those last commanded by more than this were commanded by someone else. */
const OFFSET_AGREEMENT_DEG = 0.01

function readSectors(read: ParameterReader, kind: 'SCAN' | 'FOV'): Sectors {
  return perArray((array) => ({
    fromDeg: offBoresightDeg(array, read(`GNC_${array}_${kind}_FROM`) ?? 0),
    toDeg: offBoresightDeg(array, read(`GNC_${array}_${kind}_TO`) ?? 0),
  }))
}

/** Telemetry has neither the commanded offsets, the turn rate nor the momentum's target. */
function commanded(seen: GncState, last: AttitudeCommand | null): Partial<GncState> | null {
  const { mode, offsets, slewing, limit } = seen
  if (mode === 'HOLD') return last?.name === 'GNC_ROTATE_Z' ? { sign: null } : {}
  if (mode === 'ROTATE') return last?.name === 'GNC_ROTATE_Z' ? { rotationRateDegS: last.args.rate } : null
  if (mode === 'MOMENTUM')
    return last?.name === 'GNC_MOMENTUM'
      ? { momentumTargetNms: [last.args.x, last.args.y, last.args.z] }
      : null
  const { az, el } = last?.name === 'GNC_DOWNLINK' ? last.args : { az: 0, el: 0 }
  const isShown = !slewing && limit === 'NONE'
  if (isShown && Math.hypot(az - offsets.azimuthDeg, el - offsets.elevationDeg) > OFFSET_AGREEMENT_DEG)
    return {}
  return { offsets: { azimuthDeg: az, elevationDeg: el } }
}

/** `isGuessed` if it is following a command that this ground does not have. */
export function readGnc(
  read: ParameterReader,
  { attitude }: Sky,
  geometry: Geometry,
  last: AttitudeCommand | null,
): { gnc: GncState; isGuessed: boolean } {
  const [sun, earth] = [
    toDirection(rotate(attitude, geometry.sun)),
    toDirection(rotate(attitude, geometry.earth)),
  ]
  const mode = read('GNC_MODE') ?? 'HOLD'
  const sunAxis = read('GNC_SUN_AXIS') ?? 'MINUS_Y'
  const momentumNms: Vec3 = [
    read('GNC_MOMENTUM_X') ?? 0,
    read('GNC_MOMENTUM_Y') ?? 0,
    read('GNC_MOMENTUM_Z') ?? 0,
  ]
  const side = wrapDeg(earth.azimuthDeg - sun.azimuthDeg) < 0 ? -1 : 1
  const seen: GncState = {
    mode,
    sunAxis,
    offsets: sunOffsets(sun, sunAxis),
    momentumTargetNms: momentumNms,
    rotationRateDegS: 0,
    skiEnabled: read('GNC_SKI_ENABLED') === 'YES',
    scanRanges: readSectors(read, 'SCAN'),
    fieldsOfView: readSectors(read, 'FOV'),
    sign: mode === 'ROTATE' ? null : side,
    limit: read('GNC_LIMIT') ?? 'NONE',
    slewing: read('GNC_SLEWING') === 'YES',
    ephemerisLost: read('GNC_EPHEMERIS_VALID') !== 'YES',
    attitude,
    momentumNms: rotateBack(attitude, momentumNms),
    sun,
    earth,
    entry: { table: read('GNC_TABLE') ?? 'FRONT', index: read('GNC_INDEX') ?? 0 },
  }
  const known = commanded(seen, last)
  const gnc = { ...seen, ...known }
  if (mode === 'MOMENTUM') chooseMomentumOffsets(gnc, geometry)
  return { gnc, isGuessed: known === null }
}

export const isTracking = ({ mode }: GncState): boolean => mode === 'DOWNLINK' || mode === 'MOMENTUM'

const unheard = (): void => undefined

export function stepped(from: GncState, geometry: Geometry, timeS: number): GncState {
  const gnc = { ...from }
  stepGnc(gnc, geometry, timeS, unheard)
  return gnc
}

const torqueNm = ({ attitude }: GncState, { sun, sunRangeAu }: Geometry): Vec3 =>
  rotateBack(attitude, solarTorqueNm(rotate(attitude, sun), sunRangeAu))

/** Many seconds at once, of which G&C runs only the last. It is true only if no slew starts or ends in them. */
export function leapt(
  from: GncState,
  was: Geometry,
  geometry: Geometry,
  timeS: number,
  spanS: number,
): GncState {
  const skippedS = spanS - 1
  const firstNm = torqueNm(from, was)
  const gnc = { ...from, momentumNms: addScaled(from.momentumNms, firstNm, skippedS) }
  if (gnc.mode === 'ROTATE') gnc.attitude = compose(rotationZ(gnc.rotationRateDegS * skippedS), gnc.attitude)
  if (gnc.mode === 'MOMENTUM') chooseMomentumOffsets(gnc, geometry)
  stepGnc(gnc, geometry, timeS, unheard)
  // The trapezium rule.
  gnc.momentumNms = addScaled(gnc.momentumNms, subtract(torqueNm(gnc, geometry), firstNm), skippedS / 2)
  return gnc
}
