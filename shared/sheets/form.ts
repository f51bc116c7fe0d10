/** What a kind of sheet looks for, and what is found. */
import type { ArrayName } from '../dictionary/hardware'
import type { InputError } from '../input/errors'
import type { Grid, GridRow } from './grid'
import type { Unit } from './units'

export interface Meaning {
  role: string
  unit?: Unit | undefined
  /** As in "Front coax". */
  array?: ArrayName | undefined
  /** The header is a documented one. Where those are enough, no other column is taken for a value. */
  isUsual?: boolean
}

export interface Column extends Partial<Omit<Meaning, 'role'>> {
  header: string
  /** Undefined for a column that is not used. */
  role?: string | undefined
  /** Its cells in the first rows that hold numbers. */
  cells: string[]
  /** Its role was told from its cells or its place. */
  isInferred?: boolean
  /** The user set its unit, which no row of units overrides. */
  isUnitChosen?: boolean
}

export interface SheetForm {
  /** The roles that say which entry a row is. */
  keys: readonly string[]
  /** The roles that hold what is read, each with the units that it may have. */
  values: Record<string, readonly Unit[]>
  /** The header comes in lower case with `_` between its words. */
  meaningOf(header: string): Meaning | undefined
  /** Gives roles to the columns that their headers left without one. */
  infer(columns: Column[], grid: Grid, hasHeader: boolean): void
  /** What these columns lack, as in "the column x"; null if they will do. */
  lacks(columns: readonly Column[]): string | null
}

export interface SkippedRow {
  row: GridRow
  why:
    | 'title'
    | 'comment'
    | 'rule'
    | 'units'
    | 'header again'
    | 'summary'
    | 'text'
    | 'other array'
    | 'other frequency'
    | 'left out'
}

export interface Layout {
  sheet: string
  grid: Grid
  header: GridRow | null
  columns: Column[]
  rows: GridRow[]
  skipped: SkippedRow[]
  /** Whether the columns are enough to read it by. */
  fits: boolean
  /** Why it cannot be read as it is laid out. */
  problem: InputError | null
}

/** The user's corrections. */
export interface Choices {
  sheet?: string | undefined
  /** By a column's place: its role, or null to leave it out. */
  roles?: Record<number, string | null>
  units?: Record<number, Unit>
  /** By a row's place in the grid: whether it is read. */
  rows?: Record<number, boolean>
}

export const withRole = (columns: readonly Column[], role: string): Column | undefined =>
  columns.find((column) => column.role === role)

/** A, B … Z, AA, as a spreadsheet names them. */
export const columnLetter = (at: number): string =>
  (at < 26 ? '' : columnLetter(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26))
