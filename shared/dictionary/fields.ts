/** The kinds of value that commands, faults and packets are made of. */

export const ENCODINGS = {
  u8: { sizeBytes: 1, min: 0, max: 0xff },
  u16: { sizeBytes: 2, min: 0, max: 0xffff },
  u32: { sizeBytes: 4, min: 0, max: 0xffff_ffff },
  i8: { sizeBytes: 1, min: -0x80, max: 0x7f },
  i16: { sizeBytes: 2, min: -0x8000, max: 0x7fff },
  i32: { sizeBytes: 4, min: -0x8000_0000, max: 0x7fff_ffff },
  f64: { sizeBytes: 8, min: -Number.MAX_VALUE, max: Number.MAX_VALUE },
} as const
export type Encoding = keyof typeof ENCODINGS

interface FieldBase {
  description: string
  /** Telemetry: the YES/NO parameter in the same packet that says whether this one means anything. */
  validIf?: string
}

export interface NumberField extends FieldBase {
  kind: 'number'
  encoding: Encoding
  /** The packet carries the value times 10 to this power, as an integer. */
  decimals: number
  min: number
  max: number
  unit?: string
  /** A `circular` value is an angle that wraps at ±180°; a `time` is Unix seconds. */
  format?: 'hex' | 'circular' | 'time'
  /** Fewer decimals than the packet carries, for the screen. */
  shownDecimals?: number
  default?: number
}

/** One byte, holding the label's position. New labels go at the end. */
export interface EnumField<Label extends string = string> extends FieldBase {
  kind: 'enum'
  labels: readonly Label[]
  default?: Label
}

/** A fixed number of bytes, handled as a string of hex digits. */
export interface BytesField extends FieldBase {
  kind: 'bytes'
  sizeBytes: number
  default?: string
}

export type Field = NumberField | EnumField | BytesField
export type Fields = Record<string, Field>
export type Value = number | string

export type ValueOf<F> = F extends EnumField<infer Label> ? Label : F extends BytesField ? string : number
export type ValuesOf<F> = { -readonly [Name in keyof F]: ValueOf<F[Name]> }

type NumberOptions = Partial<Omit<NumberField, 'kind' | 'encoding' | 'description'>>

export function number(encoding: Encoding, description: string, options: NumberOptions = {}): NumberField {
  const { decimals = 0 } = options
  const { min, max } = ENCODINGS[encoding]
  const scale = 10 ** decimals
  return { kind: 'number', encoding, description, decimals, min: min / scale, max: max / scale, ...options }
}

export function word(description: string, options: NumberOptions = {}): NumberField {
  return number('u32', description, { format: 'hex', ...options })
}

export function angle(description: string, options: NumberOptions = {}): NumberField {
  return number('i32', description, { unit: '°', decimals: 4, shownDecimals: 2, ...options })
}

export function choice<const Label extends string>(
  labels: readonly Label[],
  description: string,
  options: Pick<FieldBase, 'validIf'> = {},
): EnumField<Label> {
  return { kind: 'enum', labels, description, ...options }
}

export type YesNo = 'YES' | 'NO'
export const yesNo = (condition: boolean): YesNo => (condition ? 'YES' : 'NO')
export const flag = (description: string): EnumField<YesNo> => choice(['NO', 'YES'], description)

export function bytes(sizeBytes: number, description: string): BytesField {
  return { kind: 'bytes', sizeBytes, description }
}

export function sizeOfField(field: Field): number {
  if (field.kind === 'number') return ENCODINGS[field.encoding].sizeBytes
  return field.kind === 'bytes' ? field.sizeBytes : 1
}

/** Builds numbered fields such as `GSE_FRONT_PHASE_1` to `_8`, keeping their names in the type. */
export function numbered<Prefix extends string, N extends number, T>(
  prefix: Prefix,
  numbers: readonly N[],
  make: (n: N) => T,
): Record<`${Prefix}${N}`, T> {
  return Object.fromEntries(numbers.map((n) => [`${prefix}${n}`, make(n)])) as Record<`${Prefix}${N}`, T>
}
