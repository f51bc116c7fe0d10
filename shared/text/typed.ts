/** Undoes what a word processor, a PDF or a chat does to typed text. Prose and file names are not passed through it. */
import { InputError } from '../input/errors'

const SIGNS: Record<string, string> = { '≤': '<=', '⩽': '<=', '≥': '>=', '⩾': '>=', '≠': '!=', '⩵': '==' }
const FULL_WIDTH_SHIFT = 0xfee0
/** The right-to-left override is not among them: it shows text in another order than it would be read. */
const INVISIBLE = /[\u200b-\u200f\u202a-\u202d\u2060-\u2064\u2066-\u2069\u061c\ufeff]|\ufe0f/g

/** Quotes, dashes, signs and spaces become the keyboard's, and invisible characters go. */
export function plainTyped(text: string): string {
  if (!/\P{ASCII}/u.test(text)) return text
  // Not NFKC, which would make 103 of 10³.
  const plain = text
    .replace(INVISIBLE, '')
    .replace(/[\uff01-\uff5e]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - FULL_WIDTH_SHIFT))
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[−‐‑‒–—―﹣]/g, '-')
    .replace(/[“”„‟«»]/g, '"')
    .replace(/[‘’‚‛‹›]/g, "'")
    .replace(/[≤⩽≥⩾≠⩵]/g, (sign) => SIGNS[sign] ?? sign)
    .replace(/[º˚]/g, '°')
  // Some PDF files give this character for every hyphen and minus that they show.
  const digits = /(?<!_)\xad([\d.]{1,20})/.exec(plain)?.[1]
  if (digits === undefined) return plain.replaceAll('\xad', '')
  throw new InputError(
    `an invisible hyphen stands before ${digits}; type it again, as ${digits} or -${digits}`,
  )
}

/** Without one pair of quotation marks of any kind. What is between them is left as it is. */
export const unquoted = (text: string): string =>
  /^["“”„«'‘’‚`](.*)["“”»'‘’`]$/.exec(text)?.[1]?.trim() ?? text

/** One name, number, date or duration, as it was meant. */
export const plainValue = (text: string): string => unquoted(plainTyped(text).trim())

/** Word's own bullets are private characters of the Symbol and Wingdings fonts. */
const BULLET = /[•◦▪▫■□●○‣⁃∙·➢➤►▶☐\uf0a7\uf0b7\uf0d8]\s*|[-*+–—]\s+(?:\[ \]\s+)?|o\t\s*/
const NUMBER = /(?:step\s*)?(?:\d+(?:\.\d+)*(?:[.):]\s*|\s+)|\(\w{1,3}\)\s*|(?:[a-z]|[ivx]{2,4})[.)]\s+)/
const LIST_MARK = new RegExp(`^(?:${BULLET.source}|${NUMBER.source})(?=[a-z#])`, 'i')

/** A line without its bullet or its number. `--`, `//` and a ticked box stay: they may mean "leave this out". */
export const withoutListMark = (line: string): string => line.replace(LIST_MARK, '')

/** A line of a procedure without its list mark and comment. In a prompt, `#` before a digit is text. */
export function typedLine(line: string): string {
  const text = withoutListMark(line.replace(INVISIBLE, '').trim())
  const commentAt = text.search(/^PROMPT\s/i.test(text) ? /#(?!\d)/ : /#/)
  return commentAt < 0 ? text : text.slice(0, commentAt).trim()
}
