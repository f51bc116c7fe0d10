import { COMMAND_NAMES, definitionOf, type CommandName } from '@shared/dictionary/commands'
import type { Field } from '@shared/dictionary/fields'
import { significanceOf } from '@shared/dictionary/hazards'
import { SEQUENCE_MODULUS } from '@shared/packets/ccsds'
import { headerOf } from '../peers'
import { fileOf, indented, presentation, quoted, sizeAndType, TARGET } from './text'

/** Least, most and default. COSMOS wants a default even where REQUIRED keeps it from being used. */
function rangeOf(field: Field): string {
  if (field.kind === 'bytes') return field.default === undefined ? '""' : `0x${field.default}`
  if (field.kind === 'enum')
    return `0 ${field.labels.length - 1} ${field.default === undefined ? 0 : field.labels.indexOf(field.default)}`
  return `${field.min} ${field.max} ${field.default ?? Math.min(field.max, Math.max(field.min, 0))}`
}

function argument([name, field]: [string, Field]): string[] {
  const isScaled = field.kind === 'number' && field.decimals > 0
  return [
    `APPEND_PARAMETER ${name.toUpperCase()} ${sizeAndType(field)} ${rangeOf(field)} ${quoted(field.description)}`,
    ...indented([
      ...(field.default === undefined ? ['REQUIRED'] : []),
      ...(isScaled
        ? [
            'GENERIC_WRITE_CONVERSION_START',
            `  (value * ${10 ** field.decimals}).round`,
            'GENERIC_WRITE_CONVERSION_END',
          ]
        : []),
      ...presentation(field),
    ]),
  ]
}

function command(name: CommandName): string[] {
  const { description, args, hazards } = definitionOf(name)
  const { reason } = significanceOf(hazards)
  const header = headerOf(name).map(({ name: part, bits, value, description: text }) => {
    const keyword = part === 'OPCODE' ? 'APPEND_ID_PARAMETER' : 'APPEND_PARAMETER'
    const most = part === 'TC_SEQ' ? value + SEQUENCE_MODULUS - 1 : value
    return `${keyword} ${part} ${bits} UINT ${value} ${most} ${value} ${quoted(text)}`
  })
  return [
    `COMMAND ${TARGET} ${name} BIG_ENDIAN ${quoted(description)}`,
    ...indented([
      ...(reason ? [`HAZARDOUS ${quoted(reason)}`] : []),
      ...header,
      ...Object.entries(args).flatMap(argument),
    ]),
  ]
}

/** The interface fills in the sequence count and appends the CRC. */
export const commandDefinitions = (): string => fileOf(COMMAND_NAMES.map(command))
