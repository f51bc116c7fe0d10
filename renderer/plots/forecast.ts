/** The forecast as a plot shows it. It is kept apart from the series, so that nothing can take it for a measurement. */
import type { PlotSpan } from '@shared/api/methods/plots'
import type { Series } from '@shared/api/plots'
import type { SeriesName } from '@shared/derived/names'
import type { ForecastSeries } from '@shared/records/forecast'
import type { AlignedBase } from '@shared/time/bases'
import type { LineShape } from './columns'

export interface Forecast {
  /** It is shown after this, the newest second that has been heard. */
  afterS: number
  series: Partial<Record<SeriesName, Series>>
  doubts: string[]
}

/** What lies in the span and after `afterS`, with the sample on either side so that a line reaches the edges. */
export function forecastIn(
  foreseen: ForecastSeries,
  base: AlignedBase,
  span: PlotSpan,
  afterS: number,
): Forecast {
  const timesS = base === 'earth' ? foreseen.receivedS : foreseen.onBoardS
  const fromS = Math.max(span.fromS, afterS)
  const isShown = (at: number): boolean =>
    fromS < span.toS &&
    (timesS[at + 1] ?? timesS[at] ?? 0) > fromS &&
    (timesS[at - 1] ?? timesS[at] ?? 0) < span.toS

  function seriesOf(values: (number | null)[]): Series {
    const series: Series = { timesS: [], holdsS: [], lows: [], highs: [], dropoutsS: [] }
    timesS.forEach((timeS, at) => {
      const value = values[at]
      if (typeof value !== 'number' || !isShown(at)) return
      series.timesS.push(timeS)
      series.holdsS.push(typeof values[at + 1] === 'number' ? (timesS[at + 1] ?? timeS) - timeS : 0)
      series.lows.push(value)
      series.highs.push(value)
    })
    return series
  }

  const series = Object.entries(foreseen.values).map(([name, values]) => [name, seriesOf(values)])
  return { afterS, series: Object.fromEntries(series), doubts: foreseen.doubts }
}

/** As it is drawn. `turn` is 360 for an angle that wraps. Null in a gap, and beyond its end. */
export function forecastAt(
  { timesS, holdsS, lows }: Series,
  timeS: number,
  { stepped, turn }: LineShape,
): number | null {
  const at = timesS.findLastIndex((pointS) => pointS <= timeS)
  const [pointS, holdS = 0, value] = [timesS[at], holdsS[at], lows[at]]
  if (pointS === undefined || value === undefined || timeS > pointS + holdS) return null
  const change = stepped || holdS === 0 ? 0 : (lows[at + 1] ?? value) - value
  return value + ((change - (turn && turn * Math.round(change / turn))) * (timeS - pointS)) / (holdS || 1)
}
