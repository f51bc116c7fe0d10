/** A table as text: rows keyed by index or angle, with each word whole, in halves or as eight states. */
import { InputError, locating } from '../input/errors'
import { STICKS } from '../dictionary/hardware'
import { MAX_SCAN_DEG, scanAngleOfDeg } from '../physics/steering'
import { quote } from '../text/names'
import { formatWord } from '../text/numbers'
import { readSheet, wholeCell, type SheetForm, type SheetRow } from '../text/sheet'
import { TABLE_ENTRIES, type PhaseTable } from './phase-table'
import { statesToWord } from './phase-word'
import { HALF_DIGITS, readState, readWordColumn, type Cell } from './word-cells'

const WORD_COLUMNS = ['word', 'hex word', 'decimal word'] as const
const HALF_COLUMNS = ['high half', 'low half'] as const
const STATE_COLUMNS = STICKS.map((stick) => `stick ${stick}`)

const half = (names: string): RegExp =>
  new RegExp(`^(?:word|half|hex)?_?(?:${names})(?:_?(?:word|half|hex|16))?$`)
const HEADERS: [string, RegExp][] = [
  ['index', /^(?:table_?)?(?:index|idx|entry)$/],
  ['angle', /^(?:(?:scan_?|steer(?:ing)?_?)?angle|scan|theta|θ)(?:_?deg)?$/],
  ['word', /^(?:phase_?)?word(?:32)?$/],
  ['hex word', /^(?:hex|(?:phase_?)?word_?hex|hex_?word)$/],
  ['decimal word', /^(?:phase_?)?word_?dec(?:imal)?$/],
  ['high half', half('hi|high|upper|msw|first|(?:w|word|half)_?1|(?:sticks?_?)?1_4')],
  ['low half', half('lo|low|lower|lsw|second|(?:w|word|half)_?2|(?:sticks?_?)?5_8')],
]
const STATE_HEADER =
  /^(?:[smenp]|el|elem|element|st|stick|state|ph|phase|nibble|shifter)?_?([1-8])(?:_state)?$/

export const TABLE_FORM: SheetForm = {
  columnOf(header) {
    const stick = STATE_HEADER.exec(header)?.[1]
    return HEADERS.find(([, pattern]) => pattern.test(header))?.[0] ?? (stick && `stick ${stick}`)
  },
  lacks(columns) {
    const hasAll = (names: readonly string[]): boolean => names.every((name) => columns.has(name))
    const hasKey = columns.has('index') || columns.has('angle')
    const hasWord =
      WORD_COLUMNS.some((name) => columns.has(name)) || hasAll(HALF_COLUMNS) || hasAll(STATE_COLUMNS)
    if (hasKey && hasWord) return null
    if (hasWord) return 'a column index or angle'
    return hasKey ? 'a column word (or high and low, or s1 to s8)' : 'the columns index, angle, word'
  },
}

export function readTableText(text: string): PhaseTable {
  const rows = readSheet(text, TABLE_FORM)
  const entries = readEntries(rows)
  refuseCutShort(rows, text)
  return Array.from({ length: TABLE_ENTRIES }, (_, index) => {
    const word = entries.get(index)?.word
    if (word !== undefined) return word
    const line = (entries.get(index + 1) ?? entries.get(index - 1))?.line
    throw new InputError(
      `index ${index} (angle ${scanAngleOfDeg(index)}) is missing; a table has ${TABLE_ENTRIES} rows, and this has ${entries.size}`,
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

/** By index. Any entries may be absent. */
export function readEntries(rows: readonly SheetRow[]): Map<number, { word: number; line: number }> {
  const indexes = rows.map(indexOf)
  const [words = [], ...otherForms] = wordsInEachForm(rows)
  const entries = new Map<number, { word: number; line: number }>()
  rows.forEach(({ line }, at) => {
    const [index = 0, word = 0] = [indexes[at], words[at]]
    const earlier = entries.get(index)
    if (earlier) {
      const count = `a table has ${TABLE_ENTRIES} rows, and this has ${rows.length}`
      throw new InputError(`index ${index} is also on line ${earlier.line}; ${count}`, { line })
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

function indexOf(row: SheetRow): number {
  const { index: indexText, angle: angleText } = row.cells
  const byAngle = (): number => wholeCell(row, 'angle', -MAX_SCAN_DEG, MAX_SCAN_DEG) + MAX_SCAN_DEG
  if (indexText === undefined) return byAngle()
  const index = wholeCell(row, 'index', 0, TABLE_ENTRIES - 1)
  if (!angleText || byAngle() === index) return index
  throw new InputError(`index ${index} is angle ${scanAngleOfDeg(index)}, not ${angleText}`, {
    line: row.line,
  })
}

function wordsInEachForm(rows: readonly SheetRow[]): number[][] {
  const has = (name: string): boolean => rows[0]?.cells[name] !== undefined
  const column = (name: string): Cell[] => rows.map(({ line, cells }) => ({ line, text: cells[name] ?? '' }))
  const radixes = { word: undefined, 'hex word': 16, 'decimal word': 10 } as const
  const forms = WORD_COLUMNS.filter(has).map((name) => readWordColumn(column(name), undefined, radixes[name]))
  if (HALF_COLUMNS.every(has)) {
    // Both halves are written alike, so either may show the base.
    const halves = readWordColumn(HALF_COLUMNS.flatMap(column), HALF_DIGITS)
    forms.push(rows.map((_, at) => (halves[at] ?? 0) * 0x1_0000 + (halves[at + rows.length] ?? 0)))
  }
  if (STATE_COLUMNS.every(has)) {
    const statesOf = ({ cells }: SheetRow): number[] =>
      STATE_COLUMNS.map((name, at) => readState(cells[name] ?? '', at + 1))
    forms.push(rows.map((row) => locating({ line: row.line }, () => statesToWord(statesOf(row)))))
  }
  return forms
}
