import fc from 'fast-check'
import { asinDeg, wrapDeg } from '@shared/physics/angles'
import { rotate, rotationAbout, toVector } from '@shared/physics/frames'
import { angleBetweenDeg, dot } from '@shared/physics/vector'

/** How far an azimuth is outside both of the paper's quadrants: −90 to 0, and 90 to 180. */
export const outsideViewDeg = (azimuthDeg) =>
  Math.min(...[-45, 135].map((middle) => Math.abs(wrapDeg(azimuthDeg - middle)))) - 45

/** The angle of the one turn that takes one attitude to the other. */
export function turnDeg(a, b) {
  const trace = dot(a[0], b[0]) + dot(a[1], b[1]) + dot(a[2], b[2])
  return 2 * asinDeg(Math.sqrt(Math.max(0, 3 - trace) / 4))
}

/** Even over its range: fast-check's own doubles crowd around zero. */
export const between = (min, max) =>
  fc.integer({ min: min * 1000, max: max * 1000 }).map((thousandths) => thousandths / 1000)

const nearSingularity = fc
  .tuple(
    fc.constantFrom(0, 90, 180),
    fc.constantFrom(0, 1e-12, 1e-8, 9e-5, 1.1e-4, 1e-3, 0.1, 2),
    fc.constantFrom(-1, 1),
  )
  .map(([at, by, side]) => Math.min(180, Math.max(0, at + side * by)))

/** The Sun anywhere, and Earth at any SPE: half the time at or near 0, 90 or 180. */
export const sunAndEarth = fc
  .tuple(between(-180, 180), between(-90, 90), between(0, 360), fc.oneof(nearSingularity, between(0, 180)))
  .map(([azimuthDeg, elevationDeg, rollDeg, speDeg]) => {
    const sun = toVector({ azimuthDeg, elevationDeg })
    const earth = rotate(
      rotationAbout(sun, rollDeg),
      toVector({ azimuthDeg, elevationDeg: elevationDeg + speDeg }),
    )
    return { sun, earth, speDeg: angleBetweenDeg(sun, earth) }
  })
