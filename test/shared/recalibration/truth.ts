/** An array with known drifts, worked out here from first principles and apart from the product's pattern code. */
import type { ArrayName } from '@shared/dictionary/hardware'
import type { ArrayCalibration } from '@shared/tables/calibration'
import { LAUNCH_CALIBRATION } from '@shared/tables/launch'
import { buildTable } from '@shared/tables/phase-table'

const RAD = Math.PI / 180

/** Up to ±60° on every stick, and any angle on one. */
export function drawDriftsDeg(draw: () => number) {
  const wild = Math.floor(8 * draw())
  return Array.from({ length: 8 }, (_, at) => Math.round((2 * draw() - 1) * (at === wild ? 180 : 60)))
}

/** Against eight sticks exactly in phase. */
export function lossDb(array: ArrayName, word: number, driftsDeg: number[], thetaDeg: number) {
  let [real, imaginary] = [0, 0]
  LAUNCH_CALIBRATION[array].forEach(({ coaxDeg, radiatedDeg }, at) => {
    const state = (word >>> (28 - 4 * at)) & 15
    const psi =
      22.5 * state + coaxDeg + radiatedDeg + (driftsDeg[at] ?? 0) - at * 180 * Math.sin(thetaDeg * RAD)
    real += Math.cos(psi * RAD)
    imaginary += Math.sin(psi * RAD)
  })
  return -20 * Math.log10(Math.hypot(real, imaginary) / 8)
}

/** Over all 121 entries of the table that this calibration gives. */
export function worstLossDb(array: ArrayName, calibration: ArrayCalibration, driftsDeg: number[]) {
  return Math.max(...buildTable(calibration).map((word, index) => lossDb(array, word, driftsDeg, index - 60)))
}
