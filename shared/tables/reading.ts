/** Opens a table or calibration file, picks the sheet to read, and keeps an account of how it was read. */
import { otherArray, type ArrayName } from '../dictionary/hardware'
import { attempt, InputError, locating } from '../input/errors'
import { describeLayout, isPlain } from '../sheets/account'
import type { Choices, Layout, SheetForm } from '../sheets/form'
import type { Sheet } from '../sheets/grid'
import { layOut } from '../sheets/layout'
import { textGrids } from '../sheets/text-grids'
import { isWorkbook, readWorkbook } from '../sheets/workbook'
import { decodeText, type UserFile } from '../text/decode'
import { findName, listChoices, quote } from '../text/names'
import { UNCALCULATED } from '../text/sheet'
import { MAX_TABLE_FILE_BYTES } from './limits'
import { arraysOfRows } from './sheet-labels'
import { arraysInSource, runningWords } from './word-lists'

export interface Source {
  name: string
  /** Empty for a workbook. */
  text: string
  sheets: Sheet[]
}

/** The layout is there even after a refusal, so that the user can correct it. */
export interface Reading<T> {
  /** One of these two is given. */
  value?: T
  error?: InputError
  layout: Layout | null
  notes: string[]
}

export function requireSmall({ name, bytes }: UserFile, maxBytes = MAX_TABLE_FILE_BYTES): void {
  if (bytes.length > maxBytes)
    throw new InputError(`the file is too large; it may be ${maxBytes / 1e6} MB at most`, { file: name })
}

export function openSource(file: UserFile): Source {
  const { name, bytes } = file
  requireSmall(file)
  return locating({ file: name }, () => {
    if (isWorkbook(bytes)) return { name, text: '', sheets: readWorkbook(bytes) }
    const text = decodeText(bytes)
    const arrays = arraysInSource(text)
    return {
      name,
      text,
      sheets: arrays.length > 0 ? arrays : [runningWords(text) ?? { name: '', grids: textGrids(text) }],
    }
  })
}

export const knownColumns = ({ columns }: Layout): number => columns.filter(({ role }) => role).length

/** The arrays that a sheet says it is for. */
export function arraysOf(layout: Layout): ArrayName[] {
  const ofRows = attempt(() => arraysOfRows(layout)).value ?? []
  return [...new Set([...ofRows, ...layout.columns.map(({ array }) => array)])].flatMap(
    (array) => array ?? [],
  )
}

/** The sheets that could be meant: those that fit, are on view, and are not for the other array. Else the nearest. */
function candidates({ sheets }: Source, form: SheetForm, array: ArrayName | undefined): Layout[] {
  const all = sheets.map((sheet) => ({ ...sheet, layout: layOut(sheet, form) }))
  const tests: ((sheet: (typeof all)[number]) => boolean)[] = [
    ({ layout }) => layout.fits,
    ({ isHidden }) => !isHidden,
    // Eight numbers on a sheet of notes are no rival to a sheet with a header.
    ({ layout }) => layout.header !== null,
    ({ layout }) => !array || arraysOf(layout).join() !== otherArray(array),
  ]
  const left = tests.reduce(
    (some, test) => (some.length > 1 && some.some(test) ? some.filter(test) : some),
    all,
  )
  const layouts = left.map(({ layout }) => layout)
  return layouts[0]?.fits ? layouts : layouts.sort((a, b) => knownColumns(b) - knownColumns(a)).slice(0, 1)
}

export function readSource<T>(
  source: Source,
  form: SheetForm,
  { array, ...choices }: Choices & { array?: ArrayName | undefined },
  read: (layout: Layout, notes: string[]) => T,
): Reading<T> {
  const names = source.sheets.map(({ name }) => name)
  const notes: string[] = []
  let layout: Layout | null = null
  const result = attempt(() => {
    const likely = choices.sheet === undefined && names.length > 1 ? candidates(source, form, array) : []
    const wanted = choices.sheet ?? likely[0]?.sheet ?? names[0] ?? ''
    const sheet = source.sheets.find(({ name }) => name === findName(wanted, names))
    if (!sheet) {
      const known = names.some(Boolean) ? `use ${listChoices(names.map(quote))}` : 'the file has no sheets'
      throw new InputError(`there is no sheet ${quote(wanted)}; ${known}`)
    }
    if (likely.length > 1)
      throw new InputError(
        `${listChoices(likely.map(({ sheet }) => quote(sheet)))} could be the one to read; name the sheet, or keep only one`,
      )
    layout = layOut(sheet, form, choices)
    const others = names.filter((name) => name !== sheet.name)
    if (others.length > 0)
      notes.push(`took the sheet ${quote(sheet.name)}, and not ${listChoices(others.map(quote))}`)
    refuseUncalculated(layout)
    return read(layout, notes)
  })
  if (!result.error) return { value: result.value, layout, notes }
  const { reason, place } = result.error
  const sheet = names.length > 1 && (layout as Layout | null)?.sheet
  const error = new InputError(sheet ? `on the sheet ${quote(sheet)}, ${reason}` : reason, {
    file: source.name,
    ...place,
  })
  return { error, layout, notes }
}

function refuseUncalculated({ grid, rows, columns, fits }: Layout): void {
  const isUsed = (at: number): boolean => !fits || columns[at]?.role !== undefined
  const row = (fits && rows.length > 0 ? rows : grid.rows).find(({ cells }) =>
    cells.some((cell, at) => cell === UNCALCULATED && isUsed(at)),
  )
  if (row)
    throw new InputError(
      'a formula has no value saved with it; open the workbook in a spreadsheet, and save it',
      { line: row.line },
    )
}

/** No lines for a file in which nothing had to be inferred or passed over. */
export function describeReading({ layout, notes }: Reading<unknown>): string[] {
  return [
    ...(layout && !isPlain({ ...layout, skipped: layout.skipped.filter(({ why }) => why !== 'other array') })
      ? describeLayout(layout)
      : []),
    ...notes,
  ]
}

export function valueOf<T>(reading: Reading<T>): T {
  if (reading.error) throw reading.error
  return reading.value as T
}
