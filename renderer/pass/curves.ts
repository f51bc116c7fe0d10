/** Lines for the small drawings of a pass. */
import type { Series } from '@shared/api/plots'

/** Null breaks a line. */
export type Point = readonly [x: number, y: number] | null

/** For an SVG path. With round caps, a point that stands alone is a dot. */
export function pathOf(points: readonly Point[]): string {
  return points
    .map((point, at) => {
      if (!point) return ''
      const place = `${point[0].toFixed(2)} ${point[1].toFixed(2)}`
      return points[at - 1] ? `L${place}` : `M${place}h0`
    })
    .join('')
}

/** Through the low and the high of each column, and broken wherever there was no reading. */
export function measuredPoints({ timesS, holdsS, lows, highs }: Series): Point[] {
  return timesS.flatMap((timeS, at): Point[] => {
    const [low = NaN, high = NaN] = [lows[at], highs[at]]
    const isFalling = high < (highs[at - 1] ?? -Infinity)
    const ends = (isFalling ? [high, low] : [low, high]).map((value): Point => [timeS, value])
    return (timesS[at + 1] ?? timeS) > timeS + (holdsS[at] ?? 0) ? [...ends, null] : ends
  })
}

/** A range with room round these values, and a few round marks within it. */
export function valueAxis(
  values: readonly number[],
  leastRange: number,
): { low: number; high: number; ticks: number[] } {
  const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0]
  const range = 1.25 * Math.max(most - least, leastRange)
  const low = (least + most - range) / 2
  const decade = 10 ** Math.floor(Math.log10(range / 4))
  const step = decade * ([1, 2, 5].find((factor) => range / (factor * decade) <= 5) ?? 10)
  const first = Math.ceil((low + range / 20) / step)
  const count = values.length > 0 ? Math.floor((low + 0.95 * range) / step) - first + 1 : 0
  return { low, high: low + range, ticks: Array.from({ length: count }, (_, at) => (first + at) * step) }
}
