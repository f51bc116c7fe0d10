/** The lines that come first: SCENARIO, STRICT and PARAM. */
import { attempt, InputError } from '../input/errors'
import { atOnce } from '../input/sliced'
import { listChoices, quote } from '../text/names'
import { plainTyped, typedLine, unquoted } from '../text/typed'
import type { ValueType } from './expression'
import { linesOf, outlining, type Checking, type Node } from './outline'
import { Scope } from './scope'
import { parseLine } from './syntax/lines'
import { VARIABLE } from './syntax/tokens'

/** A PARAM's value: text to paste, or the type of one that the caller computes. */
export type Given = ReadonlyMap<string, string | { type: ValueType }>

export interface Param {
  name: string
  /** Null if it must be given. */
  initial: string | null
  /** The comment on its line. */
  description: string
}

/** As far as they can be read. */
export function paramsOf(source: string): Param[] {
  const lines = linesOf(source)
  return atOnce(outlining(source, (_, check) => attempt(check))).head.flatMap(({ line, text }) => {
    const syntax = attempt(() => parseLine(text)).value
    if (syntax?.keyword !== 'PARAM') return []
    const written = lines[line - 1] ?? ''
    const description = typedLine(written) === written.trim() ? '' : (/#(.*)/.exec(written)?.[1] ?? '')
    return [{ name: syntax.name, initial: syntax.initial, description: description.trim() }]
  })
}

function pastable(name: string, text: string): string {
  if (text.trim() !== '' && !/[\r\n]/.test(text) && !text.match(VARIABLE)) return text.trim()
  throw new InputError(`${name} must be one line of text, without a $name, not ${quote(text)}`)
}

export interface Head {
  scope: Scope
  isStrict: boolean
  scenario: { line: number; name: string } | null
}

export function readHead(nodes: Node[], given: Given, checking: Checking): Head {
  const head: Head = { scope: new Scope(), isStrict: false, scenario: null }

  function declare(name: string, initial: string | null): void {
    const { scope } = head
    scope.requireFree(name)
    const value = given.get(name)
    if (typeof value === 'object') return scope.compute(name, value.type)
    head.scope = scope.with(name, null)
    if (value !== undefined) head.scope = scope.with(name, pastable(name, value))
    else if (initial === null) throw new InputError(`${name} has no default, and was given no value`)
    else {
      const filled = scope.paste(unquoted(initial))
      head.scope = scope.with(name, filled && pastable(name, filled.text))
    }
  }

  for (const { line, text } of nodes) {
    checking(line, () => {
      const syntax = parseLine(text)
      if (syntax.keyword === 'PARAM') declare(syntax.name, syntax.initial)
      else if (syntax.keyword !== 'SCENARIO') head.isStrict = true
      else {
        const written = unquoted(syntax.name)
        // A file's name may really hold a dash of any kind.
        head.scenario = { line, name: /[\\/.]/.test(written) ? written : plainTyped(written) }
      }
    })
  }
  return head
}

export function requireDeclared(given: Given, { texts, types }: Scope): void {
  const names = [...texts.keys(), ...types.keys()]
  const unknown = [...given.keys()].find((name) => !names.includes(name))
  if (unknown === undefined) return
  const hint = names.length > 0 ? `use ${listChoices(names)}` : 'it has none'
  throw new InputError(`there is no PARAM ${quote(unknown)}; ${hint}`)
}
