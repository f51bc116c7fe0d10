import { expect, test } from 'vitest'
import { toCsv } from '@main/exchange/csv'

test('quotes what needs it, and leaves null empty', () => {
  expect(toCsv([['a,b', 'say "hi"', null, 1.5], ['two\nlines']])).toBe(
    '"a,b","say ""hi""",,1.5\n"two\nlines"\n',
  )
})

test.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1', '=1\n+1'])('%j does not become a formula', (text) => {
  expect(toCsv([[text]])).toBe(`"'${text}"\n`)
})

test('a negative number stays a number', () => {
  expect(toCsv([[-122.2, '-122.20', '-3']])).toBe('-122.2,-122.20,-3\n')
})
