/** The part of a plot that has not been heard yet: hatched, named, and with dashed lines that have no dots. */
import { isStepped } from './axes'
import { isJoined } from './columns'
import type { Forecast } from './forecast'
import { byPlace, xOf, yOf, type Surface, type Trace } from './paint'

const HATCH_PX = 12
const DASH_PX = [5, 4]

/** Draws only to the right of the newest second heard. */
function withinForecast(surface: Surface, { afterS }: Forecast, draw: (startX: number) => void): void {
  const { context, ratio, left, top, width, height } = surface
  const startX = Math.max(left, Math.round(xOf(surface, afterS)))
  if (startX >= left + width) return
  context.save()
  context.beginPath()
  context.rect(startX, top - 2 * ratio, left + width - startX, height + 4 * ratio)
  context.clip()
  draw(startX)
  context.restore()
}

export function paintForecastZone(surface: Surface, forecast: Forecast, hasTraces: boolean): void {
  const { context, theme, ratio, left, top, width, height } = surface
  withinForecast(surface, forecast, (startX) => {
    context.beginPath()
    for (let x = startX - height; x < left + width; x += HATCH_PX * ratio) {
      context.moveTo(x, top + height)
      context.lineTo(x + height, top)
    }
    context.lineWidth = ratio
    context.strokeStyle = theme.colour('line')
    context.globalAlpha = 0.7
    context.stroke()
    context.globalAlpha = 1
    const isInDoubt = hasTraces && forecast.doubts.length > 0
    context.fillStyle = theme.colour('muted')
    if (forecast.afterS >= surface.span.fromS) context.fillRect(startX, top, ratio, height)
    if (isInDoubt) context.fillStyle = theme.colour('caution')
    context.font = `italic ${theme.font.size * ratio * 0.9}px ${theme.font.family}`
    context.textAlign = 'left'
    context.textBaseline = 'top'
    const text = hasTraces ? `Forecast${isInDoubt ? ', in doubt' : ''}` : 'No forecast'
    context.fillText(text, startX + 5 * ratio, top)
  })
}

export function paintForecastTrace(surface: Surface, forecast: Forecast, trace: Trace): void {
  const { context, ratio } = surface
  const { name, axis, colour, shift } = trace
  const series = axis.states ? byPlace(trace.series, axis.states) : trace.series
  const stepped = isStepped(name)
  const middle = (axis.min + axis.max) / 2
  withinForecast(surface, forecast, () => {
    context.beginPath()
    let [lastY, lastValue] = [NaN, NaN]
    series.timesS.forEach((timeS, at) => {
      const read = series.lows[at] ?? NaN
      const value = axis.wraps ? read - 360 * Math.round((read - middle) / 360) : read
      const [x, y] = [xOf(surface, timeS), yOf(surface, axis, value) + shift * ratio]
      if (!isJoined(series, at) || (axis.wraps && Math.abs(value - lastValue) > 180)) context.moveTo(x, y)
      else if (stepped) context.lineTo(x, lastY)
      context.lineTo(x, y)
      ;[lastY, lastValue] = [y, value]
    })
    context.setLineDash(DASH_PX.map((lengthPx) => lengthPx * ratio))
    context.lineWidth = 1.5 * ratio
    context.strokeStyle = colour
    context.stroke()
  })
}
