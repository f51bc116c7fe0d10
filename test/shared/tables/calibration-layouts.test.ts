import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { isCalibrationFile, readCalibration, readCalibrations } from '@shared/tables/calibration-file'
import { buildTable } from '@shared/tables/phase-table'
import { describeReading } from '@shared/tables/reading'
import { readTableFile } from '@shared/tables/table-file'
import { readCalibrationFile } from '../../support/calibrations'
import { readCsv, textFile } from '../../support/files'

const FOLDER = 'test/fixtures/sheets'
const sample = (name: string) => ({ name, bytes: readFileSync(`${FOLDER}/${name}`) })
const WORDS = readCsv(`${FOLDER}/table-reference.csv`).map(({ word }) => Number(word))
const COAX = [0, -18.4, 31.7, 12.2, 104.5, 66.3, 91.6, 121.9]
const RAD = [0, 3.1, -2.6, -4.9, 2.8, -3.7, 5.5, 1.2]
const STICKS = [1, 2, 3, 4, 5, 6, 7, 8]
const rad = (deg: number) => ((deg * Math.PI) / 180).toFixed(5)
const comma = (value: number) => value.toFixed(1).replace('.', ',')
const rows = (row: (n: number, c: number, r: number) => string) =>
  STICKS.map((n) => row(n, COAX[n - 1], RAD[n - 1])).join('\n')
const CSV = rows((n, c, r) => `${n},${c},${r}`)
const RADIANS = rows((n, c, r) => `${n},${rad(c)},${rad(r)}`)
const SPACED = rows((n, c, r) => `${n} ${c} ${r}`)
const OTHER = rows((n) => `${n},${40 * n},1`)
const reading = (text: string, choices = {}) => readCalibration(textFile('c.csv', text), 'BACK', choices)
const read = (text: string) => readCalibrationFile(textFile('c.csv', text), 'BACK')

const SAMPLES = readdirSync(FOLDER).filter((name) => name.startsWith('cal') && name !== 'cal-side-column.csv')
test.each(SAMPLES)('%s builds the reference table', (name) => {
  expect(buildTable(readCalibrationFile(sample(name), 'BACK'))).toEqual(WORDS)
  expect(isCalibrationFile(sample(name))).toBe(true)
})

test('rows for the front array never build the back table, whatever their column is called', () => {
  expect(() => readCalibrationFile(sample('cal-side-column.csv'), 'BACK')).toThrow(
    'no rows for the BACK array',
  )
  expect(buildTable(readCalibrationFile(sample('cal-side-column.csv'), 'FRONT'))).toEqual(WORDS)
})

const BOTH: [string, string][] = [
  ['a block for each array', `Front array\nstick,coax,rad\n${OTHER}\n\nBack array\nstick,coax,rad\n${CSV}`],
  ['a heading between the arrays', `stick,coax,rad\nBACK,,\n${CSV}\nFRONT,,\n${OTHER}`],
  [
    'arrays side by side',
    `Stick,Front coax,Front rad,Back coax,Back rad\n${rows((n, c, r) => `${n},${40 * n},1,${c},${r}`)}`,
  ],
  [
    'arrays over a header of two rows',
    `,Back,,Front,\nStick,Coax,Rad,Coax,Rad\n${rows((n, c, r) => `${n},${c},${r},${40 * n},1`)}`,
  ],
  [
    'arrays by initial',
    `Face,stick,coax,rad\n${rows((n) => `F,${n},${40 * n},1`)}\n${rows((n, c, r) => `B,${n},${c},${r}`)}`,
  ],
  [
    'arrays across the page',
    `Stick,${STICKS}\nBack coax,${COAX}\nBack rad,${RAD}\nFront coax,${STICKS.map((n) => 40 * n)}\nFront rad,${STICKS.map(() => 1)}`,
  ],
]
test.each(BOTH)('both arrays are read from %s', (_, text) => {
  expect(readCalibrations(textFile('c.csv', text), 'BACK')).toEqual({
    FRONT: STICKS.map((n) => ({ coaxDeg: 40 * n, radiatedDeg: 1 })),
    BACK: STICKS.map((n) => ({ coaxDeg: COAX[n - 1], radiatedDeg: RAD[n - 1] })),
  })
})

