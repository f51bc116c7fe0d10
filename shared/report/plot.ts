/** A plot for a report, as inline SVG. */
import { formatFixed } from '../text/numbers'
import { html, type Html } from './html'

export interface ReportSeries {
  label: string
  /** A null or non-finite y is a gap. */
  points: readonly (readonly [x: number, y: number | null])[]
  /** By default a line, with dots if there are few. */
  style?: 'dots' | 'line' | 'steps'
}

export interface ReportPlot {
  title: string
  xLabel: string
  yLabel: string
  series: readonly ReportSeries[]
  /** For an axis that is not a plain number, such as a time. */
  formatX?: (x: number) => string
  formatY?: (y: number) => string
}

const COLOURS = ['#1565c0', '#a12fb5', '#00786c', '#8d5138', '#5b46d6', '#3d4b59']
const SIZE = { width: 900, height: 300 }
const AREA = { left: 92, right: 860, top: 12, bottom: 252 }
const FEW_POINTS = 80

interface Axis {
  ticks: { at: number; text: string }[]
  place(value: number): number
}

/** Steps of 1, 2 or 5. A constant series gets room on both sides. */
function axisFor(values: number[], fromPx: number, toPx: number, format?: (value: number) => string): Axis {
  const least = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0)
  const most = values.reduce((a, b) => Math.max(a, b), least)
  const room = most - least <= 1e-9 * Math.max(1, Math.abs(most)) ? 1 : 0
  const roughStep = (most - least + 2 * room) / 6
  const power = 10 ** Math.floor(Math.log10(roughStep))
  const step = power * ([1, 2, 5].find((factor) => factor * power >= roughStep) ?? 10)
  const first = Math.floor((least - room) / step)
  const count = Math.ceil((most + room) / step) - first
  const place = (value: number): number =>
    Math.round(10 * (fromPx + ((value / step - first) / count) * (toPx - fromPx))) / 10
  const decimals = Math.max(0, -Math.floor(Math.log10(step)))
  const tickValues = Array.from({ length: count + 1 }, (_, tick) => (first + tick) * step)
  return {
    place,
    ticks: tickValues.map((value) => ({
      at: place(value),
      text: format?.(value) ?? formatFixed(value, decimals),
    })),
  }
}

const isDrawn = (point: readonly [number, number | null] | undefined): point is readonly [number, number] =>
  point !== undefined && Number.isFinite(point[0]) && Number.isFinite(point[1])

function trace({ points, style }: ReportSeries, colour: string, x: Axis, y: Axis): Html {
  let line = ''
  let dots = ''
  points.forEach((point, at) => {
    if (!isDrawn(point)) return
    const [left, top] = [x.place(point[0]), y.place(point[1])]
    const follows = isDrawn(points[at - 1])
    if (style !== 'dots')
      line += !follows ? `M${left} ${top}` : style === 'steps' ? `H${left}V${top}` : `L${left} ${top}`
    const isAlone = !follows && !isDrawn(points[at + 1])
    if (style === 'dots' || isAlone || (style === undefined && points.length <= FEW_POINTS))
      dots += `M${left} ${top}h0`
  })
  return html`<g fill="none" stroke="${colour}" stroke-linecap="round"
    ><path d="${line}" stroke-width="1.5" /><path d="${dots}" stroke-width="6"
  /></g>`
}

export function reportPlot({ title, xLabel, yLabel, series, formatX, formatY }: ReportPlot): Html {
  const { left, right, top, bottom } = AREA
  const drawn = series.flatMap(({ points }) => points.filter(isDrawn))
  const x = axisFor(
    drawn.map(([value]) => value),
    left,
    right,
    formatX,
  )
  const y = axisFor(
    drawn.map(([, value]) => value),
    bottom,
    top,
    formatY,
  )
  const colourOf = (at: number): string => COLOURS[at % COLOURS.length] ?? ''
  const grid = [
    ...x.ticks.map(({ at }) => `M${at} ${top}V${bottom}`),
    ...y.ticks.map(({ at }) => `M${left} ${at}H${right}`),
  ]
  return html`<figure>
    <figcaption>
      <b>${title}</b
      >${series.map(({ label }, at) => html`<span style="color:${colourOf(at)}">● ${label}</span>`)}
    </figcaption>
    <svg viewBox="0 0 ${SIZE.width} ${SIZE.height}" role="img" aria-label="${title}">
      <path d="${grid}" stroke="#e1e7ee" />
      ${x.ticks.map(({ at, text }) => html`<text x="${at}" y="${bottom + 18}" text-anchor="middle">${text}</text>`)}
      ${y.ticks.map(({ at, text }) => html`<text x="${left - 8}" y="${at + 4}" text-anchor="end">${text}</text>`)}
      <text x="${(left + right) / 2}" y="${SIZE.height - 8}" text-anchor="middle">${xLabel}</text>
      <text transform="translate(12 ${(top + bottom) / 2}) rotate(-90)" text-anchor="middle">${yLabel}</text>
      ${series.map((one, at) => trace(one, colourOf(at), x, y))}
    </svg>
  </figure>`
}
