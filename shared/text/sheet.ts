/** Numbers from the cells of a row. `shared/sheets` finds the rows in users' files. */
import { InputError } from '../input/errors'
import { splitRows } from './delimited'
import { quote } from './names'
import { readNumber } from './numbers'

export interface SheetRow {
  line: number
  /** By column name. A column that the sheet lacks is undefined. */
  cells: Record<string, string | undefined>
  /** Each cell's own line, where the sheet runs across the page. */
  lines?: Record<string, number>
  /** Whether the sheet writes 1.5 as `1,5`. */
  decimalComma: boolean
}

/** Stands in a workbook's cell whose formula has no value saved with it. */
export const UNCALCULATED = '#UNCALCULATED!'

/** For the product's own CSV files, whose header is the first row with all of `columns`. */
export function readSheet(text: string, columns: readonly string[]): SheetRow[] {
  const rows = splitRows(text.replaceAll('\r', ''), ',').filter(({ cells }) => !cells[0]?.startsWith('#'))
  const at = rows.findIndex(({ cells }) => columns.every((name) => cells.includes(name)))
  const names = rows[at]?.cells
  if (!names) throw new InputError(`there is no header row with ${columns.join(', ')}`)
  return rows.slice(at + 1).map(({ line, cells }) => ({
    line,
    cells: Object.fromEntries(names.map((name, place) => [name, cells[place] ?? ''])),
    decimalComma: false,
  }))
}

export const lineOf = ({ line, lines }: SheetRow, column: string): number => lines?.[column] ?? line

/** A thousand and more, or a little over one. */
const GROUPED = /^[^\d,.]?[1-9]\d{0,2}[,.]\d{3}$/

/** `text` is the cell without any unit or label that the caller has taken from it. */
export function numberCell(row: SheetRow, column: string, text = row.cells[column] ?? ''): number {
  const cell = row.cells[column] ?? ''
  const line = lineOf(row, column)
  if (cell === '') throw new InputError(`${column} is empty`, { line })
  if (GROUPED.test(text) && text.includes(row.decimalComma ? '.' : ',')) {
    const cause = 'could have a decimal mark or a thousands mark; write it as the other rows are written'
    throw new InputError(`${column} ${quote(cell)} ${cause}`, { line })
  }
  const value = readNumber(text.replace(',', '.'))
  if (value === undefined) throw new InputError(`${column} ${quote(cell)} is not a number`, { line })
  return value
}

export function wholeCell(row: SheetRow, column: string, min: number, max: number, text?: string): number {
  const value = numberCell(row, column, text)
  if (Number.isInteger(value) && value >= min && value <= max) return value
  throw new InputError(`${column} ${value} is not a whole number from ${min} to ${max}`, {
    line: lineOf(row, column),
  })
}
