/** Finds the header of a grid, and the columns below it. */
import type { Column, Meaning, SheetForm } from './form'
import {
  filled,
  isValue,
  MAX_COLUMNS,
  usualWidth,
  widthOf,
  withoutLabel,
  type Grid,
  type GridRow,
} from './grid'
import { isComment, isRule, rowsOfNumbers } from './row-kinds'
import { plainHeader, unitOf } from './units'

/** The header is looked for in this many rows. */
const TITLE_ROWS = 100
/** Enough to hold both arrays' tables. */
const SAMPLED_ROWS = 250

export interface Heading {
  grid: Grid
  /** None, one, or two where one row groups the columns of the next. */
  rows: GridRow[]
  columns: Column[]
}

function columnsOf(titles: readonly string[], form: SheetForm): Column[] {
  return titles.slice(0, MAX_COLUMNS).map((header) => {
    const meaning: Partial<Meaning> = (header && form.meaningOf(plainHeader(header))) || {}
    return { header, cells: [], ...meaning }
  })
}

export const knownCount = ({ columns }: Heading): number =>
  new Set(columns.flatMap(({ role, array }) => (role ? [`${role} ${array}`] : []))).size

const rowsBelow = ({ grid, rows }: Heading): GridRow[] =>
  rowsOfNumbers(grid.rows.slice(grid.rows.indexOf(rows.at(-1) as GridRow) + 1).slice(0, SAMPLED_ROWS))

/** Gives the columns their cells. Null if spaces have split the header otherwise than the numbers. */
function withCells(heading: Heading): Heading | null {
  const { grid, rows, columns } = heading
  const below = rowsBelow(heading)
  const width = usualWidth(below)
  // One cell over several columns is a title.
  if (rows.length === 1 && width > 1 && filled(rows[0] as GridRow).length === 1) return null
  if (grid.delimiter === ' ' && rows.length > 0 && width !== columns.length) {
    const used = columns.slice(0, columns.findLastIndex(({ role }) => role) + 1)
    const mayHaveSlipped = width < columns.length && used.some(({ role }) => !role)
    if (!grid.isSplitAtEverySpace || mayHaveSlipped || used.some(({ role, isUsual }) => role && !isUsual))
      return null
  }
  const count = rows.length > 0 ? columns.length : Math.min(width, MAX_COLUMNS)
  const whole = Array.from({ length: count }, (_, at) => ({
    header: '',
    ...columns[at],
    cells: below.map(({ cells }) => cells[at] ?? ''),
  }))
  return { ...heading, columns: whole }
}

/** The first row whose documented names are enough, with a key among them. */
export function usualHeading(grid: Grid, form: SheetForm): Heading | null {
  const fit = grid.rows.slice(0, TITLE_ROWS).flatMap((row): Heading[] => {
    const columns = columnsOf(row.cells, form).map((column) =>
      column.isUsual ? column : { header: column.header, cells: [] },
    )
    const hasKey = columns.some(({ role }) => role && form.keys.includes(role))
    return hasKey && form.lacks(columns) === null ? [{ grid, rows: [row], columns }] : []
  })
  // A comment may describe the columns above the real header, or be the header itself.
  const found = fit.find(({ rows }) => !rows.some(isComment)) ?? fit.at(-1)
  return found ? withCells(found) : null
}

/** A group's name stands over its first column, or over all of them where cells were merged. */
function joinedTitles(upper: GridRow, lower: GridRow): string[] {
  let group = ''
  return Array.from({ length: Math.min(Math.max(widthOf(upper), widthOf(lower)), MAX_COLUMNS) }, (_, at) => {
    const own = lower.cells[at] ?? ''
    group = upper.cells[at] || (own && group)
    return own === group ? own : `${own} ${group}`.trim()
  })
}

/** The row, or pair of rows, in which most names are known. */
export function likeliestHeading(grid: Grid, form: SheetForm): Heading | null {
  let best: Heading | null = null
  const score = (heading: Heading): number => knownCount(heading) - (heading.rows.some(isComment) ? 0.5 : 0)
  for (const [at, row] of grid.rows.slice(0, TITLE_ROWS).entries()) {
    const upper = grid.rows[at - 1]
    const isUnits = filled(row).some(unitOf) && filled(row).every((cell) => unitOf(cell) || cell.length < 2)
    const isData = row.cells.some((cell) => isValue(cell) && !/^[1-8]$/.test(withoutLabel(cell)))
    const candidates = [{ grid, rows: [row], columns: columnsOf(row.cells, form) }]
    if (upper && grid.delimiter !== ' ' && !isUnits && !isData && !upper.cells.some(isValue) && !isRule(row))
      candidates.push({ grid, rows: [upper, row], columns: columnsOf(joinedTitles(upper, row), form) })
    for (const heading of candidates) {
      const isNamed = heading.columns.some(({ role, header }) => role && /\p{L}/u.test(header))
      if (isNamed && (!best || score(heading) > score(best))) best = heading
    }
  }
  return best && withCells(best)
}

/** For columns whose names are unknown or absent. A row just above the numbers, and as wide, is their header. */
export function bareHeading(grid: Grid): Heading | null {
  const numeric = rowsOfNumbers(grid.rows.slice(0, TITLE_ROWS + SAMPLED_ROWS))
  const [first] = numeric
  if (!first) return null
  const above = grid.rows
    .slice(0, grid.rows.indexOf(first))
    .findLast((row) => !isRule(row) && !filled(row).every(unitOf))
  const width = usualWidth(numeric)
  const isHeader =
    above &&
    (grid.delimiter === ' ' || isComment(above)
      ? widthOf(above) === width && (width > 1 || !isComment(above))
      : new Set(filled(above)).size >= Math.min(2, width))
  if (!isHeader) return withCells({ grid, rows: [], columns: [] })
  const columns = above.cells.slice(0, MAX_COLUMNS).map((header) => ({ header, cells: [] }))
  return withCells({ grid, rows: [above], columns })
}
