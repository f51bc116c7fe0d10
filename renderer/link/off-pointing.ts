/** How far the beam may be steered off Earth before the station loses lock (paper, section 5). */
import { perSide, SIDES, type ArrayName, type Side } from '@shared/dictionary/hardware'
import { estimateLink, type LinkPicture } from '@shared/physics/link-estimate'
import { carrierThresholdDbm, telemetryThresholdDbm } from '@shared/physics/link-budget'
import type { TableEntry } from '@shared/physics/steering'
import type { Calibration } from '@shared/tables/calibration'
import { buildTable } from '@shared/tables/phase-table'

/** Table indices, both ends included. */
export interface IndexRange {
  first: number
  last: number
}

export interface OffPointing {
  sticks: 4 | 8
  /** Received power with the beam at each index. */
  powersDbm: number[]
  /** Null if there is no lock even with the beam on Earth. */
  telemetry: IndexRange | null
  carrier: IndexRange | null
}

/** Transponder B's inversion undoes the coupler exactly, so A stands for both. */
function sweepDbm(
  picture: LinkPicture,
  calibration: Calibration,
  array: ArrayName,
  on: readonly Side[],
): number[] {
  return buildTable(calibration[array]).map((register) => {
    const sspas = perSide((side) => ({ mode: on.includes(side) ? array : ('OFF' as const), register }))
    return (
      estimateLink({ ...picture, drive: { transponder: 'A', sspas } }, calibration)?.receivedDbm ?? -Infinity
    )
  })
}

/** It stops at the first index without lock: a sidelobe beyond that is no safe place to go. */
function lockedRange(powersDbm: number[], earthIndex: number, thresholdDbm: number): IndexRange | null {
  const isLocked = (index: number): boolean => (powersDbm[index] ?? -Infinity) >= thresholdDbm
  if (!isLocked(earthIndex)) return null
  const range = { first: earthIndex, last: earthIndex }
  while (isLocked(range.first - 1)) range.first--
  while (isLocked(range.last + 1)) range.last++
  return range
}

/** For eight sticks and for four, with the table that the calibration gives. Four is the weaker half at each index. */
export function offPointing(
  picture: LinkPicture,
  calibration: Calibration,
  onEarth: TableEntry,
): OffPointing[] {
  const sweep = (on: readonly Side[]): number[] => sweepDbm(picture, calibration, onEarth.table, on)
  const bounded = (sticks: 4 | 8, powersDbm: number[]): OffPointing => ({
    sticks,
    powersDbm,
    telemetry: lockedRange(powersDbm, onEarth.index, telemetryThresholdDbm(picture.station, picture.rateBps)),
    carrier: lockedRange(powersDbm, onEarth.index, carrierThresholdDbm(picture.station)),
  })
  const withB = sweep(['B'])
  const weakerHalf = sweep(['A']).map((withA, index) => Math.min(withA, withB[index] ?? withA))
  return [bounded(8, sweep(SIDES)), bounded(4, weakerHalf)]
}
