/** Colouring, indenting and completion for CodeMirror, all by the procedure's own parser. */
import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete'
import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { tags } from '@lezer/highlight'
import { BLOCK_KEYWORDS, keywordOf, namesAfter } from '@shared/procedure/outline'
import { stretchesOf, type Stretch } from '@shared/procedure/syntax/colours'
import { typedLine } from '@shared/text/typed'
import { completeStep, type CompletionPlace } from '../completion'

const STYLES: Record<Stretch['role'], string> = {
  comment: 'comment',
  keyword: 'keyword',
  command: 'className',
  parameter: 'propertyName',
  argument: 'attributeName',
  value: 'number',
  variable: 'variableName',
  prose: 'string',
}

interface Reading {
  /** Of the line in hand. */
  stretches: Stretch[]
  /** How many blocks are open. */
  depth: number
}

function token(stream: StringStream, reading: Reading): string | null {
  if (stream.sol()) {
    const keyword = keywordOf(typedLine(stream.string))
    reading.stretches = stretchesOf(stream.string)
    if (BLOCK_KEYWORDS.includes(keyword)) reading.depth++
    if (keyword === 'END') reading.depth = Math.max(0, reading.depth - 1)
  }
  const next = reading.stretches.find(({ to }) => to > stream.pos)
  const isWithin = next !== undefined && next.from <= stream.pos
  stream.pos = isWithin ? next.to : (next?.from ?? stream.string.length)
  return isWithin ? STYLES[next.role] : null
}

const language = StreamLanguage.define<Reading>({
  name: 'procedure',
  startState: () => ({ stretches: [], depth: 0 }),
  token,
  indent: ({ depth }, after, { unit }) => unit * Math.max(0, depth - Number(/^(?:END|ELSE)\b/i.test(after))),
  languageData: { commentTokens: { line: '#' }, indentOnInput: /^\s*(?:END|ELSE)$/i },
})

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
  { tag: tags.keyword, color: 'var(--trace-1)', fontWeight: '600' },
  { tag: tags.className, color: 'var(--trace-2)' },
  { tag: tags.propertyName, color: 'var(--trace-3)' },
  { tag: tags.attributeName, color: 'var(--muted)' },
  { tag: tags.number, color: 'var(--trace-4)' },
  { tag: tags.variableName, color: 'var(--trace-5)', fontWeight: '600' },
  { tag: tags.string, color: 'var(--sun)' },
])

function complete(
  { state, pos, explicit }: CompletionContext,
  place: CompletionPlace,
): CompletionResult | null {
  const line = state.doc.lineAt(pos)
  const before = state.sliceDoc(line.from, pos)
  const variables = before.includes('$') ? namesAfter(state.sliceDoc(0, line.from)) : []
  const { from, suggestions, mayEnd } = completeStep(before, { ...place, variables })
  const partial = before.slice(from).toUpperCase()
  // Enter must start a new line after a whole word or step, and never add a NOWAIT that nobody asked for.
  const isSettled =
    partial === ''
      ? before.trim() === '' || mayEnd
      : suggestions.some(({ label }) => label.toUpperCase() === partial)
  if (suggestions.length === 0 || (isSettled && !explicit)) return null
  return {
    from: line.from + from,
    filter: false,
    options: suggestions.map(({ label, insert, detail }) => ({ label, detail, apply: insert })),
  }
}

export function procedureLanguage(place: () => CompletionPlace): Extension {
  return [
    language,
    syntaxHighlighting(colours),
    autocompletion({
      override: [(context) => complete(context, place())],
      icons: false,
      activateOnCompletion: () => true,
    }),
  ]
}
