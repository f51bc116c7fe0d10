import { expect, test } from 'vitest'
import { tableToCsv } from '@shared/tables/table-file'
import { enterPhases } from '../../../renderer/tables/calibration-edits'
import { copyArea, fillArea, paste, stepArea } from '../../../renderer/tables/grid-edits'

const TABLE = Array<number>(121).fill(0x0123_456f)
const area = (top: number, left: number, bottom = top, right = left) => ({ top, left, bottom, right })
const changes = (words: readonly number[]) =>
  Object.fromEntries(words.flatMap((word, index) => (word === TABLE[index] ? [] : [[index, word]])))

test('typing fills the selection, and stepping wraps round', () => {
  expect(changes(fillArea(TABLE, area(3, 0, 4, 1), 'f'))).toEqual({ 3: 0xff23_456f, 4: 0xff23_456f })
  expect(changes(fillArea(TABLE, area(0, 8), '0x89ABCDEF'))).toEqual({ 0: 0x89ab_cdef })
  expect(changes(stepArea(TABLE, area(9, 6, 9, 8), 1))).toEqual({ 9: 0x0123_4570 })
  expect(changes(stepArea(TABLE, area(9, 0), -1))).toEqual({ 9: 0xf123_456f })
})

test.each(['16', '-1', '1.5', '', '4x'])('a typed %j is refused, naming the place', (text) => {
  expect(() => fillArea(TABLE, area(45, 2), text)).toThrow(
    /^index 45, stick 3: .* is not a state from 0 to 15/,
  )
})

test('a copy is tab-separated, and pastes back the same', () => {
  expect(copyArea(TABLE, area(0, 6, 1, 8))).toBe('6\t15\t0x0123456F\n6\t15\t0x0123456F')
  const other = TABLE.map((_, index) => Math.imul(index + 1, 2654435761) >>> 0)
  for (const whole of [area(0, 0, 120, 7), area(0, 0, 120, 8), area(0, 8, 120, 8)])
    expect(paste(TABLE, whole, copyArea(other, whole))).toEqual(other)
  expect(paste(TABLE, area(50, 3), tableToCsv(other))).toEqual(other)
})

test.each([
  ['9\t10\r\n11\t12\r\n', { 5: 0x09a3_456f, 6: 0x0bc3_456f }],
  ['0xAAAA0000\n0xBBBB0000', { 5: 0xaaaa_0000, 6: 0xbbbb_0000 }],
  ['100\t40\t0xAAAA0000', { 100: 0xaaaa_0000 }],
  ['Angle\tWord\n−60\t0x1', { 0: 1 }],
])('pasting %j', (text, expected) => {
  expect(changes(paste(TABLE, area(5, 1), text))).toEqual(expected)
})

test.each([
  [area(120, 0), '1\n2', /2 rows do not fit below index 120/],
  [area(0, 7), '1\t2\t3', /3 columns do not fit from stick 8/],
  [area(10, 0), '1\t2\n3\t99', /index 11, stick 2: "99"/],
  [area(10, 0), '1\t2\n3', /index 11, the row does not have 2 cells/],
  [area(10, 0), '1\n\n3', /index 11/],
  [area(10, 7), '1\t0x0123456F', /index 10, the states make 0x01234561, not the word/],
  [area(10, 8), '0A1BFA2A\n1.23E+14', /index 11, .* spreadsheet has damaged/],
])('a paste that is wrong anywhere is refused whole (%#)', (at, text, message) => {
  expect(() => paste(TABLE, at, text)).toThrow(message)
})

test('phases are typed singly or pasted in a block', () => {
  const zero = Array.from({ length: 8 }, () => ({ coaxDeg: 0, radiatedDeg: 0 }))
  expect(enterPhases(zero, 2, 1, '−4,5')[1]).toEqual({ coaxDeg: 0, radiatedDeg: -4.5 })
  expect(enterPhases(zero, 7, 0, '1\t2\r\n3\t4\r\n').slice(5)).toEqual([
    zero[0],
    { coaxDeg: 1, radiatedDeg: 2 },
    { coaxDeg: 3, radiatedDeg: 4 },
  ])
  expect(() => enterPhases(zero, 8, 0, '1\n2')).toThrow('do not fit')
  expect(() => enterPhases(zero, 3, 0, 'abc')).toThrow('stick 3 coax "abc" is not a number')
})
