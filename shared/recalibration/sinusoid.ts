/** The least-squares sinusoid through the power read at each of one stick's 16 states. */
import { mat3, vec3 } from 'gl-matrix'
import { cosDeg, sinDeg } from '../physics/angles'
import { PHASE_STEP_DEG } from '../tables/phase-word'

/** By the steps that the stick was turned from the base word. Null where the station had no reading. */
export type ReadingsDbm = readonly (number | null)[]

/** Power = mean + cosine · cos(turn) + sine · sin(turn), against `referenceDbm`. */
export interface Sinusoid {
  mean: number
  cosine: number
  sine: number
  /** RMS misfit, as a share of the mean. */
  misfit: number
  /** Steps left out, as when a lost command made one repeat the step before. */
  outliers: number[]
}

/** Three times the station's noise of 0.05 dB, which is 1.2% of the power. */
export const MAX_MISFIT = 0.035
/** A sound sweep is under this but for one time in thousands. */
const SUSPECT_MISFIT = 0.022
const MAX_OUTLIERS = 3
const MIN_READINGS = 10

interface Point {
  step: number
  power: number
}

const basis = (step: number): vec3 => [1, cosDeg(step * PHASE_STEP_DEG), sinDeg(step * PHASE_STEP_DEG)]

export const relativePower = (dbm: number, referenceDbm: number): number => 10 ** ((dbm - referenceDbm) / 10)

export function powerAt({ mean, cosine, sine }: Omit<Sinusoid, 'misfit' | 'outliers'>, step: number): number {
  return vec3.dot([mean, cosine, sine], basis(step))
}

function leastSquares(points: Point[], outliers: number[]): Sinusoid {
  const normal: mat3 = [0, 0, 0, 0, 0, 0, 0, 0, 0]
  const moments: vec3 = [0, 0, 0]
  for (const { step, power } of points) {
    const terms = basis(step)
    const products = [...terms].flatMap((row) => [...terms].map((column) => row * column))
    mat3.add(normal, normal, products)
    vec3.scaleAndAdd(moments, moments, terms, power)
  }
  mat3.invert(normal, normal)
  const [mean = 0, cosine = 0, sine = 0] = vec3.transformMat3(moments, moments, normal)
  const errors = points.map(({ step, power }) => power - powerAt({ mean, cosine, sine }, step))
  return { mean, cosine, sine, misfit: Math.hypot(...errors) / Math.sqrt(points.length) / mean, outliers }
}

/** Null when too few readings came. */
export function fitSinusoid(readingsDbm: ReadingsDbm, referenceDbm: number): Sinusoid | null {
  const points = readingsDbm.flatMap((dbm, step) =>
    dbm === null ? [] : [{ step, power: relativePower(dbm, referenceDbm) }],
  )
  if (points.length < MIN_READINGS) return null
  const without = (steps: number[]): Sinusoid =>
    leastSquares(
      points.filter(({ step }) => !steps.includes(step)),
      steps,
    )
  let best = without([])
  while (best.misfit > SUSPECT_MISFIT && best.outliers.length < MAX_OUTLIERS) {
    const { outliers } = best
    best = points
      .filter(({ step }) => !outliers.includes(step))
      .map(({ step }) => without([...outliers, step]))
      .reduce((a, b) => (b.misfit < a.misfit ? b : a))
  }
  return best
}
