import { expect, test } from 'vitest'
import { parseDuration, parseTime } from '@shared/time/utc'

test.each([
  '2008-Jan-14 18:00',
  'A.D. 2008-Jan-14 18:00:00.0000',
  '2008 JAN 14 18:00:00',
  '14-JAN-2008 18:00:00 GMT',
  '14th January 2008, 18:00',
  'Jan 14, 2008 at 6:00 PM',
  '2008/1/14 18:00',
  '14.01.2008 18:00',
  '1/14/2008 6:00:00 p.m.',
  '2008:014:18:00:00',
  '2008-014/18:00:00',
  '2008/014-18:00:00',
  '20080114T180000Z',
  '“2008‑01‑14T18:00:00Z”',
  '2008–01–14  13:00 (UTC−5)',
  '2008-01-15 12:00 am +06:00',
])('%j is 18:00 on 14 January 2008', (text) => expect(parseTime(text)).toBe(Date.UTC(2008, 0, 14, 18) / 1000))

test.each([
  ['01/02/2008', 'could mean 2008-02-01 or 2008-01-02'],
  ['2008-Jan-14 18:00 TDB', 'is in TDB'],
  ['2008-01-14 18:00 EST', 'is in EST'],
  ['2008-12-31T23:59:60', 'leap second'],
  ['2008-01-14 18:00 pm', 'that exists'],
  ['2008-Jam-14', 'that exists'],
  ['14/01/08', 'is not a time'],
  ['2008-01-14 18', 'is not a time'],
  ['2008-01-14 18.30', 'is not a time'],
])('%j is refused', (text, cause) => expect(() => parseTime(text)).toThrow(cause))

test.each([
  ['2 min.', 120],
  ['1h30m', 5400],
  ['1 hour and 30 minutes', 5400],
  ['1 day, 2 hrs', 93_600],
  ['500 ms', 0.5],
  ['1.500', 1.5],
  ['3 600 s', 3600],
  ['82d 06:00:51', 7_106_451],
  ['0:00:01,500', 1.5],
  ['PT1M30S', 90],
  ['P2D', 172_800],
])('%j lasts %d s', (text, durationS) => expect(parseDuration(text)).toBe(durationS))

test.each(['P1M', '30s 1m', '1m 1m', '1 month', '0:61:00', '−5', '5 s later', '1,500 s', '10:00'])(
  '%j is not taken as a duration',
  (text) => expect(() => parseDuration(text)).toThrow(/is not a duration|could mean/),
)
