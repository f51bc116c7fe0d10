/** Reads the spacecraft's answers, and finds the command that each belongs to. */
import { COMMANDS } from '@shared/dictionary/commands'
import { ANSWER_SLOTS } from '@shared/dictionary/housekeeping'
import { unpackAnswer, type Answer } from '@shared/dictionary/outcomes'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import type { CommandRecord } from '@shared/records/command'

const OLDEST_FIRST = ANSWER_SLOTS.map((slot) => `CDH_ANSWER_${slot}` as const).reverse()

/** The last few, which housekeeping repeats, in the order they were given. */
export function repeatedAnswers(read: ParameterReader): Answer[] {
  return OLDEST_FIRST.flatMap((name) => unpackAnswer(read(name) ?? 0) ?? [])
}

export function acknowledged(packet: Uint8Array): Answer | null {
  const {
    ACK_SEQUENCE: sequenceCount,
    ACK_OPCODE: opcode,
    ACK_OUTCOME: outcome,
  } = decodeTelemetry('ACKNOWLEDGEMENT', packet)
  return sequenceCount === null || opcode === null || outcome === null
    ? null
    : { sequenceCount, opcode, outcome }
}

/** Another system may use one count many times. The answer is then for the one due nearest to its time. */
export function answeredBy(
  answer: Answer,
  onBoardS: number,
  records: readonly CommandRecord[],
): CommandRecord | undefined {
  const missS = ({ flight }: CommandRecord): number => Math.abs((flight?.arrivalS ?? 0) - onBoardS)
  return records
    .filter(
      ({ flight, command }) =>
        flight?.sequenceCount === answer.sequenceCount && COMMANDS[command.name].opcode === answer.opcode,
    )
    .sort((a, b) => missS(a) - missS(b))[0]
}
