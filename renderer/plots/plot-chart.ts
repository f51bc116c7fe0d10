/** One plot. Chart.js lays out and draws its value axes; the traces are painted over them by a plugin. */
import { BasicPlatform, Chart, LinearScale, type Scale, type ScaleOptions } from 'chart.js'
import type { SeriesName } from '@shared/derived/names'
import type { ValueRanges } from '@shared/displays/display'
import { isCircular } from '@shared/plots/range'
import { limitsInForce, type LimitChanges } from '@shared/records/limit'
import type { ChartTheme } from '../common/chart-theme'
import { fieldOf } from '../telemetry/fields'
import { axisFor, axisGroups, canBeFixed, fixedAxis, isStepped, rangeOf, type Axis } from './axes'
import type { Frame, Gutters } from './frame'
import { paintTimeLines, paintGaps, paintLimits, paintTrace, type Surface, type Trace } from './paint'
import { paintForecastTrace, paintForecastZone } from './paint-forecast'
import { paintRecorded } from './paint-recorded'

Chart.register(LinearScale)

const TICK_SPACING_LINES = 2.4
const PADDING_PX = 6
const NO_AXIS: Axis = { min: 0, max: 1, ticks: [] }

export interface PlotContent {
  names: readonly SeriesName[]
  frame: Frame
  gutters: Gutters
  changedLimits: LimitChanges
  ranges: ValueRanges
  /** In CSS pixels, with the device's pixels to each. */
  size: { width: number; height: number; ratio: number }
}

export class PlotChart {
  private readonly chart: Chart
  private readonly hasTwoAxes: boolean
  private axes: Axis[] = []
  private traces: Trace[] = []
  /** All that Chart.js's layout depends on. */
  private laidOut = ''

  constructor(
    canvas: HTMLCanvasElement,
    private readonly theme: ChartTheme,
    private content: PlotContent,
  ) {
    const { width, height, ratio } = content.size
    Object.assign(canvas, { width, height })
    this.hasTwoAxes = axisGroups(content.names).length > 1
    this.chart = new Chart(canvas, {
      type: 'line',
      // Left to find its own size, each chart would lay the page out again, and watch every change to it.
      platform: BasicPlatform,
      data: { datasets: [] },
      options: {
        animation: false,
        responsive: false,
        maintainAspectRatio: false,
        devicePixelRatio: ratio,
        events: [],
        layout: {
          autoPadding: false,
          padding: () => ({
            top: PADDING_PX,
            bottom: PADDING_PX,
            right: this.hasTwoAxes ? 0 : this.content.gutters.right,
          }),
        },
        plugins: { legend: false, tooltip: false } as object,
        scales: { y: this.scale('left'), ...(this.hasTwoAxes && { y2: this.scale('right') }) },
      },
      plugins: [
        {
          id: 'traces',
          beforeUpdate: (chart) => this.arrange(chart),
          afterDraw: (chart) => this.paint(chart),
        },
      ],
    })
  }

  /** Otherwise it must be made anew. */
  canShow(theme: ChartTheme, names: readonly SeriesName[]): boolean {
    return theme === this.theme && this.hasTwoAxes === axisGroups(names).length > 1
  }

  show(content: PlotContent): void {
    this.content = content
    const { width, height, ratio } = content.size
    const { laidOut, chart } = this
    if (width !== chart.width || height !== chart.height || ratio !== chart.currentDevicePixelRatio) {
      chart.options.devicePixelRatio = ratio
      return chart.resize(width, height)
    }
    this.arrange(chart)
    // Laying out costs more than drawing, and a live plot's axes seldom move.
    if (this.laidOut === laidOut) chart.draw()
    else chart.update('none')
  }

  destroy(): void {
    this.chart.destroy()
  }

