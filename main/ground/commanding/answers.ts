/** Reads the three forms in which the spacecraft answers a command. */
import { ANSWER_SLOTS } from '@shared/dictionary/housekeeping'
import { unpackAnswer, type Answer } from '@shared/dictionary/outcomes'
import type { LogEntryKind, ParameterReader } from '@shared/dictionary/telemetry'
import { timeOf } from '@shared/packets/ccsds'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'

const OLDEST_FIRST = ANSWER_SLOTS.map((slot) => `CDH_ANSWER_${slot}` as const).reverse()

export interface TimedAnswer extends Answer {
  /** The cycle in which it was given. */
  timeS: number
}

export interface LogEntry extends TimedAnswer {
  number: number
  kind: LogEntryKind
  crc: number
  /** See LOG_REFERENCE in the dictionary. */
  reference: number
}

/** Null if any part is not in the dictionary, as from a later release's spacecraft. */
function whole<Parts extends object>(parts: { [Name in keyof Parts]: Parts[Name] | null }): Parts | null {
  return Object.values(parts).includes(null) ? null : (parts as Parts)
}

/** The last few, which housekeeping repeats, in the order they were given. */
export function repeatedAnswers(read: ParameterReader): Answer[] {
  return OLDEST_FIRST.flatMap((name) => unpackAnswer(read(name) ?? 0) ?? [])
}

export function acknowledged(packet: Uint8Array): TimedAnswer | null {
  const values = decodeTelemetry('ACKNOWLEDGEMENT', packet)
  return whole<TimedAnswer>({
    sequenceCount: values.ACK_SEQUENCE,
    opcode: values.ACK_OPCODE,
    outcome: values.ACK_OUTCOME,
    timeS: timeOf(packet),
  })
}

export function logged(packet: Uint8Array): LogEntry | null {
  const values = decodeTelemetry('COMMAND_LOG', packet)
  return whole<LogEntry>({
    sequenceCount: values.LOG_SEQUENCE,
    opcode: values.LOG_OPCODE,
    outcome: values.LOG_OUTCOME,
    timeS: values.LOG_TIME,
    number: values.LOG_NUMBER,
    kind: values.LOG_KIND,
    crc: values.LOG_CRC,
    reference: values.LOG_REFERENCE,
  })
}
