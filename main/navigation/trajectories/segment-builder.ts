/** Checks the rows of one block of a file as they are read. */
import { InputError } from '@shared/input/errors'
import { AU_KM } from '@shared/physics/link-budget'
import { length, subtract, type Vec3 } from '@shared/physics/vector'
import { formatGrouped } from '@shared/text/numbers'
import { CENTRE_FACTS, type Centre } from './centres'
import { deriveVelocities } from './derive-velocities'
import type { State, ToEme2000 } from './file-frames'
import { ROW_LENGTH, type Segment } from './state-table'
import { formatTt } from './time-scales'

/** Nearly two years of one-minute rows. */
export const MAX_ROWS = 1_000_000
export const MAX_SEGMENTS = 10_000
export const TOO_MANY_SEGMENTS = `a trajectory may have ${formatGrouped(MAX_SEGMENTS)} segments at most`
/** DSN_LIGHT_TIME holds five days. */
const FARTHEST_AU = 500
const FASTEST_KM_S = 1000
/** Two rows for one time may lie this far apart from rounding alone. */
const UNREMARKABLE_JUMP_KM = 1
/** A greater jump, as a share of the range, is no correction of one path. */
const LARGEST_JUMP = 0.01

/** What a file's blocks have in common. */
export interface Tally {
  rowCount: number
  warn(warning: string): void
}

export class SegmentBuilder {
  /** A time that comes twice with different states marks a manoeuvre, and starts a new run. */
  private readonly runs: number[][] = [[]]
  private last: (State & { ttS: number }) | undefined
  private hasVelocity = false
  private hasMoved = false

  constructor(
    private readonly centre: Centre,
    private readonly toEme2000: ToEme2000,
    private readonly tally: Tally,
  ) {}

  add(ttS: number, positionKm: Vec3, velocityKmS: Vec3 = [0, 0, 0]): void {
    const { last, centre } = this
    if (++this.tally.rowCount > MAX_ROWS)
      throw new InputError(
        'a trajectory may have a million rows at most; use a shorter span or a longer step',
      )
    if (!Number.isFinite(ttS)) throw new InputError("this row's time is out of range")
    if (last && ttS < last.ttS) throw new InputError("this row's time is earlier than the one before")
    const rangeKm = length(positionKm)
    if (rangeKm < CENTRE_FACTS[centre].nearestKm) {
      const body = ['Sun', 'Earth', 'Moon'].includes(centre) ? `the ${centre}` : centre
      throw new InputError(
        `this position is inside ${body}, ${formatGrouped(Math.round(rangeKm))} km from its centre; check the centre and the units`,
      )
    }
    if (!(rangeKm <= FARTHEST_AU * AU_KM && length(velocityKmS) <= FASTEST_KM_S))
      throw new InputError(`this state is beyond ${FARTHEST_AU} AU or ${FASTEST_KM_S} km/s; check the units`)

    const movedKm = last ? length(subtract(positionKm, last.positionKm)) : 0
    if (ttS === last?.ttS) {
      if (movedKm === 0 && length(subtract(velocityKmS, last.velocityKmS)) === 0) return
      this.startRun(ttS, movedKm, rangeKm)
    }
    this.last = { ttS, positionKm, velocityKmS }
    this.hasVelocity ||= velocityKmS.some(Boolean)
    this.hasMoved ||= movedKm > 0
    const state = this.toEme2000(ttS, this.last)
    this.runs.at(-1)?.push(ttS, ...state.positionKm, ...state.velocityKmS)
  }

  /** Nothing, if no two of its rows span any of this time. */
  finish(usableFromTtS = -Infinity, usableToTtS = Infinity): Segment[] {
    const segments = this.runs
      .filter(({ length: count }) => count >= 2 * ROW_LENGTH)
      .map((values) => ({
        centre: this.centre,
        fromTtS: Math.max(usableFromTtS, values[0] as number),
        toTtS: Math.min(usableToTtS, values.at(-ROW_LENGTH) as number),
        rows: Float64Array.from(values),
      }))
    const usable = segments.filter(({ fromTtS, toTtS }) => fromTtS < toTtS)
    if (segments.length > 0 && usable.length === 0)
      throw new InputError("the segment's rows lie outside its start and stop times")
    // Some programs write zeros where they have no velocity.
    if (this.hasMoved && !this.hasVelocity) for (const one of usable) this.tally.warn(deriveVelocities(one))
    return usable
  }

  private startRun(ttS: number, jumpKm: number, rangeKm: number): void {
    const apart = `${formatGrouped(Math.round(jumpKm))} km apart`
    if (jumpKm > UNREMARKABLE_JUMP_KM) {
      if (jumpKm > LARGEST_JUMP * rangeKm)
        throw new InputError(`this row and the one before give positions ${apart} for one time; keep one`)
      this.tally.warn(
        `two rows for ${formatTt(ttS)} are ${apart}; the path jumps from the first to the second`,
      )
    }
    if (this.runs.push([]) > MAX_SEGMENTS) throw new InputError(TOO_MANY_SEGMENTS)
  }
}
