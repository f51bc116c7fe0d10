/** gl-matrix as pure functions on plain arrays, which keeps doubles and keeps state serialisable. */
import { vec3 } from 'gl-matrix'
import { atan2Deg } from './angles'

export type Vec3 = [x: number, y: number, z: number]

// Not [0, 0, 0]: V8 would make an integer array and then have to convert it.
const blank = (): Vec3 => [NaN, NaN, NaN]

export const add = (a: Vec3, b: Vec3): Vec3 => vec3.add(blank(), a, b) as Vec3
export const subtract = (a: Vec3, b: Vec3): Vec3 => vec3.subtract(blank(), a, b) as Vec3
export const scale = (a: Vec3, factor: number): Vec3 => vec3.scale(blank(), a, factor) as Vec3
export const cross = (a: Vec3, b: Vec3): Vec3 => vec3.cross(blank(), a, b) as Vec3
export const unit = (a: Vec3): Vec3 => vec3.normalize(blank(), a) as Vec3
export const dot = (a: Vec3, b: Vec3): number => vec3.dot(a, b)
export const length = (a: Vec3): number => Math.sqrt(dot(a, a))

/** `a + factor × b` */
export function addScaled(a: Vec3, b: Vec3, factor: number): Vec3 {
  return vec3.scaleAndAdd(blank(), a, b, factor) as Vec3
}

/** By the arctangent, which keeps its precision near 0° and 180° where the arccosine does not. */
export function angleBetweenDeg(a: Vec3, b: Vec3): number {
  return atan2Deg(length(cross(a, b)), dot(a, b))
}
