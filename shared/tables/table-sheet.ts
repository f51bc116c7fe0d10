/** A table from a sheet's rows: keyed by index or angle, with each word whole, in halves or as eight states. */
import type { ArrayName } from '../dictionary/hardware'
import { InputError, locating } from '../input/errors'
import { RAD_PER_DEG } from '../physics/angles'
import { MAX_SCAN_DEG, scanAngleOfDeg } from '../physics/steering'
import { withRole, type Column, type Layout } from '../sheets/form'
import { withoutLabel } from '../sheets/grid'
import { rowsOf } from '../sheets/layout'
import { UNIT_NAMES, withoutUnit } from '../sheets/units'
import { quote } from '../text/names'
import { formatWord, readNumber } from '../text/numbers'
import { lineOf, numberCell, wholeCell, type SheetRow } from '../text/sheet'
import { refuseOtherOrder } from './list-order'
import { TABLE_ENTRIES, type PhaseTable } from './phase-table'
import { statesToWord } from './phase-word'
import { arraysOfRows, keepArray, refuseTransponderB } from './sheet-labels'
import { readState, unitOfStates } from './state-cells'
import { HALF_COLUMNS, STATE_COLUMNS, WORD_COLUMNS } from './table-form'
import { HALF_DIGITS, readWordColumn, type Cell } from './word-cells'

/** `array` picks among two tables. `text` is the whole file, if it is text. */
export function tableOf(
  layout: Layout,
  array: ArrayName | undefined,
  text: string,
  notes: string[],
): PhaseTable {
  if (layout.problem) throw layout.problem
  const [named, other] = new Set(arraysOfRows(layout).filter(Boolean))
  if (other && !array) throw new InputError('there are rows for both arrays; say which is wanted')
  if (other && array) keepArray(layout, array, notes)
  else if (named && array && named !== array)
    notes.push(`the file says that it is for the ${named} array, not the ${array}`)
  refuseTransponderB(layout, 'table')
  const rows = rowsOf(layout)
  const count = `a table has ${TABLE_ENTRIES} rows, and this has ${rows.length}`
  if (!withRole(layout.columns, 'index') && !withRole(layout.columns, 'angle')) {
    const stray = layout.skipped.find(({ why }) => why === 'text')?.row.line
    if (rows.length !== TABLE_ENTRIES)
      throw new InputError(stray ? `${count}; this line was not taken for one` : count, {
        line: stray ?? rows.at(-1)?.line ?? 1,
      })
    refuseOtherOrder(rows, text)
    notes.push(
      `no column gives the index or angle, so the words are taken in order from −${MAX_SCAN_DEG}° to +${MAX_SCAN_DEG}°`,
    )
  }
  const indexes = new Set(
    rows.map(({ cells }) => readNumber(withoutLabel(cells.index ?? '').replace(',', '.'))),
  )
  const first = indexes.has(TABLE_ENTRIES) && !indexes.has(0) ? 1 : 0
  if (first === 1) notes.push(`the index runs from 1 to ${TABLE_ENTRIES}, so 1 is taken for index 0`)
  const entries = readEntries(rows, layout.columns, first, notes)
  refuseCutShort(rows, text)
  return Array.from({ length: TABLE_ENTRIES }, (_, index) => {
    const word = entries.get(index)?.word
    if (word !== undefined) return word
    const line = (entries.get(index + 1) ?? entries.get(index - 1))?.line
    throw new InputError(
      `index ${index + first} (angle ${scanAngleOfDeg(index)}) is missing; ${count}`,
      line === undefined ? {} : { line },
    )
  })
}

/** A file that stops inside its last word still has every row, and what is left of that word is still a number. */
function refuseCutShort(rows: readonly SheetRow[], text: string): void {
  const last = rows.at(-1)
  if (!last || rows.length < TABLE_ENTRIES) return
  for (const name of ['word', 'hex word', ...HALF_COLUMNS]) {
    const cell = last.cells[name]
    const [width = 0, other] = new Set(rows.slice(0, -1).map(({ cells }) => cells[name]?.length))
    if (!cell || other !== undefined || cell.length >= width || !text.endsWith(cell)) continue
    throw new InputError(
      `the file seems cut short at ${quote(cell)}; copy it again, or write that word as long as the others`,
      { line: last.line },
    )
  }
}

