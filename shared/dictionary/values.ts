/** A field's value as text, both ways. Nothing is ever rounded, wrapped or cut to make it fit. */
import { InputError, locating } from '../input/errors'
import { findTypedName, listChoices, quote } from '../text/names'
import { formatFixed, hexDigits } from '../text/numbers'
import { plainValue } from '../text/typed'
import { formatIso, parseTime } from '../time/utc'
import { readAmount } from './amounts'
import { sizeOfField, type Field, type NumberField, type Value } from './fields'

/** `°` touches its number; other units stand apart. */
export function withUnit(text: string, unit: string | undefined): string {
  return unit === undefined ? text : /^°(?!C)/.test(unit) ? `${text}${unit}` : `${text} ${unit}`
}

/** What the field takes, to follow "must be". */
export function describeRange(field: Field): string {
  if (field.kind === 'enum') return listChoices(field.labels)
  if (field.kind === 'bytes') return `${field.sizeBytes} bytes as pairs of hex digits`
  if (field.format === 'time') return 'a UTC time in whole seconds, such as 2004-298T12:00:00'
  const kind = field.encoding === 'f64' ? 'a number' : 'a whole number'
  return withUnit(
    `${kind} from ${formatValue(field, field.min)} to ${formatValue(field, field.max)}`,
    field.unit,
  )
}

export function isInRange(field: NumberField, value: number): boolean {
  return value >= field.min && value <= field.max && (field.encoding === 'f64' || Number.isInteger(value))
}

/** Hex digits in one run, or parted into whole words or whole bytes. Empty if it is anything else. */
export function readHexDigits(text: string): string {
  const groups = plainValue(text)
    .toUpperCase()
    .split(/[\s,_]+/)
    .map((group) => group.replace(/^0X/, ''))
  const isEven = [2, 8, ...(groups.length === 1 ? [groups[0]?.length] : [])].some((size) =>
    groups.every(({ length }) => length === size),
  )
  const digits = groups.join('')
  return isEven && /^(?:[\dA-F]{2})+$/.test(digits) ? digits : ''
}

function readValue(name: string, field: Field, text: string): Value | undefined {
  if (text === '') return undefined
  if (field.kind === 'enum') return findTypedName(text, field.labels)
  if (field.kind === 'bytes') {
    const digits = readHexDigits(text)
    return digits && digits.length <= 2 * field.sizeBytes
      ? digits.padEnd(2 * field.sizeBytes, '0')
      : undefined
  }
  const value = field.format === 'time' ? parseTime(text) : readAmount(name, field, text)
  return value !== undefined && isInRange(field, value) ? value : undefined
}

export function parseValue(name: string, field: Field, text: string): Value {
  const value = locating({ field: name }, () => readValue(name, field, text.trim()))
  if (value !== undefined) return value
  const given = text.trim() === '' ? 'and is empty' : `not ${quote(text)}`
  const isBareHex = field.kind === 'number' && field.format === 'hex' && /^[\da-f]{1,8}$/i.test(text.trim())
  const hint = isBareHex ? '; hex digits need 0x before them' : ''
  throw new InputError(`${name} must be ${describeRange(field)}, ${given}${hint}`, { field: name })
}

/** Exact, and in a form that `parseValue` reads back. */
export function formatValue(field: Field, value: Value): string {
  if (field.kind !== 'number' || typeof value === 'string') return String(value)
  if (field.format === 'hex') return `0x${hexDigits(value, 2 * sizeOfField(field))}`
  return field.format === 'time' ? formatIso(value) : String(value)
}

/** For the screen: fixed decimals, and a dash for an invalid value. */
export function displayValue(field: Field, value: Value | null): string {
  if (value === null) return '—'
  if (
    field.kind !== 'number' ||
    typeof value === 'string' ||
    field.format === 'hex' ||
    field.format === 'time'
  ) {
    return formatValue(field, value)
  }
  return formatFixed(value, field.shownDecimals ?? field.decimals)
}
