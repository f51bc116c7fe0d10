/** Highlighting and completion for CodeMirror, from the same lists that the parser uses. */
import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete'
import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { tags } from '@lezer/highlight'
import { COMMANDS } from '@shared/dictionary/commands'
import { FAULTS } from '@shared/dictionary/faults'
import { PARAMETERS } from '@shared/dictionary/telemetry'
import { attempt } from '@shared/input/errors'
import { completeStep, type CompletionPlace } from '../completion'
import { parseStep, STEP_KEYWORDS, STRUCTURE_KEYWORDS } from '@shared/procedure/step'

const INNER_KEYWORDS = [
  'UNTIL',
  'TIMEOUT',
  'WITHIN',
  'FROM',
  'TO',
  'STEP',
  'IN',
  'EXPECT',
  'REJECTED',
  'NOWAIT',
]
const KEYWORDS = new Set<string>([...STEP_KEYWORDS, ...STRUCTURE_KEYWORDS, ...INNER_KEYWORDS])
/** Where one of these is offered, the line could end instead. */
const OPTIONAL_WORDS = ['NOWAIT', 'WITHIN', 'STEP']

interface Reading {
  /** The rest of this line is a PROMPT's words. */
  inProse: boolean
  /** How many loops are open. */
  depth: number
}

function token(stream: StringStream, reading: Reading): string | null {
  if (stream.sol()) reading.inProse = false
  if (stream.eatSpace()) return null
  if (stream.match(/^#.*/)) return 'comment'
  if (stream.match(/^\$(?:\w+|\{\w+\})/)) return 'variableName'
  if (reading.inProse) return stream.match(/^.[^#$]*/) ? 'string' : null
  if (stream.match(/^\w+=(?!=)/)) return 'attributeName'
  if (stream.match(/^[+-]?\.?\d[\w.:+-]*/)) return 'number'
  if (!stream.match(/^\w+/)) stream.next()
  const word = stream.current().toUpperCase()
  reading.inProse = word === 'PROMPT'
  if (word === 'FOR') reading.depth++
  if (word === 'END') reading.depth = Math.max(0, reading.depth - 1)
  if (KEYWORDS.has(word)) return 'keyword'
  if (word in COMMANDS || word in FAULTS) return 'className'
  return word in PARAMETERS ? 'propertyName' : null
}

const language = StreamLanguage.define<Reading>({
  name: 'procedure',
  startState: () => ({ inProse: false, depth: 0 }),
  token,
  indent: ({ depth }, after, { unit }) => unit * Math.max(0, /^END\b/i.test(after) ? depth - 1 : depth),
  languageData: { commentTokens: { line: '#' }, indentOnInput: /^\s*END$/i },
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

function openLoopNames(above: string): string[] {
  const names: string[] = []
  for (const [, name] of above.matchAll(/^[ \t]*(?:FOR[ \t]+(\w+)|END\b)/gim)) {
    if (name === undefined) names.pop()
    else names.push(name)
  }
  return names
}

function complete(
  { state, pos, explicit }: CompletionContext,
  place: CompletionPlace,
): CompletionResult | null {
  const line = state.doc.lineAt(pos)
  const before = state.sliceDoc(line.from, pos)
  const loopNames = before.includes('$') ? openLoopNames(state.sliceDoc(0, line.from)) : []
  const { from, suggestions } = completeStep(before, { ...place, loopNames })
  const partial = before.slice(from).toUpperCase()
  // Enter must start a new line after a whole word or step, and never add a NOWAIT that nobody asked for.
  const isWhole = (): boolean =>
    !attempt(() => parseStep(before.trim())).error ||
    suggestions.some(({ label }) => OPTIONAL_WORDS.includes(label))
  const isSettled =
    partial === ''
      ? before.trim() === '' || isWhole()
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
