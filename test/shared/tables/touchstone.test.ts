import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { attempt } from '@shared/input/errors'
import { otherArrayCaution, readCables, withCables } from '@shared/tables/cables'
import { textFile } from '../../support/files'

const read = (text: string, name = 'stick2.s2p') => readCables(textFile(name, text))
const DB = '# GHz S DB R 50\n8.43 -24 0 -1 -170 -1 55 -24 0\n8.44 -24 0 -1 130 -1 55 -24 0\n'
const V2 =
  '[Version] 2.0\n# MHz S MA R 50\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Number of Frequencies] 1\n[Reference] 50\n50\n[Network Data]\n8432 0.1 0 0.9 55\n0.9 178 0.1 0\n[End]\n'

// From −170° a fall of 60° passes the wrap, and 8432 MHz is a fifth of the way: −182°, or 178°.
test.each([
  ['DB across a wrap', DB],
  ['the defaults', '#\n8.43 0 0 1 -170 1 55 0 0 ! low\n8.44 0 0 1 130 1 55 0 0'],
  ['RI in hertz', '# hz ri s r 75\n8.432e9 0 0 -0.99939 0.0349 1 0 0 0'],
  ['kilohertz, with noise data', '# KHZ S DB\n8432000 -9 0 -1 178 -1 55 -9 0\n8000000 1 0.5 40 0.2'],
  ['version 2 by rows', V2],
  ['version 2 by columns', V2.replace('12_21', '21_12').replace('55\n0.9 178', '178\n0.9 55')],
])("a cable's phase is read from %s", (_, text) => {
  expect(read(text)).toMatchObject([{ stick: 2, phaseDeg: expect.closeTo(178, 2) }])
})

test('a sweep that ends just short of the downlink gives its last phase, and says so', () => {
  const [cable] = read(readFileSync('test/fixtures/sheets/stick2.s2p', 'utf8'))
  expect(cable.phaseDeg).toBeCloseTo(-18.4, 6)
  expect(cable.how).toMatch('8430 MHz, where the sweep ends; by its slope it changes by −0.7°')
})

test.each([
  [1, 'Full'],
  [9, 'Full'],
  [1, 'Lower'],
  [9, 'Upper'],
])('a nine-port fed at port %i, as a %s matrix, gives eight cables', (feed, matrix) => {
  const ports = [1, 2, 3, 4, 5, 6, 7, 8, 9]
  const pair = (to: number, from: number) =>
    (to === feed) === (from === feed) ? '-30 77' : `-9 ${-10 * (to + from - feed - Number(feed === 1))}`
  const isGiven = (to: number, from: number) =>
    matrix === 'Full' || (matrix === 'Lower' ? from <= to : from >= to)
  const rows = ports.map((to) =>
    ports
      .filter((from) => isGiven(to, from))
      .map((from) => pair(to, from))
      .join(' '),
  )
  const keywords = matrix === 'Full' ? '' : `[Number of Ports] 9\n[Matrix Format] ${matrix}\n[Network Data]\n`
  const cables = read(`# MHz S DB R 50\n${keywords}8432 ${rows.join('\n')}`, 'feed.s9p')
  expect(cables.map(({ phaseDeg }) => phaseDeg)).toEqual([-10, -20, -30, -40, -50, -60, -70, -80])
})

test.each([
  [DB.replace('GHz', 'MHz'), /8.43 MHz to 8.44 MHz, does not reach 8432 MHz/],
  [DB.replace('130', '20'), /could turn by −170° or 190°/],
  [DB.replace(' S ', ' Z '), /:1: these are Z-parameters/],
  [DB.replace('8.44', '8.42'), /:3: the frequencies must rise/],
  [DB.slice(0, -8), /:3: each frequency .* has 9 numbers/],
  [DB.replace('-1 -170', '-90 -170'), /check that this path was measured/],
  [DB.replace(/^#.*/, ''), /:2: the option line/],
  [V2.replace(/\[Two.*/, ''), /S21 cannot be told from S12/],
  [V2.replace('cies] 1', 'cies] 2'), /but there are 1/],
  [V2.replace('Ports] 2', 'Ports] 99999'), /99999-port file/],
])('a faulty Touchstone file is refused (%#)', (text, message) => {
  expect(() => read(text)).toThrow(message)
})

test('the name gives the stick, and one that does not, or a stick given twice, is refused', () => {
  const names = [
    'a7/Back_Stick-03_rev2.s2p',
    '2004-05-12 cable 4.S2P',
    '5.s2p',
    'rev2.s2p',
    '1-2.s2p',
    'stick9.s2p',
  ]
  expect(names.map((name) => read(DB, name)[0].stick)).toEqual([3, 4, 5, null, null, null])
  expect(() => withCables([], read(DB, 'rev2.s2p'))).toThrow('does not say which stick')
  expect(() => withCables([], [...read(DB), ...read(DB, '2.s2p')])).toThrow('stick 2 is also in stick2.s2p')
})

test('a damaged file gives a finite phase or a refusal', () => {
  const junk = fc.oneof(
    fc.string({ maxLength: 4 }),
    fc.constantFrom('\n', ' -inf ', '1e308', '[End]', '#', '!'),
  )
  fc.assert(
    fc.property(fc.constantFrom(DB, V2), fc.nat(170), fc.nat(8), junk, (text, at, length, put) => {
      const { value, error } = attempt(() => read(text.slice(0, at) + put + text.slice(at + length)))
      expect(error ? error.place.file === 'stick2.s2p' : Math.abs(value[0].phaseDeg) <= 180).toBe(true)
    }),
    { numRuns: 500 },
  )
})

test("a file that is named for the other array draws a caution, and a folder's name does not", () => {
  expect(otherArrayCaution(read(DB, 'back_stick2.s2p'), 'FRONT')).toMatch('is of the BACK array')
  expect(otherArrayCaution(read(DB, 'back_stick2.s2p'), 'BACK')).toBeNull()
  expect(otherArrayCaution(read(DB, 'back/stick2.s2p'), 'FRONT')).toBeNull()
})
