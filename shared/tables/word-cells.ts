/** Phase words and their halves, as they stand in the cells of a file or of a paste. */
import { attempt, InputError } from '../input/errors'
import { STICKS } from '../dictionary/hardware'
import type { Unit } from '../sheets/units'
import { quote } from '../text/names'
import { hexDigits } from '../text/numbers'
import { statesToWord } from './phase-word'
import { readState } from './state-cells'

export interface Cell {
  line: number
  text: string
}

type Radix = 10 | 16
const WORD_DIGITS = 8
export const HALF_DIGITS = 4

const SCIENTIFIC = /^\d+(?:[.,]\d+e[+-]?|e[+-])\d+$/i
const HALVES = /^(0x)?([\da-f]{4})[ _:-](?:0x)?([\da-f]{4})$/i
/** As assemblers, BASIC, Verilog, Ada and VHDL mark it. */
const MARKED_HEX = /^(?:0x|\$|#|&h|\d\d'h|16#|x["'])([\da-f][\da-f_]*)[#"']?$|^([\da-f][\da-f_]*) ?h$/i
const THOUSANDS = /^\d{1,3}(?:[,.' ]\d{3}){2,3}$/
const isBare = (text: string): boolean => /^[\da-f]+$/i.test(text)

/** The same number, as bare digits or with `0x`. */
function plainText(cell: string, digits: number, declared?: Unit): string {
  const text = cell.replace(/(?<=[\da-f])u?l{0,2},?$/i, '')
  const [, prefixed, suffixed] = MARKED_HEX.exec(text) ?? []
  const hex = prefixed ?? suffixed
  if (hex) return `0x${hex.replace(/[_ ]/g, '')}`
  const bits = /^(?:0b|\d\d'b)?([01][01_ ]*)b?$/i.exec(text)?.[1]?.replace(/[_ ]/g, '')
  if (bits && (declared === 'bin' || bits.length === 4 * digits)) return `0x${parseInt(bits, 2).toString(16)}`
  if (declared === 'bin') return `${cell} (as bits)`
  if (HALVES.test(text)) return text.replace(HALVES, '$1$2$3')
  if (THOUSANDS.test(text)) return text.replace(/\D/g, '')
  return text.replace(/^(\d+)[.,]0$/, '$1')
}

/**
 * Reads a column of words or halves. Cells without `0x` are hex if any has a letter or a leading zero, and decimal if
 * any is too long for hex. `declared` is what the header says.
 */
export function readWordColumn(column: readonly Cell[], digits = WORD_DIGITS, declared?: Unit): number[] {
  const damaged = column.find(({ text }) => SCIENTIFIC.test(text))
  if (damaged) throw damage(damaged)
  const cells = column.map(({ line, text }) => ({ line, text: plainText(text, digits, declared) }))
  const bare = cells.filter(({ text }) => isBare(text))
  const radix = declared ? (declared === 'hex' ? 16 : 10) : radixOf(bare, digits)
  if (radix === 16) refuseExpanded(bare, digits)
  return cells.map(({ line, text }) => {
    const value = valueOf(text, radix, digits)
    if (value < 16 ** digits) return value
    const range = `a ${4 * digits}-bit word, from 0x${'0'.repeat(digits)} to 0x${'F'.repeat(digits)}`
    throw new InputError(text === '' ? 'the word is empty' : `${quote(text)} is not ${range}`, { line })
  })
}

/** NaN if the text is not a number in any form. */
function valueOf(text: string, radix: Radix, digits: number): number {
  if (/^0x[\da-f]+$/i.test(text)) return Number(text)
  if (radix === 16 ? isBare(text) && text.length <= digits : /^\d+$/.test(text)) return parseInt(text, radix)
  const states = text.split(/[ ,;]+/)
  if (digits !== WORD_DIGITS || states.length !== STICKS.length) return NaN
  return attempt(() => statesToWord(states.map((state, at) => readState(state, at + 1)))).value ?? NaN
}

/** Where cells disagree the greater number decides, so that the odd one out is the one refused. */
function radixOf(bare: readonly Cell[], digits: number): Radix {
  const hex = bare.filter(({ text }) => /[a-f]/i.test(text) || (/^0./.test(text) && text.length <= digits))
  const long = bare.filter(({ text }) => text.length > digits && /^\d+$/.test(text))
  if (hex.length > 0 && hex.length >= long.length) return 16
  const unclear = long.length > 0 ? hex[0] : bare.find(({ text }) => text.length > 1)
  if (!unclear) return 10
  const readings = /^\d+$/.test(unclear.text)
    ? ` (0x${unclear.text} or 0x${hexDigits(Number(unclear.text), digits)})`
    : ''
  throw new InputError(
    `${quote(unclear.text)} could be hex or decimal${readings}, and its column does not show which; write the words with 0x, or (hex) or (decimal) in the header`,
    { line: unclear.line },
  )
}

/** Written out in full, 12345E10 is 123450000000000, and 012345E1 is shorter than its padded neighbours. */
function refuseExpanded(bare: readonly Cell[], digits: number): void {
  const isPadded = bare.some(({ text }) => text.length === digits && text.startsWith('0'))
  const suspect = bare.find(
    ({ text }) => /^[1-9]\d*0$/.test(text) && (text.length > digits || (isPadded && text.length < digits)),
  )
  if (suspect) throw damage(suspect)
}

function damage({ line, text }: Cell): InputError {
  const wayOut = 'go back to the original, and write the words with 0x'
  return new InputError(`${quote(text)} is a word that a spreadsheet has damaged; ${wayOut}`, { line })
}