test.each([
  ['synonyms', `Element #,Feed line phase [°],Radiator phase offset [°]\n${CSV}`],
  ['a frequency in the header', `Channel,Cable phase at 8.4 GHz (deg),Near-field phase (deg)\n${CSV}`],
  ['phase_rad beside phase_coax', `stick,phase_coax,phase_rad\n${CSV}`],
  ['Greek letters', `N,ϕ coax,ϕ rad\n${CSV}`],
  ['camel case', `Stick,CoaxPhaseDeg,RadiatedPhaseDeg\n${CSV}`],
  ['an unknown name for the stick', `Strahler,coax,rad\n${CSV}`],
  ['radians in the header', `stick,coax_rad,rad_rad\n${RADIANS}`],
  ['radians in brackets', `Stick,Coax (radians),Radiated [rad]\n${RADIANS}`],
  ['radians in the title', `All phases in radians\nstick,coax,rad\n${RADIANS}`],
  ['radians in a comment', `# units: rad\nstick,coax,rad\n${RADIANS}`],
  ['radians in a footer', `stick,coax,rad\n${RADIANS}\nNote: phases are in radians`],
  ['radians above the header', `,rad,rad\nstick,coax,radiated\n${RADIANS}`],
  ['radians under a rule', `stick,coax,radiated\n---,---,---\n(-),(rad),(rad)\n${RADIANS}`],
  ['radians between spaces', `stick coax radiated\n      rad  rad\n${RADIANS.replaceAll(',', ' ')}`],
  ['radians without a header', `# phases in radians\n${RADIANS}`],
  ['a unit in each cell', `stick,coax,rad\n${rows((n, c, r) => `${n},${rad(c)} rad,${r} deg`)}`],
  [
    'a column of units',
    `stick,coax,rad,unit\n${rows((n, c, r) => (n % 2 ? `${n},${c},${r},deg` : `${n},${rad(c)},${rad(r)},rad`))}`,
  ],
  [
    'one unit for each column',
    `stick,coax (rad),radiated (deg)\n${rows((n, c, r) => `${n},${rad(c)},${r}`)}`,
  ],
  ['degrees under a title that speaks of radians', `Converted from radians\nstick,coax_deg,rad_deg\n${CSV}`],
  ['a header of two rows', `Stick,Phase (deg),\n,Coax,Radiated\n${CSV}`],
  [
    'summaries and a footer',
    `stick,coax,rad\n${CSV}\n=====\nAverage,51.2,0.2\nStd. dev.,50,3\nMax,121.9,5.5\nMeasured by J. Doe, 12 May 2004`,
  ],
  ['comments of other kinds', `% bench 2\nstick,coax,rad\n// first four\n${CSV}\n! end`],
  [
    'a ruled box',
    `┌───┬───┬───┐\n│ Stick │ Coax │ Rad │\n├───┼───┼───┤\n${rows((n, c, r) => `│ ${n} │ ${c} │ ${r} │`)}\n└───┴───┴───┘`,
  ],
  [
    'Markdown with emphasis',
    `## Back array\n\n| **Stick** | **Coax** | **Rad** |\n|:-:|--:|--:|\n${rows((n, c, r) => `| **${n}** | \`${c}\` | ${r} |`)}`,
  ],
  [
    'aligned columns with long names',
    `Stick No.   Coax phase   Radiated phase   Temp\n---------   ----------   --------------   ----\n${rows((n, c, r) => `${n} ${c} ${r} 21.5`)}`,
  ],
  ['single spaces and units', `Stick Coax (deg) Radiated (deg)\n${SPACED}`],
  ['aligned labels', `Stick     Coax    Rad\n${rows((n, c, r) => `Stick ${n}   ${c}    ${r}`)}`],
  [
    'a header behind a hash',
    `# stick coax rad\n${rows((n, c, r) => [n, c, r].map((value) => value.toExponential(6)).join(' '))}`,
  ],
  ['sticks as #1', `stick,coax,rad\n${rows((n, c, r) => `#${n},${c},${r}`)}`],
  ['sticks as E1', `element,coax,rad\n${rows((n, c, r) => `E${n},${c},${r}`)}`],
  ['a column that names the hardware unit', `stick,coax,rad,unit\n${rows((n, c, r) => `${n},${c},${r},A`)}`],
  ['sticks from 0', `stick,coax,rad\n${rows((n, c, r) => `${n - 1},${c},${r}`)}`],
  ['sticks in reverse', `stick,coax,rad\n${CSV.split('\n').reverse().join('\n')}`],
  ['no stick column', `coax,radiated\n${rows((_, c, r) => `${c},${r}`)}`],
  ['a total beside its parts', `Stick,Cable,Radiated,Total\n${rows((n, c, r) => `${n},${c},${r},${c + r}`)}`],
  [
    "a cable's name beside its phase",
    `stick,cable,coax_deg,rad_deg\n${rows((n, c, r) => `${n},W10${n},${c},${r}`)}`,
  ],
  [
    'one phase beside an amplitude',
    `Element,Amplitude (dB),Phase (deg)\n${rows((n, c, r) => `${n},-0.${n},${c + r}`)}`,
  ],
  ['one phase in radians', `Element,Phase (rad)\n${rows((n, c, r) => `${n},${rad(c + r)}`)}`],
  ['eight bare phases', rows((_, c, r) => (c + r).toFixed(1))],
  ['no header, with a title', `Bench results of 12 May\n${CSV}`],
  ['no header, with decimal commas', rows((n, c, r) => `${n};${comma(c)};${comma(r)}`)],
  ['no header, with a sum', rows((n, c, r) => `${n}\t${c}\t${r}\t${(c + r).toFixed(1)}`)],
  [
    'labels across the top',
    `Back array\n,${STICKS.map((n) => `Stick ${n}`)}\nCoax (deg),${COAX}\nRadiated (deg),${RAD}`,
  ],
  [
    'across, with units and a mean',
    `Stick,Unit,${STICKS},Mean\nCoax,rad,${COAX.map(rad)},0.9\nRadiated,deg,${RAD},0.2`,
  ],
  ['across, between spaces', `     ${STICKS.join(' ')}\ncoax ${COAX.join(' ')}\nrad  ${RAD.join(' ')}`],
  ['one row of phases', `${STICKS.map((n) => `Stick ${n}`)}\n${COAX.map((c, at) => c + RAD[at])}`],
])('a calibration is read from %s', (_, text) => {
  read(text).forEach(({ coaxDeg, radiatedDeg }, at) =>
    expect(coaxDeg + radiatedDeg).toBeCloseTo(COAX[at] + RAD[at], 2),
  )
  expect(isCalibrationFile(textFile('c.csv', text))).toBe(true)
})

