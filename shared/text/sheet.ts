import Papa from 'papaparse'
import { InputError } from '../errors'
import { quote } from './names'
import { readNumber } from './numbers'

export interface SheetRow {
  line: number
  /** By lower-case header. */
  cells: Record<string, string | undefined>
}

/** The rows of delimited text below the first row that has all the `required` headers. */
export function readSheet(text: string, required: readonly string[]): SheetRow[] {
  const rows = Papa.parse<string[]>(text.trimEnd()).data.map((row) => row.map((cell) => cell.trim()))
  const lowerCase = (row: string[]): string[] => row.map((cell) => cell.toLowerCase())
  const headerAt = rows.findIndex((row) => required.every((name) => lowerCase(row).includes(name)))
  if (headerAt < 0) throw new InputError(`no header row with the columns ${required.join(', ')}`)
  const header = lowerCase(rows[headerAt] ?? [])
  return rows
    .map((row, at) => ({ line: at + 1, cells: Object.fromEntries(header.map((name, i) => [name, row[i]])) }))
    .filter(({ line, cells }) => line > headerAt + 1 && Object.values(cells).some(Boolean))
}

export function numberCell({ line, cells }: SheetRow, column: string): number {
  const text = cells[column] ?? ''
  const value = readNumber(text)
  if (value === undefined) throw new InputError(`${column} ${quote(text)} is not a number`, { line })
  return value
}
