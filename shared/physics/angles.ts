export const RAD_PER_DEG = Math.PI / 180

export const sinDeg = (angleDeg: number): number => Math.sin(angleDeg * RAD_PER_DEG)
export const cosDeg = (angleDeg: number): number => Math.cos(angleDeg * RAD_PER_DEG)
export const asinDeg = (sine: number): number => Math.asin(clamp(sine, -1, 1)) / RAD_PER_DEG
export const atan2Deg = (y: number, x: number): number => Math.atan2(y, x) / RAD_PER_DEG

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value))
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return value - divisor * Math.floor(value / divisor)
}

/** The same direction, in [−180, 180). */
export function wrapDeg(angleDeg: number): number {
  return angleDeg >= -180 && angleDeg < 180 ? angleDeg : modulo(angleDeg + 180, 360) - 180
}
