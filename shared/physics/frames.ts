/** The body frame (paper, figure 3) and rotations of a frame. */
import { mat3, quat } from 'gl-matrix'
import { asinDeg, atan2Deg, cosDeg, sinDeg } from './angles'
import { dot, type Vec3 } from './vector'

/** A change of frame: each row is one of the new frame's axes, written in the old frame. */
export type Rotation = [Vec3, Vec3, Vec3]

export interface Direction {
  /** From −Y toward +X. */
  azimuthDeg: number
  /** Positive on the −Z side. */
  elevationDeg: number
}

export function toVector({ azimuthDeg, elevationDeg }: Direction): Vec3 {
  const inPlane = cosDeg(elevationDeg)
  return [inPlane * sinDeg(azimuthDeg), -inPlane * cosDeg(azimuthDeg), -sinDeg(elevationDeg)]
}

export function toDirection(body: Vec3): Direction {
  return { azimuthDeg: atan2Deg(body[0], -body[1]), elevationDeg: asinDeg(-body[2]) }
}

export function rotate(rotation: Rotation, vector: Vec3): Vec3 {
  return [dot(rotation[0], vector), dot(rotation[1], vector), dot(rotation[2], vector)]
}

export function rotateBack(rotation: Rotation, vector: Vec3): Vec3 {
  const { 0: a, 1: b, 2: c } = rotation
  const { 0: x, 1: y, 2: z } = vector
  return [a[0] * x + b[0] * y + c[0] * z, a[1] * x + b[1] * y + c[1] * z, a[2] * x + b[2] * y + c[2] * z]
}

/** The matrix product: `first` acts first. */
export function compose(second: Rotation, first: Rotation): Rotation {
  return [rotateBack(first, second[0]), rotateBack(first, second[1]), rotateBack(first, second[2])]
}

/** Turns the frame about a unit axis, right-handed. */
export function rotationAbout(axis: Vec3, angleDeg: number): Rotation {
  const { 0: x, 1: y, 2: z } = axis
  const c = cosDeg(angleDeg)
  const s = sinDeg(angleDeg)
  const t = 1 - c
  return [
    [c + t * x * x, t * x * y + s * z, t * x * z - s * y],
    [t * x * y - s * z, c + t * y * y, t * y * z + s * x],
    [t * x * z + s * y, t * y * z - s * x, c + t * z * z],
  ]
}

const X_AXIS: Vec3 = [1, 0, 0]
const Z_AXIS: Vec3 = [0, 0, 1]

export const rotationX = (angleDeg: number): Rotation => rotationAbout(X_AXIS, angleDeg)
export const rotationZ = (angleDeg: number): Rotation => rotationAbout(Z_AXIS, angleDeg)

export type Quaternion = [q0: number, q1: number, q2: number, q3: number]

/** Scalar first and not negative, in the convention of the mission's SPICE attitude kernels. */
export function toQuaternion([x, y, z]: Rotation): Quaternion {
  const q: Quaternion = [NaN, NaN, NaN, NaN]
  quat.fromMat3(q, [x[0], y[0], z[0], x[1], y[1], z[1], x[2], y[2], z[2]])
  const sign = q[3] < 0 ? -1 : 1
  return [sign * q[3], sign * q[0], sign * q[1], sign * q[2]]
}

/** One that was rounded for telemetry is brought back to unit length. */
export function fromQuaternion([q0, q1, q2, q3]: Quaternion): Rotation {
  const q: Quaternion = [q1, q2, q3, q0]
  const columns: number[] = []
  mat3.fromQuat(columns, quat.normalize(q, q))
  const row = (at: number): Vec3 => [columns[at] ?? NaN, columns[at + 3] ?? NaN, columns[at + 6] ?? NaN]
  return [row(0), row(1), row(2)]
}
