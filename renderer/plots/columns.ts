/** Turns a series into the values that its line covers in each column of pixels. */
import type { PlotSpan } from '@shared/api/methods/plots'
import type { Series } from '@shared/api/plots'
import { clamp } from '@shared/physics/angles'
import { PlotRange } from '@shared/plots/range'

export interface Columns {
  /** NaN where the line has a gap. */
  lows: Float64Array
  highs: Float64Array
}

export interface LineShape {
  /** It keeps its value until the next point, where a line would slope. */
  stepped: boolean
  /** 360 for an angle that wraps, which goes the short way round; otherwise 0. */
  turn: number
}

export function isJoined({ timesS, holdsS }: Series, at: number): boolean {
  return at > 0 && (timesS[at] ?? NaN) <= (timesS[at - 1] ?? NaN) + (holdsS[at - 1] ?? 0)
}

/** The span's ends fall in the middles of the first and last columns. */
export function toColumns(
  series: Series,
  span: PlotSpan,
  count: number,
  { stepped, turn }: LineShape,
): Columns {
  const columns = { lows: new Float64Array(count).fill(NaN), highs: new Float64Array(count).fill(NaN) }
  const range = new PlotRange(turn)
  let current = -1
  function cover(column: number, one: number, other: number): void {
    if (column < 0 || column >= count) return
    if (column !== current) range.clear()
    current = column
    range.add(Math.min(one, other), Math.max(one, other))
    columns.lows[column] = range.low
    columns.highs[column] = range.high
  }

  const perS = (count - 1) / (span.toS - span.fromS)
  let [lastX, lastLow, lastHigh] = [NaN, NaN, NaN]
  series.timesS.forEach((timeS, at) => {
    const x = (timeS - span.fromS) * perS + 0.5
    const low = series.lows[at] ?? NaN
    const high = series.highs[at] ?? NaN
    const isDrawn = Number.isFinite(low + high)
    if (isDrawn && Number.isFinite(lastLow + lastHigh) && isJoined(series, at)) {
      const shift = turn && turn * Math.round((low + high - lastLow - lastHigh) / (2 * turn))
      const from = clamp((low + high) / 2, lastLow + shift, lastHigh + shift)
      const to = clamp(from, low, high)
      const slope = stepped || x === lastX ? 0 : (to - from) / (x - lastX)
      for (let column = Math.max(0, Math.floor(lastX)); column <= Math.min(x, count); column++) {
        const end = column + 1 > x ? to : from + slope * (column + 1 - lastX)
        cover(column, from + slope * Math.max(0, column - lastX), end)
      }
    }
    if (isDrawn) cover(Math.floor(x), low, high)
    lastX = x
    lastLow = low
    lastHigh = high
  })
  return columns
}
