/** Reads columns by their headers, from delimited text as people really save it. */
import { InputError } from '../input/errors'
import { DELIMITERS, splitRows, type DelimitedRow } from './delimited'
import { quote } from './names'
import { readNumber } from './numbers'

/** The header is looked for in this many rows, and has at most this many columns. */
const TITLE_ROWS = 100
const MAX_COLUMNS = 200

export interface SheetRow {
  line: number
  /** By column name. A column that the sheet lacks is undefined. */
  cells: Record<string, string | undefined>
  /** Whether the sheet writes 1.5 as `1,5`. */
  decimalComma: boolean
}

export interface SheetForm {
  /** The column's name for a header, which comes in lower case with `_` between words; undefined to ignore it. */
  columnOf(header: string): string | undefined
  /** What these columns lack, as in "the column x"; null if they will do. */
  lacks(columns: ReadonlySet<string>): string | null
}

/** For a form that needs each of these columns. */
export function lacking(required: readonly string[]): SheetForm['lacks'] {
  return (columns) => {
    const missing = required.filter((name) => !columns.has(name))
    return missing.length === 0 ? null : `the column${missing.length > 1 ? 's' : ''} ${missing.join(', ')}`
  }
}

/** The rows below the header. Title rows, empty rows, `#` comments and repeats of the header are passed over. */
export function readSheet(text: string, wanted: SheetForm | readonly string[]): SheetRow[] {
  const form =
    'lacks' in wanted ? wanted : { columnOf: (header: string) => header || undefined, lacks: lacking(wanted) }
  const header = findHeader(text, form)
  if (!header) throw new InputError('the file is empty')
  const { delimiter, columns, line: headerLine } = header
  if (header.lacks !== null) {
    const reason = known(header) > 1 ? 'the header lacks' : 'there is no header row with'
    throw new InputError(`${reason} ${header.lacks}`, { line: headerLine })
  }
  const repeated = columns.find((name, at) => name !== undefined && columns.indexOf(name) !== at)
  if (repeated) throw new InputError(`two columns give ${repeated}; remove one`, { line: headerLine })

  const isRepeat = ({ cells }: DelimitedRow): boolean => cells.every((cell, at) => cell === header.cells[at])
  const rows = splitRows(text, delimiter).filter(
    (row) => row.line > headerLine && (row.isUnclosed || !(isComment(row) || isRepeat(row))),
  )
  const decimalComma = rows.some(({ cells }) =>
    cells.some(
      (cell, at) => columns[at] && COMMA_DECIMAL.test(cell) && (delimiter === ';' || !GROUPED.test(cell)),
    ),
  )
  const width = header.cells.findLastIndex(Boolean) + 1
  const named = [...columns.entries()].filter((entry): entry is [number, string] => entry[1] !== undefined)
  return rows.map(({ line, cells, isUnclosed }) => {
    if (isUnclosed) throw new InputError('a quotation mark is out of place or never closed', { line })
    const extra = cells.slice(width).find(Boolean)
    if (extra !== undefined && !extra.startsWith('#')) {
      const hint = delimiter === ',' ? '; with decimal commas, separate the columns by semicolons' : ''
      throw new InputError(`${quote(extra)} stands under no header${hint}`, { line })
    }
    const entries = named.map(([at, name]) => [name, cells[at] ?? ''])
    return { line, cells: Object.fromEntries(entries), decimalComma }
  })
}

/** How many of the form's columns the likeliest header has, so that a file's kind can be told. */
export function countColumns(text: string, form: SheetForm): number {
  return known(findHeader(text, form))
}

/** A spreadsheet's `#REF!` is a damaged cell, not a comment. */
const isComment = ({ cells }: DelimitedRow): boolean => /^#(?!N\/A$|[A-Z/\d]+[!?]$)/.test(cells[0] ?? '')

interface Header extends DelimitedRow {
  delimiter: string
  columns: (string | undefined)[]
  lacks: string | null
}

/** The first row that will do as the header under any delimiter, or else the one that comes nearest. */
function findHeader(text: string, form: SheetForm): Header | undefined {
  const declared = /^"?sep=([^"\n])/i.exec(text)?.[1]
  const delimiters = declared ? [declared, ...DELIMITERS] : DELIMITERS
  let nearest: Header | undefined
  for (const delimiter of delimiters) {
    const candidates = splitRows(text, delimiter, TITLE_ROWS).map((row): Header => {
      const columns = row.cells.slice(0, MAX_COLUMNS).map((cell) => form.columnOf(plainHeader(cell)))
      return {
        ...row,
        delimiter,
        columns,
        lacks: form.lacks(new Set(columns.filter((name) => name !== undefined))),
      }
    })
    const fit = candidates.filter(({ lacks }) => lacks === null)
    // A comment may describe the columns above the real header, or be the header itself.
    const found = fit.find((row) => !isComment(row)) ?? fit.at(-1)
    if (found) return found
    for (const row of candidates) if (!nearest || known(row) > Math.max(1, known(nearest))) nearest = row
  }
  return nearest
}

const known = (header?: Header): number => header?.columns.filter(Boolean).length ?? 0

/** `Coax (°)` becomes `coax_deg`. */
function plainHeader(cell: string): string {
  const words = cell
    .toLowerCase()
    .replace(/[°º]|degrees?/g, ' deg')
    .match(/[\p{L}\d]+/gu)
  return words?.join('_') ?? ''
}

const COMMA_DECIMAL = /^[^\d,.]?\d*,\d+(?:e[+-]?\d+)? ?[°º]?$/i
/** A thousand and more, or a little over one. */
const GROUPED = /^[^\d,.]?[1-9]\d{0,2}[,.]\d{3}$/

/** A degree sign may follow the number. */
export function numberCell({ line, cells, decimalComma }: SheetRow, column: string): number {
  const cell = cells[column] ?? ''
  if (cell === '') throw new InputError(`${column} is empty`, { line })
  const text = cell.replace(/ ?(?:[°º]|deg)$/i, '')
  if (GROUPED.test(text) && text.includes(decimalComma ? '.' : ',')) {
    const cause = 'could have a decimal mark or a thousands mark; write it as the other rows are written'
    throw new InputError(`${column} ${quote(cell)} ${cause}`, { line })
  }
  const value = readNumber(text.replace(',', '.'))
  if (value === undefined) throw new InputError(`${column} ${quote(cell)} is not a number`, { line })
  return value
}

export function wholeCell(row: SheetRow, column: string, min: number, max: number): number {
  const value = numberCell(row, column)
  if (Number.isInteger(value) && value >= min && value <= max) return value
  throw new InputError(`${column} ${value} is not a whole number from ${min} to ${max}`, { line: row.line })
}
