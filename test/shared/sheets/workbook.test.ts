import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { attempt } from '@shared/input/errors'
import { readCalibration } from '@shared/tables/calibration-file'
import { readTableFile, tableFileContent } from '@shared/tables/table-file'
import { readCalibrationFile } from '../../support/calibrations'
import { readCsv } from '../../support/files'

const sample = (name: string) => ({ name, bytes: readFileSync(`test/fixtures/sheets/${name}`) })
const EXPECTED = readCsv('test/fixtures/sheets/cal-reference.csv').map((row) => ({
  coaxDeg: Number(row.coax_deg),
  radiatedDeg: Number(row.rad_deg),
}))
const SHEET = 'xl/worksheets/sheet1.xml'
const BOOK = sample('cal.xlsx')
const read = (bytes: Uint8Array) => readCalibrationFile({ name: 'c.xlsx', bytes }, 'BACK')

function edited(from: string | RegExp, to: string) {
  const parts = unzipSync(BOOK.bytes)
  return zipSync({ ...parts, [SHEET]: strToU8(strFromU8(parts[SHEET]).replace(from, to)) }, { level: 1 })
}

test.each([
  ["a formula's value", '<v>31.7</v>', '<f>30+1.7</f><v>31.7</v>'],
  ['a number stored as text', 't="n"><v>31.7</v>', 't="inlineStr"><is><r><t>31</t></r><r><t>,7</t></r></is>'],
  ['a stated size of the whole sheet', 'A1:C9', 'A1:XFD1048576'],
  [
    'a hyperlink over the whole sheet',
    '</sheetData>',
    '</sheetData><hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
  ],
])('a workbook is read with %s', (_, from, to) => {
  expect(read(edited(from, to))).toEqual(EXPECTED)
})

test.each([
  ['a formula without its value', '<v>31.7</v>', '<f>30+1.7</f><v/>', /:4: a formula has no value/],
  [
    "a script's placeholder for a value",
    '<v>31.7</v>',
    '<f>30+1.7</f><v>0</v>',
    /:4: a formula has no value/,
  ],
  ['an error', 't="n"><v>31.7</v>', 't="e"><v>#REF!</v>', /:4: coax phase "#REF!" is not a number/],
  ['entities', /^/, '<!DOCTYPE a [<!ENTITY b "c">]>', /declares a document type or entities/],
  ['deep nesting', '<sheetData>', '<a>'.repeat(50_000), /nested more than 32 deep/],
  ['too many cells', '</row>', `${'<c/>'.repeat(100_001)}</row>`, /more than 100000 cells/],
  ['too much to unpack', '</row>', ' '.repeat(9_000_000), /unpacks to more than 8 MB/],
  ['XML that is cut short', '</worksheet>', '', /damaged or cut short/],
])('a workbook is refused for %s', (_, from, to, message) => {
  expect(() => read(edited(from, to))).toThrow(message)
})

test('of several sheets, the one for the array is read; two that would do are refused until one is named', () => {
  const book = sample('sheets.xlsx')
  expect(readCalibrationFile(book, 'BACK')).toEqual(EXPECTED)
  expect(() => readCalibrationFile(book, 'FRONT')).toThrow('"Front" or "Front old" could be the one to read')
  expect(readCalibration(book, 'FRONT', { sheet: 'front OLD' }).value?.[1]).toEqual({
    coaxDeg: 20,
    radiatedDeg: 2,
  })
})

test('a table is written with its words as text, and comes back', () => {
  const words = Array.from({ length: 121 }, (_, index) => 0x0123_45e2 + index)
  const bytes = tableFileContent('t.xlsx', words) as Uint8Array
  expect(strFromU8(unzipSync(bytes)['xl/sharedStrings.xml'])).toMatch('<t>0x012345E2</t>')
  expect(readTableFile({ name: 't.xlsx', bytes })).toEqual(words)
})

test('a workbook with a changed byte gives the same phases or a refusal', () => {
  fc.assert(
    fc.property(fc.nat(BOOK.bytes.length - 1), fc.integer({ min: 1, max: 255 }), (at, bits) => {
      const { value } = attempt(() =>
        read(Uint8Array.from(BOOK.bytes, (byte, place) => (place === at ? byte ^ bits : byte))),
      )
      expect(value ?? EXPECTED).toEqual(EXPECTED)
    }),
    { numRuns: 100 },
  )
})

test('damaged XML gives eight sticks or a refusal, and never a crash', () => {
  const xml = strFromU8(unzipSync(BOOK.bytes)[SHEET])
  fc.assert(
    fc.property(
      fc.nat(xml.length - 9),
      fc.constantFrom('', '<', '"', '&', '-1', '9e99', '</c>'),
      (at, put) => {
        const { value } = attempt(() => read(edited(xml, xml.slice(0, at) + put + xml.slice(at + 2))))
        expect(value ?? EXPECTED).toHaveLength(8)
      },
    ),
    { numRuns: 60 },
  )
})