/** By index from 0. Any entries may be absent. `first` is the index that the rows start from. */
export function readEntries(
  rows: readonly SheetRow[],
  columns: Column[],
  first = 0,
  notes: string[] = [],
): Map<number, { word: number; line: number }> {
  const isRadians = withRole(columns, 'angle')?.unit === 'rad'
  const indexes = rows.map((row, at) => indexOf(row, first, isRadians) ?? at)
  const [words = [], ...otherForms] = wordsInEachForm(rows, columns, notes)
  const entries = new Map<number, { word: number; line: number }>()
  rows.forEach(({ line }, at) => {
    const [index = 0, word = 0] = [indexes[at], words[at]]
    const earlier = entries.get(index)
    if (earlier) {
      const count = `a table has ${TABLE_ENTRIES} rows, and this has ${rows.length}`
      throw new InputError(`index ${index + first} is also on line ${earlier.line}; ${count}`, { line })
    }
    const other = otherForms.find((form) => form[at] !== word)?.[at]
    if (other !== undefined) {
      const cause = `the row gives its word as both ${formatWord(word)} and ${formatWord(other)}`
      throw new InputError(`${cause}; remove the columns that are out of date`, { line })
    }
    entries.set(index, { word, line })
  })
  return entries
}

/** Radians to three decimals are this near a whole degree. */
const ANGLE_TOLERANCE_DEG = 0.05

function angleOf(row: SheetRow, isRadians: boolean): number {
  const { text, unit = isRadians ? 'rad' : 'deg' } = withoutUnit(row.cells.angle ?? '')
  if (unit === 'deg') return wholeCell(row, 'angle', -MAX_SCAN_DEG, MAX_SCAN_DEG, text)
  const angleDeg = numberCell(row, 'angle', text) / RAD_PER_DEG
  const whole = Math.round(angleDeg)
  if (Math.abs(angleDeg - whole) <= ANGLE_TOLERANCE_DEG && Math.abs(whole) <= MAX_SCAN_DEG) return whole
  throw new InputError(`angle ${text} rad is not a whole degree within ±${MAX_SCAN_DEG}°`, {
    line: lineOf(row, 'angle'),
  })
}

function indexOf(row: SheetRow, first: number, isRadians: boolean): number | undefined {
  const { index: indexText, angle: angleText } = row.cells
  const byAngle = (): number => angleOf(row, isRadians) + MAX_SCAN_DEG
  if (indexText === undefined) return angleText === undefined ? undefined : byAngle()
  const index = wholeCell(row, 'index', first, first + TABLE_ENTRIES - 1, withoutLabel(indexText)) - first
  if (!angleText || byAngle() === index) return index
  throw new InputError(`index ${index + first} is angle ${scanAngleOfDeg(index)}, not ${angleText}`, {
    line: row.line,
  })
}

function wordsInEachForm(rows: readonly SheetRow[], columns: Column[], notes: string[]): number[][] {
  const withRoles = (roles: string[]): Column[] => roles.flatMap((role) => withRole(columns, role) ?? [])
  const cellsOf = ({ role = '' }: Column): Cell[] =>
    rows.map((row) => ({ line: lineOf(row, role), text: row.cells[role] ?? '' }))
  const forms = withRoles(WORD_COLUMNS).map((column) =>
    readWordColumn(cellsOf(column), undefined, column.unit),
  )
  const halves = withRoles(HALF_COLUMNS)
  if (halves.length === HALF_COLUMNS.length) {
    // Both halves are written alike, so either may show the base.
    const [unit, otherUnit] = new Set(halves.flatMap((column) => column.unit ?? []))
    if (otherUnit) throw new InputError('the two halves are said to be in different bases')
    const values = readWordColumn(halves.flatMap(cellsOf), HALF_DIGITS, unit)
    forms.push(rows.map((_, at) => (values[at] ?? 0) * 0x1_0000 + (values[at + rows.length] ?? 0)))
  }
  const states = withRoles(STATE_COLUMNS)
  if (states.length === STATE_COLUMNS.length) {
    const open = states.filter(({ unit }) => !unit)
    const unit = unitOfStates(open.flatMap(cellsOf).map(({ text }) => text))
    if (unit) notes.push(`took the states to be in ${UNIT_NAMES[unit]}, by their values`)
    for (const column of open) column.unit = unit
    const read = states.map((column, at) =>
      cellsOf(column).map(({ line, text }) => locating({ line }, () => readState(text, at + 1, column.unit))),
    )
    forms.push(rows.map((_, at) => statesToWord(read.map((column) => column[at] ?? 0))))
  }
  return forms
}
