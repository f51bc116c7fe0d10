/** What a panel of the team's own shows. A panel's settings and a file in `displays` hold the same. */
import { isSeriesName, type SeriesName } from '../derived/names'
import { InputError } from '../input/errors'
import { MAX_OVERLAID, MAX_PLOTS, type Plots } from '../plots/layouts'
import { quote } from '../text/names'

export const MAX_DISPLAY_NAME = 60
export const MAX_PAGE_ITEMS = 120
export const MAX_LABEL = 40
const MAX_RANGE = 1e12
const MAX_SPAN_S = 4e8

export interface ValueRange {
  min: number
  max: number
}

/** An axis takes the range of the first of its series that has one. */
export type ValueRanges = Partial<Record<SeriesName, ValueRange>>

export interface PlotsDisplay {
  kind: 'plots'
  spanS: number
  plots: Plots
  ranges: ValueRanges
}

export interface XyDisplay {
  kind: 'xy'
  spanS: number
  x: SeriesName | null
  y: SeriesName | null
  ranges: ValueRanges
}

export interface PageItem {
  name: SeriesName
  /** In place of its name, unless empty. */
  label: string
  /** True for a lamp that follows its limits; or the state in which it is green. */
  lamp: boolean | string
}

export interface PageDisplay {
  kind: 'page'
  items: PageItem[]
}

export type Display = PlotsDisplay | XyDisplay | PageDisplay

function need(isSound: boolean, reason: string): asserts isSound {
  if (!isSound) throw new InputError(reason)
}

function recordOf(value: unknown, what: string): Record<string, unknown> {
  need(typeof value === 'object' && value !== null && !Array.isArray(value), `${what} must be an object`)
  return value as Record<string, unknown>
}

function listOf(value: unknown, what: string, most: number): unknown[] {
  need(Array.isArray(value) && value.length <= most, `${what} must be a list of ${most} at most`)
  return value
}

function nameOf(value: unknown): SeriesName {
  need(isSeriesName(value), `there is no parameter ${quote(String(value))}`)
  return value
}

export function readRange(value: unknown): ValueRange {
  const { min, max } = recordOf(value, 'a range')
  need(typeof min === 'number' && typeof max === 'number', 'a range needs both its ends')
  need(min < max, 'a range must end above its start')
  const largest = Math.max(1, -min, max)
  need(
    largest <= MAX_RANGE && max - min >= largest / MAX_RANGE,
    'that range is too wide or too narrow to draw',
  )
  return { min, max }
}

export const rangesOf = (value: unknown = {}): ValueRanges =>
  Object.fromEntries(
    Object.entries(recordOf(value, 'ranges')).map(([name, range]) => [nameOf(name), readRange(range)]),
  )

function spanOf(value: unknown = 600): number {
  need(
    typeof value === 'number' && value >= 10 && value <= MAX_SPAN_S,
    'spanS must be from 10 seconds to 12 years',
  )
  return value
}

function plotOf(value: unknown): SeriesName[] {
  const names = listOf(value, 'a plot', MAX_OVERLAID).map(nameOf)
  need(names.length > 0, 'a plot needs a parameter')
  return [...new Set(names)]
}

function itemOf(value: unknown): PageItem {
  const { name, label = '', lamp = false } = recordOf(value, 'an item')
  need(
    typeof label === 'string' && label.length <= MAX_LABEL,
    `a label must be text of ${MAX_LABEL} letters at most`,
  )
  need(typeof lamp === 'boolean' || typeof lamp === 'string', 'a lamp must be true, false or a state')
  return { name: nameOf(name), label, lamp }
}

/** Throws an InputError that says what is wrong with it. */
export function readDisplay(value: unknown): Display {
  const { kind, spanS, ranges, plots, x = null, y = null, items } = recordOf(value, 'a display')
  if (kind === 'page') return { kind, items: listOf(items, 'items', MAX_PAGE_ITEMS).map(itemOf) }
  const common = { spanS: spanOf(spanS), ranges: rangesOf(ranges) }
  if (kind === 'plots') return { kind, plots: listOf(plots, 'plots', MAX_PLOTS).map(plotOf), ...common }
  need(kind === 'xy', 'its kind must be plots, xy or page')
  return { kind, x: x === null ? x : nameOf(x), y: y === null ? y : nameOf(y), ...common }
}
