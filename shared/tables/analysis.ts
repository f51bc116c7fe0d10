/** What each entry of a table will do to the beam, under a calibration. */
import { STICKS } from '../dictionary/hardware'
import { arrayFactorDb, elementPatternDb, steeringAngleDeg } from '../physics/pattern'
import { scanAngleOfDeg } from '../physics/steering'
import { pathPhaseDeg, type ArrayCalibration } from './calibration'
import type { PhaseTable } from './phase-table'
import { PHASE_STEP_DEG, stickState } from './phase-word'

/** Rounding to 4-bit states alone costs at most 1.1° and 0.17 dB. */
export const MAX_POINTING_ERROR_DEG = 2
export const MAX_GAIN_LOSS_DB = 0.5

const IN_PHASE_DB = 20 * Math.log10(STICKS.length)

export interface EntryAssessment {
  index: number
  /** Where the array factor peaks, less the entry's angle. */
  errorDeg: number
  /** Toward the entry's angle, against eight sticks in phase. */
  lossDb: number
  isFlagged: boolean
}

/** The same for either transponder, since the inversion undoes the coupler. */
function phasesDeg(word: number, calibration: ArrayCalibration): number[] {
  return STICKS.map((stick) => PHASE_STEP_DEG * stickState(word, stick) + pathPhaseDeg(calibration, stick))
}

export function gainLossDb(word: number, index: number, calibration: ArrayCalibration): number {
  return Math.max(0, IN_PHASE_DB - arrayFactorDb(phasesDeg(word, calibration), scanAngleOfDeg(index)))
}

/** The whole pattern toward `thetaDeg`, against a perfect beam on boresight. */
export function patternDb(word: number, calibration: ArrayCalibration, thetaDeg: number): number {
  return arrayFactorDb(phasesDeg(word, calibration), thetaDeg) + elementPatternDb(thetaDeg) - IN_PHASE_DB
}

export function assessTable(table: PhaseTable, calibration: ArrayCalibration): EntryAssessment[] {
  return table.map((word, index) => {
    const errorDeg = (steeringAngleDeg(phasesDeg(word, calibration)) ?? NaN) - scanAngleOfDeg(index)
    const lossDb = gainLossDb(word, index, calibration)
    const isFlagged = Math.abs(errorDeg) > MAX_POINTING_ERROR_DEG || lossDb > MAX_GAIN_LOSS_DB
    return { index, errorDeg, lossDb, isFlagged }
  })
}
