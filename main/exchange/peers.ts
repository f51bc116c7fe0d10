/** What the XTCE and the COSMOS plugin say alike, so that a script can use the same names with either. */
import { ALARMS, type AlarmLevel } from '@shared/dictionary/alarms'
import { COMMANDS, type CommandName } from '@shared/dictionary/commands'
import type { NumberField } from '@shared/dictionary/fields'
import { LIMITS, type Band } from '@shared/dictionary/limits'
import { STATE_ALARMS } from '@shared/dictionary/state-alarms'
import type { ParameterName } from '@shared/dictionary/telemetry'
import { CRC_BYTES, PRIMARY_HEADER_BYTES, readUnsigned, seal } from '@shared/packets/ccsds'
import { COMMAND_APID, COMMAND_LAYOUTS } from '@shared/packets/command-packet'

/** Name, bits and description. space_packet_parser looks for these names. */
export const TELEMETRY_HEADER = [
  ['VERSION', 3, 'Packet version, always 0'],
  ['TYPE', 1, '0 for telemetry'],
  ['SEC_HDR_FLG', 1, '1, since the time follows'],
  ['PKT_APID', 11, 'Which packet this is'],
  ['SEQ_FLGS', 2, '3, for a whole packet'],
  ['SRC_SEQ_CTR', 14, 'Sequence count, one for each APID'],
  ['PKT_LEN', 16, 'Bytes in the whole packet, less 7'],
  ['TIME_SEC', 32, 'UTC, as Unix seconds'],
  ['TIME_SUB', 16, 'Fraction of a second, in 65536ths'],
] as const
export const TELEMETRY_CRC = ['CRC', 16, 'CRC-16/CCITT-FALSE of all earlier bytes'] as const

export const COMMAND_HEADER = [
  { name: 'TC_ID', offset: 0, bits: 16, description: 'Version, type and APID' },
  { name: 'TC_SEQ', offset: 2, bits: 16, description: 'Sequence flags and count' },
  { name: 'TC_LEN', offset: 4, bits: 16, description: 'Bytes in the whole packet with its CRC, less 7' },
  { name: 'OPCODE', offset: PRIMARY_HEADER_BYTES, bits: 8, description: 'Which command this is' },
] as const

/** With a sequence count of 0. */
export function headerOf(command: CommandName): ((typeof COMMAND_HEADER)[number] & { value: number })[] {
  const packet = new Uint8Array(PRIMARY_HEADER_BYTES + COMMAND_LAYOUTS[command].end + CRC_BYTES)
  packet[PRIMARY_HEADER_BYTES] = COMMANDS[command].opcode
  seal(packet, 'command', COMMAND_APID, 0)
  return COMMAND_HEADER.map((part) => ({ ...part, value: readUnsigned(packet, part.offset, part.bits / 8) }))
}

const ASCII: Record<string, string> = { '°C': 'degC', '°': 'deg', '·': '*', µ: 'u', '−': '-', '±': '+/-' }

/** Other tools put this text in configuration files and column names, where plain ASCII is safest. */
export const inAscii = (text: string): string => text.replace(/°C|[^ -~]/g, (sign) => ASCII[sign] ?? '?')

export function unitOf({ format, unit = format === 'time' ? 's' : undefined }: NumberField): string | null {
  return unit === undefined ? null : inAscii(unit)
}

/** The healthy bands, ends included. COSMOS needs all four bounds, so an open side ends where the field's range does. */
export function boundsOf(
  name: string,
  field: NumberField,
): Record<'warning' | 'critical', Required<Band>> | null {
  const limits = LIMITS[name as ParameterName]
  const closed = ({ min = field.min, max = field.max }: Band = {}): Required<Band> => ({ min, max })
  return limits ? { warning: closed(limits.warning), critical: closed(limits.critical) } : null
}

export function stateAlarmOf(name: string): { label: string; level: AlarmLevel } | null {
  const found = STATE_ALARMS[name as ParameterName]
  return found ? { label: String(found.state), level: ALARMS[found.alarm].level } : null
}
