/** What XyChart draws, and the Chart.js configuration for it. */
import type { ChartDataset, ChartOptions, Plugin, Point } from 'chart.js'
import type { ChartTheme } from './chart-theme'

export interface XySeries {
  label: string
  /** A NaN y is a gap. */
  points: readonly { x: number; y: number }[]
  style?: 'line' | 'dashed' | 'steps' | 'dots' | 'rings'
  /** A variable of theme.css, such as `ghost`; by default the next trace colour. */
  colour?: string
}

export interface XyAxis {
  title?: string
  min?: number
  max?: number
  /** The axis covers at least these, and grows if the data needs it. */
  suggestedMin?: number
  suggestedMax?: number
  step?: number
  logarithmic?: boolean
  format?: (value: number) => string
}

/** A line across the chart, at an x or a y. */
export interface XyMark {
  x?: number
  y?: number
  label?: string
  colour?: string
}

export function datasetOf(
  { label, points, style = 'line', colour }: XySeries,
  position: number,
  theme: ChartTheme,
): ChartDataset<'line', Point[]> {
  const stroke = colour ? theme.colour(colour) : theme.trace(position)
  return {
    label,
    data: points.map(({ x, y }) => ({ x, y })),
    borderColor: stroke,
    backgroundColor: style === 'rings' ? 'transparent' : stroke,
    borderWidth: 1.5,
    borderDash: style === 'dashed' ? [4, 3] : [],
    stepped: style === 'steps' && 'middle',
    showLine: style !== 'dots' && style !== 'rings',
    pointRadius: style === 'dots' ? 2 : style === 'rings' ? 5 : 0,
  }
}

export function scaleOf(
  axis: XyAxis,
  theme: ChartTheme,
): NonNullable<ChartOptions<'line'>['scales']>[string] {
  const { title, step, logarithmic, format, ...range } = axis
  const text = { color: theme.colour('muted'), font: theme.font }
  const callback = format && { callback: (value: string | number) => format(Number(value)) }
  return {
    type: (logarithmic ? 'logarithmic' : 'linear') as 'linear',
    ...range,
    title: { display: title !== undefined, text: title, padding: 0, ...text },
    ticks: { stepSize: step, maxRotation: 0, ...text, ...callback },
    grid: { color: theme.colour('line'), tickLength: 4 },
    border: { display: false },
  }
}

export function marksPlugin(marks: () => readonly XyMark[], theme: () => ChartTheme): Plugin<'line'> {
  return {
    id: 'marks',
    afterDatasetsDraw({ ctx, chartArea: { left, right, top, bottom }, scales }) {
      const { colour: colourOf, font } = theme()
      ctx.save()
      ctx.font = `${font.size}px ${font.family}`
      ctx.textBaseline = 'top'
      ctx.setLineDash([3, 3])
      for (const { x, y, label = '', colour = 'muted' } of marks()) {
        const xPx = x === undefined ? left : (scales.x?.getPixelForValue(x) ?? NaN)
        const yPx = y === undefined ? top : (scales.y?.getPixelForValue(y) ?? NaN)
        if (!(xPx >= left && xPx <= right && yPx >= top && yPx <= bottom)) continue
        ctx.strokeStyle = ctx.fillStyle = colourOf(colour)
        ctx.beginPath()
        ctx.moveTo(xPx, yPx)
        ctx.lineTo(x === undefined ? right : xPx, x === undefined ? yPx : bottom)
        ctx.stroke()
        const widthPx = ctx.measureText(label).width
        ctx.fillText(label, xPx + widthPx + 4 > right ? xPx - widthPx - 4 : xPx + 4, yPx + 2)
      }
      ctx.restore()
    },
  }
}
