/** A typed number for a field, in the field's unit: as an argument, a setting or one side of a comparison. */
import { InputError, locating } from '../input/errors'
import { quote } from '../text/names'
import { plainValue } from '../text/typed'
import { markReadings, readTypedNumber, twoReadings } from '../text/typed-numbers'
import { scaleOfUnit, splitUnit } from '../text/units'
import { readDuration } from '../time/durations'
import type { NumberField } from './fields'

/** `104.000` for a whole number, and a word whose `0x` may have been left off. */
function refuseAmbiguous(field: NumberField, digits: string, value: number): void {
  const isWithin = (reading: number): boolean => reading >= field.min && reading <= field.max
  const readings = field.encoding !== 'f64' && field.decimals === 0 && markReadings(digits)
  if (readings && isWithin(readings[1])) throw twoReadings(digits, ...readings)
  const looksHex = field.format === 'hex' && /^[\de]{8}$/i.test(digits) && /^0|e/i.test(digits)
  if (looksHex && isWithin(value) && parseInt(digits, 16) !== value)
    throw twoReadings(digits, `0x${digits.toUpperCase()}`, `decimal ${value}`)
}

function read(name: string, field: NumberField, text: string): number | undefined {
  const [digits, unit] = splitUnit(text)
  if (field.unit === 's' && !/^(?:s|sec|seconds?)?$/i.test(unit)) {
    const durationS = readDuration(text)
    if (durationS !== undefined) return durationS
  }
  const value = readTypedNumber(digits)
  if (value === undefined) return field.unit === 's' ? readDuration(text) : undefined
  if (unit !== '' && field.unit === undefined) return undefined
  const scale = unit === '' ? 1 : scaleOfUnit(unit, field.unit ?? '')
  if (scale === undefined) throw new InputError(`${name} is in ${field.unit}, not ${quote(unit)}`)
  if (scale === 1) refuseAmbiguous(field, digits, value)
  // 1.001 × 1000 is 1000.9999999999999 in binary.
  return scale === 1 ? value : Number((value * scale).toPrecision(15))
}

/** Undefined if it is no number. A wrong unit is refused, and so is what could mean two things. Any size will do. */
export function readAmount(name: string, field: NumberField, text: string): number | undefined {
  return locating({ field: name }, () => read(name, field, plainValue(text).replace(/\s+/g, ' ')))
}
