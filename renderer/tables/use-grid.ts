/** The grid's keyboard, mouse and clipboard, as a spreadsheet has them. */
import { useEventListener } from '@vueuse/core'
import { computed, ref, type ComputedRef, type Ref } from 'vue'
import { attempt } from '@shared/input/errors'
import { clamp } from '@shared/physics/angles'
import { TABLE_ENTRIES, wordAt, type PhaseTable } from '@shared/tables/phase-table'
import {
  areaBetween,
  cellText,
  copyArea,
  fillArea,
  paste,
  stepArea,
  WORD_COLUMN,
  type Area,
  type Place,
} from './grid-edits'
import { useTablesView } from './view'
import { useWorkbench } from './workbench'

const PAGE_ROWS = 15
const LAST_INDEX = TABLE_ENTRIES - 1
/** In rows and columns. With Ctrl, an arrow goes to the edge. */
const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE_ROWS, 0],
  PageDown: [PAGE_ROWS, 0],
  Home: [0, -WORD_COLUMN],
  End: [0, WORD_COLUMN],
}

export interface Grid {
  area: ComputedRef<Area>
  /** What is being typed in the cursor's cell; null when nothing is. */
  typed: Ref<string | null>
  problem: Ref<string | null>
  moveTo(place: Place, extend?: boolean): void
  startTyping(text?: string): void
  /** Gives false, and leaves the table alone, if what was typed is refused. */
  finishTyping(): boolean
  onKey(event: KeyboardEvent): void
}

export function useGrid(element: Readonly<Ref<HTMLElement | null>>): Grid {
  const workbench = useWorkbench()
  const view = useTablesView()
  const area = computed(() => areaBetween(view.anchor, view.cursor))
  const typed = ref<string | null>(null)
  const problem = ref<string | null>(null)

  function apply(edit: (words: PhaseTable) => PhaseTable): boolean {
    const { value, error } = attempt(() => edit(workbench.draft.words))
    problem.value = error ? `Refused: ${error.message}.` : null
    if (value) workbench.edit(value)
    return !error
  }

  function moveTo({ index, column }: Place, extend = false): void {
    view.cursor = { index: clamp(index, 0, LAST_INDEX), column: clamp(column, 0, WORD_COLUMN) }
    if (!extend) view.anchor = view.cursor
  }

  function startTyping(text?: string): void {
    const { index, column } = view.cursor
    typed.value = text ?? cellText(wordAt(workbench.draft.words, index), column)
  }

  function finishTyping(): boolean {
    const text = typed.value
    const cells = view.cursor.column === WORD_COLUMN ? { ...area.value, left: WORD_COLUMN } : area.value
    if (text !== null && !apply((words) => fillArea(words, cells, text))) return false
    typed.value = null
    return true
  }

  function move(key: string, { shiftKey, ctrlKey, metaKey }: Partial<KeyboardEvent> = {}): void {
    const [rows = 0, columns = 0] = MOVES[key] ?? []
    const far = ctrlKey || metaKey ? TABLE_ENTRIES : 1
    const isCorner = far > 1 && (key === 'Home' || key === 'End')
    const { index, column } = view.cursor
    moveTo({ index: index + far * (isCorner ? columns : rows), column: column + far * columns }, shiftKey)
  }

  /** Each gives whether it took the key. */
  function onTypingKey({ key, shiftKey }: KeyboardEvent): boolean {
    const exits: Record<string, string> = {
      Enter: shiftKey ? 'ArrowUp' : 'ArrowDown',
      Tab: shiftKey ? 'ArrowLeft' : 'ArrowRight',
      ArrowUp: key,
      ArrowDown: key,
      // A state is too short to move about in.
      ...(view.cursor.column === WORD_COLUMN ? {} : { ArrowLeft: key, ArrowRight: key }),
    }
    const exit = exits[key]
    if (key === 'Escape') typed.value = problem.value = null
    else if (!exit) return false
    else if (finishTyping()) move(exit)
    if (typed.value === null) element.value?.focus()
    return true
  }

  function onIdleKey(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event
    const shortcut = event.ctrlKey || event.metaKey ? key.toLowerCase() : null
    if (key in MOVES) move(key, event)
    else if (shortcut === 'y' || (shortcut === 'z' && shiftKey)) workbench.redo()
    else if (shortcut === 'z') workbench.undo()
    else if (shortcut === 'a') {
      moveTo({ index: LAST_INDEX, column: WORD_COLUMN - 1 })
      moveTo({ index: 0, column: 0 }, true)
    } else if (shortcut !== null) return false
    else if (key === 'Enter' || key === 'F2') startTyping()
    else if (key === 'Escape') problem.value = null
    else if (/^[+=-]$/.test(key)) apply((words) => stepArea(words, area.value, key === '-' ? -1 : 1))
    else if (/^[\da-z]$/i.test(key)) startTyping(key)
    else return false
    return true
  }

  function onKey(event: KeyboardEvent): void {
    if (!event.altKey && (typed.value === null ? onIdleKey(event) : onTypingKey(event)))
      event.preventDefault()
  }

  // The browser sends these to the page, since the grid is not a text field.
  for (const name of ['copy', 'paste'] as const) {
    useEventListener(document, name, (event) => {
      const { clipboardData } = event
      if (document.activeElement !== element.value || !clipboardData) return
      event.preventDefault()
      if (name === 'copy') clipboardData.setData('text/plain', copyArea(workbench.draft.words, area.value))
      else apply((words) => paste(words, area.value, clipboardData.getData('text/plain')))
    })
  }

  return { area, typed, problem, moveTo, startTyping, finishTyping, onKey }
}
