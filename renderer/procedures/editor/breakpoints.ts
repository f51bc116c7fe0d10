/** Lines at which a run pauses. A click in the margin or F9 sets one, and it moves with its line. */
import { RangeSet, StateEffect, StateField, type EditorState, type Extension } from '@codemirror/state'
import { gutter, GutterMarker, keymap, lineNumbers, type BlockInfo, type EditorView } from '@codemirror/view'
import { stopsAt } from '@shared/procedure/outline'

const dot = new (class extends GutterMarker {
  override toDOM(): Node {
    return Object.assign(document.createElement('span'), { className: 'cm-breakpoint', title: 'Breakpoint' })
  }
})()

const setLines = StateEffect.define<number[]>()

const markersAt = ({ doc }: EditorState, lines: readonly number[]): RangeSet<GutterMarker> =>
  RangeSet.of(
    lines.flatMap((line) =>
      line <= doc.lines && stopsAt(doc.line(line).text) ? dot.range(doc.line(line).from) : [],
    ),
    true,
  )

function linesIn(markers: RangeSet<GutterMarker>, { doc }: EditorState): number[] {
  const lines = new Set<number>()
  for (const cursor = markers.iter(); cursor.value; cursor.next()) lines.add(doc.lineAt(cursor.from).number)
  return [...lines]
}

const field = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(markers, { effects, changes, docChanged, state }) {
    const set = effects.find((effect) => effect.is(setLines))
    if (set) return markersAt(state, set.value)
    return docChanged ? markersAt(state, linesIn(markers.map(changes), state)) : markers
  },
})

export const breakpointsIn = (state: EditorState): number[] => linesIn(state.field(field), state)

function toggle(view: EditorView, position: number): boolean {
  const [{ number }, lines] = [view.state.doc.lineAt(position), breakpointsIn(view.state)]
  const toggled = lines.includes(number) ? lines.filter((line) => line !== number) : [...lines, number]
  view.dispatch({ effects: setLines.of(toggled) })
  return true
}

/** With the line numbers, which take the click too. */
export function breakpoints(lines: readonly number[]): Extension {
  const domEventHandlers = { mousedown: (view: EditorView, { from }: BlockInfo) => toggle(view, from) }
  return [
    field.init((state) => markersAt(state, lines)),
    gutter({ class: 'cm-breakpoints', markers: (view) => view.state.field(field), domEventHandlers }),
    lineNumbers({ domEventHandlers }),
    keymap.of([{ key: 'F9', run: (view) => toggle(view, view.state.selection.main.head) }]),
  ]
}