  private scale(position: keyof Gutters): ScaleOptions<'linear'> {
    const { theme } = this
    const side = position === 'right' ? 1 : 0
    const axis = (): Axis => this.axes[side] ?? NO_AXIS
    /** Where there are two axes, each takes the colour of its first series. */
    const labelColour = (): string =>
      (this.axes.length > 1 && this.traces.find((trace) => trace.axis === this.axes[side])?.colour) ||
      theme.colour('muted')
    return {
      type: 'linear',
      position,
      bounds: 'data',
      border: { display: false },
      grid: { display: position === 'left', drawTicks: false, color: theme.colour('line') },
      ticks: {
        autoSkip: false,
        maxRotation: 0,
        count: 2,
        // The gutters are fixed, so there is no need to measure every label.
        sampleSize: 1,
        padding: 5,
        font: theme.font,
        color: labelColour,
        callback: (_, at) => axis().ticks[at]?.label,
      },
      afterDataLimits: (scale: Scale) => Object.assign(scale, { min: axis().min, max: axis().max }),
      afterBuildTicks: (scale: Scale) => (scale.ticks = axis().ticks.map(({ value }) => ({ value }))),
      afterFit: (scale: Scale) => {
        Object.assign(scale, { paddingTop: 0, paddingBottom: 0, paddingLeft: 0, paddingRight: 0 })
        scale.width = this.content.gutters[position]
      },
    }
  }

  private arrange({ height }: Chart): void {
    const { names, frame, gutters, ranges } = this.content
    const maxTicks = Math.max(3, Math.floor(height / (TICK_SPACING_LINES * this.theme.font.size)))
    const groups = axisGroups(names)
    this.traces = []
    this.axes = groups.map((group, side) => {
      const lean = groups.length > 1 ? 0.4 * (side - 0.5) : 0
      const all = group.flatMap((name) =>
        [frame.series[name] ?? [], frame.forecast?.series[name] ?? []].flat(),
      )
      const ruling = group.find((name) => isCircular(fieldOf(name))) ?? group[0]
      const [field, range] = [ruling && fieldOf(ruling), rangeOf(group, ranges)]
      const fixed = field && range && canBeFixed(field) ? fixedAxis(field, range, maxTicks) : undefined
      const axis = fixed ?? (ruling ? axisFor(ruling, all, frame, maxTicks, lean) : NO_AXIS)
      group.forEach((name, at) => {
        const series = frame.series[name]
        const shift = isStepped(name) ? (axis.states ? 3 : 2) * (at - (group.length - 1) / 2) : 0
        if (series)
          this.traces.push({ name, series, axis, shift, colour: this.theme.trace(names.indexOf(name)) })
      })
      return axis
    })
    this.laidOut = JSON.stringify([names, gutters, this.axes.map(({ min, max, ticks }) => [min, max, ticks])])
  }

  private paint({ ctx: context, chartArea, currentDevicePixelRatio: ratio }: Chart): void {
    const { frame, changedLimits } = this.content
    const [left, top, width, height] = (['left', 'top', 'width', 'height'] as const).map((key) =>
      Math.round(chartArea[key] * ratio),
    ) as [number, number, number, number]
    if (!(width > 1 && height > 1)) return
    const surface: Surface = { context, theme: this.theme, span: frame, ratio, left, top, width, height }
    const drawn = this.traces.filter(({ series }) => series.timesS.length > 0)
    context.save()
    context.resetTransform()
    const { forecast } = frame
    const foreseen = this.traces.flatMap((trace) => {
      const series = forecast?.series[trace.name]
      return series ? [{ ...trace, series }] : []
    })
    if (forecast) paintForecastZone(surface, forecast, foreseen.length > 0)
    paintTimeLines(surface, frame)
    // Two sets of bands could not be told apart.
    const limited =
      drawn.find(({ name }) => changedLimits[name]?.limits) ??
      drawn.find(({ name }) => limitsInForce(changedLimits, name))
    if (limited) paintLimits(surface, limited, changedLimits)
    paintRecorded(
      surface,
      drawn.map(({ series }) => series),
    )
    for (const { series } of drawn) paintGaps(surface, series)
    for (const trace of drawn) paintTrace(surface, trace)
    if (forecast) for (const trace of foreseen) paintForecastTrace(surface, forecast, trace)
    context.restore()
  }
}
