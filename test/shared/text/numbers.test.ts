import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatGrouped } from '@shared/text/numbers'

test.each([
  [0, '0'],
  [999, '999'],
  [104_000, '104,000'],
  [-1_234_567, '-1,234,567'],
  [1234.56789, '1,234.568'],
])('%d is grouped as %s', (value, text) => {
  expect(formatGrouped(value)).toBe(text)
})

test('grouping agrees with the platform on whole numbers', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), (value) => {
      expect(formatGrouped(value)).toBe(value.toLocaleString('en'))
    }),
  )
})
