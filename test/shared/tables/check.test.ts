import fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkTable } from '@shared/tables/check'
import { LAUNCH_CALIBRATION } from '@shared/tables/launch'
import { buildTable, tableCrc } from '@shared/tables/phase-table'
import { locateUpset } from '@main/ground/tables/upset'
import { referenceRows } from '../../support/files'

const reference = (name: string) => referenceRows(name).map(({ word }) => Number(word))
const [FRONT, BACK] = [reference('table-front.csv'), reference('table-back.csv')]
const check = (words: readonly number[]) => checkTable(words, 'BACK', LAUNCH_CALIBRATION)
const respell = (words: number[], change: (digits: string) => string) =>
  words.map((word) => parseInt(change(word.toString(16).padStart(8, '0')), 16))
const swapped = (words: number[]) => respell(words, (digits) => digits.slice(4) + digits.slice(0, 4))
const inverted = (words: number[]) => words.map((word) => (word ^ 0x8888) >>> 0)

test('a table built from any calibration passes under it', () => {
  const phase = fc.double({ min: -360, max: 360, noNaN: true })
  const calibrations = fc.array(fc.record({ coaxDeg: phase, radiatedDeg: phase }), {
    minLength: 8,
    maxLength: 8,
  })
  fc.assert(
    fc.property(calibrations, (sticks) => {
      const { entries, diagnosis } = checkTable(buildTable(sticks), 'BACK', { FRONT: sticks, BACK: sticks })
      expect(Math.max(...entries.map(({ lossDb }) => lossDb))).toBeLessThan(0.17)
      expect(diagnosis).toBeNull()
    }),
    { numRuns: 20 },
  )
})

test('one stick turned by 180° costs 20 log (8/6) dB, and only its entry is flagged', () => {
  const { flagged, diagnosis } = check(BACK.map((word, index) => (index === 45 ? word ^ 0x0080_0000 : word)))
  expect(flagged).toMatchObject([{ index: 45, lossDb: expect.closeTo(2.5, 0) }])
  expect(diagnosis).toBeNull()
})

test('near the end of the scan, where the beam is broad, a word from 3° away is flagged for pointing alone', () => {
  const { flagged } = check(BACK.map((word, index) => (index === 115 ? Number(BACK[118]) : word)))
  expect(flagged.map(({ index }) => index)).toEqual([115])
  // Rounding to states moves the peak by up to 1.1°.
  expect(Math.abs(Number(flagged[0]?.errorDeg) - 3)).toBeLessThan(1.1)
  expect(flagged[0]?.lossDb).toBeLessThan(0.5)
})

test.each([
  [/^the entries are reversed[^,]*, running[^,]*$/, BACK.toReversed(), 'BACK'],
  [/^it is the other array's \(FRONT\) table$/, FRONT, 'FRONT'],
  [/^the halves of each word are swapped$/, swapped(BACK), 'BACK'],
  [/^it already has transponder B's inversion/, inverted(BACK), 'BACK'],
  [/little-endian/, respell(BACK, (digits) => digits.match(/../g)?.reverse().join('') ?? ''), 'BACK'],
  [/sticks run from 8 to 1/, respell(BACK, (digits) => [...digits].reverse().join('')), 'BACK'],
  [/swapped, and it already has transponder B's/, swapped(inverted(BACK)), 'BACK'],
  [/other array's .*, and the entries are reversed/, FRONT.toReversed(), 'FRONT'],
])('the mistake is named and repaired: %s', (text, words, array) => {
  expect(check(words).diagnosis).toEqual({
    text: expect.stringMatching(text),
    repair: { array, words: array === 'BACK' ? BACK : FRONT },
  })
})

test('a table from another calibration is named by its stick, and noise is given no name', () => {
  const drifted = LAUNCH_CALIBRATION.BACK.map((stick, at) =>
    at === 2 ? { ...stick, coaxDeg: stick.coaxDeg + 90 } : stick,
  )
  expect(check(buildTable(drifted)).diagnosis?.text).toMatch(/another calibration.* stick 3 by −(89|90|91)°$/)
  expect(check(BACK.map((word) => Math.imul(word, 2654435761) >>> 0)).diagnosis).toBeNull()
})

test('a single upset is located from the CRC alone', () => {
  fc.assert(
    fc.property(fc.nat(120), fc.nat(31), (index, bit) => {
      const upset = BACK.map((word, at) => (at === index ? (word ^ (1 << bit)) >>> 0 : word))
      expect(locateUpset(tableCrc(BACK), tableCrc(upset))).toEqual({
        index,
        bit,
        stick: Math.ceil((32 - bit) / 4),
      })
    }),
  )
  expect(locateUpset(tableCrc(BACK), tableCrc(FRONT))).toBeNull()
})
