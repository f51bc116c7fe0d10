/** The value axes of one plot. Series of one kind and unit share an axis. */
import type { PlotSpan } from '@shared/api/methods/plots'
import type { Series } from '@shared/api/plots'
import type { Field, NumberField } from '@shared/dictionary/fields'
import type { SeriesName } from '@shared/derived/names'
import { formatValue } from '@shared/dictionary/values'
import type { ValueRange, ValueRanges } from '@shared/displays/display'
import { isCircular, PlotRange, readableDeg } from '@shared/plots/range'
import { limitsInForce } from '@shared/records/limit'
import { formatFixed } from '@shared/text/numbers'
import { fieldOf } from '../telemetry/fields'
import type { Tick } from './time-ticks'

export interface Axis {
  min: number
  max: number
  ticks: Tick[]
  /** Labels or words, evenly spaced. Each value's height is its place in this list. */
  states?: number[]
  /** It shows angles, and a whole turn brings one back to the same place. */
  wraps?: boolean
  /** The operator chose its ends, so a value may lie beyond them. */
  isFixed?: boolean
}

/** A steady value's axis spans this many of its last shown digit, so that noise does not fill the plot. */
const STEADY_DIGITS = 20
const STEADY_COUNTS = 4
/** Of a value, so that the ticks about a huge one can be counted. */
const FINEST_SHARE = 1e-9
/** An arc wider than this is shown on the whole circle. */
const WIDEST_ARC_DEG = 300

function axisKey(name: SeriesName): string {
  const field = fieldOf(name)
  if (field.kind === 'enum') return field.labels.join()
  return field.format === 'hex'
    ? `hex ${field.encoding}`
    : `${field.unit} ${field.format} ${!field.unit && field.decimals}`
}

/** A series among another's bands would seem to be beyond a limit, so different limits take different axes. */
function canShare(name: SeriesName, other: SeriesName): boolean {
  const [own, others] = [limitsInForce({}, name), limitsInForce({}, other)]
  return (
    axisKey(name) === axisKey(other) && (!own || !others || JSON.stringify(own) === JSON.stringify(others))
  )
}

/** The first group has the left axis, and the second the right. */
export function axisGroups(names: readonly SeriesName[]): SeriesName[][] {
  const groups: SeriesName[][] = []
  for (const name of names) {
    const group = groups.find((others) => others.every((other) => canShare(name, other)))
    if (group) group.push(name)
    else groups.push([name])
  }
  return groups
}

/** States and whole numbers have no values in between. */
export function isStepped(name: SeriesName): boolean {
  const field = fieldOf(name)
  return field.kind === 'enum' || (field.decimals === 0 && field.encoding !== 'f64')
}

export function legendOf(name: SeriesName): string {
  const field = fieldOf(name)
  return field.kind === 'number' && field.unit ? `${name} (${field.unit})` : name
}

/** States and words have rows, and no scale. */
export const canBeFixed = (field: Field): field is NumberField =>
  field.kind === 'number' && field.format !== 'hex'

export const rangeOf = (names: readonly SeriesName[], ranges: ValueRanges): ValueRange | undefined =>
  names.map((name) => ranges[name]).find((range) => range !== undefined)

/** The longest label that a parameter's axis can have. */
export function labelLength(name: SeriesName): number {
  const field = fieldOf(name)
  // Capitals are wider than digits, and two of them much wider.
  const lengthOf = (label: string): number => 1.15 * label.length + 0.5 * (label.split(/[MW]/).length - 1)
  if (field.kind === 'enum') return Math.max(...field.labels.map(lengthOf))
  return field.format === 'hex' ? 11 : Math.max(7, shownDecimals(field) + 3)
}

const shownDecimals = (field: NumberField): number => field.shownDecimals ?? field.decimals

/** A point beyond the span counts only where few lie within it. */
function eachShown(series: Series, { fromS, toS }: PlotSpan, see: (low: number, high: number) => void): void {
  const isSparse = series.timesS.length < 12
  series.timesS.forEach((timeS, at) => {
    const low = series.lows[at] ?? NaN
    const high = series.highs[at] ?? NaN
    if (Number.isFinite(low + high) && (isSparse || (timeS >= fromS && timeS <= toS))) see(low, high)
  })
}

