/** `.xlsx` workbooks, in and out. */
import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx'
import { InputError } from '../input/errors'
import { cleanText } from '../text/decode'
import { bareCell } from '../text/delimited'
import { quote } from '../text/names'
import { UNCALCULATED } from '../text/sheet'
import { MAX_COLUMNS, MAX_ROWS, type GridRow, type Sheet } from './grid'
import { sheetJs } from './libraries'
import { bareWorkbook } from './workbook-parts'
import { damaged } from './zip'

const begins = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte)
const isOlderWorkbook = (bytes: Uint8Array): boolean => begins(bytes, 0xd0, 0xcf, 0x11, 0xe0)
export const isWorkbook = (bytes: Uint8Array): boolean =>
  begins(bytes, 0x50, 0x4b, 3, 4) || isOlderWorkbook(bytes)

export function readWorkbook(bytes: Uint8Array): Sheet[] {
  if (isOlderWorkbook(bytes))
    throw new InputError('this is an .xls workbook, or one with a password; save it as a plain .xlsx or CSV')
  const bare = bareWorkbook(bytes)
  let book: WorkBook
  try {
    book = sheetJs().read(bare, {
      type: 'array',
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    })
  } catch {
    throw damaged()
  }
  const isFormula = (cell: CellObject): boolean => cell.f !== undefined
  const formulas = Object.values(book.Sheets).flatMap((sheet) =>
    cellsOf(sheet)
      .map(([, cell]) => cell)
      .filter(isFormula),
  )
  // A script that writes formulas cannot work them out: it leaves 0 in each, and asks the spreadsheet to.
  const { CalcPr } = book.Workbook as { CalcPr?: { fullCalcOnLoad?: string } }
  const areUncalculated = /1|true/.test(CalcPr?.fullCalcOnLoad ?? '') && formulas.every(({ v }) => !v)
  return book.SheetNames.map((name, at) => {
    const sheet = book.Sheets[name]
    if (!sheet) throw damaged()
    const rows = rowsOf(name, sheet, (cell) =>
      isFormula(cell) && (areUncalculated || cell.t === 'z' || cell.v === undefined)
        ? UNCALCULATED
        : textOf(cell),
    )
    return {
      name,
      isHidden: Boolean(book.Workbook?.Sheets?.[at]?.Hidden),
      grids: [{ rows, delimiter: null }],
    }
  })
}

const cellsOf = (sheet: WorkSheet): [string, CellObject][] =>
  Object.entries(sheet).filter(([address]) => !address.startsWith('!'))

function rowsOf(name: string, sheet: WorkSheet, read: (cell: CellObject) => string): GridRow[] {
  const rows = new Map<number, string[]>()
  for (const [address, cell] of cellsOf(sheet)) {
    const { r, c } = sheetJs().utils.decode_cell(address)
    const text = read(cell)
    if (text === '' || !(c >= 0 && c < MAX_COLUMNS)) continue
    const cells = rows.get(r) ?? []
    cells[c] = text
    rows.set(r, cells)
  }
  if (rows.size > MAX_ROWS) throw new InputError(`sheet ${quote(name)} has more than ${MAX_ROWS} rows`)
  // A merged cell stands in every place that it covers.
  let covered = 0
  for (const { s, e } of sheet['!merges'] ?? []) {
    const text = rows.get(s.r)?.[s.c]
    if (text === undefined) continue
    for (const [r, cells] of rows) {
      if (r < s.r || r > e.r) continue
      for (let c = s.c; c <= e.c && c < MAX_COLUMNS; c++, covered++) cells[c] = text
    }
    if (covered > MAX_ROWS * MAX_COLUMNS) throw damaged()
  }
  return [...rows]
    .sort(([a], [b]) => a - b)
    .map(([r, cells]) => ({ line: r + 1, cells: Array.from(cells, (text = '') => text), isUnclosed: false }))
}

const ERRORS: Record<number, string> = {
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
}

/** The value in full, with whatever its format says of its meaning. */
function textOf({ t, v, z }: CellObject): string {
  if (t === 'z') return ''
  if (t === 'e') return ERRORS[Number(v)] ?? '#ERROR!'
  if (typeof v !== 'number') return bareCell(cleanText(String(v ?? '').slice(0, 1000)).replaceAll('\n', ' '))
  const format = String(z ?? '')
  // A spreadsheet shows 15 digits, and past them is only the noise of binary fractions.
  const value = Number(v.toPrecision(15))
  if (/rad/i.test(format.replaceAll('\\', ''))) return `${value} rad`
  if (/deg|°/i.test(format.replaceAll('\\', ''))) return `${value}°`
  if (sheetJs().SSF.is_date(format)) return `a date or time (${value})`
  if (format.includes('%')) return `${value * 100}%`
  // This is how a word such as 123456E2 is left, once it has been taken for a number.
  if (/0E\+0/.test(format)) return value.toExponential()
  return /^0{2,32}$/.test(format) && Number.isInteger(value) && value >= 0
    ? String(value).padStart(format.length, '0')
    : String(value)
}

/** Strings are written as text, and formatted as text so that they stay so when they are edited. */
export function writeWorkbook(name: string, rows: (string | number)[][], widths: number[]): Uint8Array {
  const { utils, write } = sheetJs()
  const cells = rows.map((row) => row.map((v) => (typeof v === 'string' ? { t: 's', v, z: '@' } : v)))
  const sheet = Object.assign(utils.aoa_to_sheet(cells), { '!cols': widths.map((wch) => ({ wch })) })
  const book = utils.book_new()
  utils.book_append_sheet(book, sheet, name)
  return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', bookSST: true, compression: true }))
}
