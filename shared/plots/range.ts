/** The least and most of some values. For an angle it is an arc, whose ends may lie beyond ±180°. */
import type { Field } from '../dictionary/fields'
import { PARAMETERS } from '../dictionary/telemetry'
import { wrapDeg } from '../physics/angles'

/** In (−180, 180], as telemetry gives it. */
export const readableDeg = (angleDeg: number): number => -wrapDeg(-angleDeg)

/** The Sun's offset is declared plain, since it has limits, but a full turn of the spacecraft wraps it too. */
export const isCircular = (field: Field): boolean =>
  (field.kind === 'number' && field.format === 'circular') || field === PARAMETERS.GNC_SUN_AZ_OFFSET

export class PlotRange {
  /** Both NaN while it is empty. */
  low = NaN
  high = NaN

  /** `turn` is 360° in the values' units, or 0 if they do not wrap. */
  constructor(private readonly turn = 0) {}

  clear(): void {
    this.low = this.high = NaN
  }

  /** NaN adds nothing. */
  add(low: number, high: number): void {
    if (Number.isNaN(this.low)) {
      this.low = low
      this.high = high
      return
    }
    const { turn } = this
    const shift = turn && turn * Math.round((this.low + this.high - low - high) / (2 * turn))
    if (low + shift < this.low) this.low = low + shift
    if (high + shift > this.high) this.high = high + shift
    if (turn && this.high - this.low >= turn) {
      this.low = -turn / 2
      this.high = turn / 2
    }
  }
}
