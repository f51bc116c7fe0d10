/** Cuts a step into tokens. Any text will do, so that a half-typed line can be coloured and completed. */
import { plainTyped } from '../../text/typed'

export type TokenKind = 'number' | 'variable' | 'word' | 'comparison' | 'sign'

export interface Token {
  kind: TokenKind
  /** With typeset signs made plain, and in capitals. */
  text: string
  /** Where it stands in the line as written. */
  from: number
  to: number
  /** Whether a space, or the start of the line, comes before it. */
  isSpaced: boolean
}

/** `$name`, or `${name}` where a letter follows. */
export const VARIABLE = /\$(?:[a-z_]\w*|\{[a-z_]\w*\})/gi

/** Names take any letter case, so they are kept in small letters. */
export const variableName = (written: string): string => written.replace(/[${}]/g, '').toLowerCase()

const LETTER = String.raw`[\p{L}\p{N}_]`
const PATTERNS: Record<TokenKind, string> = {
  number: String.raw`0x\w*|\.?\d[\d.]*(?:e[+-]?\d+)?`,
  variable: String.raw`${VARIABLE.source}(?!${LETTER}|\$)`,
  word: String.raw`(?:[\p{L}_]|${VARIABLE.source})(?:${LETTER}|${VARIABLE.source})*`,
  comparison: '[=!<>]+',
  sign: String.raw`\+/-|\S`,
}
const KINDS = Object.keys(PATTERNS) as TokenKind[]
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join('|'), 'giu')

/** `ends` gives, for each plain character, where the one that it came from ends. It is null if nothing changed. */
function madePlain(written: string): { plain: string; ends: number[] | null } {
  if (!/\P{ASCII}/u.test(written)) return { plain: written, ends: null }
  const parts = written.split('').map(plainTyped)
  return { plain: parts.join(''), ends: parts.flatMap((part, at) => Array<number>(part.length).fill(at + 1)) }
}

export function tokenise(written: string): Token[] {
  const { plain, ends } = madePlain(written)
  // An invisible character goes with the token after it, whose reader may have to refuse it.
  const placeOf = (at: number): number => (ends ? (ends[at - 1] ?? 0) : at)
  return Array.from(plain.matchAll(TOKEN), (match) => ({
    kind: KINDS.find((_, at) => match[at + 1] !== undefined) ?? 'sign',
    text: match[0].toUpperCase(),
    from: placeOf(match.index),
    to: placeOf(match.index + match[0].length),
    isSpaced: match.index === 0 || /\s/.test(plain.charAt(match.index - 1)),
  }))
}
