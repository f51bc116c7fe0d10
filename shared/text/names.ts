import { closest } from 'fastest-levenshtein'
import { InputError } from '../input/errors'

const QUOTE_LENGTH = 40
/** Up to this many choices are listed in full; past it only the nearest is offered. */
const LISTED_CHOICES = 8

/** The user's text, short and printable enough for a one-line message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}…` : text)
}

/** `A`, `A or B`, `A, B or C` */
export function listChoices(choices: readonly string[]): string {
  return choices.length < 2 ? choices.join('') : `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`
}

/** A file's name without its folders, from any system. */
export const baseName = (path: string): string => path.replace(/^.*[\\/]/, '')

export function findName<T extends string>(text: string, names: readonly T[]): T | undefined {
  const wanted = text.toUpperCase()
  return names.find((name) => name.toUpperCase() === wanted)
}

/** Finds `text` among `names` in any letter case, or says what the user may have meant. */
export function requireName<T extends string>(text: string, names: readonly T[], kind: string): T {
  const name = findName(text, names)
  if (name !== undefined) return name
  const capitals = names.map((candidate) => candidate.toUpperCase())
  const nearest = (): string => closest(text.slice(0, QUOTE_LENGTH).toUpperCase(), capitals)
  const hint =
    names.length <= LISTED_CHOICES
      ? `use ${listChoices(names)}`
      : `did you mean ${findName(nearest(), names)}?`
  throw new InputError(`unknown ${kind} ${quote(text)}; ${hint}`)
}

export function keysOf<T extends object>(record: T): (keyof T & string)[] {
  return Object.keys(record) as (keyof T & string)[]
}
