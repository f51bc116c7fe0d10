/** Tells the rows that hold values from the rest, and keeps what the rest say about units. */
import { InputError } from '../input/errors'
import { quote } from '../text/names'
import type { Choices, Column, Layout, SheetForm, SkippedRow } from './form'
import { filled, isValue, type GridRow } from './grid'
import { plainHeader, UNIT_NAMES, unitOf } from './units'

const SUMMARY =
  /^(?:mean|average|avg|median|(?:grand_|sub_?)?totals?|sum|min(?:imum)?|max(?:imum)?|range|spread|rms|std(?:_?dev)?|st_?dev|sd|standard_deviation|sigma|σ|variance|count|crc(?:_?32)?|checksum|peak_to_peak|p_p)(?:_|$)/

/** A spreadsheet's `#REF!` is a damaged cell, and `#3` may be a stick; neither is a comment. */
export const isComment = ({ cells }: GridRow): boolean =>
  /^(?:#(?!N\/A$|[A-Z/\d]+[!?]$)|\/[/*]|[!%;]|\* |-- )/.test(cells[0] ?? '')
export const isRule = (row: GridRow): boolean =>
  filled(row).every((cell) => /^[-=_:+*~\s\u2500-\u257f]+$/.test(cell))
const isSummary = (row: GridRow): boolean => SUMMARY.test(plainHeader(filled(row)[0] ?? ''))

/** The rows that hold numbers, as far as that shows before the columns are known. */
export function rowsOfNumbers(rows: readonly GridRow[]): GridRow[] {
  const numeric = rows.filter((row) => {
    const values = row.cells.filter(isValue).length
    return (values >= filled(row).length / 2 || values > 1) && !isSummary(row) && !isRule(row)
  })
  const plain = numeric.filter((row) => !isComment(row))
  return plain.length > 0 ? plain : numeric.filter(({ cells }) => /^#\d+$/.test(cells[0] ?? ''))
}

/** Moves each row of the grid into the layout's rows or its skipped rows. */
export function sortRows(layout: Layout, form: SheetForm, headerRows: GridRow[], choices: Choices): void {
  const { grid, columns, header } = layout
  const placesOf = (roles: readonly string[]): number[] =>
    columns.flatMap(({ role }, at) => (role && roles.includes(role) ? [at] : []))
  const [keys, values] = [placesOf(form.keys), placesOf(Object.keys(form.values))]
  const numeric = new Set(rowsOfNumbers(grid.rows))
  const start = header ? grid.rows.indexOf(header) : grid.rows.findIndex((row) => numeric.has(row))
  const refuse = (reason: string, { line }: GridRow): void => {
    layout.problem ??= new InputError(reason, { line })
  }

  /** Between spaces an empty cell leaves no trace, so units stand under the last columns. */
  const unitCells = ({ cells }: GridRow): string[] =>
    grid.delimiter === ' ' ? columns.map((_, at) => cells[at + cells.length - columns.length] ?? '') : cells

  function isUnits(row: GridRow, isBelowHeader: boolean): boolean {
    const cells = unitCells(row)
    if (keys.some((at) => isValue(cells[at] ?? '')) || values.some((at) => isValue(cells[at] ?? '')))
      return false
    const said = [...keys, ...values].map((at) => cells[at] ?? '')
    const isTerse = values.every((at) => /^\S{0,14}$/.test(cells[at] ?? ''))
    if (said.some(unitOf)) return isTerse || said.every((cell) => !cell || unitOf(cell))
    // A unit that is not known must not pass for a remark.
    const isMarked = !isComment(row) || row.cells[0] === '#'
    const isFull = values.length > 0 && values.every((at) => cells[at])
    const isProse = grid.delimiter === ' ' && new Set(values.map((at) => cells[at])).size > 1
    return isBelowHeader && isMarked && isTerse && isFull && !isProse
  }

  function takeUnits(row: GridRow): void {
    const cells = unitCells(row)
    for (const at of [...keys, ...values]) {
      const [column, cell] = [columns[at] as Column, cells[at] ?? '']
      const unit = unitOf(cell)
      const name = quote(column.header || (column.role ?? ''))
      if (column.isUnitChosen) continue
      if (
        !unit &&
        values.includes(at) &&
        !/^(?:|1|n_a|none|states?|words?|u?int\d*)$/.test(plainHeader(cell))
      )
        refuse(`${quote(cell)} is not a unit that ${name} can be read in`, row)
      if (unit && column.unit && unit !== column.unit)
        refuse(`${name} is said to be in both ${UNIT_NAMES[column.unit]} and ${UNIT_NAMES[unit]}`, row)
      column.unit ??= unit
    }
  }

  function kindOf(row: GridRow, at: number): SkippedRow['why'] | 'values' {
    const cell = (place: number): string => row.cells[place] ?? ''
    if (isRule(row)) return 'rule'
    if (at < start)
      return at === start - 1 && isUnits(row, false) && filled(row).every(unitOf) ? 'units' : 'title'
    if (row.isUnclosed) return 'values'
    const isLike = ({ cells }: GridRow): boolean =>
      row.cells.every((text, place) => plainHeader(text) === plainHeader(cells[place] ?? ''))
    if (headerRows.some(isLike)) return 'header again'
    const isBelowHeader =
      layout.rows.length === 0 &&
      grid.rows
        .slice(start + 1, at)
        .slice(0, 3)
        .every(isRule)
    if (isUnits(row, isBelowHeader)) return 'units'
    if (isComment(row) && !numeric.has(row)) return 'comment'
    if ([...keys, ...placesOf(['array'])].some((place) => SUMMARY.test(plainHeader(cell(place)))))
      return 'summary'
    if (keys.some((place) => isValue(cell(place)))) return 'values'
    if (isSummary(row)) return 'summary'
    const isNumber = (place: number): boolean => isValue(cell(place)) || /^[-+]?\d\S*$/.test(cell(place))
    if (values.length === 0 ? numeric.has(row) : values.every(isNumber)) return 'values'
    const roles = row.cells.slice(0, columns.length).map((text) => form.meaningOf(plainHeader(text))?.role)
    const isHeader = new Set(roles.filter(Boolean)).size > 1 && values.every((place) => roles[place])
    if (isHeader && numeric.has(grid.rows[at + 1] ?? row))
      refuse('this header differs from the first; give every block the same one', row)
    return 'text'
  }

  layout.skipped.push(...(grid.asides ?? []).map((row) => ({ row, why: 'text' as const })))
  grid.rows.forEach((row, at) => {
    if (headerRows.includes(row)) return
    const chosen = choices.rows?.[at]
    const why = chosen === undefined ? kindOf(row, at) : chosen ? 'values' : 'left out'
    if (why === 'units') takeUnits(row)
    if (why === 'values') layout.rows.push(row)
    else layout.skipped.push({ row, why })
  })
}
