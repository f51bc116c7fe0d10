/** The Sun Keep-In (SKI) zone: where the sunshade covers the spacecraft. */
import type { SunAxis } from '../dictionary/hardware'
import { wrapDeg } from './angles'
import type { Direction } from './frames'

export const KEEP_IN_DEG = 12
export const SUN_AXIS_AZIMUTH_DEG: Record<SunAxis, number> = { MINUS_Y: 0, PLUS_Y: 180 }
/** Nearer than this only the shade, on −Y, may face the Sun. */
export const PLUS_Y_MIN_SUN_RANGE_AU = 0.94

/** The Sun's direction as offsets from the axis that should face it. */
export function sunOffsets(sun: Direction, axis: SunAxis): Direction {
  return { azimuthDeg: wrapDeg(sun.azimuthDeg - SUN_AXIS_AZIMUTH_DEG[axis]), elevationDeg: sun.elevationDeg }
}

/** How far the Sun is past the zone's nearest edge: negative inside. */
export function outsideKeepInDeg(sun: Direction, axis: SunAxis): number {
  const { azimuthDeg, elevationDeg } = sunOffsets(sun, axis)
  return Math.max(Math.abs(azimuthDeg), Math.abs(elevationDeg)) - KEEP_IN_DEG
}
