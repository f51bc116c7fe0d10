/** Writes CSV that is safe to open in a spreadsheet. */
import Papa from 'papaparse'

export type Cell = string | number | null

/** A spreadsheet would run text that starts like this as a formula. A plain signed number is not one. */
const FORMULA = /^(?![+-]?\d+(?:\.\d+)?$)[=+\-@\t\r]/

/** Each row ends in a line feed, so the text of several calls can be joined. Null is an empty cell. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return rows.length === 0
    ? ''
    : `${Papa.unparse(rows as Cell[][], { newline: '\n', escapeFormulae: FORMULA })}\n`
}
