import { expect, test } from 'vitest'
import { moved, overlay, overlayObstacle, plotAlone, removeSeries } from '@renderer/plots/arrange'
import { findParameters } from '@renderer/plots/parameter-groups'
import { timeTicks } from '@renderer/plots/time-ticks'
import { pan, parseWindow, zoom } from '@renderer/plots/time-window'
import { PARAMETER_NAMES } from '@shared/dictionary/telemetry'
import { SHIPPED_LAYOUTS, type Plots } from '@shared/plots/layouts'

const NOON_S = Date.UTC(2004, 9, 24, 12) / 1000
const LIVE = { spanS: 600, endS: null }

test('ticks are round in UTC, whatever the zone, and midnight gives the day of the year', () => {
  const labels = (fromS: number, toS: number) => timeTicks({ fromS, toS }, 4).map(({ label }) => label)
  expect(labels(NOON_S - 1, NOON_S + 31)).toEqual(['12:00:00', '12:00:10', '12:00:20', '12:00:30'])
  expect(labels(NOON_S, NOON_S + 86_400)).toEqual(['12:00', '18:00', '2004-299', '06:00', '12:00'])
})

test('a zoom keeps its anchor in place, and a live window live', () => {
  expect(zoom(LIVE, NOON_S, 0.5)).toEqual({ spanS: 300, endS: null })
  expect(zoom(LIVE, NOON_S, 0.5, NOON_S - 400)).toEqual({ spanS: 300, endS: NOON_S - 200 })
  expect(zoom({ spanS: 600, endS: NOON_S - 1000 }, NOON_S, 2)).toEqual({ spanS: 1200, endS: NOON_S - 700 })
  expect(zoom(LIVE, NOON_S, 1e-9).spanS).toBe(10)
})

test('a pan into the past holds, and one back to the present follows again', () => {
  const held = pan(LIVE, NOON_S, -100)
  expect(held).toEqual({ spanS: 600, endS: NOON_S - 100 })
  expect(pan(held, NOON_S, 500)).toEqual(LIVE)
})

test('a typed range is UTC in either form, and a fault names its field', () => {
  expect(parseWindow('2004-298 11:00', '2004-10-24T12:00:00Z')).toEqual({ spanS: 3600, endS: NOON_S })
  const fieldAtFault = (field: string) => expect.objectContaining({ place: { field } })
  expect(() => parseWindow('noon', '2004-298')).toThrow(fieldAtFault('from'))
  expect(() => parseWindow('2004-299', '2004-298')).toThrow(fieldAtFault('to'))
  expect(() => parseWindow('1004-001', '2004-298')).toThrow(fieldAtFault('from'))
})

test('series move between plots, and a plot that is left empty goes', () => {
  const plots: Plots = [['DSN_MARGIN'], ['PAC_INDEX', 'GNC_SPE']]
  expect(overlay(plots, { name: 'PAC_INDEX', plot: 1 }, 0)).toEqual([
    ['DSN_MARGIN', 'PAC_INDEX'],
    ['GNC_SPE'],
  ])
  expect(plotAlone(plots, { name: 'PAC_INDEX', plot: 1 })).toEqual([
    ['DSN_MARGIN'],
    ['GNC_SPE'],
    ['PAC_INDEX'],
  ])
  expect(plotAlone(plots, { name: 'DSN_SEP' })).toEqual([...plots, ['DSN_SEP']])
  expect(removeSeries(plots, { name: 'DSN_MARGIN', plot: 0 })).toEqual([['PAC_INDEX', 'GNC_SPE']])
  expect(moved(plots, 1, 0)).toEqual([plots[1], plots[0]])
})

test('a third unit, a repeat and a ninth plot are refused with the way out', () => {
  expect(() => overlay([['PAC_INDEX', 'GNC_SPE']], { name: 'DSN_MARGIN' }, 0)).toThrow(
    /other units or limits; give DSN_MARGIN its own/,
  )
  expect(() => overlay([['PAC_INDEX']], { name: 'PAC_INDEX' }, 0)).toThrow(/already/)
  expect(() => plotAlone(Array(8).fill(['PAC_INDEX']), { name: 'DSN_SEP' })).toThrow(/8 plots at most/)
})

test('every shipped layout could have been made by hand', () => {
  const plots = SHIPPED_LAYOUTS.flatMap(({ plots }) => plots)
  const obstacles = plots.flatMap((names) =>
    names.flatMap((name, at) => overlayObstacle(names.slice(0, at), name) ?? []),
  )
  expect(obstacles).toEqual([])
})

test('the tree has every parameter under a title, and a search takes words of names and descriptions', () => {
  const all = findParameters('')
  expect(all.flatMap(({ names }) => names).sort()).toEqual([...PARAMETER_NAMES].sort())
  expect(all.filter(({ title }) => title === '')).toEqual([])
  expect(findParameters(' echo  register ').flatMap(({ names }) => names)).toEqual([
    'SSPA_A_ECHO',
    'SSPA_B_ECHO',
  ])
  expect(findParameters('(.*')).toEqual([])
})
