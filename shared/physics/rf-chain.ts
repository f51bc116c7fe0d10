/** From the SSPAs' registers to the power radiated in one direction (paper, figure 2). */
import { ARRAYS, sspaFeeding, STICKS, type ArrayName, type Side, type SspaMode } from '../dictionary/hardware'
import { pathPhaseDeg, type ArrayCalibration } from '../tables/calibration'
import { PHASE_STEP_DEG, stickState } from '../tables/phase-word'
import type { Direction } from './frames'
import { arrayFactorDb, elementPatternDb, elevationPatternDb, litSticks, type StickPhases } from './pattern'
import { offBoresightDeg } from './steering'
import { temperatureLossDb } from './thermal'

const STICK_POWER_DBM = 34
const LUMPED_POWER_DBM = 40
// The gains, the loss and the fanbeam's widths are assumed.
const STICK_GAIN_DBIC = 19
const FEED_LOSS_DB = 1
const FANBEAM = { gainDbic: 15, azimuthWidthDeg: 90, elevationWidthDeg: 7.5 }
const LOW_GAIN_DBIC = 0

export interface RfDrive {
  transponder: Side
  sspas: Record<Side, { mode: SspaMode; register: number }>
}

/** The calibration was measured with transponder A, so it already holds the coupler's phase for A. */
function couplerPhaseDeg(transponder: Side, sspa: Side): number {
  if (transponder === 'A') return 0
  return sspa === 'A' ? -90 : 90
}

export const DARK: StickPhases = STICKS.map(() => null)

export function stickPhasesDeg(array: ArrayName, drive: RfDrive, calibration: ArrayCalibration): StickPhases {
  const { A, B } = drive.sspas
  if (A.mode !== array && B.mode !== array) return DARK
  return STICKS.map((stick) => {
    const sspa = sspaFeeding(array, stick)
    const { mode, register } = sspa === 'A' ? A : B
    if (mode !== array) return null
    const shifterDeg = PHASE_STEP_DEG * stickState(register, stick)
    return shifterDeg + pathPhaseDeg(calibration, stick) + couplerPhaseDeg(drive.transponder, sspa)
  })
}

/** Everything that decides the radiated pattern. */
export interface Radiators {
  phasesDeg: Record<ArrayName, StickPhases>
  temperatureC: Record<ArrayName, number>
  lumped: boolean
}

/** EIRP and the terms that add up to it. Losses are negative. */
export interface Eirp {
  antenna: ArrayName | 'FANBEAM' | 'LOW_GAIN'
  powerDbm: number
  gainDbic: number
  feedDb: number
  arrayFactorDb: number
  scanDb: number
  elevationDb: number
  temperatureDb: number
  totalDbm: number
}

function withTotal(eirp: Eirp): Eirp {
  const patternDb = eirp.arrayFactorDb + eirp.scanDb + eirp.elevationDb
  eirp.totalDbm = eirp.powerDbm + eirp.gainDbic + eirp.feedDb + patternDb + eirp.temperatureDb
  return eirp
}

export function arrayEirp(
  array: ArrayName,
  phasesDeg: StickPhases,
  temperatureC: number,
  to: Direction,
): Eirp {
  const thetaDeg = offBoresightDeg(array, to.azimuthDeg)
  return withTotal({
    antenna: array,
    powerDbm: STICK_POWER_DBM,
    gainDbic: STICK_GAIN_DBIC,
    feedDb: -FEED_LOSS_DB,
    arrayFactorDb: arrayFactorDb(phasesDeg, thetaDeg, to.elevationDeg),
    scanDb: elementPatternDb(thetaDeg),
    elevationDb: elevationPatternDb(to.elevationDeg),
    temperatureDb: -temperatureLossDb(temperatureC),
    totalDbm: NaN,
  })
}

export function lumpedEirp(to: Direction): Eirp {
  const offDeg = Math.min(...ARRAYS.map((array) => Math.abs(offBoresightDeg(array, to.azimuthDeg))))
  const scanDb = -12 * (offDeg / FANBEAM.azimuthWidthDeg) ** 2
  const elevationDb = -12 * (to.elevationDeg / FANBEAM.elevationWidthDeg) ** 2
  const isFanbeam = FANBEAM.gainDbic + scanDb + elevationDb > LOW_GAIN_DBIC
  return withTotal({
    antenna: isFanbeam ? 'FANBEAM' : 'LOW_GAIN',
    powerDbm: LUMPED_POWER_DBM,
    gainDbic: isFanbeam ? FANBEAM.gainDbic : LOW_GAIN_DBIC,
    feedDb: -FEED_LOSS_DB,
    arrayFactorDb: 0,
    scanDb: isFanbeam ? scanDb : 0,
    elevationDb: isFanbeam ? elevationDb : 0,
    temperatureDb: 0,
    totalDbm: NaN,
  })
}

/** The strongest of the front array, the back array and the lumped output. Null when nothing radiates. */
export function eirpToward(radiators: Radiators, to: Direction): Eirp | null {
  let strongest = radiators.lumped ? lumpedEirp(to) : null
  for (const array of ARRAYS) {
    const phasesDeg = radiators.phasesDeg[array]
    if (phasesDeg === DARK || litSticks(phasesDeg) === 0) continue
    const eirp = arrayEirp(array, phasesDeg, radiators.temperatureC[array], to)
    if (!strongest || eirp.totalDbm > strongest.totalDbm) strongest = eirp
  }
  return strongest
}
