/** The parts of COSMOS's definition files that commands and telemetry share. */
import { ENCODINGS, sizeOfField, type Field } from '@shared/dictionary/fields'
import { inAscii, unitOf } from '../peers'

/** COSMOS fills this in, so that the plugin can be installed under any name. */
export const TARGET = '<%= target_name %>'

export const quoted = (text: string): string => `"${inAscii(text).replaceAll('"', "'")}"`
export const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`)

export const fileOf = (definitions: string[][]): string =>
  [['# Written by `boresight cosmos`, which replaces it.'], ...definitions]
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')

/** As in `16 INT`. */
export function sizeAndType(field: Field): string {
  const bits = 8 * sizeOfField(field)
  if (field.kind !== 'number') return `${bits} ${field.kind === 'bytes' ? 'BLOCK' : 'UINT'}`
  if (field.encoding === 'f64') return `${bits} FLOAT`
  return `${bits} ${ENCODINGS[field.encoding].min < 0 ? 'INT' : 'UINT'}`
}

/** Its states, or its unit and format. */
export function presentation(field: Field, colourOf?: (label: string) => string): string[] {
  if (field.kind === 'bytes') return []
  if (field.kind === 'enum')
    return field.labels.map((label, value) => `STATE ${label} ${value} ${colourOf?.(label) ?? ''}`.trimEnd())
  const unit = unitOf(field)
  const lines = unit === null ? [] : [`UNITS ${quoted(unit)} ${quoted(unit)}`]
  if (field.format === 'hex') lines.push(`FORMAT_STRING "0x%0${2 * sizeOfField(field)}X"`)
  else if (field.decimals > 0) lines.push(`FORMAT_STRING "%.${field.shownDecimals ?? field.decimals}f"`)
  return lines
}
