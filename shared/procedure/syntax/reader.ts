/**
 * The parser's hold on one line. It notes the part that each token plays, which colours the line, and what could
 * follow the last token, which completes it.
 */
import { InputError } from '../../input/errors'
import { quote } from '../../text/names'
import { MAX_TERMS } from '../limits'
import { tokenise, type Token } from './tokens'

export type Role = 'keyword' | 'command' | 'parameter' | 'argument' | 'value' | 'variable' | 'prose'

/** What takes `name=value` pairs: a step's keyword, and the command, fault or file that it names. */
export interface Owner {
  keyword: 'SEND' | 'FAULT' | 'UPLOAD' | 'CALL'
  name: string
}

export type Expected =
  | { kind: 'step' | 'command' | 'fault' | 'scenario' | 'table' | 'procedure' }
  | { kind: 'keyword'; words: readonly string[] }
  | { kind: 'parameter'; except: readonly string[] }
  | { kind: 'label'; parameter: string }
  | { kind: 'argument'; owner: Owner; given: readonly string[] }
  | { kind: 'value'; owner: Owner; argument: string }
  | { kind: 'hint'; text: string }

export const hint = (text: string): Expected => ({ kind: 'hint', text })

export class Reader {
  readonly tokens: Token[]
  /** For each token that has been taken. */
  readonly roles: (Role | null)[] = []
  readonly expected: Expected[] = []
  private isClosed = false
  private terms = 0

  constructor(readonly line: string) {
    this.tokens = tokenise(line)
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.roles.length + ahead]
  }

  get isAtEnd(): boolean {
    return this.roles.length === this.tokens.length
  }

  /** This could come next. */
  allow(expected: Expected): void {
    if (this.isAtEnd && !this.isClosed) this.expected.push(expected)
  }

  /** This must come next, so nothing beyond it is offered. */
  need(expected: Expected): void {
    this.allow(expected)
    this.isClosed ||= this.isAtEnd
  }

  /** Takes the next token if it is one of these. */
  take<Text extends string>(texts: readonly Text[], role: Role | null = null): Text | undefined {
    const found = texts.find((text) => text === this.peek()?.text)
    if (found !== undefined) this.roles.push(role)
    return found
  }

  keyword<Word extends string>(...words: Word[]): Word | undefined {
    this.allow({ kind: 'keyword', words })
    return this.take(words, 'keyword')
  }

  /** Takes tokens for as long as they fit, and gives them as written. */
  run(role: Role | null, fits: (token: Token, taken: number) => boolean): string {
    const first = this.roles.length
    for (let token = this.peek(); token && fits(token, this.roles.length - first); token = this.peek())
      this.roles.push(role)
    const [from, to] = [this.tokens[first]?.from, this.tokens[this.roles.length - 1]?.to]
    return this.roles.length > first ? this.line.slice(from, to) : ''
  }

  /** A name runs up to a space, a comma, a bracket or a comparison. */
  name(role: Role): string {
    return this.run(
      role,
      ({ kind, text, isSpaced }, taken) =>
        taken === 0 || !(isSpaced || kind === 'comparison' || ',;('.includes(text)),
    )
  }

  /** Up to one of these keywords, or else to the end. */
  upTo(role: Role, ...keywords: string[]): string {
    return this.run(role, ({ text, isSpaced }) => !(isSpaced && keywords.includes(text)))
  }

  /** Bounds how deep the parser, and whatever walks its tree, can go. */
  countTerm(): void {
    if (++this.terms > MAX_TERMS) throw new InputError(`a step may have ${MAX_TERMS} terms at most`)
  }

  /** `form` says what should have been written. */
  end(form: string): void {
    const extra = this.peek()
    if (extra) throw new InputError(`${quote(this.line.slice(extra.from))} does not belong here; ${form}`)
  }
}
