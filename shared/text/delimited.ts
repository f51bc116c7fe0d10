/** Splits delimited text into cells, and remembers the line that each row began on. */
import Papa from 'papaparse'

export interface DelimitedRow {
  line: number
  cells: string[]
  /** A quotation mark that never closes has swallowed the rows below. */
  isUnclosed: boolean
}

/** Empty rows are left out. A space as the delimiter stands for any number of spaces or tabs. */
export function splitRows(text: string, delimiter: string, maxRows = Infinity): DelimitedRow[] {
  const source = delimiter === ' ' ? text.replace(/[ \t]+/g, ' ').replace(/^ /gm, '') : text
  const rows: DelimitedRow[] = []
  let line = 1
  let offset = 0
  Papa.parse<string[]>(source, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }, parser) {
      const cells = data.map(bareCell)
      const isUnclosed = errors.some(({ type }) => type === 'Quotes')
      if (cells.some(Boolean)) rows.push({ line, cells, isUnclosed })
      for (; offset < meta.cursor; offset++) if (source[offset] === '\n') line++
      if (rows.length >= maxRows) parser.abort()
    },
  })
  return rows
}

/** Without stray spaces, or the marks that make a spreadsheet keep a cell as text: `="0012"`, `'0012`; or Markdown's. */
export function bareCell(cell: string): string {
  const text = cell.trim().replace(/^(\*\*|`)(.+)\1$/, '$2')
  return (/^=?"(.*)"$/.exec(text) ?? /^'([^']*)'?$/.exec(text))?.[1]?.trim() ?? text
}
