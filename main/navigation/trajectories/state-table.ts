/** What every trajectory file comes down to: segments of state vectors, in km and km/s, in EME2000. */
import { InputError } from '@shared/input/errors'
import { rotateBack, rotationX } from '@shared/physics/frames'
import { AU_KM } from '@shared/physics/link-budget'
import { length, type Vec3 } from '@shared/physics/vector'
import { quote } from '@shared/text/names'
import { readNumber } from '@shared/text/numbers'

export const CENTRES = ['Sun', 'Earth'] as const
export type Centre = (typeof CENTRES)[number]
/** ICRF and EME2000 differ by 0.02″, and are taken as one. */
export type Plane = 'equator' | 'ecliptic'

/** TT, position and velocity. */
export const ROW_LENGTH = 7
/** Nearly two years of one-minute rows. */
export const MAX_ROWS = 1_000_000

export interface Segment {
  centre: Centre
  /** The usable span. Rows beyond it only serve the interpolation. */
  fromTtS: number
  toTtS: number
  rows: Float64Array
}

export interface StateTable {
  /** The object that the file describes. */
  name: string
  /** In order of time, and not overlapping. */
  segments: Segment[]
}

const OBLIQUITY_DEG = 84_381.448 / 3600
const TO_ECLIPTIC = rotationX(OBLIQUITY_DEG)
/** A little under each body's least radius. */
const NEAREST_KM: Record<Centre, number> = { Sun: 690_000, Earth: 6300 }
/** DSN_LIGHT_TIME holds five days. */
const FARTHEST_AU = 500
const FASTEST_KM_S = 1000

export function readComponent(text: string): number {
  const value = readNumber(text)
  if (value === undefined) throw new InputError(`${quote(text)} is not a number`)
  return value
}

/** Checks a segment's rows as they are read. */
export class SegmentBuilder {
  private readonly values: number[] = []

  constructor(
    private readonly centre: Centre,
    private readonly plane: Plane,
    /** How many rows the file's earlier segments hold. */
    private readonly rowsBefore = 0,
  ) {}

  add(ttS: number, positionKm: Vec3, velocityKmS: Vec3): void {
    const { values, centre } = this
    if (this.rowsBefore + values.length / ROW_LENGTH >= MAX_ROWS) {
      throw new InputError(
        'a trajectory may have a million rows at most; use a shorter span or a longer step',
      )
    }
    if (!Number.isFinite(ttS) || ttS <= (values.at(-ROW_LENGTH) ?? -Infinity)) {
      throw new InputError("this row's time is not later than the one before")
    }
    const rangeKm = length(positionKm)
    if (rangeKm < NEAREST_KM[centre]) {
      throw new InputError(`this position is inside the ${centre}; check the centre and the units`)
    }
    if (!(rangeKm <= FARTHEST_AU * AU_KM && length(velocityKmS) <= FASTEST_KM_S)) {
      throw new InputError(`this state is beyond ${FARTHEST_AU} AU or ${FASTEST_KM_S} km/s; check the units`)
    }
    values.push(ttS, ...this.toEquator(positionKm), ...this.toEquator(velocityKmS))
  }

  finish(usableFromTtS = -Infinity, usableToTtS = Infinity): Segment {
    const { values, centre } = this
    if (values.length < 2 * ROW_LENGTH) throw new InputError('a segment needs two rows at least')
    const fromTtS = Math.max(usableFromTtS, values[0] as number)
    const toTtS = Math.min(usableToTtS, values.at(-ROW_LENGTH) as number)
    if (fromTtS >= toTtS) throw new InputError("the segment's rows lie outside its start and stop times")
    return { centre, fromTtS, toTtS, rows: Float64Array.from(values) }
  }

  private toEquator(vector: Vec3): Vec3 {
    return this.plane === 'ecliptic' ? rotateBack(TO_ECLIPTIC, vector) : vector
  }
}
