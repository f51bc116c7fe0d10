import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  formatDuration,
  formatIso,
  formatUtc,
  julianDateTdb,
  parseDuration,
  parseTime,
  taiMinusUtcS,
} from '@shared/time/utc'

const NOON = Date.UTC(2004, 9, 24, 12) / 1000

test.each([
  '2004-10-24T12:00:00Z',
  '2004-298T12:00:00',
  '2004-298 12:00',
  '2004-10-24t14:30+02:30',
  '2004-10-24T07:00:00-0500',
  ' 2004-298 12:00:00 UTC ',
])('%j is noon on day 298', (text) => expect(parseTime(text)).toBe(NOON))

test.each(['', 'noon', '2005-366', '2004-000', '2004-02-30', '2004-13-01', '2004-10-24T24:00', '24/13/2004'])(
  '%j is refused',
  (text) => {
    expect(() => parseTime(text)).toThrow(/is not a/)
  },
)

test("both printed forms read back, whatever the computer's zone", () => {
  expect(new Date(0).getTimezoneOffset()).not.toBe(0)
  expect(formatUtc(NOON + 7)).toBe('2004-298 12:00:07')
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 2 ** 32 - 1 }), (timeS) => {
      expect([parseTime(formatIso(timeS)), parseTime(formatUtc(timeS))]).toEqual([timeS, timeS])
    }),
  )
})

test('leap seconds and TDB', () => {
  expect(
    ['2005-12-31T23:59:59', '2006-01-01', '2012-07-01', '2020-01-01'].map((text) =>
      taiMinusUtcS(parseTime(text)),
    ),
  ).toEqual([32, 33, 35, 37])
  expect(julianDateTdb(NOON)).toBeCloseTo(2_453_303 + 64.184 / 86_400, 8)
})

test('durations', () => {
  expect(['90', '90s', '15M', '1.1h', '1d', '0x10'].map(parseDuration)).toEqual([
    90, 90, 900, 3960, 86_400, 16,
  ])
  expect([95, 21_651, 7_106_451, -5].map(formatDuration)).toEqual([
    '1:35',
    '6:00:51',
    '82d 06:00:51',
    '−0:05',
  ])
  for (const text of ['', '-1', '1w', '1h30']) expect(() => parseDuration(text)).toThrow('is not a duration')
})
