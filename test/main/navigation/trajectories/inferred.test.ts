import { describe, expect, it } from 'vitest'
import {
  AU_KM,
  circle,
  distanceKm,
  flown,
  horizons,
  oem,
  oemSegment,
  read,
  START_S,
  straight,
} from './samples'

const missKm = (text, afterS, stateAt = straight) =>
  distanceKm(flown(text).positionKm(START_S + afterS), stateAt(afterS))
const warningsOf = (text) => read(text).warnings.join('\n')
const unlabelled = (text) => text.replace(/ (V?[XYZ]|LT|RG|RR) ?=/g, ' ')

describe('every Horizons table that has positions', () => {
  const table4 = horizons({ header: { 'Output format': '4 (position, LT, range, range-rate)' } }).replace(
    /^ +VX.*\n/gm,
    '',
  )
  const table1 = table4.replace(': 4', ': 1').replace(/^ LT=.*\n/gm, '')
  const csv = horizons({ csv: true })

  it.each([
    ['1', table1],
    ['1, unlabelled', unlabelled(table1)],
    ['1, as CSV', csv.replace(/(?:[^,\n]+,){3}$/gm, '')],
    ['4', table4],
    ['4, unlabelled', unlabelled(table4)],
  ])('%s gives the path from positions alone, and says so', (_, text) => {
    expect(missKm(text, 100_000)).toBeLessThan(1e-4)
    expect(warningsOf(text)).toContain('gives no velocities')
  })

  it.each([
    [
      '2x as CSV',
      csv
        .replace('JDUT, ', 'JDUT   ')
        .replace('VZ,', 'VZ, X_s, Y_s, Z_s,')
        .replace(/^(24.*)$/gm, '$1 n.a., n.a., n.a.,'),
    ],
    ['2x', horizons().replace(/^ LT=.*/gm, ' X_s= 1.0 Y_s= 2.0 Z_s= 3.0\n VX_s= n.a. VY_s= n.a. VZ_s= n.a.')],
    [
      '2x, a state to a line',
      unlabelled(
        horizons()
          .replace(/\n VX=/g, ' ')
          .replace(/^ X =/gm, ' XYZ : ')
          .replace(/^ LT=.*/gm, ' sigmas: 1 2 3 4 5 6'),
      ),
    ],
    ['a web page', `<html><body><pre>\n${horizons()}</pre></body></html>`],
  ])('%s is read as table 2 is', (_, text) => expect(read(text)).toEqual(read(horizons())))

  it('takes the calendar date where a spreadsheet has rounded the Julian date', () => {
    const text = csv.replace(
      '2461116.500000000, A.D. 2026-Mar-17 00:00',
      '2461116.542, A.D. 2026-Mar-17 01:00',
    )
    expect(flown(text).endS).toBe(START_S + 49 * 3600)
  })
})

describe('a path without velocities', () => {
  const orbit = circle(AU_KM, 132_712_440_041.279)
  const daily = (stepDays) => {
    const times = Array.from({ length: 12 }, (_, row) => row * stepDays * 86_400)
    return oem(oemSegment(times, (afterS) => [...orbit(afterS).slice(0, 3), 0, 0, 0]))
  }

  it.each([1, 10, 30])('in steps of %i days is no further off than its warning says', (stepDays) => {
    const text = daily(stepDays)
    const saidKm = Number(/about ([\d,.]+) km/.exec(warningsOf(text))[1].replaceAll(',', ''))
    for (const steps of [0.4, 5.5, 10.7])
      expect(missKm(text, steps * stepDays * 86_400, orbit)).toBeLessThan(saidKm)
    expect(saidKm).toBeLessThan(stepDays ** 6 * 0.002)
  })

  it('is refused if its rows do not show it', () => expect(() => read(daily(150))).toThrow('too far apart'))
})

describe('a repeated epoch', () => {
  const burnt = (afterS) => [AU_KM + 2 * (afterS - 3600), 30 * afterS, 0, 2, 30, 0]
  const twice = (stateAt) => {
    const after = oemSegment([3600, 7200], stateAt).split('META_STOP')[1]
    return oem(oemSegment([0, 3600], straight, { STOP_TIME: '2026-03-15T02:00:00' }) + after)
  }

  it('with the same state is dropped', () => {
    expect(read(oem(oemSegment([0, 0, 60, 60, 120])))).toEqual(read(oem(oemSegment([0, 60, 120]))))
  })

  it('with another velocity is a manoeuvre, which nothing is interpolated across', () => {
    expect(missKm(twice(burnt), 3000)).toBeLessThan(1e-4)
    expect(missKm(twice(burnt), 4000, burnt)).toBeLessThan(1e-4)
    expect(warningsOf(twice(burnt))).toBe('')
  })

  it('with another position is a warning, or is refused if it is far away', () => {
    const shifted = (km) => (afterS) => [AU_KM + km, ...straight(afterS).slice(1)]
    expect(warningsOf(twice(shifted(50)))).toContain('two rows for 2026-03-15T01:00:00Z are 50 km apart')
    expect(() => read(twice(shifted(1e7)))).toThrow('10,000,000 km apart for one time')
  })
})

describe('an OEM', () => {
  const hours = (metadata) => oem(oemSegment([0, 3600, 7200], straight, metadata))

  it.each([
    [hours({ STOP_TIME: '2026-03-16T00:00:00' }), '22:00:00 before STOP_TIME'],
    [hours({ START_TIME: '2026-03-14T00:00:00' }), '1d 00:00:00 after START_TIME'],
    [hours({ TIME_SYSTEM: 'UT1' }), 'UT1 is taken as UTC'],
    [oem(oemSegment([0]), oemSegment([0, 60])), 'segment 1 has no two rows'],
    [
      oem(oemSegment([0, 6e4, 13e4, 21e4, 3e5], circle(7000, 300_000), { CENTER_NAME: 'EARTH' })),
      'too far apart',
    ],
  ])('is read with a warning: %#', (text, warning) => expect(warningsOf(text)).toContain(warning))

  it.each([
    ['stops within a step of its end', hours({ STOP_TIME: '2026-03-15T02:59:00' })],
    ['has its segments out of order', oem(oemSegment([3600, 7200]), oemSegment([0, 3600]))],
    [
      'gives each segment the whole span',
      oem(
        oemSegment([0, 600, 1200], straight, { STOP_TIME: '2026-03-15T02:00:00' }),
        oemSegment([1200, 1800, 7200], straight, { START_TIME: '2026-03-15T00:00:00' }),
      ),
    ],
    ['is two messages joined', oem(oemSegment([0, 3600])) + oem(oemSegment([3600, 7200]))],
    [
      'spells its object two ways',
      oem(oemSegment([0, 3600]), oemSegment([3600, 7200], straight, { OBJECT_NAME: 'Probe' })),
    ],
    ['has Fortran exponents', hours({}).replace('108000', '1.08D+05')],
  ])('that %s is read without one', (_, text) => {
    expect([flown(text).endS, warningsOf(text)]).toEqual([START_S + 7200, ''])
    expect(missKm(text, 5000)).toBeLessThan(1e-4)
  })
})
