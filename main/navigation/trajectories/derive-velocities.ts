/** Velocities for a table of positions alone, from the polynomial through each row's neighbours. */
import { InputError } from '@shared/input/errors'
import { addScaled, length, subtract, type Vec3 } from '@shared/physics/vector'
import { formatGrouped } from '@shared/text/numbers'
import { CENTRE_FACTS } from './centres'
import { ROW_LENGTH, type Segment } from './state-table'

const NEIGHBOURS = 7
/** A cubic Hermite curve moves by at most this, times the step, for errors of one size in both its slopes. */
const SLOPE_EFFECT = 0.25
/** As a share of the range. Past it on most rows, the rows do not show the path. */
const LARGEST_DOUBT = 0.02

const positionAt = (rows: Float64Array, row: number): Vec3 =>
  [1, 2, 3].map((axis) => rows[row * ROW_LENGTH + axis]) as Vec3

/** The slope at `row` of Lagrange's polynomial through the `count` rows about it. */
function slopeKmS(rows: Float64Array, row: number, count: number): Vec3 {
  const first = Math.max(0, Math.min(row - (count >> 1), rows.length / ROW_LENGTH - count))
  const afterS = (at: number): number =>
    (rows[at * ROW_LENGTH] as number) - (rows[row * ROW_LENGTH] as number)
  const hereKm = positionAt(rows, row)
  let slope: Vec3 = [0, 0, 0]
  for (let at = first; at < first + count; at++) {
    if (at === row) continue
    let weight = 1 / afterS(at)
    for (let other = first; other < first + count; other++)
      if (other !== at && other !== row) weight *= afterS(other) / (afterS(other) - afterS(at))
    slope = addScaled(slope, subtract(positionAt(rows, at), hereKm), weight)
  }
  return slope
}

/** Fills them in, and says how far off the path between rows may be: as far as one neighbour fewer would move it. */
export function deriveVelocities({ rows, centre }: Segment): string {
  const rowCount = rows.length / ROW_LENGTH
  const count = Math.min(NEIGHBOURS, rowCount)
  let [worstKm, doubtful] = [0, 0]
  for (let row = 0; row < rowCount; row++) {
    const velocityKmS = slopeKmS(rows, row, count)
    rows.set(velocityKmS, row * ROW_LENGTH + 4)
    const next = Math.max(row, 1) * ROW_LENGTH
    const stepS = (rows[next] as number) - (rows[next - ROW_LENGTH] as number)
    const rangeKm = length(positionAt(rows, row))
    // Two rows make a straight line, from which gravity bends the path.
    const doubtKmS =
      count > 2
        ? length(subtract(velocityKmS, slopeKmS(rows, row, count - 1)))
        : (CENTRE_FACTS[centre].gmKm3S2 / rangeKm ** 2) * (stepS / 2)
    const doubtKm = SLOPE_EFFECT * doubtKmS * stepS
    worstKm = Math.max(worstKm, doubtKm)
    if (!(doubtKm <= LARGEST_DOUBT * rangeKm)) doubtful++
  }
  if (doubtful > rowCount / 2 || !Number.isFinite(worstKm)) {
    throw new InputError(
      'the file gives no velocities, and its positions are too far apart to show the path; add velocities or shorten the step',
    )
  }
  const about = formatGrouped(Number(Math.max(worstKm, 0.001).toPrecision(1)))
  return `the file gives no velocities, so they come from its positions; between rows the path may be about ${about} km off`
}
