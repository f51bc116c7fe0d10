/** What typing, stepping, copying and pasting do to a table. An edit is made whole or refused whole. */
import { attempt, InputError } from '@shared/input/errors'
import { STICKS } from '@shared/dictionary/hardware'
import { modulo } from '@shared/physics/angles'
import { TABLE_ENTRIES, wordAt, type PhaseTable } from '@shared/tables/phase-table'
import { PHASE_STATES, stickState, withStickState } from '@shared/tables/phase-word'
import { layOut, rowsOf } from '@shared/sheets/layout'
import { textGrids } from '@shared/sheets/text-grids'
import { MAX_TABLE_FILE_BYTES } from '@shared/tables/limits'
import { readState } from '@shared/tables/state-cells'
import { tableForm } from '@shared/tables/table-form'
import { readEntries } from '@shared/tables/table-sheet'
import { readWordColumn } from '@shared/tables/word-cells'
import { cleanText } from '@shared/text/decode'
import { splitRows, type DelimitedRow } from '@shared/text/delimited'
import { quote } from '@shared/text/names'
import { formatWord } from '@shared/text/numbers'

/** Columns 0 to 7 are the sticks' states. */
export const WORD_COLUMN = STICKS.length

export interface Place {
  index: number
  column: number
}

/** Both ends are included. */
export interface Area {
  top: number
  bottom: number
  left: number
  right: number
}

export function areaBetween(first: Place, second: Place): Area {
  return {
    top: Math.min(first.index, second.index),
    bottom: Math.max(first.index, second.index),
    left: Math.min(first.column, second.column),
    right: Math.max(first.column, second.column),
  }
}

const span = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, at) => from + at)

export function cellText(word: number, column: number): string {
  return column === WORD_COLUMN ? formatWord(word) : String(stickState(word, column + 1))
}

/** As a spreadsheet takes it. */
export function copyArea(table: PhaseTable, { top, bottom, left, right }: Area): string {
  const row = (index: number): string =>
    span(left, right)
      .map((column) => cellText(wordAt(table, index), column))
      .join('\t')
  return span(top, bottom).map(row).join('\n')
}

function changeStates(table: PhaseTable, area: Area, change: (state: number) => number): PhaseTable {
  const sticks = STICKS.slice(area.left, area.right + 1)
  return table.map((word, index) =>
    index < area.top || index > area.bottom
      ? word
      : sticks.reduce(
          (changed, stick) => withStickState(changed, stick, change(stickState(word, stick))),
          word,
        ),
  )
}

/** A state is a phase, so 15 steps up to 0. */
export function stepArea(table: PhaseTable, area: Area, step: number): PhaseTable {
  return changeStates(table, area, (state) => modulo(state + step, PHASE_STATES))
}

/** Names the entry in a refusal, in place of a line of the clipboard. */
function atEntry<T>(top: number, read: () => T): T {
  const { value, error } = attempt(read)
  if (error) throw new InputError(`index ${top + (error.place.line ?? 1) - 1}, ${error.reason}`)
  return value
}

/** Gives every cell of the area the one value. */
export function fillArea(table: PhaseTable, area: Area, text: string): PhaseTable {
  if (area.left !== WORD_COLUMN) {
    const state = atEntry(area.top, () => readState(text.trim(), area.left + 1))
    return changeStates(table, area, () => state)
  }
  const [filler = 0] = atEntry(area.top, () => readWordColumn([{ line: 1, text: text.trim() }]))
  return table.map((word, index) => (index < area.top || index > area.bottom ? word : filler))
}

/** Rows under a header go to the entries that they name. Bare cells go down and right from the area's corner. */
export function paste(table: PhaseTable, area: Area, clipboard: string): PhaseTable {
  if (clipboard.length > MAX_TABLE_FILE_BYTES) throw new InputError('the clipboard holds more than 1 MB')
  const text = cleanText(clipboard).trimEnd()
  const delimiter = ['\t', ';', ','].find((candidate) => text.includes(candidate)) ?? ' '
  const rows = splitRows(text, delimiter)
  const [first] = rows
  if (!first) throw new InputError('the clipboard is empty')
  const hasHeader = /index|angle/i.test(text)
  const isCanonical = first.cells.length === 3 && isWord(first.cells[2]) && area.left !== WORD_COLUMN - 2
  if (hasHeader || isCanonical) {
    const header = hasHeader ? '' : `${['index', 'angle', 'word'].join(delimiter)}\n`
    const layout = layOut({ name: '', grids: textGrids(header + text) }, tableForm())
    // A paste has no dialog in which to say what it passed over.
    const stray = layout.skipped.find(({ why }) => why === 'text')?.row
    if (stray) throw new InputError(`${quote(stray.cells.join(' '))} is not an entry`)
    const entries = readEntries(rowsOf(layout), layout.columns)
    return table.map((word, index) => entries.get(index)?.word ?? word)
  }
  const left = first.cells.length === 1 && isWord(first.cells[0]) ? WORD_COLUMN : area.left
  if (rows.length === 1 && first.cells.length === 1)
    return fillArea(table, { ...area, left }, first.cells[0] ?? '')
  return pasteCells(table, { index: area.top, column: left }, rows)
}

const isWord = (text = ''): boolean => /^(?:0x)?[\da-f]{8}$/i.test(text)

function pasteCells(
  table: PhaseTable,
  { index: top, column: left }: Place,
  rows: DelimitedRow[],
): PhaseTable {
  const width = rows[0]?.cells.length ?? 0
  if (top + rows.length > TABLE_ENTRIES)
    throw new InputError(
      `${rows.length} rows do not fit below index ${top}; the last entry is ${TABLE_ENTRIES - 1}`,
    )
  if (left + width > WORD_COLUMN + 1)
    throw new InputError(`${width} columns do not fit from stick ${left + 1}`)
  const ragged = rows.findIndex(({ line, cells }, at) => line !== at + 1 || cells.length !== width)
  if (ragged >= 0)
    throw new InputError(`index ${top + ragged}, the row does not have ${width} cells like the first`)

  const words =
    left === WORD_COLUMN &&
    atEntry(top, () => readWordColumn(rows.map(({ line, cells }) => ({ line, text: cells[0] ?? '' }))))
  return table.map((word, index) => {
    const row = rows[index - top]
    if (!row) return word
    if (words) return wordAt(words, index - top)
    const pasted = STICKS.slice(left, left + width).reduce(
      (changed, stick, at) =>
        withStickState(
          changed,
          stick,
          atEntry(index, () => readState(row.cells[at] ?? '', stick)),
        ),
      word,
    )
    // A spreadsheet may have changed the states or the word beside them, and neither may be dropped unseen.
    const echo = row.cells[WORD_COLUMN - left]
    if (echo === undefined || Number(echo) === pasted) return pasted
    throw new InputError(
      `index ${index}, the states make ${formatWord(pasted)}, not the word beside them; paste only one of the two`,
    )
  })
}
