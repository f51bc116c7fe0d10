/** From Earth's azimuth to a table and index (paper, section 3 and figure 4). */
import { perArray, type ArrayName } from '../dictionary/hardware'
import { clamp, wrapDeg } from './angles'

export const BORESIGHT_AZIMUTH_DEG: Record<ArrayName, number> = { FRONT: -45, BACK: 135 }
export const MAX_SCAN_DEG = 60
const NOMINAL_VIEW_DEG = 45
/** The beam is 2° wide in elevation, and cannot be steered that way. */
export const MAX_EARTH_ELEVATION_DEG = 1.5

/** Angles off an array's boresight. In these terms no sector crosses ±180°. */
export interface Sector {
  fromDeg: number
  toDeg: number
}
export type Sectors = Record<ArrayName, Sector>

export const defaultScanRanges = (): Sectors =>
  perArray(() => ({ fromDeg: -MAX_SCAN_DEG, toDeg: MAX_SCAN_DEG }))

export const defaultFieldsOfView = (): Sectors =>
  perArray(() => ({ fromDeg: -NOMINAL_VIEW_DEG, toDeg: NOMINAL_VIEW_DEG }))

export function offBoresightDeg(array: ArrayName, azimuthDeg: number): number {
  return wrapDeg(azimuthDeg - BORESIGHT_AZIMUTH_DEG[array])
}

export function azimuthOfDeg(array: ArrayName, scanAngleDeg: number): number {
  return wrapDeg(BORESIGHT_AZIMUTH_DEG[array] + scanAngleDeg)
}

export const scanAngleOfDeg = (index: number): number => index - MAX_SCAN_DEG

/** The signed turn that would bring an azimuth into the sector: zero if it is inside. */
export function turnIntoSectorDeg(array: ArrayName, sector: Sector, azimuthDeg: number): number {
  const angleDeg = offBoresightDeg(array, azimuthDeg)
  return clamp(angleDeg, sector.fromDeg, sector.toDeg) - angleDeg
}

export interface TableEntry {
  table: ArrayName
  index: number
}

/** Outside both scan ranges this gives the nearest edge, and a tie goes to the front. */
export function selectEntry(earthAzimuthDeg: number, scanRanges: Sectors): TableEntry {
  const frontTurnDeg = turnIntoSectorDeg('FRONT', scanRanges.FRONT, earthAzimuthDeg)
  const backTurnDeg = turnIntoSectorDeg('BACK', scanRanges.BACK, earthAzimuthDeg)
  const table = Math.abs(frontTurnDeg) <= Math.abs(backTurnDeg) ? 'FRONT' : 'BACK'
  const { fromDeg, toDeg } = scanRanges[table]
  const scanAngleDeg = clamp(offBoresightDeg(table, earthAzimuthDeg), fromDeg, toDeg)
  return { table, index: Math.floor(scanAngleDeg + MAX_SCAN_DEG + 0.5) }
}
