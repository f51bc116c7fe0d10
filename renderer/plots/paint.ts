/**
 * What is drawn inside a plot's axes, in device pixels. A trace is one rectangle for each column: without a GPU that
 * is several times quicker than stroking a noisy line, and its cost does not grow with the pixel ratio.
 */
import type { PlotSpan } from '@shared/api/methods/plots'
import type { Series } from '@shared/api/plots'
import type { SeriesName } from '@shared/derived/names'
import { clamp } from '@shared/physics/angles'
import { limitsInForce, type LimitChanges } from '@shared/records/limit'
import type { ChartTheme } from '../common/chart-theme'
import { isStepped, type Axis } from './axes'
import { isJoined, toColumns } from './columns'
import type { Frame } from './frame'

export interface Surface {
  context: CanvasRenderingContext2D
  theme: ChartTheme
  span: PlotSpan
  /** Device pixels to a CSS pixel. */
  ratio: number
  left: number
  top: number
  width: number
  height: number
}

export interface Trace {
  name: SeriesName
  series: Series
  axis: Axis
  colour: string
  /** In CSS pixels. It parts steps that would lie on one another. */
  shift: number
}

const LINE_PX = 1.5
/** Samples this far apart each get a dot. */
const DOT_SPACING_PX = 8

export const xOf = ({ span, left, width }: Surface, timeS: number): number =>
  left + ((timeS - span.fromS) * width) / (span.toS - span.fromS)
export const yOf = ({ top, height }: Surface, { min, max }: Axis, value: number): number =>
  top + ((max - value) * height) / (max - min)

export function paintTrace(surface: Surface, { name, series, axis, colour, shift }: Trace): void {
  const { context, span, ratio, left, width, height } = surface
  const turn = axis.wraps ? 360 : 0
  const stepped = isStepped(name)
  const placed = axis.states ? byPlace(series, axis.states) : series
  const isDense = series.timesS.length > width / ratio / 4
  const cell = isDense ? Math.max(1, Math.round(ratio)) : 1
  const count = Math.floor(width / cell) + 1
  const { lows, highs } = toColumns(placed, span, count, { stepped, turn })
  const thickness = LINE_PX * ratio
  const steep = ((axis.max - axis.min) * cell) / height / 2

  /** A faint strip just outside the plot, where a value lies beyond a fixed range. */
  function markBeyond(x: number, across: number, y: number): void {
    context.globalAlpha = 0.4
    context.fillRect(x, y, across, 3 * ratio)
    context.globalAlpha = 1
  }

  function fill(x: number, across: number, low: number, high: number, thick: number): void {
    if (axis.isFixed) {
      const turned = turn && turn * Math.round((axis.min + axis.max - low - high) / (2 * turn))
      if (high + turned > axis.max) markBeyond(x, across, surface.top - 5 * ratio)
      if (low + turned < axis.min) markBeyond(x, across, surface.top + height + 2 * ratio)
    }
    // An angle is drawn at every turn of it that the axis shows.
    const firstTurn = turn && Math.ceil((axis.min - high) / turn)
    const lastTurn = turn && Math.floor((axis.max - low) / turn)
    for (let turns = firstTurn; turns <= lastTurn; turns++) {
      const top = yOf(surface, axis, Math.min(axis.max, high + turns * turn))
      const bottom = yOf(surface, axis, Math.max(axis.min, low + turns * turn))
      if (bottom >= top) context.fillRect(x, top + shift * ratio - thick / 2, across, bottom - top + thick)
    }
  }

  const edgeOf = (column: number): number => Math.round(left + (column * width) / (count - 1) - cell / 2)
  context.fillStyle = colour
  for (let start = 0, end = 1; start < count; start = end++) {
    const low = lows[start] ?? NaN
    const high = highs[start] ?? NaN
    if (Number.isNaN(low)) continue
    while (lows[end] === low && highs[end] === high) end++
    // A steep stretch needs width, but level ones that overlapped would look dashed.
    const overhang = high - low > steep ? Math.max(0, Math.round(thickness) - cell) : 0
    const x = edgeOf(start)
    fill(x - Math.floor(overhang / 2), edgeOf(end) - x + overhang, low, high, thickness)
  }
  const hasDots = series.timesS.length < width / ratio / DOT_SPACING_PX
  const dot = Math.round(3.5 * ratio)
  placed.timesS.forEach((timeS, at) => {
    const isAlone = !isJoined(series, at) && !isJoined(series, at + 1)
    if (timeS < span.fromS || timeS > span.toS || !(hasDots || isAlone)) return
    const value = placed.lows[at] ?? NaN
    if (value === placed.highs[at]) fill(Math.round(xOf(surface, timeS) - dot / 2), dot, value, value, dot)
  })
}

