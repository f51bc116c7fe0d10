/** The words of a rotating-element sweep, and what was read for each. */
import type { ArrayName } from '../dictionary/hardware'
import type { ArrayCalibration } from '../tables/calibration'
import { PHASE_STATES, stickState, withStickState } from '../tables/phase-word'
import type { ReadingsDbm } from './sinusoid'

/** Only the middle second is read, since the light time that places the readings is rounded. */
export const DWELL_S = 3

export interface SweepPlan {
  array: ArrayName
  /** Those whose SSPA feeds this array. */
  sticks: number[]
  /** Points the beam at Earth by the calibration. The other sticks stay at this while one turns. */
  baseWord: number
  /** Earth, as G&C estimated it at the start. */
  earth: { offBoresightDeg: number; elevationDeg: number }
  /** The ground's, against which the errors are found. */
  calibration: ArrayCalibration
}

export interface Sweep extends SweepPlan {
  /** In the order of `sweepWords`; shorter while the sweep goes on. */
  readingsDbm: (number | null)[]
}

export const stepCount = ({ sticks }: SweepPlan): number => sticks.length * PHASE_STATES

export function sweepWords({ sticks, baseWord }: SweepPlan): number[] {
  return sticks.flatMap((stick) =>
    Array.from({ length: PHASE_STATES }, (_, step) =>
      withStickState(baseWord, stick, (stickState(baseWord, stick) + step) % PHASE_STATES),
    ),
  )
}

export function stickReadings({ sticks, readingsDbm }: Sweep, stick: number): ReadingsDbm {
  const at = sticks.indexOf(stick)
  return at < 0 ? [] : readingsDbm.slice(at * PHASE_STATES, (at + 1) * PHASE_STATES)
}

/** Any level near the readings will do: it keeps the fit's numbers near 1. */
export function referenceDbm({ readingsDbm }: Sweep): number {
  return readingsDbm.find((dbm) => dbm !== null) ?? 0
}
