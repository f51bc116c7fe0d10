/** The one front for sheets: finds the columns and rows that a form asks for, however they are laid out. */
import { InputError } from '../input/errors'
import { quote } from '../text/names'
import type { SheetRow } from '../text/sheet'
import type { Choices, Column, Layout, SheetForm } from './form'
import { isValue, turned, widthOf, type Grid, type Sheet } from './grid'
import { bareHeading, knownCount, likeliestHeading, usualHeading, type Heading } from './header'
import { sortRows } from './row-kinds'
import { UNIT_NAMES } from './units'

const numericCount = ({ columns }: Heading): number =>
  columns.filter(({ cells }) => cells.some(isValue)).length

/** In order of trust: documented names, other names, the same across the top, and then no names at all. */
function* headings(grids: readonly Grid[], form: SheetForm): Generator<Heading | null> {
  const spaced = grids.filter(({ isSplitAtEverySpace }) => isSplitAtEverySpace)
  const across = grids.flatMap((grid) => turned(grid) ?? [])
  for (const some of [grids.filter((grid) => !spaced.includes(grid)), spaced, across]) {
    for (const grid of some) yield usualHeading(grid, form)
    for (const grid of some) yield likeliestHeading(grid, form)
  }
  const bare = [...grids, ...across].flatMap((grid) => bareHeading(grid) ?? [])
  // Of two ways to split the same lines, the one that finds more columns; across the page comes last.
  const width = (heading: Heading): number => (heading.grid.asides ? 0 : numericCount(heading))
  yield* bare.sort((a, b) => width(b) - width(a))
}

const repeatedRole = (columns: readonly Column[]): Column | undefined =>
  columns.find(({ role }, at) => role && columns.findIndex((other) => other.role === role) !== at)

function chooseHeading(grids: readonly Grid[], form: SheetForm): Heading | undefined {
  const merit = (heading: Heading): number =>
    numericCount(heading) / 1000 +
    heading.columns.filter(({ role, isInferred }) => role && !isInferred).length +
    knownCount(heading) / 2
  let nearest: Heading | undefined
  for (const heading of headings(grids, form)) {
    if (!heading) continue
    // Where names are known but not enough, places are no better a guide.
    if (knownCount(heading) === 0 && nearest && merit(nearest) >= 3) continue
    form.infer(heading.columns, heading.grid, heading.rows.length > 0)
    if (form.lacks(heading.columns) === null && !repeatedRole(heading.columns)) return heading
    if (!nearest || merit(heading) > merit(nearest)) nearest = heading
  }
  return nearest
}

/** Never refuses: what is wrong is the layout's `problem`, so that the user can see it and correct it. */
export function layOut({ name, grids }: Sheet, form: SheetForm, choices: Choices = {}): Layout {
  const grid = grids[0] ?? { rows: [], delimiter: null }
  const heading = chooseHeading(grids, form) ?? { grid, rows: [], columns: [] }
  const columns = heading.columns.map((column, at): Column => {
    const [role, unit] = [choices.roles?.[at], choices.units?.[at]]
    return {
      ...column,
      ...(role !== undefined && { role: role ?? undefined, isInferred: false }),
      ...(unit && { unit, isUnitChosen: true }),
    }
  })
  const header = heading.rows.at(-1) ?? null
  const lacks = form.lacks(columns)
  const layout: Layout = {
    sheet: name,
    grid: heading.grid,
    header,
    columns,
    rows: [],
    skipped: [],
    fits: lacks === null,
    problem: null,
  }
  sortRows(layout, form, heading.rows, choices)
  const fault = columnFault(layout, form, lacks)
  if (fault) layout.problem = new InputError(fault, { line: (header ?? layout.rows[0])?.line ?? 1 })
  if (heading.grid.rows.length === 0)
    layout.problem = new InputError(`the ${name ? 'sheet' : 'file'} is empty`)
  return layout
}

function columnFault(
  { columns, header, rows }: Layout,
  form: SheetForm,
  lacks: string | null,
): string | null {
  if (lacks !== null) {
    if (!header) return `there is no header row with ${lacks}, and the columns do not show what they hold`
    const unknown = columns.filter(({ role, header }) => !role && header).map(({ header }) => quote(header))
    const unused = unknown.length > 0 ? `; not understood: ${unknown.slice(0, 4).join(', ')}` : ''
    return `the header lacks ${lacks}${unused}`
  }
  const repeated = repeatedRole(columns)
  if (repeated?.array) return 'there are columns for both arrays; say which is wanted'
  if (repeated) return `two columns give ${repeated.role}; remove one`
  const odd = columns.find(({ role = '', unit }) => unit && form.values[role]?.includes(unit) === false)
  if (odd?.unit) return `${odd.role} cannot be in ${UNIT_NAMES[odd.unit]}`
  return rows.length === 0 ? 'there are no rows below the header' : null
}

const COMMA_DECIMAL = /^[^\d,.]?\d*,\d+(?:e[+-]?\d+)? ?(?:[°º]|deg|rad)?$/i
const GROUPED = /^[^\d,.]?[1-9]\d{0,2},\d{3}$/

/** The cells of each row by role. Refuses what the layout found wrong. */
export function rowsOf({ grid, columns, rows, header, problem }: Layout): SheetRow[] {
  if (problem) throw problem
  const used = columns.flatMap(({ role }, at) => (role ? [[role, at] as const] : []))
  const isDecimalComma = (cell = ''): boolean =>
    COMMA_DECIMAL.test(cell) && (grid.delimiter === ';' || !GROUPED.test(cell))
  const decimalComma = rows.some(({ cells }) => used.some(([, at]) => isDecimalComma(cells[at])))
  const titled = Math.max(header ? widthOf(header) : columns.length, ...used.map(([, at]) => at + 1))
  return rows.map(({ line, cells, cellLines, isUnclosed }) => {
    if (isUnclosed) throw new InputError('a quotation mark is out of place or never closed', { line })
    // In text, a cell too many may have pushed the others along. A workbook's cells keep their places.
    const extra = grid.delimiter === null ? undefined : cells.slice(titled).find(Boolean)
    if (extra !== undefined && !/^(?:#|\/[/*])/.test(extra)) {
      const hint = grid.delimiter === ',' ? '; with decimal commas, separate the columns by semicolons' : ''
      throw new InputError(`${quote(extra)} stands under no header${hint}`, { line })
    }
    const byRole = <T>(pick: (at: number) => T): Record<string, T> =>
      Object.fromEntries(used.map(([role, at]) => [role, pick(at)]))
    const lines = cellLines && { lines: byRole((at) => cellLines[at] ?? line) }
    return { line, cells: byRole((at) => cells[at] ?? ''), decimalComma, ...lines }
  })
}
