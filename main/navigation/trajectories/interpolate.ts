/** Position between the rows of one segment. It meets each row's position and velocity. */
import { add, addScaled, dot, length, scale, subtract, type Vec3 } from '@shared/physics/vector'
import { eccentricAnomalyRad } from '../kepler'
import { CENTRE_FACTS } from './centres'
import type { State } from './file-frames'
import { ROW_LENGTH, type Segment } from './state-table'

/** An ellipse is followed if it misses the next row by less than this share of what a straight line does. */
const ELLIPSE_FIT = 0.1

/** How many of a segment's steps are tried for coarseness. */
const SAMPLED_STEPS = 20

type Coast = (afterS: number) => State

function straightLine({ positionKm, velocityKmS }: State): Coast {
  return (afterS) => ({ positionKm: addScaled(positionKm, velocityKmS, afterS), velocityKmS })
}

/** By Lagrange's f and g. A state that is not bound gives NaN, which fits nothing. */
function ellipse({ positionKm, velocityKmS }: State, gm: number): Coast {
  const r0 = length(positionKm)
  const a = 1 / (2 / r0 - dot(velocityKmS, velocityKmS) / gm)
  const meanMotionRadS = Math.sqrt(gm / a ** 3)
  const eCos = 1 - r0 / a
  const eSin = dot(positionKm, velocityKmS) / Math.sqrt(gm * a)
  const startRad = Math.atan2(eSin, eCos)
  const mix = (f: number, g: number): Vec3 => addScaled(scale(positionKm, f), velocityKmS, g)
  return (afterS) => {
    const anomalyRad = eccentricAnomalyRad(startRad - eSin + meanMotionRadS * afterS, Math.hypot(eSin, eCos))
    const turnRad = anomalyRad - startRad
    const [sin, versine] = [Math.sin(turnRad), 1 - Math.cos(turnRad)]
    const r = r0 + a * (eCos * versine + eSin * sin)
    return {
      positionKm: mix(1 - (a / r0) * versine, afterS - (turnRad - sin) / meanMotionRadS),
      velocityKmS: mix((-Math.sqrt(gm * a) * sin) / (r * r0), 1 - (a / r) * versine),
    }
  }
}

function rowAt({ rows }: Segment, row: number): State & { ttS: number } {
  const [ttS = NaN, ...state] = rows.subarray(row * ROW_LENGTH, (row + 1) * ROW_LENGTH)
  return { ttS, positionKm: state.slice(0, 3) as Vec3, velocityKmS: state.slice(3) as Vec3 }
}

/** The last of `count` rising values that is at or before `value`, or else the first. */
export function lastAtOrBefore(count: number, valueAt: (at: number) => number, value: number): number {
  let low = 0
  for (let high = count - 1; low < high;) {
    const middle = Math.ceil((low + high) / 2)
    if (valueAt(middle) <= value) low = middle
    else high = middle - 1
  }
  return low
}

type Row = ReturnType<typeof rowAt>

/** An orbit about the centre or a straight line, and how far it misses `to`. */
function coastOf({ centre }: Segment, from: Row, to: Row): { coast: Coast; missKm: number } {
  const tried = (coast: Coast): ReturnType<typeof coastOf> => ({
    coast,
    missKm: length(subtract(to.positionKm, coast(to.ttS - from.ttS).positionKm)),
  })
  const [line, orbit] = [tried(straightLine(from)), tried(ellipse(from, CENTRE_FACTS[centre].gmKm3S2))]
  return orbit.missKm < ELLIPSE_FIT * line.missKm ? orbit : line
}

/** Whether most rows, followed on, miss the next by half their range: the curve between them is then a guess. */
export function isTooCoarse(segment: Segment): boolean {
  const steps = segment.rows.length / ROW_LENGTH - 1
  const count = Math.min(steps, SAMPLED_STEPS)
  const misses = Array.from({ length: count }, (_, at) => Math.floor((at * steps) / count)).filter((row) => {
    const [from, to] = [rowAt(segment, row), rowAt(segment, row + 1)]
    return coastOf(segment, from, to).missKm > length(to.positionKm) / 2
  })
  return misses.length > count / 2
}

/**
 * A cubic Hermite curve. Where the rows follow an orbit about the centre, the curve carries only their departure
 * from it: hourly rows of a low orbit would otherwise dip 3,000 km into the Earth. Beyond the rows it coasts.
 */
export function interpolateKm(segment: Segment, ttS: number): Vec3 {
  const { rows } = segment
  const row = lastAtOrBefore(rows.length / ROW_LENGTH - 1, (at) => rows[at * ROW_LENGTH] as number, ttS)
  const [before, after] = [rowAt(segment, row), rowAt(segment, row + 1)]
  const [from, to] = ttS > after.ttS ? [after, before] : [before, after]
  const stepS = to.ttS - from.ttS

  const { coast } = coastOf(segment, from, to)
  const coastedKm = coast(ttS - from.ttS).positionKm
  const share = (ttS - from.ttS) / stepS
  if (share <= 0) return coastedKm

  const end = coast(stepS)
  const positionPart = scale(subtract(to.positionKm, end.positionKm), share ** 2 * (3 - 2 * share))
  const velocityPart = scale(subtract(to.velocityKmS, end.velocityKmS), stepS * share ** 2 * (share - 1))
  return add(coastedKm, add(positionPart, velocityPart))
}
