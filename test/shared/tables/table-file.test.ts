import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { attempt } from '@shared/input/errors'
import { isCalibrationFile, readCalibrations } from '@shared/tables/calibration-file'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { readCanonicalTable, readTableFile, tableFileContent, tableToCsv } from '@shared/tables/table-file'
import { referenceRows, textFile } from '../../support/files'

const WORDS = referenceRows('table-back.csv').map(({ word }) => Number(word))
const hex = (word: number) => word.toString(16).toUpperCase().padStart(8, '0')
const states = (word: number) => [...hex(word)].map((digit) => parseInt(digit, 16))
const sheet = (header: string, row: (word: number, index: number) => string, words = WORDS) =>
  [header, ...words.map(row)].join('\n')
const read = (text: string) => readTableFile(textFile('t.csv', text))

const CANONICAL = sheet('index,angle,word', (word, index) => `${index},${index - 60},0x${hex(word)}`)
const BARE = sheet('index,word', (word, index) => `${index},${hex(word)}`)
const STATES = sheet('index,s1,s2,s3,s4,s5,s6,s7,s8', (word, index) => `${index},${states(word)}`)
const withLine = (text: string, line: number, content: string) =>
  text
    .split('\n')
    .with(line - 1, content)
    .join('\n')

test.each([
  ['canonical CSV', CANONICAL],
  ['bare hex', BARE],
  ['hex without leading zeros', sheet('index,word', (word, index) => `${index},${word.toString(16)}`)],
  ['decimal', sheet('index,word', (word, index) => `${index},${word}`)],
  [
    'decimal with thousands marks',
    sheet('index;word', (word, index) => `${index};${word.toLocaleString('de')}`),
  ],
  [
    'halves',
    sheet('Index,Low,High', (word, index) => `${index},${hex(word).slice(4)},${hex(word).slice(0, 4)}`),
  ],
  [
    'decimal halves',
    sheet('index,word_hi,word_lo', (word, index) => `${index},${word >>> 16},${word & 0xffff}`),
  ],
  [
    'halves in one cell',
    sheet('index,word', (word, index) => `${index},${hex(word).replace(/..../, '$& ')}`),
  ],
  ['states', STATES],
  [
    'states as hex digits',
    sheet('angle M1 M2 M3 M4 M5 M6 M7 M8', (word, index) => `  ${index - 60}   ${[...hex(word)].join(' ')}`),
  ],
  ['states in one cell', sheet('index,word', (word, index) => `${index},${states(word).join(' ')}`)],
  ['rows in reverse', ['index,angle,word', ...CANONICAL.split('\n').slice(1).reverse()].join('\n')],
  ['tabs', CANONICAL.replaceAll(',', '\t')],
  ['a sep= line', `sep=:\n${CANONICAL.replaceAll(',', ':')}`],
  ['cells kept as text', sheet('index,word', (word, index) => `${index},="${hex(word)}"`)],
  [
    'a European spreadsheet',
    `Back array, "rev. 2"\n;;\n${sheet(' WORD ; Scan angle (°) ;Note', (word, index) => `0x${hex(word)} ; ${String(index - 60).replace('-', '−')},0°;a, b\n`)}\n# end`,
  ],
])('a table is read from %s', (_, text) => {
  expect(read(text)).toEqual(WORDS)
})

describe('a table is refused, with the file, line and cause, for', () => {
  const digitsOnly = sheet('index,word', (_, index) => `${index},${12345678 + index}`)
  test.each([
    [
      '120 rows',
      withLine(CANONICAL, 50, ''),
      /t.csv:51: index 48 .* is missing; a table has 121 rows, and this has 120/,
    ],
    ['122 rows', `${CANONICAL}\n121,61,0x0`, /t.csv:123: index 121 is not a whole number from 0 to 120/],
    ['a repeated row', `${CANONICAL}\n5,-55,0x0`, /t.csv:123: index 5 is also on line 7/],
    [
      'a state of 16',
      withLine(STATES, 9, '7,0,1,16,3,4,5,6,7'),
      /t.csv:9: stick 3: "16" is not a state from 0 to 15/,
    ],
    ['a state of 1.5', withLine(STATES, 9, '7,0,1,1.5,3,4,5,6,7'), /t.csv:9: stick 3/],
    [
      'a 33-bit word',
      withLine(CANONICAL, 3, '1,-59,0x100000000'),
      /t.csv:3: "0x100000000" is not a 32-bit word/,
    ],
    ['a negative word', withLine(CANONICAL, 3, '1,-59,-1'), /t.csv:3: "-1" is not a 32-bit word/],
    [
      'an angle at odds with its index',
      withLine(CANONICAL, 3, '1,59,0x0'),
      /t.csv:3: index 1 is angle -59, not 59/,
    ],
    ['words that could be hex or decimal', digitsOnly, /t.csv:2: "12345678" could be hex or decimal/],
    [
      'a word made scientific',
      withLine(BARE, 5, '3,1.23E+14'),
      /t.csv:5: "1.23E\+14" .* spreadsheet has damaged/,
    ],
    [
      'a word written out in full',
      withLine(BARE, 5, '3,123450000000000'),
      /t.csv:5: .* spreadsheet has damaged/,
    ],
    ['a word that may have lost an E', withLine(BARE, 5, '3,123450'), /t.csv:5: .* spreadsheet has damaged/],
    ['an error cell', withLine(CANONICAL, 4, '#REF!,-58,0x0'), /t.csv:4: index "#REF!" is not a number/],
    ['a stray cell', withLine(CANONICAL, 4, '2,-58,0x0,7'), /t.csv:4: "7" stands under no header/],
    ['an open quotation mark', withLine(CANONICAL, 4, '2,-58,"0x0'), /t.csv:4: a quotation mark/],
    ['two word columns', withLine(CANONICAL, 1, 'index,word,Word'), /t.csv:1: two columns give word/],
    ['a fault below a cell of two lines', `"a\ntitle"\n${withLine(CANONICAL, 2, '0,-60,x')}`, /t.csv:4: "x"/],
    [
      'a word at odds with its states',
      sheet(
        'index,word,1,2,3,4,5,6,7,8',
        (word, index) => `${index},0x${hex(word)},${states(index === 2 ? 0 : word)}`,
      ),
      /t.csv:4: the row gives its word as both/,
    ],
    ['nothing', '\n\n', /t.csv: the file is empty/],
    ['more than 1 MB', CANONICAL.padEnd(1_000_001), /t.csv: the file is too large/],
  ])('%s', (_, text, message) => {
    expect(() => read(text)).toThrow(message)
  })
})

