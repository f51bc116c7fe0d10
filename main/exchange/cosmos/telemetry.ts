import type { Field, NumberField } from '@shared/dictionary/fields'
import { PACKETS, type PacketDefinition } from '@shared/dictionary/telemetry'
import { boundsOf, stateAlarmOf, TELEMETRY_CRC, TELEMETRY_HEADER } from '../peers'
import { fileOf, indented, presentation, quoted, sizeAndType, TARGET } from './text'

/** COSMOS counts a value on a limit as outside it, so each stands half a step beyond the last healthy value. */
function limits(name: string, field: NumberField): string[] {
  const bounds = boundsOf(name, field)
  if (!bounds) return []
  const { warning, critical } = bounds
  const halfStep = 0.5 / 10 ** field.decimals
  const edges = [
    critical.min - halfStep,
    warning.min - halfStep,
    warning.max + halfStep,
    critical.max + halfStep,
  ]
  return [`LIMITS DEFAULT 1 ENABLED ${edges.map((edge) => edge.toFixed(field.decimals + 1)).join(' ')}`]
}

/** An invalid value is nil. COSMOS would leave nil in its last colour, so one with limits is NaN, which it shows red. */
function conversion(field: Field, hasLimits: boolean): string[] {
  const decimals = field.kind === 'number' ? field.decimals : 0
  if (field.validIf === undefined)
    return decimals > 0 ? [`POLY_READ_CONVERSION 0 ${(10 ** -decimals).toFixed(decimals)}`] : []
  const value = decimals > 0 ? `value / ${10 ** decimals}.0` : 'value'
  return [
    'GENERIC_READ_CONVERSION_START',
    `  packet.read('${field.validIf}', :RAW, buffer) == 0 ? ${hasLimits ? 'Float::NAN' : 'nil'} : ${value}`,
    'GENERIC_READ_CONVERSION_END',
  ]
}

function item([name, field]: [string, Field]): string[] {
  const alarm = stateAlarmOf(name)
  const colourOf = (label: string): string => {
    if (!alarm) return ''
    if (label !== alarm.label) return 'GREEN'
    return alarm.level === 'caution' ? 'YELLOW' : 'RED'
  }
  const checks = field.kind === 'number' ? limits(name, field) : []
  return [
    `APPEND_ITEM ${name} ${sizeAndType(field)} ${quoted(field.description)}`,
    ...indented([...conversion(field, checks.length > 0), ...presentation(field, colourOf), ...checks]),
  ]
}

function packet([name, { apid, description, fields }]: [string, PacketDefinition]): string[] {
  const plain = ([part, bits, text]: readonly [string, number, string]): string =>
    part === 'PKT_APID'
      ? `APPEND_ID_ITEM ${part} ${bits} UINT ${apid} ${quoted(text)}`
      : `APPEND_ITEM ${part} ${bits} UINT ${quoted(text)}`
  return [
    `TELEMETRY ${TARGET} ${name} BIG_ENDIAN ${quoted(description)}`,
    ...indented([
      ...TELEMETRY_HEADER.map(plain),
      ...Object.entries(fields).flatMap(item),
      plain(TELEMETRY_CRC),
      'ITEM PACKET_TIME 0 0 DERIVED "When the packet was made"',
      '  READ_CONVERSION unix_time_conversion.rb TIME_SEC',
    ]),
  ]
}

/** The derived packet never leaves a console. */
export const telemetryDefinitions = (): string =>
  fileOf(
    Object.entries(PACKETS)
      .filter(([name]) => name !== 'DERIVED')
      .map(packet),
  )
