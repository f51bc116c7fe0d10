/** The values that a FOR goes through, as the text that is pasted for its name. */
import { splitWords } from '../dictionary/command-text'
import { InputError } from '../input/errors'
import { quote } from '../text/names'
import { formatGrouped } from '../text/numbers'
import { plainValue } from '../text/typed'
import { markReadings, readTypedNumber } from '../text/typed-numbers'
import { withoutVariables } from './expression'
import { MAX_STEPS } from './limits'
import type { LoopSyntax } from './syntax/lines'

export const TOO_MANY = `a procedure may run ${formatGrouped(MAX_STEPS)} steps at most, with its loops and calls written out`

function bound(keyword: string, text: string): number {
  const value = readTypedNumber(plainValue(withoutVariables(text)))
  if (value === undefined) throw new InputError(`${keyword} must be a number, not ${quote(text)}`)
  return value
}

/** The fewest decimals that write it exactly. */
function decimalsOf(value: number): number {
  let decimals = 0
  while (decimals < 20 && Number(value.toFixed(decimals)) !== value) decimals++
  return decimals
}

function countedValues(first: number, last: number, stride: number): string[] {
  if (stride === 0 || Math.sign(last - first) === -Math.sign(stride)) {
    const needed = last < first ? 'below' : 'above'
    throw new InputError(`this loop cannot end: to go from ${first} to ${last}, STEP must be ${needed} 0`)
  }
  // The small addition keeps the last value of 0 to 0.3 by 0.1, which in binary is 2.9999… strides.
  const length = Math.floor((last - first) / stride + 1e-9) + 1
  if (length > MAX_STEPS) throw new InputError(TOO_MANY)
  const decimals = Math.max(decimalsOf(first), decimalsOf(stride))
  return Array.from({ length }, (_, pass) => String(Number((first + pass * stride).toFixed(decimals))))
}

function listedValues(words: string[]): string[] {
  const values = words.map((word) => word.replace(/,$/, '')).filter(Boolean)
  if (values.length === 0) throw new InputError('IN must be followed by at least one value')
  const unclear = values.find((value) => value.includes(','))
  if (unclear === undefined) return values
  throw new InputError(`${quote(unclear)} is unclear; put spaces between values, and a point in a fraction`)
}

/** Bounds such as `104.000` or `00000010`. Whether they could mean two things depends on what they are used for. */
export function doubtfulBounds(loop: LoopSyntax): string[] {
  if ('values' in loop) return []
  const bounds = [loop.from, loop.to, loop.step ?? ''].map(plainValue)
  return [...new Set(bounds)].filter((text) => markReadings(text) || /^(?=0|\d*e)[\de]{8}$/i.test(text))
}

export function loopValues(loop: LoopSyntax): string[] {
  if ('values' in loop) return listedValues(splitWords(withoutVariables(loop.values)))
  return countedValues(bound('FROM', loop.from), bound('TO', loop.to), bound('STEP', loop.step ?? '1'))
}
