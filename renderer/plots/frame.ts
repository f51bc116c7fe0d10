/** What a stack of plots has on screen. */
import type { PlotSpan } from '@shared/api/methods/plots'
import type { PlotData } from '@shared/api/plots'
import type { SeriesName } from '@shared/derived/names'
import { displayValue, withUnit } from '@shared/dictionary/values'
import { clamp } from '@shared/physics/angles'
import { isCircular, readableDeg } from '@shared/plots/range'
import type { AlignedBase } from '@shared/time/bases'
import { fieldOf } from '../telemetry/fields'
import { axisGroups, isStepped, labelLength } from './axes'
import { forecastAt, type Forecast } from './forecast'
import type { Tick } from './time-ticks'

export interface Frame extends PlotData, PlotSpan {
  base: AlignedBase
  ticks: Tick[]
  forecast?: Forecast
}

/** The light time at a moment on view, to well within a column. */
export function delayAtS({ fromS, toS, delaysS: [first, last] = [0, 0] }: Frame, timeS: number): number {
  return Math.round(first + (last - first) * clamp((timeS - fromS) / (toS - fromS), 0, 1))
}

export const isForeseen = ({ forecast }: Frame, timeS: number): boolean =>
  forecast !== undefined && timeS > forecast.afterS

/** The room for the value axes, in CSS pixels. It is the same for every plot, so that their times line up. */
export interface Gutters {
  left: number
  right: number
}

export function guttersFor(plots: readonly (readonly SeriesName[])[], fontSize: number): Gutters {
  const room = (side: number): number => {
    const lengths = plots.flatMap((names) => axisGroups(names)[side]?.map(labelLength) ?? [])
    return Math.ceil(12 + 0.58 * fontSize * Math.max(0, ...lengths))
  }
  return { left: room(0), right: room(1) }
}

/** The value at a moment; or the least and most, where a column holds several. A dash in a gap. */
export function readout(frame: Frame, name: SeriesName, timeS: number): string {
  if (isForeseen(frame, timeS)) {
    const series = frame.forecast?.series[name]
    const shape = { stepped: isStepped(name), turn: isCircular(fieldOf(name)) ? 360 : 0 }
    const value = series ? forecastAt(series, timeS, shape) : null
    return value === null ? '—' : `≈ ${describeRange(name, value, value)}`
  }
  const { timesS = [], holdsS = [], lows = [], highs = [] } = frame.series[name] ?? {}
  const columnEndS = (Math.floor(timeS / frame.stepS) + 1) * frame.stepS
  const at = timesS.findLastIndex((pointS) => pointS < columnEndS)
  const [pointS, low, high] = [timesS[at], lows[at], highs[at]]
  if (pointS === undefined || low === undefined || high === undefined) return '—'
  if (pointS < columnEndS - frame.stepS && timeS >= pointS + (holdsS[at] ?? 0)) return '—'
  return describeRange(name, low, high)
}

function describeRange(name: SeriesName, low: number, high: number): string {
  const field = fieldOf(name)
  const show = (value: number): string => {
    if (field.kind === 'enum') return field.labels[value] ?? '—'
    return displayValue(field, isCircular(field) && high - low < 360 ? readableDeg(value) : value)
  }
  const text = show(low) === show(high) ? show(low) : `${show(low)} … ${show(high)}`
  return withUnit(text, field.kind === 'number' ? field.unit : undefined)
}
