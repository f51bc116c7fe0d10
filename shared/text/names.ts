import { closest } from 'fastest-levenshtein'
import { InputError } from '../input/errors'
import { plainValue } from './typed'

const QUOTE_LENGTH = 40
/** Up to this many choices are listed in full; past it only the nearest is offered. */
const LISTED_CHOICES = 8

/** The user's text, short and printable enough for a one-line message. */
export function quote(text: string): string {
  const short = text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}…` : text
  return JSON.stringify(short).replace(/\p{Cf}/gu, (unseen) => `<${codeOf(unseen)}>`)
}

const codeOf = (letter: string): string =>
  `U+${(letter.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`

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

/** `-Y` is `MINUS_Y`, and `7 0M` is not `70M`. */
const joined = (name: string): string =>
  name
    .toUpperCase()
    .replace(/^[+-](?= ?[XYZ]$)/, (sign) => (sign === '+' ? 'PLUS' : 'MINUS'))
    .replace(/(?<=[A-Z])[ _-](?=[A-Z\d])|(?<=\d)[ _-](?=[A-Z])/g, '')

/** A name as it is typed: in quotes, with typeset dashes, or with its words parted otherwise, as `70 m` for `70M`. */
export function findTypedName<T extends string>(text: string, names: readonly T[]): T | undefined {
  const exact = findName(text, names)
  if (exact !== undefined) return exact
  const wanted = joined(plainValue(text))
  const [name, rival] = names.filter((candidate) => joined(candidate) === wanted)
  return rival === undefined ? name : undefined
}

/** Finds a typed name among `names`, or says what the user may have meant. */
export function requireName<T extends string>(text: string, names: readonly T[], kind: string): T {
  const name = findTypedName(text, names)
  if (name !== undefined) return name
  const capitals = names.map((candidate) => candidate.toUpperCase())
  const nearest = (): string => closest(text.slice(0, QUOTE_LENGTH).toUpperCase(), capitals)
  const hint =
    names.length <= LISTED_CHOICES
      ? `use ${listChoices(names)}`
      : `did you mean ${findName(nearest(), names)}?`
  // A Cyrillic А looks just like the A of the name that is offered.
  const foreign = /[\p{Script=Cyrillic}\p{Script=Greek}]/u.exec(text)?.[0]
  const note = foreign ? `, whose ${foreign} (${codeOf(foreign)}) is not a Latin letter` : ''
  throw new InputError(`unknown ${kind} ${quote(text)}${note}; ${hint}`)
}

export function keysOf<T extends object>(record: T): (keyof T & string)[] {
  return Object.keys(record) as (keyof T & string)[]
}
