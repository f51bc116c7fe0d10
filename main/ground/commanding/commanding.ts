/** The one path to the uplink: queues commands, radiates them, and settles each by its answer. */
import { COMMANDS, type Command } from '@shared/dictionary/commands'
import { ANSWER_SLOTS } from '@shared/dictionary/housekeeping'
import { OUTCOMES, unpackAnswer, type Answer } from '@shared/dictionary/outcomes'
import { radiationTimeS } from '@shared/link'
import { nextSequenceCount, sequenceCountOf, timeOf } from '@shared/packets/ccsds'
import { encodeCommand } from '@shared/packets/command-packet'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import { isPending, type CommandOrigin, type CommandRecord } from '@shared/records/command'
import { bytesToHex, hexToBytes } from '@shared/text/numbers'
import type { Ground } from '../ground'

const ANSWER_WAIT_S = 30
const ANSWER_WAIT_PERIODS = 3
/** Settled commands beyond these are left to the archive. */
const KEPT_COMMANDS = 200
const ANSWER_PARAMETERS = ANSWER_SLOTS.map((slot) => `CDH_ANSWER_${slot}` as const)

export type CommandingInput =
  | {
      kind: 'command'
      command: Command
      origin: CommandOrigin
      /** Another ground system's packet, which goes up as it came. */
      hex?: string
    }
  | { kind: 'cancel'; id: number }

export interface CommandingState {
  lastId: number
  sequenceCount: number
  /** When the transmitter finishes what it has been given. */
  uplinkFreeS: number
  /** Oldest first: every pending command, and the newest settled ones. */
  records: CommandRecord[]
  externalHex: Record<number, string>
  /** Those whose count an older answer also has, so that housekeeping cannot vouch for them. */
  ambiguousIds: number[]
}

export function emptyCommanding(): CommandingState {
  return { lastId: 0, sequenceCount: 0, uplinkFreeS: 0, records: [], externalHex: {}, ambiguousIds: [] }
}

const awaitsAnswer = ({ status }: CommandRecord): boolean => status === 'inFlight' || status === 'unconfirmed'

export class Commanding {
  /** Those still to be radiated or answered, so that an idle cycle has nothing to look through. */
  private open: CommandRecord[]

  constructor(
    private readonly state: CommandingState,
    private readonly ground: Ground,
  ) {
    this.open = state.records.filter((record) => isPending(record) || awaitsAnswer(record))
  }

  get records(): readonly CommandRecord[] {
    return this.state.records
  }

  get hasQueued(): boolean {
    return this.open.some(({ status }) => status === 'queued')
  }

  /** Queues a command. The record that it gives is kept up to date. */
  send(command: Command, origin: CommandOrigin): CommandRecord {
    this.ground.journal.input(this.ground.timeS, { kind: 'command', command, origin })
    return this.enqueue(command, origin)
  }

  apply(input: CommandingInput): void {
    if (input.kind === 'command') {
      const { id } = this.enqueue(input.command, input.origin)
      if (input.hex !== undefined) this.state.externalHex[id] = input.hex
      return
    }
    const record = this.open.find(({ id, status }) => id === input.id && status === 'queued')
    if (record) this.change(record, { status: 'cancelled' })
  }

  /** The packets that start on their way in the second that follows `fromS`. */
  radiate(fromS: number): Uint8Array[] {
    const { state, ground } = this
    const packets: Uint8Array[] = []
    for (const record of this.open) {
      if (record.status !== 'queued' || state.uplinkFreeS >= fromS + 1) continue
      const packet = this.packetFor(record)
      state.uplinkFreeS = Math.max(state.uplinkFreeS, fromS) + radiationTimeS(ground.link, packet.length)
      const { delayS } = ground.telemetry
      const arrivalS = Math.max(fromS + 1, Math.ceil(state.uplinkFreeS + delayS))
      const earliestAnswerS = arrivalS + Math.round(delayS)
      const flight = {
        sequenceCount: sequenceCountOf(packet),
        hex: bytesToHex(packet),
        radiatedS: fromS,
        arrivalS,
      }
      this.change(record, {
        status: 'inFlight',
        flight: { ...flight, earliestAnswerS, deadlineS: earliestAnswerS + this.answerWaitS },
      })
      packets.push(packet)
    }
    return packets
  }

