/** The columns of a table, by name or by what they hold. */
import { STICKS, type ArrayName } from '../dictionary/hardware'
import { MAX_SCAN_DEG } from '../physics/steering'
import { withRole, type Column, type Meaning, type SheetForm } from '../sheets/form'
import { wordsAndUnit, type Unit } from '../sheets/units'
import { TABLE_ENTRIES } from './phase-table'
import { countsThrough, inferLabels, meaningWithArray, numbersOf, unusedNumbers } from './sheet-labels'

/** A row may give its word in more than one base. */
export const WORD_COLUMNS = ['word', 'hex word', 'decimal word']
export const HALF_COLUMNS = ['high half', 'low half']
export const STATE_COLUMNS = STICKS.map((stick) => `stick ${stick}`)

const half = (names: string): RegExp =>
  new RegExp(`^(?:word|half|hex)?_?(?:${names})(?:_?(?:word|half|hex|16))?$`)
const USUAL: [string, RegExp][] = [
  ['index', /^(?:table_?)?(?:index|idx|entry)$/],
  ['angle', /^(?:(?:scan_?|steer(?:ing)?_?)?angle|scan|theta|θ)(?:_?deg)?$/],
  ['word', /^(?:phase_?)?word(?:32)?$/],
  ['hex word', /^(?:hex|(?:phase_?)?word_?hex|hex_?word)$/],
  ['decimal word', /^(?:phase_?)?word_?dec(?:imal)?$/],
  ['high half', half('hi|high|upper|msw|first|(?:w|word|half)_?1|(?:sticks?_?)?1_4')],
  ['low half', half('lo|low|lower|lsw|second|(?:w|word|half)_?2|(?:sticks?_?)?5_8')],
]
const USUAL_STATE =
  /^(?:[smenp]|el|elem|element|st|stick|state|ph|phase|nibble|shifter)?_?([1-8])(?:_state)?$/
const SYNONYMS: [string, RegExp][] = [
  ['index', /^(?:(?:table|lut|pac|beam|scan|entry)_)?(?:index|idx|entry)$/],
  [
    'angle',
    /^(?:(?:electrical|beam|scan|steer|steering|pointing|look)_){0,2}(?:angle|scan|steer|theta|θ)(?:_theta|_θ)?$/,
  ],
  [
    'word',
    /^(?:(?:phase|shifter|control|command|steering|beam|table|lut|pac|data|register)_){0,3}(?:words?|value|code|data|register|setting)$/,
  ],
]
const STATE_WORD =
  /^(?:[smenp]|el|elem|elements?|st|sticks?|states?|ph|phases?|phi|φ|nibble|shifter|shift|ps|setting|code|ch|channel)$/

function meaningOf(header: string): Meaning | undefined {
  const usualOf = (text: string): string | undefined => {
    const stick = USUAL_STATE.exec(text)?.[1]
    return USUAL.find(([, pattern]) => pattern.test(text))?.[0] ?? (stick && `stick ${stick}`)
  }
  const usual = usualOf(header)
  const base = usual === 'hex word' ? 'hex' : usual === 'decimal word' ? 'dec' : undefined
  if (usual) return { role: usual, unit: base, isUsual: true }
  const { words, unit } = wordsAndUnit(header)
  const name = words.join('_')
  const stick = words.filter((word) => !STATE_WORD.test(word)).join('_')
  const role =
    usualOf(name) ??
    SYNONYMS.find(([, pattern]) => pattern.test(name))?.[0] ??
    (/^[1-8]$/.test(stick) && `stick ${stick}`)
  if (role === 'word' && (unit === 'hex' || unit === 'dec'))
    return { role: unit === 'hex' ? 'hex word' : 'decimal word', unit }
  return role ? { role, unit } : undefined
}

const BASES: Unit[] = ['hex', 'dec', 'bin']
/** Fewer rows than this are no table with a few missing, but something else. */
const MOST_ENTRIES = 100
const hasAll = (columns: readonly Column[], roles: string[]): boolean =>
  roles.every((role) => withRole(columns, role))
const hasWord = (columns: readonly Column[]): boolean =>
  WORD_COLUMNS.some((role) => withRole(columns, role)) ||
  hasAll(columns, HALF_COLUMNS) ||
  hasAll(columns, STATE_COLUMNS)
const isWordLike = ({ cells }: Column): boolean =>
  cells.filter(({ length }) => length > 6).length > cells.length / 2
const isSmall = (column: Column): boolean => numbersOf(column).every((value) => Math.abs(value) < 1000)

/** By their number and place, where there is no header. */
function rolesByPlace(values: readonly Column[]): string[] {
  const [first, last] = [values[0], values.at(-1)]
  if (!first || !last) return []
  if (values.length === 1) return isSmall(first) ? [] : ['word']
  if (values.length === 2)
    return values.some((column) => isWordLike(column) || isSmall(column)) ? [] : HALF_COLUMNS
  if (values.length === 8) return values.some(isWordLike) ? [] : STATE_COLUMNS
  if (values.length !== 9) return []
  return isWordLike(first) ? ['word', ...STATE_COLUMNS] : isWordLike(last) ? [...STATE_COLUMNS, 'word'] : []
}

export function tableForm(array?: ArrayName): SheetForm {
  return {
    keys: ['index', 'angle'],
    values: Object.fromEntries([
      ...[...WORD_COLUMNS, ...HALF_COLUMNS].map((role) => [role, BASES]),
      ...STATE_COLUMNS.map((role) => [role, ['dec', 'hex', 'bin', 'deg', 'rad']]),
    ]),
    meaningOf: (header) => meaningWithArray(header, 'word', meaningOf),
    infer(columns, _, hasHeader) {
      inferLabels(columns, array)
      const take = (column: Column | undefined, role: string): void => {
        if (column && !withRole(columns, role)) Object.assign(column, { role, isInferred: true })
      }
      if ((columns[0]?.cells.length ?? 0) < MOST_ENTRIES) return
      if (!columns.some(({ role, isUsual }) => isUsual && (role === 'index' || role === 'angle'))) {
        take(
          unusedNumbers(columns).find((column) => countsThrough(column, -MAX_SCAN_DEG, MAX_SCAN_DEG)),
          'angle',
        )
        take(
          unusedNumbers(columns).find((column) => countsThrough(column, 0, TABLE_ENTRIES)),
          'index',
        )
      }
      if (hasWord(columns)) return
      const values = unusedNumbers(columns)
      if (!hasHeader) return rolesByPlace(values).forEach((role, at) => take(values[at], role))
      // Under any name, a lone column of eight hex digits is the words.
      const isWords =
        values.length === 1 && values[0]?.cells.every((cell) => /^(?:0x)?[\da-f]{8}$/i.test(cell))
      if (isWords) take(values[0], 'word')
    },
    lacks(columns) {
      // A column that is not understood may give the rows another order.
      const isClear = unusedNumbers(columns).every(({ isInferred }) => isInferred === false)
      const isInOrder = (columns[0]?.cells.length ?? 0) >= MOST_ENTRIES && isClear
      const hasKey = withRole(columns, 'index') ?? withRole(columns, 'angle')
      if (hasWord(columns)) return hasKey || isInOrder ? null : 'a column index or angle'
      return hasKey ? 'a column word (or high and low, or s1 to s8)' : 'the columns index, angle, word'
    },
  }
}