describe('a calibration is refused for', () => {
  test.each([
    [
      'radians that do not say so',
      `stick,coax,rad\n${RADIANS}`,
      /:9: coax phase could be 2.12756°, or 2.12756 rad \(121.9°\)/,
    ],
    ['radians without a header', RADIANS, /could be 2.12756°, or 2.12756 rad/],
    [
      'one column in radians, and one unstated',
      `stick,coax (rad),radiated\n${RADIANS}`,
      /radiated phase could be/,
    ],
    [
      'a title of both units',
      `Degrees, converted from radians\nstick,coax,rad\n${CSV}`,
      /:1: .* radians or degrees/,
    ],
    [
      'a title of another unit',
      `Phases in wavelengths\nstick,coax,rad\n${CSV}`,
      /:1: this line speaks of wavelengths/,
    ],
    ['a row of unknown units', `stick,coax,rad\n,ps,ps\n${CSV}`, /:2: "ps" is not a unit/],
    ['a commented row of unknown units', `stick,coax,rad\n#,mm,mm\n${CSV}`, /:2: "mm" is not a unit/],
    ['unknown units between spaces', `stick coax rad\n ps ps\n${SPACED}`, /:2: "ps" is not a unit/],
    [
      'a column of unknown units',
      `stick,coax,rad,unit\n${rows((n, c, r) => `${n},${c},${r},mrad`)}`,
      /:2: "mrad" is not a unit/,
    ],
    ['units at odds', `stick,coax_deg,rad_deg\n,rad,rad\n${RADIANS}`, /:2: .* both degrees and radians/],
    [
      'a cell at odds with its column',
      `stick,coax_deg,rad_deg\n${CSV.replace('31.7', '0.55 rad')}`,
      /:4: .* column of degrees/,
    ],
    [
      'a title of the other array',
      `Front array calibration\nstick,coax,rad\n${CSV}`,
      /no rows for the BACK array/,
    ],
    ['columns of the other array', `stick,front coax,front rad\n${CSV}`, /no rows for the BACK array/],
    [
      'transponder B',
      `xpdr,stick,coax,rad\n${rows((n, c, r) => `B,${n},${c},${r}`)}`,
      /:2: .* transponder B/,
    ],
    [
      'a correction, whose sign is the other',
      `Stick,Phase correction\n${rows((n, c) => `${n},${-c}`)}`,
      /not understood: "Phase correction"/,
    ],
    ['one phase beside an unknown one', `Stick,Phase,Horn\n${CSV}`, /not understood: "Horn"/],
    ['an unknown header', `Stick,Gain,Delay\n${CSV}`, /lacks the columns coax_deg, rad_deg/],
    [
      'an unknown header between spaces',
      `Kanal Pegel Laufzeit\n${SPACED}`,
      /not understood: "Pegel", "Laufzeit"/,
    ],
    ['the cables alone', `Stick,Cable (deg)\n${rows((n, c) => `${n},${c}`)}`, /lacks the column rad_deg/],
    ['three unnamed phases', rows((n, c, r) => `${n},${c},${r},7.7`), /no header row/],
    ['commas that may be decimal', rows((n, c) => `${n},${comma(c)}`), /no header row/],
    [
      'a second header in another order',
      `Front\nstick,coax,rad\n${OTHER}\nBack\nstick,coax (rad),rad (rad)\n${RADIANS}`,
      /:12: this header differs/,
    ],
    [
      'a header that spaces have split',
      `Stick No. Coax Rad Temp\n${rows((n, c, r) => `${n} ${c} ${r} 21.5`)}`,
      /no header row with/,
    ],
    [
      'a fault across the page',
      `stick,${STICKS}\ncoax,${COAX}\nrad,${RAD.with(2, NaN)}`,
      /:3: radiated phase "NaN" is not a number/,
    ],
    ['a missing stick without a header', CSV.replace(/^4,.*\n/m, ''), /stick 4 .* is missing/],
    ['a table', readFileSync(`${FOLDER}/table-reference.csv`, 'utf8'), /this is a table, not a calibration/],
  ])('%s', (_, text, message) => {
    expect(() => read(text)).toThrow(message)
  })

  test('a table, where a calibration is given', () => {
    expect(() => readTableFile(sample('cal-reference.csv'))).toThrow('this is a calibration, not a table')
  })
})