export function byPlace(series: Series, states: number[]): Series {
  const places = new Map(states.map((state, place) => [state, place]))
  const placeOf = (state: number): number => places.get(state) ?? NaN
  return { ...series, lows: series.lows.map(placeOf), highs: series.highs.map(placeOf) }
}

/** A strip along the foot wherever a series has no value, so that a loss shows even when it is narrower than a pixel. */
export function paintGaps(surface: Surface, series: Series): void {
  const { context, theme, ratio, left, top, width, height } = surface
  context.fillStyle = theme.colour('off')
  const strip = (fromS: number, toS: number): void => {
    if (toS < surface.span.fromS || fromS > surface.span.toS) return
    const [from = 0, to = 0] = [fromS, toS].map((timeS) => clamp(xOf(surface, timeS), left, left + width))
    context.fillRect(from, top + height + ratio, Math.max(2 * ratio, to - from), 3 * ratio)
  }
  for (const timeS of series.dropoutsS) strip(timeS, timeS)
  series.timesS.forEach((timeS, at) => {
    if (at > 0 && !isJoined(series, at))
      strip((series.timesS[at - 1] ?? 0) + (series.holdsS[at - 1] ?? 0), timeS)
  })
}

/** Tints what lies beyond each limit, and names the limit on its line. */
export function paintLimits(surface: Surface, { name, axis }: Trace, changes: LimitChanges): void {
  const { context, theme, ratio, left, top, width, height } = surface
  const { warning, critical } = limitsInForce(changes, name) ?? {}
  context.font = `${theme.font.size * ratio * 0.9}px ${theme.font.family}`
  for (const [band, level] of [
    [warning, 'serious'],
    [critical, 'critical'],
  ] as const) {
    context.fillStyle = theme.colour(level)
    // At opposite ends, since the two limits may be a pixel apart.
    context.textAlign = level === 'critical' ? 'right' : 'left'
    const textX = level === 'critical' ? left + width - 4 * ratio : left + 4 * ratio
    for (const [limit, edge] of [
      [band?.min, top + height],
      [band?.max, top],
    ] as const) {
      if (limit === undefined) continue
      const y = clamp(yOf(surface, axis, limit), top, top + height)
      context.globalAlpha = 0.11
      context.fillRect(left, y, width, edge - y)
      if (limit < axis.min || limit > axis.max) continue
      context.globalAlpha = 0.8
      context.fillRect(left, Math.round(y), width, ratio)
      if (Math.abs(edge - y) < theme.font.size * ratio) continue
      context.textBaseline = edge > y ? 'top' : 'bottom'
      const text = `${name} ${level === 'critical' ? 'critical' : 'warning'}${changes[name] ? ', changed' : ''}`
      context.fillText(text, textX, y + (edge > y ? 3 : -1) * ratio, width - 8 * ratio)
    }
  }
  context.globalAlpha = 1
}

/** The time grid, and a brighter line where each command acts. */
export function paintTimeLines(surface: Surface, { ticks, marks }: Frame): void {
  const { context, theme, ratio, top, height } = surface
  const line = (timeS: number): void => context.fillRect(Math.round(xOf(surface, timeS)), top, ratio, height)
  context.fillStyle = theme.colour('line')
  for (const { value } of ticks) line(value)
  context.fillStyle = theme.colour('muted')
  context.globalAlpha = 0.45
  for (const { kind, stage, timeS } of marks) {
    if (kind === 'command' && stage !== 'leaving') line(timeS)
  }
  context.globalAlpha = 1
}
