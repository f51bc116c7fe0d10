/** Checks command packets, runs them or the stored ones that are due, and answers. */
import { COMMANDS } from '@shared/dictionary/commands'
import { ANSWER_SLOTS } from '@shared/dictionary/housekeeping'
import { OUTCOME_NAMES, packAnswer, type Answer, type Outcome } from '@shared/dictionary/outcomes'
import { apidOf, crcOf, framingFault, sequenceCountOf } from '@shared/packets/ccsds'
import {
  COMMAND_APID,
  decodeCommand,
  decodeStoredCommand,
  type DecodedCommand,
} from '@shared/packets/command-packet'
import type { Cycle } from '../state'
import { execute } from './command-handlers'
import { logFate, writeLog } from './command-log'
import { enqueue } from './downlink-queue'
import { record } from './recorder'
import { takeDueTag } from './time-tags'

/** These have an event of their own, with more detail than COMMAND_REJECTED could give. */
const SELF_REPORTED: readonly Outcome[] = ['BLOCK_OVERRUN', 'LOAD_INCOMPLETE', 'LOAD_CRC_MISMATCH']

function run(cycle: Cycle, decoded: DecodedCommand, sequenceCount: number): Outcome {
  const outcome = decoded.command ? execute(cycle, decoded.command, sequenceCount) : decoded.fault
  cycle.craft.cdh[outcome === 'ACCEPTED' ? 'accepted' : 'rejected']++
  return outcome
}

function logReceipt({ craft, timeS }: Cycle, packet: Uint8Array, answer: Answer): void {
  const { commandLog, timeTags } = craft
  const crc = crcOf(packet)
  const isStored = answer.opcode === COMMANDS.CDH_TIME_TAG.opcode && answer.outcome === 'ACCEPTED'
  const stored = isStored ? timeTags.tags.find(({ tag }) => tag === timeTags.lastTag) : undefined
  writeLog(commandLog, { ...answer, kind: 'RECEIVED', timeS, crc, reference: stored?.tag ?? 0 })
  if (stored) Object.assign(stored, { crc, logNumber: commandLog.lastNumber })
}

export function handleCommandPacket(cycle: Cycle, packet: Uint8Array): void {
  const { cdh, downlink } = cycle.craft
  if (cdh.resetRequested) return
  // A damaged packet gets no answer, since its sequence count cannot be trusted.
  if (framingFault(packet, 'command') !== null || apidOf(packet) !== COMMAND_APID) {
    cdh.corrupt++
    cdh.rejected++
    cycle.report('PACKET_CORRUPT', packet.length)
    cycle.witness?.received(null)
    return
  }
  const sequenceCount = sequenceCountOf(packet)
  const decoded = decodeCommand(packet)
  const { opcode } = decoded
  const outcome = run(cycle, decoded, sequenceCount)
  cycle.witness?.received(outcome)
  logReceipt(cycle, packet, { sequenceCount, opcode, outcome })
  cdh.answers = [packAnswer({ sequenceCount, opcode, outcome }), ...cdh.answers].slice(0, ANSWER_SLOTS.length)
  const answer = enqueue(downlink, 'ACKNOWLEDGEMENT', cycle.timeS, {
    ACK_SEQUENCE: sequenceCount,
    ACK_OPCODE: opcode,
    ACK_OUTCOME: outcome,
  })
  record(cycle.craft.recorder, cycle.timeS, answer)
  if (outcome !== 'ACCEPTED' && !SELF_REPORTED.includes(outcome)) {
    cycle.report('COMMAND_REJECTED', opcode, OUTCOME_NAMES.indexOf(outcome))
  }
}

export function runDueTags(cycle: Cycle): void {
  const { cdh, timeTags } = cycle.craft
  while (!cdh.resetRequested) {
    const due = takeDueTag(timeTags, cycle.timeS)
    if (!due) return
    const decoded = decodeStoredCommand(due.command)
    const outcome = run(cycle, decoded, due.sequenceCount)
    cycle.witness?.ranStored(due.tag, outcome)
    logFate(cycle.craft.commandLog, due, { kind: 'DUE', timeS: cycle.timeS }, outcome)
    if (outcome === 'ACCEPTED') cycle.report('TAG_RAN', due.tag, decoded.opcode)
    else cycle.report('TAG_REJECTED', due.tag, OUTCOME_NAMES.indexOf(outcome))
  }
}
