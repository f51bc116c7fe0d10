/** Writes docs/reference.md from the dictionary. */
import { ALARMS, type AlarmDefinition } from '@shared/dictionary/alarms'
import { COMMANDS, type CommandDefinition } from '@shared/dictionary/commands'
import { FAULTS } from '@shared/dictionary/faults'
import type { Field, Fields } from '@shared/dictionary/fields'
import { HAZARDS } from '@shared/dictionary/hazards'
import { LIMITS, type Band } from '@shared/dictionary/limits'
import { OUTCOMES } from '@shared/dictionary/outcomes'
import { PACKET_NAMES, PACKETS, type PacketName, type ParameterName } from '@shared/dictionary/telemetry'
import { describeRange } from '@shared/dictionary/values'
import { RECORDED_FORMS, type RecordedPacket } from '@shared/dictionary/telemetry'
import { isRecorded } from '@shared/packets/recorded'
import { packetSizeBytes, TELEMETRY_LAYOUTS } from '@shared/packets/telemetry-packet'
import { hexDigits } from '@shared/text/numbers'

const code = (text: string) => `\`${text}\``
const row = (cells: unknown[]) => `| ${cells.join(' | ')} |`
const table = (headers: string[], rows: unknown[][]) =>
  [headers, headers.map(() => '---'), ...rows].map(row).join('\n')

function encodingOf(field: Field) {
  if (field.kind === 'enum') return 'u8'
  if (field.kind === 'bytes') return `${field.sizeBytes} bytes`
  return field.decimals > 0 ? `${field.encoding} ÷ ${10 ** field.decimals}` : field.encoding
}

function argumentsOf(fields: Fields) {
  const lines = Object.entries(fields).map(([name, field]) => {
    const otherwise = field.default === undefined ? '' : `; ${field.default} if left out`
    return `${code(name)}: ${describeRange(field)}${otherwise}`
  })
  return lines.join('<br>')
}

function bandText({ min, max }: Band) {
  return min === undefined ? `up to ${max}` : max === undefined ? `from ${min}` : `${min} to ${max}`
}

function recordedSection(name: RecordedPacket) {
  const { apid, description, fields } = PACKETS[name]
  const count = Object.keys(fields).at(-1) as string
  return `### ${name}\n\n${description}. APID ${apid}, ${packetSizeBytes(name)} bytes. It has the fields of ${RECORDED_FORMS[name]} at the same bytes, each named with ${code('REC_')} before it, and then ${code(count)} (u16), the sequence count that it was made with.`
}

function packetSection(name: PacketName) {
  if (isRecorded(name)) return recordedSection(name)
  const rows = TELEMETRY_LAYOUTS[name].slots.map(({ name, field, offset }) => {
    const limits = LIMITS[name as ParameterName]
    const notes = [
      field.description,
      field.validIf && `Valid if ${code(field.validIf)}`,
      limits && `Healthy: ${bandText(limits.warning)}`,
    ]
    const values =
      field.kind === 'enum' ? field.labels.join(', ') : field.kind === 'number' ? (field.unit ?? '') : ''
    return [code(name), offset, encodingOf(field), values, notes.filter(Boolean).join('. ')]
  })
  const { apid, description } = PACKETS[name]
  const headers = ['Name', 'Byte', 'Encoding', 'Unit, or values from 0', 'Meaning']
  return `### ${name}\n\n${description}. APID ${apid}, ${packetSizeBytes(name)} bytes.\n\n${table(headers, rows)}`
}

export function referencePage() {
  const commands = Object.entries<CommandDefinition>(COMMANDS).map(
    ([name, { opcode, description, args, hazards = [] }]) => [
      code(name),
      hexDigits(opcode, 2),
      description,
      argumentsOf(args),
      hazards.join(', '),
    ],
  )
  const alarms = Object.values<AlarmDefinition>(ALARMS).map((alarm) => [
    alarm.title,
    alarm.worstLevel ? `${alarm.level}, then ${alarm.worstLevel}` : alarm.level,
    `${alarm.persistenceS} s`,
    alarm.meaning,
    alarm.firstAction,
  ])
  const sections = [
    '# Command and telemetry reference',
    'Generated from `shared/dictionary`. A test fails when it is stale; `npm test -- -u test/docs` writes it again.',
    '## Commands',
    table(['Command', 'Opcode', 'Does', 'Arguments, in packet order', 'Hazards'], commands),
    '### Hazards',
    table(
      ['Hazard', 'Significance', 'Why'],
      Object.entries(HAZARDS).map(([name, hazard]) => [name, hazard.significance, hazard.warning]),
    ),
    '### Answers',
    table(
      ['Code', 'Outcome', 'Meaning'],
      Object.entries(OUTCOMES).map(([name, text], at) => [at, name, text]),
    ),
    '## Telemetry',
    ...PACKET_NAMES.map(packetSection),
    '## Alarms',
    table(['Alarm', 'Level', 'After', 'Means', 'Do first'], alarms),
    '## Faults',
    table(
      ['Fault', 'Does', 'Arguments'],
      Object.entries(FAULTS).map(([name, fault]) => [code(name), fault.description, argumentsOf(fault.args)]),
    ),
  ]
  return `${sections.join('\n\n')}\n`
}