/** `lean` moves the axis by a share of its span, so that two steady series on two axes do not hide each other. */
export function axisFor(
  name: SeriesName,
  series: readonly Series[],
  span: PlotSpan,
  maxTicks: number,
  lean = 0,
): Axis {
  const field = fieldOf(name)
  if (field.kind === 'enum') {
    return stateAxis([...field.labels.keys()], (state) => field.labels[state] ?? '', 2 * maxTicks, lean)
  }
  if (field.format === 'hex') {
    const words = [...new Set(series.flatMap(({ lows, highs }) => [...lows, ...highs]))].sort((a, b) => a - b)
    return stateAxis(words, (word) => formatValue(field, word), 1.5 * maxTicks, lean)
  }
  const range = new PlotRange(isCircular(field) ? 360 : 0)
  for (const one of series) eachShown(one, span, (low, high) => range.add(low, high))
  return Number.isNaN(range.low) ? { min: 0, max: 1, ticks: [] } : numberAxis(field, range, maxTicks, lean)
}

function stateAxis(
  states: number[],
  labelOf: (state: number) => string,
  maxTicks: number,
  lean: number,
): Axis {
  const every = Math.ceil(states.length / maxTicks)
  const ticks = states.flatMap((state, value) =>
    value % every === 0 ? [{ value, label: labelOf(state) }] : [],
  )
  const margin = Math.max(0.5, states.length / 20)
  return { min: lean - margin, max: states.length - 1 + lean + margin, ticks, states }
}

function numberAxis(field: NumberField, { low, high }: PlotRange, maxTicks: number, lean: number): Axis {
  const wraps = isCircular(field)
  if (wraps && high - low > WIDEST_ARC_DEG) {
    const values = maxTicks < 4 ? [-180, 0, 180] : [-180, -90, 0, 90, 180]
    return {
      min: -180,
      max: 180,
      wraps,
      ticks: values.map((value) => ({ value, label: formatFixed(value, 0) })),
    }
  }
  const decimals = shownDecimals(field)
  const counts = Math.max(STEADY_COUNTS, low === high ? Math.abs(low) / 20 : 0)
  const steady = decimals === 0 ? counts : STEADY_DIGITS / 10 ** decimals
  const size = Math.max(1.1 * (high - low), steady, Math.abs(low) * FINEST_SHARE)
  const turns = wraps ? Math.round((low + high) / 720 - 1e-3) : 0
  const centred = (low + high) / 2 - 360 * turns + (lean * (size - (high - low))) / 1.5
  // A count has no use for room below zero.
  const middle = Math.max(centred, field.min + (0.4 + lean / 4) * size)
  const least = size / maxTicks
  const angleStep = wraps && least > 10 ? [15, 30, 45, 90].find((angle) => 1.25 * angle >= least) : undefined
  const step = angleStep ?? Math.max(10 ** -decimals, roundStep(least))
  // The ends move in quarter steps, so that a live plot's axis stands still.
  const min = (Math.floor((4 * (middle - size / 2)) / step) * step) / 4
  const max = (Math.ceil((4 * (middle + size / 2)) / step) * step) / 4
  return { min, max, ticks: ticksOf(field, { min, max }, step), wraps }
}

export function fixedAxis(field: NumberField, range: ValueRange, maxTicks: number): Axis {
  const size = range.max - range.min
  const step = roundStep(size / maxTicks)
  return {
    ...range,
    ticks: ticksOf(field, range, step),
    wraps: isCircular(field) && size <= 720,
    isFixed: true,
  }
}

function ticksOf(field: NumberField, { min, max }: ValueRange, step: number): Tick[] {
  const wraps = isCircular(field)
  const places = Math.max(0, -Math.floor(Math.log10(step) + 1e-9))
  const ticks: Tick[] = []
  for (let at = Math.ceil(min / step - 1e-9); at <= max / step + 1e-9; at++) {
    const value = Number((at * step).toFixed(places))
    if (wraps || value >= field.min)
      ticks.push({ value, label: formatFixed(wraps ? readableDeg(value) : value, places) })
  }
  return ticks
}

/** The first of 1, 2, 5, 10, 20 and so on that is large enough. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least))
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10)
}
