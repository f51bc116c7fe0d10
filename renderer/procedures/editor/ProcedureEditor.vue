<script setup lang="ts">
/** CodeMirror, in a shadow root: there it adopts its style sheets, and needs no inline style element. */
import { acceptCompletion } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { indentOnInput } from '@codemirror/language'
import { EditorState } from '@codemirror/state'
import { EditorView, highlightActiveLine, keymap, placeholder } from '@codemirror/view'
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { withKeys } from '../../common/keys'
import { completeStep, type CompletionPlace } from '../completion'
import { breakpoints as breakpointMargin, breakpointsIn } from './breakpoints'
import { procedureLanguage } from './language'
import { lineMarks, setLineMarks, type LineMark } from './line-marks'
import { editorTheme } from './theme'

const { text, marks, place, breakpoints } = defineProps<{
  text: string
  marks: readonly LineMark[]
  place: CompletionPlace
  /** Those that it opens with. */
  breakpoints: readonly number[]
}>()
const emit = defineEmits<{
  change: [text: string]
  hint: [hint: string | null]
  cursor: [line: number]
  breakpoints: [lines: number[]]
  run: [fromLine?: number]
  save: []
  files: [files: File[]]
}>()
const host = useTemplateRef('host')
let view: EditorView | undefined

const cursorLine = ({ doc, selection }: EditorState): number => doc.lineAt(selection.main.head).number

const keys = keymap.of([
  { key: 'Mod-Enter', run: () => (emit('run'), true) },
  { key: 'Mod-Shift-Enter', run: ({ state }) => (emit('run', cursorLine(state)), true) },
  { key: 'Mod-s', run: () => (emit('save'), true) },
  // With no list open, Tab leaves the editor as it does any other field.
  { key: 'Tab', run: acceptCompletion },
  ...defaultKeymap,
  ...historyKeymap,
])

const reporter = EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
  if (docChanged) emit('change', state.doc.toString())
  const lines = breakpointsIn(state)
  if (lines.join() !== breakpoints.join()) emit('breakpoints', lines)
  if (!docChanged && !selectionSet) return
  emit('cursor', cursorLine(state))
  const { head } = state.selection.main
  emit('hint', completeStep(state.sliceDoc(state.doc.lineAt(head).from, head), place).hint)
})

const handlers = EditorView.domEventHandlers({
  // Left to type over a selection, Chromium carries its colours over in a style attribute, which the page forbids.
  beforeinput({ inputType, data }, editor) {
    if (inputType !== 'insertText' || data === null || editor.state.selection.main.empty) return false
    editor.dispatch(editor.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true })
    return true
  },
  drop({ dataTransfer }) {
    const files = [...(dataTransfer?.files ?? [])]
    if (files.length > 0) emit('files', files)
    return files.length > 0
  },
})

function showMarks(): void {
  view?.dispatch({ effects: setLineMarks.of(marks) })
}

/** With `focus`, the cursor goes there too. */
function reveal(line: number, focus = false): void {
  if (!view || line < 1 || line > view.state.doc.lines) return
  const { from, to } = view.state.doc.line(line)
  view.dispatch({
    effects: EditorView.scrollIntoView(from, { yMargin: 48 }),
    ...(focus && { selection: { anchor: to } }),
  })
  if (focus) view.focus()
}

onMounted(() => {
  const root = host.value?.attachShadow({ mode: 'open' })
  if (!root) return
  const extensions = [
    [
      breakpointMargin(breakpoints),
      highlightActiveLine(),
      history(),
      indentOnInput(),
      EditorView.lineWrapping,
    ],
    [keys, reporter, handlers, lineMarks, editorTheme, procedureLanguage(() => place)],
    placeholder(withKeys('One step to a line. Ctrl+Space lists what can come next.')),
    EditorView.contentAttributes.of({ 'aria-label': 'Procedure text', tabindex: '0' }),
  ]
  view = new EditorView({ root, parent: root, state: EditorState.create({ doc: text, extensions }) })
  showMarks()
})
onBeforeUnmount(() => view?.destroy())

watch(
  () => text,
  (insert) => {
    if (view && insert !== view.state.doc.toString())
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } })
  },
)
watch(() => marks, showMarks, { flush: 'post' })
defineExpose({ reveal })
</script>

<template>
  <div ref="host" class="grow" />
</template>
