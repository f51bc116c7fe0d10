import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { isCalibrationFile } from '@shared/tables/calibration-file'
import { checkTable } from '@shared/tables/check'
import { LAUNCH_CALIBRATION } from '@shared/tables/launch'
import { describeReading } from '@shared/tables/reading'
import { readTable, readTableFile } from '@shared/tables/table-file'
import { readCsv, referenceRows, textFile } from '../../support/files'

const FOLDER = 'test/fixtures/sheets'
const sample = (name: string) => ({ name, bytes: readFileSync(`${FOLDER}/${name}`) })
const WORDS = readCsv(`${FOLDER}/table-reference.csv`).map(({ word }) => Number(word))
const FRONT = referenceRows('table-front.csv').map(({ word }) => Number(word))
const hex = (word: number) => word.toString(16).toUpperCase().padStart(8, '0')
const states = (word: number) => [...hex(word)].map((digit) => parseInt(digit, 16))
const rows = (row: (word: number, index: number) => unknown, words = WORDS) => words.map(row).join('\n')
const byStick = (cell: (state: number) => unknown) =>
  rows((word, index) => `${index},${states(word).map(cell)}`)
const titles = (title: (stick: number) => string) => [1, 2, 3, 4, 5, 6, 7, 8].map(title).join(',')
const S = `index,${titles((n) => `s${n}`)}`
const KEYED = rows((word, index) => `${index},0x${hex(word)}`)
const listed = (words = WORDS, suffix = '') =>
  words.map((word, at) => `0x${hex(word)}${suffix},${at % 6 === 5 ? '\n' : ' '}`).join('')
const read = (text: string, array?: 'FRONT' | 'BACK') => readTableFile(textFile('t.csv', text), array)

test.each(readdirSync(FOLDER).filter((name) => name.startsWith('table')))(
  '%s is the reference table',
  (name) => {
    expect(readTableFile(sample(name))).toEqual(WORDS)
    expect(isCalibrationFile(sample(name))).toBe(false)
  },
)

test('a reversed table is read as it stands, for the check to find', () => {
  const table = readTableFile(sample('front-reversed.csv'))
  expect(table).toEqual(FRONT.toReversed())
  expect(checkTable(table, 'FRONT', LAUNCH_CALIBRATION).diagnosis?.repair?.words).toEqual(FRONT)
})

