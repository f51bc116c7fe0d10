/** What a sheet says of itself beside its values: which array, which transponder, which unit. */
import { otherArray, type ArrayName } from '../dictionary/hardware'
import { InputError } from '../input/errors'
import { withRole, type Column, type Layout, type Meaning } from '../sheets/form'
import { isValue, textOf, withoutLabel, type GridRow } from '../sheets/grid'
import { plainHeader, unitOf, type Unit } from '../sheets/units'
import { quote } from '../text/names'
import { readNumber } from '../text/numbers'

const SIDE = '(front|forward|fwd|back|rear|aft)'
const NOUN = '(?:phased_)?(?:array|antenna|side|paa|table|cal|calibration|phases?|words|sticks|lut)'
const ALONE = new RegExp(`^${SIDE}(?:_${NOUN})?$`)
const IN_PROSE = new RegExp(`(?<=^|_)(?:${SIDE}_${NOUN}|${NOUN}_(?:for_(?:the_)?)?${SIDE})(?=_|$)`, 'g')
const ANYWHERE = new RegExp(`(?<=^|_)${SIDE}(?:_array)?(?=_|$)`, 'g')
const sideOf = (word = ''): ArrayName => (word.startsWith('f') ? 'FRONT' : 'BACK')

function arrayOfCell(cell: string): ArrayName | undefined {
  const side = ALONE.exec(plainHeader(cell))?.[1]
  return side ? sideOf(side) : undefined
}

function soleArray(plain: string, pattern: RegExp): ArrayName | undefined {
  const [array, other] = new Set([...plain.matchAll(pattern)].map((match) => sideOf(match[1] ?? match[2])))
  return other ? undefined : array
}

