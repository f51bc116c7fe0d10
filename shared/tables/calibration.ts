import type { ArrayName } from '../dictionary/hardware'

/** An unwrapped phase may run to many turns, but not to this many. */
export const MAX_PATH_PHASE_DEG = 100_000

/** The two phase measurements that a table is made from, for one stick. */
export interface StickCalibration {
  coaxDeg: number
  radiatedDeg: number
}

/** Sticks 1 to 8. */
export type ArrayCalibration = readonly StickCalibration[]
export type Calibration = Record<ArrayName, ArrayCalibration>

/** All the phase that a stick adds after its shifter. */
export function pathPhaseDeg(calibration: ArrayCalibration, stick: number): number {
  const measured = calibration[stick - 1]
  if (!measured) throw new RangeError(`the calibration has no stick ${stick}`)
  return measured.coaxDeg + measured.radiatedDeg
}