test('12345E10 is a word, and not a number', () => {
  expect(read(withLine(BARE, 2, '0,12345E10'))[0]).toBe(0x12345e10)
})

test('an image is 484 big-endian bytes, and is never padded or cut', () => {
  const image = Buffer.from(WORDS.map(hex).join(''), 'hex')
  for (const name of ['t.BIN', 't.img']) expect(readTableFile({ name, bytes: image })).toEqual(WORDS)
  for (const size of [0, 483, 485]) {
    expect(() => readTableFile({ name: 't.bin', bytes: new Uint8Array(size) })).toThrow(
      `t.bin: a table image is 484 bytes, and this is ${size}`,
    )
  }
})

test('any table comes back from either of its files', () => {
  const tables = fc.array(fc.integer({ min: 0, max: 0xffff_ffff }), { minLength: 121, maxLength: 121 })
  fc.assert(
    fc.property(tables, (words) => {
      expect(read(tableToCsv(words))).toEqual(words)
      expect(readTableFile({ name: 't.bin', bytes: tableFileContent('t.bin', words) as Uint8Array })).toEqual(
        words,
      )
    }),
    { numRuns: 30 },
  )
})

test('a file that stops anywhere in its last row is refused, but a short word in a whole file is read', () => {
  const halves = sheet('index,high,low', (word, index) => `${index},${hex(word).replace(/^..../, '$&,')}`)
  for (const text of [CANONICAL, BARE, halves]) {
    for (let end = text.lastIndexOf('\n'); end < text.length; end++)
      expect(() => read(text.slice(0, end))).toThrow(/^t\.csv:12[12]: /)
  }
  expect(read(`${withLine(CANONICAL, 122, '120,60,0x12')}\n`)[120]).toBe(0x12)
})

test('a damaged file gives a table or a refusal, and never a crash', () => {
  const calibration = sheet(
    'array,stick,coax_deg,rad_deg',
    (_, at) => `BACK,${at + 1},1.5,-2`,
    WORDS.slice(0, 8),
  )
  const junk = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 6 }),
    fc.constantFrom(...'",;\t\n#\0-Ex', 'sep="', 'sep=\ufeff', '1e999'),
  )
  const edits = fc.array(fc.tuple(fc.oneof(fc.nat(40), fc.nat(2500)), fc.nat(30), junk), { maxLength: 4 })
  const damaged = fc
    .tuple(fc.constantFrom(CANONICAL, BARE, STATES, calibration), edits)
    .map(([text, cuts]) =>
      cuts.reduce((whole, [at, length, put]) => whole.slice(0, at) + put + whole.slice(at + length), text),
    )
    .map((text) => new TextEncoder().encode(text))
  fc.assert(
    fc.property(fc.oneof(damaged, damaged, fc.uint8Array({ maxLength: 600 })), (bytes) => {
      const file = { name: 'f.csv', bytes }
      const table = attempt(() => readTableFile(file))
      if (table.value) expect(table.value.filter((word) => word === word >>> 0)).toHaveLength(121)
      for (const { error } of [
        table,
        attempt(() => readCalibrations(file, 'BACK')),
        attempt(() => isCalibrationFile(file)),
      ])
        if (error) expect(error.place.file).toBe('f.csv')
    }),
    { numRuns: 400 },
  )
})

test('takes the short way only with a file that is canonical to the letter', () => {
  const words = LAUNCH_TABLES.FRONT
  const short = (text: string) => readCanonicalTable({ name: 'a.csv', bytes: Buffer.from(text) })
  const [header, first, second, ...rest] = tableToCsv(words).split('\n')
  expect(short(tableToCsv(words))).toEqual(words)
  expect(short([header, second, first, ...rest].join('\n'))).toBeNull()
  expect(short([header, first, ...rest].join('\n'))).toBeNull()
  expect(short(tableToCsv(words, 'BACK'))).toBeNull()
})