test('the account names every column, unit and skipped row, and is empty where nothing was inferred', () => {
  expect(describeReading(readCalibration(sample('cal-reference.csv'), 'BACK'))).toEqual([])
  const text = `Bench 2\nStick,Cable,Radiated,By\n,rad,rad\n${RADIANS}\nMean,0.9,0`
  expect(describeReading(reading(text))).toEqual([
    'read "Stick" as stick, "Cable" as coax phase in radians, "Radiated" as radiated phase in radians',
    'did not use "By"',
    'skipped line 1 (title): "Bench 2"',
    'took units from line 3: "rad"',
    'skipped line 12 (summary): "Mean 0.9 0"',
  ])
})

test("the user's choices of role, unit and row mend what was refused", () => {
  const text = `Kanal,Kabel,Strahler\n${RADIANS}\n8,0,0`
  expect(reading(text).error?.message).toMatch('the header lacks')
  const choices = {
    roles: { 1: 'coax phase', 2: 'radiated phase' },
    units: { 1: 'rad', 2: 'rad' },
    rows: { 9: false },
  }
  expect(buildTable(reading(text, choices).value)).toEqual(WORDS)
})

describe('a column of frequencies', () => {
  const swept = (low: string, high: string) =>
    `Stick,Frequency,Coax,Rad\n${rows((n, c, r) => `${n},${low},${c + 9 * n},${r}\n${n},${high},${c},${r}`)}`

  test.each([
    ['8400', '8432'],
    ['8.40 GHz', '8.43 GHz'],
    ['8.429e9', '8.432e9'],
  ])('of %s and %s, gives the rows of the downlink', (low, high) => {
    expect(buildTable(read(swept(low, high)))).toEqual(WORDS)
    expect(describeReading(reading(swept(low, high))).join()).toMatch(/took the rows for 843[02] MHz/)
  })

  test('is refused for its true cause if it misses the downlink', () => {
    expect(() => read(swept('8400', '8450'))).toThrow("several frequencies, and none is the downlink's")
  })

  test('draws a caution if its one frequency is another', () => {
    const text = `stick,coax_deg,rad_deg,Freq (MHz)\n${rows((n, c, r) => `${n},${c},${r},7182`)}`
    expect(buildTable(read(text))).toEqual(WORDS)
    expect(describeReading(reading(text)).join()).toMatch('measured at 7182 MHz')
  })
})

test('a summary row may have its name under the arrays, or beside its array', () => {
  const text = `array,stick,coax_deg,rad_deg\n${rows((n, c, r) => `BACK,${n},${c},${r}`)}\nBACK,Mean,51.2,0.2\nTotal,36,409.8,1.4`
  expect(buildTable(read(text))).toEqual(WORDS)
})

test.each(['∠S21 (°)', 'S21 phase', 'ang(S21)'])(
  '"%s" is a whole phase, and the size of S21 is not',
  (name) => {
    const cells = rows((n, c, r) => `${n},-0.8,${c + r}`)
    expect(buildTable(read(`Port,|S21| (dB),${name}\n${cells}`))).toEqual(WORDS)
    expect(() => read(`Stick,Gain,|S21|\n${cells}`)).toThrow('lacks')
  },
)