test.each([
  [
    'synonyms',
    `Entry No.,Beam angle [deg],Control word (hex)\n${rows((w, i) => `${i},${i - 60},${hex(w)}`)}`,
  ],
  ['unknown names', `Nr,Winkel,Wort\n${rows((w, i) => `${i + 1},${i - 60},0x${hex(w)}`)}`],
  [
    'an unknown name for falling angles',
    `Direction,word\n${rows((w, i) => `${60 - i},0x${hex(w)}`, WORDS.toReversed())}`,
  ],
  ['an index from 1 alone', `index,word\n${rows((w, i) => `${i + 1},0x${hex(w)}`)}`],
  [
    'angles in radians',
    `angle (rad),word\n${rows((w, i) => `${(((i - 60) * Math.PI) / 180).toFixed(4)},0x${hex(w)}`)}`,
  ],
  ['a decimal row of units', `index,word\n-,decimal\n${rows((w, i) => `${i},${w}`)}`],
  ['a checksum and a footer', `index,word\n${KEYED}\nCRC-32,0x12345678\nTotal,121\nApproved by QA`],
  ['a header on each page', `index,word\n${KEYED.replace('\n60,', '\nPage 2\nIndex,Word\n60,')}`],
  ['a heading over the words alone', `word\n${rows((w) => hex(w))}`],
  ['a title over bare words', `Back array table, rev. C\n\n${rows((w) => `0x${hex(w)}`)}`],
  ['bare decimal words', rows((w) => w)],
  ['bare words with commas', rows((w) => `0x${hex(w)},`)],
  ['bare words with remarks', rows((w, i) => `0x${hex(w)}  # ${i - 60} deg`)],
  ['words on one line', WORDS.map((w) => `0x${hex(w)}`).join(', ')],
  ['words that run on', `# back\n${listed().replaceAll(',', '')}`],
  ['angles and words without a header', rows((w, i) => `${i - 60}\t${hex(w)}`)],
  ['a numbered list', rows((w, i) => `${i}: 0x${hex(w)}`)],
  ['halves without a header', rows((w, i) => `${i} ${hex(w).slice(0, 4)} ${hex(w).slice(4)}`)],
  ['states without a header', rows((w, i) => `${i - 60},${states(w)}`)],
  ['states alone', rows((w) => states(w).join(' '))],
  ['angles across the top', `angle,${WORDS.map((_, i) => i - 60)}\nword,${WORDS.map((w) => `0x${hex(w)}`)}`],
  ['a suffix h', `index,word\n${rows((w, i) => `${i},${hex(w)}h`)}`],
  ['a zero and a suffix H', `index,word\n${rows((w, i) => `${i},0${hex(w)}H`)}`],
  ['a dollar sign', `index,word\n${rows((w, i) => `${i},$${hex(w)}`)}`],
  ['Verilog', `index,word\n${rows((w, i) => `${i},32'h${hex(w).replace(/..../, '$&_')}`)}`],
  ['Ada', `index,word\n${rows((w, i) => `${i},16#${hex(w)}#`)}`],
  ['32 bits', `index,word\n${rows((w, i) => `${i},${w.toString(2).padStart(32, '0')}`)}`],
  [
    '32 bits in fours',
    `index,word\n${rows(
      (w, i) =>
        `${i},${states(w)
          .map((s) => s.toString(2).padStart(4, '0'))
          .join(' ')}`,
    )}`,
  ],
  ['states as degrees that do not say so', `${S}\n${byStick((s) => s * 22.5)}`],
  [
    'states as rounded, signed degrees',
    `${S}\n${byStick((s) => `${Math.round((s > 8 ? s - 16 : s) * 22.5)}°`)}`,
  ],
  [
    'states as radians',
    `index,${titles((n) => `Phase ${n} (rad)`)}\n${byStick((s) => ((s * Math.PI) / 8).toFixed(3))}`,
  ],
  ['states as bits without their zeros', `${S}\n${byStick((s) => s.toString(2))}`],
  ['states as 0b', `${S}\n${byStick((s) => `0b${s.toString(2)}`)}`],
  ['states as suffixed hex', `${S}\n${byStick((s) => `${s.toString(16)}h`)}`],
  ['states under a group', `,Stick state,,,,,,,\nEntry no,${titles(String)}\n${byStick(String)}`],
  [
    'C with remarks',
    `#include <stdint.h>\n#define N 121\n/* {rev. 2} */\nstatic const uint32_t table[N] =\n{\n${rows((w, i) => `  0x${hex(w)}UL, /* ${i - 60} */`)}\n};\nint f(void) { return 0; }`,
  ],
  ['C with several to a line', `uint32_t t[] = {${listed(WORDS, 'u')}};`],
  [
    'C with designators',
    `uint32_t t[121] = {\n${WORDS.map((w, i) => `[${i}] = 0x${hex(w)},`)
      .reverse()
      .join('\n')}\n};`,
  ],
  [
    'C in halves',
    `uint16_t t[121][2] = {\n${rows((w) => `{0x${hex(w).slice(0, 4)}, 0x${hex(w).slice(4)}},`)}\n};`,
  ],
  ['C in states', `uint8_t t[121][8] = {\n${rows((w) => `{${states(w)}},`)}\n};`],
  ['Python', `import numpy as np\nTABLE = np.array([${listed()}])  # back`],
  ['JSON', JSON.stringify(WORDS)],
  ['JSON with a name', JSON.stringify({ rev: 3, words: WORDS.map((w) => `0x${hex(w)}`) }, null, 2)],
  ['a title in brackets', `[Back table]\nindex,word\n${KEYED}`],
])('a table is read from %s', (_, text) => {
  expect(read(text)).toEqual(WORDS)
  expect(isCalibrationFile(textFile('t.csv', text))).toBe(false)
})

test.each([
  [
    'rows',
    `array,index,word\n${rows((w, i) => `FRONT,${i},${w}`, FRONT)}\n${rows((w, i) => `BACK,${i},${w}`)}`,
  ],
  ['columns', `angle,Front word,Back word\n${rows((w, i) => `${i - 60},0x${hex(FRONT[i])},0x${hex(w)}`)}`],
  [
    'columns named for the array alone',
    `angle,Front,Back\n${rows((w, i) => `${i - 60},0x${hex(FRONT[i])},0x${hex(w)}`)}`,
  ],
  ['C arrays', `uint32_t kFrontTable[] = {${listed(FRONT)}};\nuint32_t BACK_TABLE[] = {${listed()}};`],
])('of two tables in %s, the one that is asked for is read, and neither unasked', (_, text) => {
  expect(read(text, 'BACK')).toEqual(WORDS)
  expect(read(text, 'FRONT')).toEqual(FRONT)
  expect(() => read(text)).toThrow(/both arrays|could be the one/)
})

test.each([
  ['120 bare words', rows((w) => `0x${hex(w)}`, WORDS.slice(1)), /121 rows, and this has 120/],
  ['122 words in C', `uint32_t t[] = {${listed()} 0x1};`, /121 rows, and this has 122/],
  [
    'a damaged word in a list',
    rows((w, i) => (i === 5 ? '0x0A1G0000' : `0x${hex(w)}`)),
    /:6: "0x0A1G0000" is not a 32-bit word/,
  ],
  ['a missing row without a header', KEYED.replace(/^7,.*\n/m, ''), /index 7 .* is missing/],
  [
    'an index from 1 with a row missing',
    `index,word\n${rows((w, i) => (i === 7 ? '' : `${i + 1},${w}`))}`,
    /index 8 \(angle -53\) is missing/,
  ],
  [
    'an index from 1 at odds with its angle',
    `index,angle,word\n${rows((w, i) => `${i + 1},${60 - i},${w}`)}`,
    /index 1 is angle -60, not 60/,
  ],
  [
    'a column that may give another order',
    `Azimuth,word\n${rows((w, i) => `${330 - i},${w}`)}`,
    /lacks a column index or angle; not understood: "Azimuth"/,
  ],
  [
    'bare digits of either base',
    rows((_, i) => 12345678 + i),
    /"12345678" could be hex or decimal \(0x12345678 or 0x00BC614E\)/,
  ],
  [
    'an angle between two states',
    `${S}\n${byStick((s) => s * 22.5).replace('225', '230')}`,
    /:2: stick 2: "230" is not a multiple of 22.5°/,
  ],
  [
    'states under a header of degrees',
    `index,${titles((n) => `Stick ${n} (deg)`)}\n${byStick(String)}`,
    /"10" is not a multiple of 22.5°/,
  ],
  [
    'sticks from 0, which may count from either end',
    `index,${titles((n) => `s${n - 1}`)}\n${byStick(String)}`,
    /not understood: "s0"/,
  ],
  ['words in degrees', `index,word\n,deg\n${KEYED}`, /word cannot be in degrees/],
  [
    'words for transponder B',
    `index,word,transponder\n${rows((w, i) => `${i},${w},B`)}`,
    /:2: .* transponder B/,
  ],
  ['octal in C', `int t[] = {${listed().replace(/0x\w+/, '01234567')}};`, /:1: "01234567" is octal in C/],
  ['an expression in C', `int t[] = {${listed().replace(',', ' ^ MASK,')}};`, /"\^" is not a number/],
  ['a condition in C', `int t[] = {\n#if OLD\n${listed()}\n#endif\n};`, /:2: "#if" is not a number/],
  ['C that is cut short', `int t[] = {${listed()}`, /never closed/],
  ['too many rows', 'a,b\n'.repeat(5001), /more than 5000 rows/],
])('a table is refused for %s', (_, text, message) => {
  expect(() => read(text)).toThrow(message)
})

test('the account says what was inferred, and nothing of the canonical form', () => {
  const account = (name: string) => describeReading(readTable(sample(name))).join('\n')
  expect(account('table-reference.csv')).toBe('')
  expect(account('table-1based.csv')).toMatch('1 is taken for index 0')
  expect(account('table-bits.csv')).toMatch('took the states to be in bits')
  expect(account('table.c')).toMatch('in order from −60° to +60°')
  expect(account('table-headerless.csv')).toMatch(
    'column A as index, column B as angle, column C as word; there is no header',
  )
})

const inC = (line: (word: number, at: number) => string) => `uint32_t t[] = {\n${rows(line)}\n};`
test.each([
  ['falling angles', inC((w, i) => `0x${hex(w)}, /* ${60 - i} deg */`), 3],
  ['falling indexes, in front', inC((w, i) => `/* [${120 - i}] */ 0x${hex(w)},`), 3],
  ['boresight first', inC((w, i) => `0x${hex(w)}, // ${i > 60 ? `−${121 - i}` : i}°`), 63],
  ['a heading', `// Scan angle +60° to −60°\n${inC((w) => `0x${hex(w)},`)}`, 1],
])('a bare list is refused when its remarks give another order: %s', (_, text, line) => {
  expect(() => read(text)).toThrow(`t.csv:${line}: the words could run from −60° to +60°, or`)
})

test.each([
  ['rising angles', `// -60 to +60\n${inC((w, i) => `0x${hex(w)}, // az=${(i - 60).toFixed(1)}`)}`],
  ['losses', inC((w, i) => `0x${hex(w)}, // ${(12.15 - i / 10).toFixed(2)} dB`)],
  ['a revision', inC((w, i) => `0x${hex(w)}, // rev ${i % 3}`)],
])('a bare list is read when its remarks give %s', (_, text) => {
  expect(read(text)).toEqual(WORDS)
})
