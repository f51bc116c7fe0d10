/** A field of the dictionary as an XTCE type. Parameters and arguments differ only at the edges. */
import type { XMLBuilder } from 'xmlbuilder2/lib/interfaces'
import { ENCODINGS, type Field, type NumberField } from '@shared/dictionary/fields'
import { unitOf } from '../peers'

export type Role = 'Parameter' | 'Argument'

export const typeNameOf = (name: string): string => `${name}_TYPE`

/** Tools load a validity condition but do not act on it, so the description says it too. */
export function describe({ description, validIf }: Field): string {
  return validIf === undefined ? description : `${description} (0 and meaningless unless ${validIf} is YES)`
}

/** A header field, which need not be whole bytes. */
export function addUnsignedType(
  set: XMLBuilder,
  role: Role,
  name: string,
  bits: number,
  description: string,
): void {
  set
    .ele(`Integer${role}Type`, { name, shortDescription: description, signed: false })
    .ele('IntegerDataEncoding', { sizeInBits: bits, encoding: 'unsigned' })
}

/** Gives the type's element, for its alarm or valid range. */
export function addType(set: XMLBuilder, role: Role, name: string, field: Field): XMLBuilder {
  const attributes = { name, shortDescription: describe(field), initialValue: field.default }
  if (field.kind === 'number') return addNumberType(set, role, attributes, field)
  if (field.kind === 'bytes') {
    const type = set.ele(`Binary${role}Type`, attributes)
    type
      .ele('BinaryDataEncoding')
      .ele('SizeInBits')
      .ele('FixedValue')
      .txt(String(8 * field.sizeBytes))
    return type
  }
  const type = set.ele(`Enumerated${role}Type`, attributes)
  type.ele('IntegerDataEncoding', { sizeInBits: 8, encoding: 'unsigned' })
  const list = type.ele('EnumerationList')
  field.labels.forEach((label, value) => list.ele('Enumeration', { value, label }))
  return type
}

function addNumberType(set: XMLBuilder, role: Role, attributes: object, field: NumberField): XMLBuilder {
  const { encoding, decimals } = field
  const { min, sizeBytes } = ENCODINGS[encoding]
  const signed = min < 0
  // Yamcs rounds a calibrated value on an integer type, and reads a type as signed unless told otherwise.
  const type =
    encoding === 'f64' || decimals > 0
      ? set.ele(`Float${role}Type`, { ...attributes, sizeInBits: 64 })
      : set.ele(`Integer${role}Type`, { ...attributes, signed })
  const unit = unitOf(field)
  if (unit !== null) type.ele('UnitSet').ele('Unit').txt(unit)
  if (encoding === 'f64') {
    type.ele('FloatDataEncoding', { sizeInBits: 64, encoding: 'IEEE754_1985' })
    return type
  }
  const raw = type.ele('IntegerDataEncoding', {
    sizeInBits: 8 * sizeBytes,
    encoding: signed ? 'twosComplement' : 'unsigned',
  })
  if (decimals > 0) {
    const polynomial = raw.ele('DefaultCalibrator').ele('PolynomialCalibrator')
    polynomial.ele('Term', { coefficient: 0, exponent: 0 })
    polynomial.ele('Term', { coefficient: (10 ** -decimals).toFixed(decimals), exponent: 1 })
  }
  return type
}
