/**
 * From each stick's sinusoid to its field at Earth. With the whole field E taken as real, a stick's field e and the
 * rest R = E − e, the power is |R|² + |e|² + 2 Re(R* e exp(j turn)). So R* e = (cosine − j sine) / 2, and
 * e E = R* e + |e|², where |e|² and |R|² are the two roots of x² − mean · x + |R* e|² = 0.
 */
import { atan2Deg } from '../physics/angles'
import { powerAt, type Sinusoid } from './sinusoid'

/** As a share of the whole field at the base word, and against its phase. */
export interface StickField {
  share: number
  phaseDeg: number
}

export interface Fields {
  fields: StickField[]
  /** How far the sticks' fields are from adding up to the whole, as a share of their sizes' sum. */
  closure: number
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)

/** The sticks are fed alike, so the larger root is no stick's if it is this much above every smaller one. */
const MAX_POWER_RATIO = 2

function roots({ mean, cosine, sine }: Sinusoid): { smaller: number; larger: number } {
  const spread = Math.sqrt(Math.max(0, mean ** 2 - cosine ** 2 - sine ** 2))
  return { smaller: (mean - spread) / 2, larger: (mean + spread) / 2 }
}

function fieldsWith(fits: Sinusoid[], ownPowers: number[]): Fields {
  const wholePower = sum(fits.map((fit) => powerAt(fit, 0))) / fits.length
  const parts = fits.map(({ cosine, sine }, at) => ({
    real: (cosine / 2 + (ownPowers[at] ?? 0)) / wholePower,
    imaginary: -sine / 2 / wholePower,
  }))
  const fields = parts.map(({ real, imaginary }) => ({
    share: Math.hypot(real, imaginary),
    phaseDeg: atan2Deg(imaginary, real),
  }))
  const gap = Math.hypot(sum(parts.map(({ real }) => real)) - 1, sum(parts.map(({ imaginary }) => imaginary)))
  return { fields, closure: gap / sum(fields.map(({ share }) => share)) }
}

/** A stick is nearly always weaker than the rest together. Where one is not, only the other root adds up. */
export function stickFields(fits: Sinusoid[]): Fields {
  const pairs = fits.map(roots)
  const mostPower = MAX_POWER_RATIO * Math.max(...pairs.map(({ smaller }) => smaller))
  const choices = pairs.reduce<number[][]>(
    (sofar, { smaller, larger }) =>
      (larger < mostPower ? [smaller, larger] : [smaller]).flatMap((own) =>
        sofar.map((powers) => [...powers, own]),
      ),
    [[]],
  )
  return choices
    .map((ownPowers) => fieldsWith(fits, ownPowers))
    .reduce((best, other) => (other.closure < best.closure ? other : best))
}
