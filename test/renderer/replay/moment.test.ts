import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseMoment, stretchAround } from '@renderer/replay/moment'
import { attempt } from '@shared/input/errors'

const at = (iso: string) => Date.parse(`2004-10-${iso}Z`) / 1000
const history = { fromS: at('24T22:00:00'), toS: at('25T02:00:00') }
const viewedS = at('25T01:00:00')

describe('a typed moment', () => {
  it.each([
    ['1:30', '25T01:30:00'],
    ['23:15:07', '24T23:15:07'],
    [' 2004-299 02:00:00 ', '25T02:00:00'],
    ['2004-10-25T01:00+03:00', '24T22:00:00'],
    ['-5m', '25T00:55:00'],
    ['− 2h', '24T23:00:00'],
    ['+90', '25T01:01:30'],
  ])('%s is %s', (text, iso) => expect(parseMoment(text, viewedS, history)).toBe(at(iso)))

  it.each([
    ['12:00', 'the history runs from 2004-298 22:00:00 to 2004-299 02:00:00'],
    ['25:00', 'not a date and time that exists'],
    ['-soon', 'not a duration'],
    ['', 'write 12:03:10'],
  ])('%s is refused', (text, cause) => expect(() => parseMoment(text, viewedS, history)).toThrow(cause))

  it('is a second of the history or a message, whatever is typed', () => {
    const typed = fc.string({ unit: fc.constantFrom(...'0129:-+ .mhT'), maxLength: 9 })
    const isSound = (text: string) => {
      const { value = viewedS } = attempt(() => parseMoment(text, viewedS, history))
      return Number.isInteger(value) && value >= history.fromS && value <= history.toS
    }
    fc.assert(fc.property(typed, isSound), { numRuns: 2000 })
  })
})

it("keeps the scrubber's stretch within the history", () => {
  const stretch = (centreS: number, lengthS: number) =>
    stretchAround(centreS, lengthS, { fromS: 0, toS: 100 })
  expect([stretch(50, 20), stretch(3, 20), stretch(99, 20), stretch(50, Infinity)]).toEqual([
    { fromS: 40, toS: 60 },
    { fromS: 0, toS: 20 },
    { fromS: 80, toS: 100 },
    { fromS: 0, toS: 100 },
  ])
})