  receiveAcknowledgement(packet: Uint8Array): void {
    const { ACK_SEQUENCE, ACK_OPCODE, ACK_OUTCOME } = decodeTelemetry('ACKNOWLEDGEMENT', packet)
    if (ACK_SEQUENCE === null || ACK_OPCODE === null || ACK_OUTCOME === null) return
    this.settle({ sequenceCount: ACK_SEQUENCE, opcode: ACK_OPCODE, outcome: ACK_OUTCOME }, timeOf(packet), [])
  }

  /** Housekeeping repeats the last answers, which confirms a command that itself dropped the link. */
  receiveHousekeeping(packet: Uint8Array): void {
    if (this.open.length === 0) return
    for (const answer of this.repeatedAnswers()) this.settle(answer, timeOf(packet), this.state.ambiguousIds)
  }

  endCycle(): void {
    for (const record of this.open) {
      if (record.status !== 'inFlight' || !record.flight) continue
      const { flight } = record
      flight.deadlineS = Math.max(flight.deadlineS, flight.earliestAnswerS + this.answerWaitS)
      if (this.ground.timeS < flight.deadlineS) continue
      this.change(record, { status: 'unconfirmed', reason: 'no answer came; it may or may not have run' })
    }
  }

  /** How long after the earliest moment an answer may still be expected. */
  get answerWaitS(): number {
    return Math.max(ANSWER_WAIT_S, ANSWER_WAIT_PERIODS * this.ground.telemetry.housekeepingPeriodS)
  }

  private enqueue(command: Command, origin: CommandOrigin): CommandRecord {
    const record: CommandRecord = {
      id: ++this.state.lastId,
      command,
      origin,
      status: 'queued',
      reason: null,
      queuedS: this.ground.timeS,
      flight: null,
      answeredS: null,
      onBoardS: null,
    }
    this.state.records.push(record)
    this.open.push(record)
    this.forgetOldest()
    this.change(record, {})
    return record
  }

  private forgetOldest(): void {
    const { state } = this
    while (state.records.length > KEPT_COMMANDS && state.records[0] && !isPending(state.records[0])) {
      const oldest = state.records.shift()
      this.open = this.open.filter((record) => record !== oldest)
      state.ambiguousIds = state.ambiguousIds.filter((id) => id !== oldest?.id)
    }
  }

  private packetFor({ id, command }: CommandRecord): Uint8Array {
    const { state } = this
    const answered = this.repeatedAnswers().map(({ sequenceCount }) => sequenceCount)
    const { [id]: externalHex, ...otherHex } = state.externalHex
    if (externalHex !== undefined) {
      const packet = hexToBytes(externalHex)
      state.externalHex = otherHex
      if (answered.includes(sequenceCountOf(packet))) state.ambiguousIds.push(id)
      return packet
    }
    // A console that joins a running spacecraft must not take an old answer for a new one.
    while (answered.includes(state.sequenceCount))
      state.sequenceCount = nextSequenceCount(state.sequenceCount)
    const packet = encodeCommand(command, state.sequenceCount)
    state.sequenceCount = nextSequenceCount(state.sequenceCount)
    return packet
  }

  private repeatedAnswers(): Answer[] {
    return ANSWER_PARAMETERS.flatMap((name) => unpackAnswer(this.ground.telemetry.read(name) ?? 0) ?? [])
  }

  private settle({ sequenceCount, opcode, outcome }: Answer, onBoardS: number, exceptIds: number[]): void {
    const record = this.open.find(
      ({ id, flight, command }) =>
        flight?.sequenceCount === sequenceCount &&
        COMMANDS[command.name].opcode === opcode &&
        !exceptIds.includes(id),
    )
    if (!record) return
    const accepted = outcome === 'ACCEPTED'
    this.change(record, {
      status: accepted ? 'accepted' : 'rejected',
      reason: accepted ? null : OUTCOMES[outcome],
      answeredS: this.ground.timeS,
      onBoardS,
    })
  }

  private change(record: CommandRecord, change: Partial<CommandRecord>): void {
    Object.assign(record, change)
    if (!isPending(record) && !awaitsAnswer(record)) this.open = this.open.filter((other) => other !== record)
    this.ground.journal.record('command', this.ground.timeS, {
      id: record.id,
      timeS: record.queuedS,
      value: record,
    })
  }
}