/** As in `Back`, `back_table` or `kFrontWords`. */
export const arrayInName = (name: string): ArrayName | undefined =>
  soleArray(plainHeader(name.replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ')), ANYWHERE)

/** "Back array, rev. 2" names one; "measured back to back" does not. */
function arrayInTitle(row: GridRow): ArrayName | undefined {
  const plain = plainHeader(textOf(row))
  const isBoth = !soleArray(plain, ANYWHERE)
  return isBoth ? undefined : (arrayOfCell(plain) ?? soleArray(plain, IN_PROSE))
}

/** Lets a header name its array, as "Front coax" does. `alone` is what "Front" stands for by itself. */
export function meaningWithArray(
  header: string,
  alone: string,
  meaningOf: (header: string) => Meaning | undefined,
): Meaning | undefined {
  const array = soleArray(header, ANYWHERE)
  if (!array) return meaningOf(header)
  const meaning = meaningOf(header.replace(ANYWHERE, '').split('_').filter(Boolean).join('_') || alone)
  return meaning && { ...meaning, array, isUsual: false }
}

/** The roles that qualify a row, whatever else the sheet holds. */
export const LABEL_ROLES = ['array', 'unit', 'transponder']

/** Finds the labels by their cells. Of two arrays side by side, it leaves the columns of the one that is wanted. */
export function inferLabels(columns: Column[], wanted: ArrayName | undefined): void {
  const other = wanted && otherArray(wanted)
  for (const column of columns) {
    const isTwin = ({ role, array }: Column): boolean => role === column.role && array === wanted
    if (other && column.array === other && columns.some(isTwin)) column.role = undefined
    if (column.role || column.array || !column.cells[0]) continue
    const cells = column.cells.filter(Boolean)
    const header = plainHeader(column.header)
    const isInitial = (cell: string): boolean => /^[fb]$/i.test(cell)
    const isByInitial =
      /side|face|panel|array/.test(header) && cells.every(isInitial) && cells.some((cell) => /f/i.test(cell))
    const role =
      cells.every(arrayOfCell) || isByInitial
        ? 'array'
        : /^(?:phase_)?units?$/.test(header) ||
            cells.every((cell) => ['deg', 'rad'].includes(unitOf(cell) ?? ''))
          ? 'unit'
          : /^(?:transponder|xpdr)$/.test(header) && 'transponder'
    // "Unit" may as well name the hardware, as A, FM or 003.
    const isSerial = role === 'unit' && cells.some((cell) => /\d|^[A-Z]{1,3}$/.test(cell) && !unitOf(cell))
    if (role && !isSerial && !withRole(columns, role)) Object.assign(column, { role, isInferred: true })
  }
}

export const numbersOf = ({ cells }: Column): number[] =>
  cells.map(
    (cell) =>
      readNumber(
        withoutLabel(cell)
          .replace(/ ?(?:°|deg)$/, '')
          .replace(',', '.'),
      ) ?? NaN,
  )

const holdsNumbers = ({ cells }: Column): boolean => cells.filter(isValue).length > cells.length / 2

export const unusedNumbers = (columns: readonly Column[]): Column[] =>
  columns.filter((column) => !column.role && !column.array && holdsNumbers(column))

/** Whether a column counts through a range, allowing for a slip that is better refused by name. */
export function countsThrough(column: Column, first: number, last: number): boolean {
  const numbers = numbersOf(column)
  const inside = numbers.filter((value) => Number.isInteger(value) && value >= first && value <= last)
  const slips = Math.ceil((last - first) / 30)
  return numbers.length - inside.length <= slips && new Set(inside).size > last - first - slips
}

/** The array of each row: by its own cell or the last one above, else by its columns, a title above it, or the sheet's name. */
export function arraysOfRows({ columns, rows, skipped, sheet }: Layout): (ArrayName | undefined)[] {
  const at = columns.findIndex(({ role }) => role === 'array')
  const [ofColumns, other] = new Set(columns.flatMap(({ role, array }) => (role && array) || []))
  if (other) throw new InputError('the columns in use are of both arrays')
  const titles = skipped.flatMap(({ row, why }) => {
    const array = ['title', 'comment', 'text'].includes(why) && !row.cellLines && arrayInTitle(row)
    return array ? [{ line: row.line, array }] : []
  })
  const ofSheet = arrayInName(sheet)
  let above: ArrayName | undefined
  return rows.map(({ line, cells }) => {
    if (at < 0) return ofColumns ?? titles.findLast((title) => title.line < line)?.array ?? ofSheet
    const cell = cells[at] ?? ''
    if (cell !== '') above = /^[fb]$/i.test(cell) ? sideOf(cell.toLowerCase()) : arrayOfCell(cell)
    if (above) return above
    throw new InputError(cell ? `unknown array ${quote(cell)}; use FRONT or BACK` : 'array is empty', {
      line,
    })
  })
}

/** Moves the rows of the other array among those skipped. */
export function keepArray(layout: Layout, wanted: ArrayName, notes: string[]): void {
  const arrays = arraysOfRows(layout)
  const others = layout.rows.filter((_, at) => arrays[at] === otherArray(wanted))
  if (others.length === 0) return
  layout.rows = layout.rows.filter((_, at) => arrays[at] !== otherArray(wanted))
  layout.skipped.push(...others.map((row) => ({ row, why: 'other array' as const })))
  if (!withRole(layout.columns, 'array')?.isUsual)
    notes.push(`left out the ${others.length} rows of the ${otherArray(wanted)} array`)
}

export function refuseTransponderB({ columns, rows }: Layout, kind: string): void {
  const at = columns.findIndex(({ role }) => role === 'transponder')
  const row = rows.find(({ cells }) => /(?:^|[ _-])b$/i.test(cells[at] ?? ''))
  if (row)
    throw new InputError(`the row is for transponder B, and a ${kind} is as for transponder A`, {
      line: row.line,
    })
}

const SAYS_RADIANS = /(?:\bin |\bunits?\b[ :=]*|[([] ?)rad(?:ians?|s)?\b|^\W*radians\W*$/i
const SAYS_OTHER =
  /(?:\bin |\bunits?\b[ :=]*|[([] ?)(wavelengths|turns|cycles|mrad|milliradians|gradians|picoseconds)\b/i

/** The unit that a title, comment or footer gives to angles whose columns state none. */
export function unitInRemarks({ skipped, sheet, header }: Layout): { unit: Unit; line: number } | undefined {
  const remarks = skipped
    .filter(({ why }) => ['title', 'comment', 'text'].includes(why))
    .map(({ row }) => ({ line: row.line, text: textOf(row).slice(0, 1000) }))
    .concat({ line: header?.line ?? 1, text: sheet })
  const degrees = remarks.find(({ text }) => /\bdeg(?:rees?|s)?\b|°(?! ?[CF]\b)/i.test(text))
  const radians = remarks.find(({ text }) => SAYS_RADIANS.test(text) || /\bradians?\b/i.test(text))
  const other = remarks.find(({ text }) => SAYS_OTHER.test(text))
  if (other && !degrees) {
    const unit = SAYS_OTHER.exec(other.text)?.[1]
    throw new InputError(
      `this line speaks of ${unit}; give phases in degrees or radians, and say which in the header`,
      { line: other.line },
    )
  }
  if (!radians) return degrees && { unit: 'deg', line: degrees.line }
  if (!degrees && SAYS_RADIANS.test(radians.text)) return { unit: 'rad', line: radians.line }
  throw new InputError(
    'this line speaks of radians, so the phases could be radians or degrees; write (rad) or (deg) in their headers',
    { line: radians.line },
  )
}
