/** Numbers as people type them, in any country. */
import { InputError } from '../input/errors'
import { quote } from './names'
import { readNumber } from './numbers'

/** `1,500` or `1.500`: a little over one, or a thousand and more. */
const ONE_MARK = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/
const GROUPED = /^([+-]?[1-9]\d{0,2}([ '_,.])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/

export function twoReadings(text: string, one: string | number, other: string | number): InputError {
  return new InputError(`${quote(text)} could mean ${one} or ${other}; write the one that you mean`)
}

/** With its one mark as a decimal mark, and as a thousands mark. Undefined for any other number. */
export function markReadings(text: string): [fraction: number, thousands: number] | undefined {
  return ONE_MARK.test(text) ? [Number(text.replace(',', '.')), Number(text.replace(/[.,]/, ''))] : undefined
}

/** Takes a decimal comma and grouped digits, and refuses `1,500`. `1.500` is one and a half. Expects plain text. */
export function readTypedNumber(typed: string): number | undefined {
  const text = typed.replace(/^([+-]) /, '$1')
  const readings = markReadings(text)
  if (readings && text.includes(',')) throw twoReadings(text, ...readings)
  if (readings) return readings[0]
  if (/^0x[\da-f]{4}[ _][\da-f]{4}$/i.test(text)) return readNumber(text.replace(/[ _]/, ''))
  const [, whole, , fraction = '0'] = GROUPED.exec(text) ?? []
  if (whole !== undefined) return readNumber(`${whole.replace(/[ '_,.]/g, '')}.${fraction}`)
  return readNumber(text.replace(/(?<=\d),(?=\d)/, '.'))
}
