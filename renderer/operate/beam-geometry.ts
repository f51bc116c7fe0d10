/** The XY plane seen from +Z, as SVG: +X is to the right and −Y, where azimuth is 0, is down. */
import { radiatorsOf, type LinkPicture } from '@shared/physics/link-estimate'
import { clamp, cosDeg, modulo, sinDeg } from '@shared/physics/angles'
import { eirpToward } from '@shared/physics/rf-chain'
import type { Calibration } from '@shared/tables/calibration'

export const RIM = 100
/** The centre and the rim of the pattern's scale. Eight sticks on boresight give 70 dBm. */
const EIRP_RANGE_DBM = { centre: 42, rim: 72 }
export const RING_LEVELS_DBM = [50, 60, 70]
const PATTERN_STEP_DEG = 0.5

export function polar(azimuthDeg: number, radius: number): { x: number; y: number } {
  return { x: radius * sinDeg(azimuthDeg), y: radius * cosDeg(azimuthDeg) }
}

function point(azimuthDeg: number, radius: number): string {
  const { x, y } = polar(azimuthDeg, radius)
  return `${x.toFixed(1)} ${y.toFixed(1)}`
}

export function radiusOf(eirpDbm: number): number {
  const { centre, rim } = EIRP_RANGE_DBM
  return RIM * clamp((eirpDbm - centre) / (rim - centre), 0, 1)
}

/** The way azimuth rises, which on screen is anticlockwise. */
export function arcPath(fromDeg: number, toDeg: number, radius: number): string {
  const isLarge = modulo(toDeg - fromDeg, 360) > 180
  return `M${point(fromDeg, radius)}A${radius} ${radius} 0 ${isLarge ? 1 : 0} 0 ${point(toDeg, radius)}`
}

export const wedgePath = (fromDeg: number, toDeg: number, radius: number): string =>
  `${arcPath(fromDeg, toDeg, radius)}L0 0Z`

/** EIRP all round the scan plane. */
export function patternPath(picture: LinkPicture, calibration: Calibration): string {
  const radiators = radiatorsOf(picture, calibration)
  const points = Array.from({ length: 360 / PATTERN_STEP_DEG }, (_, step) => {
    const azimuthDeg = step * PATTERN_STEP_DEG
    return point(
      azimuthDeg,
      radiusOf(eirpToward(radiators, { azimuthDeg, elevationDeg: 0 })?.totalDbm ?? -Infinity),
    )
  })
  return `M${points.join('L')}Z`
}
