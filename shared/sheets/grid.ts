/** Cells as they stand in a file, before anything is known of their meaning. */
import type { DelimitedRow } from '../text/delimited'
import { readNumber } from '../text/numbers'
import { withoutUnit } from './units'

export const MAX_ROWS = 5000
export const MAX_COLUMNS = 200

export interface GridRow extends DelimitedRow {
  /** In a turned grid each cell of a row comes from a line of its own. */
  cellLines?: number[]
}

export interface Grid {
  rows: GridRow[]
  /** Null where the cells were never one line of text. A space stands for any way of lining columns up. */
  delimiter: string | null
  /** Split at every space, so a header of two words has become two. */
  isSplitAtEverySpace?: boolean
  /** The titles and footers of a turned grid, which are not among its rows. */
  asides?: GridRow[]
}

/** A workbook's sheet, an array in source code, or a whole text file, which has no name. */
export interface Sheet {
  name: string
  isHidden?: boolean
  /** The ways that it could be split into cells, the likeliest first. */
  grids: Grid[]
}

export const filled = ({ cells }: GridRow): string[] => cells.filter(Boolean)
export const widthOf = ({ cells }: GridRow): number => cells.findLastIndex(Boolean) + 1

/** A merged cell repeats its text, and is given once. */
export const textOf = (row: GridRow): string =>
  filled(row)
    .filter((cell, at, cells) => cell !== cells[at - 1] || isValue(cell))
    .join(' ')

/** `3` from `Stick 3`, `#3`, `S3` or `3:`. */
export const withoutLabel = (cell: string): string =>
  cell.replace(/^(?:stick|element|elem|el|index|entry|no\.?|[se#])[ _#-]{0,2}(?=\d+$)|(?<=^-?\d+):$/i, '')

const CODED = /^(?:0x|\$|#|&h|\d{1,2}'[hdb]|16#|x["'])?[\da-f_]+[hul#"']{0,3}$/i

/** Whether a cell is a number or a word in some form, rather than prose. */
export function isValue(cell: string): boolean {
  if (cell.length > 48) return false
  if (readNumber(withoutUnit(withoutLabel(cell)).text.replace(',', '.')) !== undefined) return true
  const parts = cell.split(/[ ,.:;'-]/)
  return parts.every((part) => CODED.test(part)) && (/\d/.test(cell) || /^(?:.|.{4}|.{8})$/.test(cell))
}

/** The width that most rows of numbers have. */
export function usualWidth(rows: readonly GridRow[]): number {
  const counts = new Map<number, number>()
  for (const width of rows.map(widthOf)) counts.set(width, (counts.get(width) ?? 0) + 1)
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? 0
}

const MIN_TURNED_CELLS = 7
const MAX_TURNED_ROWS = 30

/** Rows become columns, for a sheet with the sticks or the angles across the top. Null if it has no such shape. */
export function turned({ rows, delimiter }: Grid): Grid | null {
  const isWide = (row: GridRow): boolean => row.cells.filter(isValue).length >= MIN_TURNED_CELLS
  if (rows.length > MAX_TURNED_ROWS) return null
  const wide = rows.filter(isWide)
  const width = Math.max(...wide.map(widthOf))
  if (!wide[0] || width > MAX_COLUMNS) return null
  const { line } = wide[0]
  const cellLines = wide.map((row) => row.line)
  // Between spaces an empty corner leaves no cell, so short rows lack their label.
  const cellAt = (row: GridRow, at: number): string =>
    row.cells[delimiter === ' ' ? at - width + widthOf(row) : at] ?? ''
  if (delimiter === ' ' && wide.some((row) => row !== wide[0] && widthOf(row) < width)) return null
  const columns = Array.from({ length: width }, (_, at) => ({
    line,
    cellLines,
    cells: wide.map((row) => cellAt(row, at)),
    isUnclosed: wide.some((row) => row.isUnclosed),
  }))
  return {
    rows: columns.filter((row) => filled(row).length > 0),
    delimiter: delimiter === ' ' ? null : delimiter,
    asides: rows.filter((row) => !isWide(row)),
  }
}
