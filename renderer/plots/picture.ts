/** A stack of plots as one PNG, with a title, the range and the legends that the page has beside its canvases. */
import type { SeriesName } from '@shared/derived/names'
import { InputError } from '@shared/input/errors'
import { BASE_NAMES } from '@shared/time/bases'
import { formatUtc } from '@shared/time/utc'
import type { ChartTheme } from '../common/chart-theme'
import { legendOf } from './axes'
import type { Frame, Gutters } from './frame'

export interface Picture {
  title: string
  plots: readonly (readonly SeriesName[])[]
  /** One for each plot, then the time axis. */
  canvases: HTMLCanvasElement[]
  frame: Frame | null
  gutters: Gutters
  theme: ChartTheme
}

export async function drawPicture({ title, plots, canvases, frame, gutters, theme }: Picture): Promise<Blob> {
  const [first] = canvases
  if (!first || !frame) throw new InputError('there is no plot to save yet')
  const linePx = 2 * theme.font.size
  const widthPx = first.clientWidth
  const ratio = first.width / widthPx
  const heightPx = canvases.reduce(
    (sum, { clientHeight }) => sum + clientHeight,
    (plots.length + 1.75) * linePx,
  )
  const picture = new OffscreenCanvas(first.width, Math.ceil(heightPx * ratio))
  const context = picture.getContext('2d')
  if (!context) throw new Error('the picture could not be drawn')
  context.scale(ratio, ratio)
  context.fillStyle = theme.colour('panel')
  context.fillRect(0, 0, widthPx, heightPx + 1)
  context.textBaseline = 'middle'

  context.fillStyle = theme.colour('text')
  context.font = `600 ${theme.font.size + 2}px ${theme.font.family}`
  const range = `${formatUtc(frame.fromS)} to ${formatUtc(frame.toS)} UTC, ${BASE_NAMES[frame.base]}`
  context.fillText(`${title} · ${range}`, gutters.left, 0.9 * linePx, widthPx - gutters.left)
  context.font = `${theme.font.size}px ${theme.font.family}`
  let y = 1.5 * linePx
  canvases.forEach((canvas, at) => {
    const legends = plots[at]?.map((name) => `━ ${legendOf(name)}    `) ?? []
    const squeeze = Math.min(1, (widthPx - gutters.left) / context.measureText(legends.join('')).width)
    let x = gutters.left
    legends.forEach((legend, position) => {
      const room = squeeze * context.measureText(legend).width
      context.fillStyle = theme.trace(position)
      context.fillText(legend, x, y + linePx / 2, room)
      x += room
    })
    y = Math.round(y + (legends.length > 0 ? linePx : 0))
    context.drawImage(canvas, 0, y, canvas.width / ratio, canvas.height / ratio)
    y += canvas.clientHeight
  })
  return picture.convertToBlob({ type: 'image/png' })
}
