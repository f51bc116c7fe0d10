import fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkStart } from '@main/drills/flight'
import { attempt } from '@shared/input/errors'
import { parseTime } from '@shared/time/utc'
import { readText, SAMPLE } from './sample'

const lineOf = (text: string) => SAMPLE.slice(0, SAMPLE.indexOf(text)).split('\n').length

test('a seed always draws the same, and the seeds cover a range from end to end', () => {
  const sticks = Array.from({ length: 40 }, (_, seed) => readText(SAMPLE, seed).drawn.stick)
  expect([...new Set(sticks)].sort().join('')).toBe('12345678')
  expect(readText(SAMPLE, 7).faults[0]).toMatchObject({
    fault: { name: 'STICK_DEAD', args: { stick: Number(sticks[7]) } },
    text: `Back stick ${sticks[7]} stopped radiating`,
  })
})

test.each([
  ['14 Jan 2008', { timeS: parseTime('2008-01-14T00:00Z') }],
  ['2008-Jan-14 12:00', { timeS: parseTime('2008-01-14T12:00Z') }],
  ['2008-014T12:00:00', { timeS: parseTime('2008-01-14T12:00Z') }],
  ['2008', { afterS: 2008 }],
  ['1200.5s', { afterS: 1201 }],
])('%s is read as %j', (text, at) => {
  expect(readText(SAMPLE.replace('at: $when', `at: ${text}`)).faults[0]?.at).toEqual(at)
})

test('names on one line are drawn together', () => {
  const text = SAMPLE.replace('draw:', 'draw:\n  failed, sound: [A B, B A]')
  const pairs = [1, 2, 3, 4, 5, 6]
    .map((seed) => readText(text, seed).drawn)
    .map((d) => `${d.failed}${d.sound}`)
  expect(new Set(pairs)).toEqual(new Set(['AB', 'BA']))
})

test.each([
  ['version: 1', 'version: 2', /newer Boresight/],
  ['duration: 10m', 'duration: 13h', /12h at most/],
  ['duration: 10m', 'durtion: 10m', /durtion/],
  ['stick: 1 to 8', 'stick: 8 to 1', /must rise/],
  ['stick: 1 to 8', 'stick: 1..8', /such as 1 to 8/],
  ['[30, 1m, 90]', '["a:", b]', /a number, a name or a time/],
  ['stick=$stick', 'stick=$stik', /\$stik/],
  ['DSN_MARGIN >= 9', 'DSN_MARGN >= 9', /did you mean DSN_MARGIN/],
  ['by: 6m', 'sound: BACK\n    by: 6m', /such as BACK RAM/],
  ['by: 6m', 'sound: [BACK ROM]\n    by: 6m', /RAM/],
  ['by: 6m', 'by: 31 Feb 2008', /^(?!.*duration)/],
  ['by: 6m', 'by: 1200x', /not a duration/],
  ['text: Keep the lock', 'text: Keep the lock\n    by: 1m', /"reach" and "by"/],
])('%s as %j is refused at its line', (from, to, reason) => {
  const { error } = attempt(() => readText(SAMPLE.replace(from, () => to)))
  expect(error?.reason).toMatch(reason)
  expect(error?.place).toMatchObject({ file: 'own.yaml', line: lineOf(from) })
})

test.each([
  ['solution: |', 'solution: |\n  CLEAR STICK_DEAD', /only what the operator can/],
  ['solution: |', 'solution: |\n  SCENARIO handover', /remove SCENARIO/],
  ['by: 6m', 'by: 11m', /objective 1 falls at/],
  ['by: 6m', 'by: 6m\n    after: 2', /no fault 2/],
  ['at: $when', 'at: 2004-01-01T00:00Z', /fault 1 falls at/],
  ['2004-11-20T12:00Z', '1999-01-01T00:00Z', /outside/],
  ['duration:', 'setup: CHECK PAC_INDEX == 0\nduration:', /own.yaml \(setup\):1/],
  ['duration:', 'setup: WAIT 3h\nduration:', /2h at most/],
])('%s as %j cannot start', (from, to, reason) => {
  expect(() => checkStart(readText(SAMPLE.replace(from, to)))).toThrow(reason)
})

test('a damaged file gives a drill or a message', () => {
  const pieces = fc.constantFrom(
    '',
    '\n',
    ': ',
    '- ',
    '[',
    '{}',
    '$stick',
    '$constructor',
    '*a',
    '&a ',
    '~',
    '1e999',
    '__proto__',
  )
  const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(25), fc.oneof(pieces, fc.string()))
  const outcomes = new Set<boolean>()
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const text = edits.reduce(
        (sofar, [at, cut, put]) => sofar.slice(0, at) + put + sofar.slice(at + cut),
        SAMPLE,
      )
      outcomes.add(attempt(() => readText(text)).error === undefined)
    }),
    { numRuns: 200 },
  )
  expect(outcomes.size).toBe(2)
})
