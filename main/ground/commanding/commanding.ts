/** The one path to the uplink: keeps each command's record from its queueing to its effect. */
import type { Command } from '@shared/dictionary/commands'
import { OUTCOMES, type Answer } from '@shared/dictionary/outcomes'
import { sequenceCountOf, timeOf } from '@shared/packets/ccsds'
import { isPending, runTimeS, type CommandOrigin, type CommandRecord } from '@shared/records/command'
import { bytesToHex } from '@shared/text/numbers'
import type { Ground } from '../ground'
import { acknowledged, answeredBy, repeatedAnswers } from './answers'
import { Effects, noEffects, type EffectsState } from './effects'
import type { AttitudeCommand } from '../forecast/attitude'
import type { ExpectedTag } from '../forecast/basis'
import type { TrendState } from '../forecast/trend'
import { refusalOf } from '../forecast/refusal'
import { idleUplink, Uplink, type Radiated, type UplinkState } from './uplink'

const ANSWER_WAIT_S = 30
const ANSWER_WAIT_PERIODS = 3
/** Finished commands beyond these are left to the archive. */
const KEPT_COMMANDS = 200

export type CommandingInput =
  | {
      kind: 'command'
      command: Command
      origin: CommandOrigin
      /** Another ground system's packet, which goes up as it came. */
      hex?: string
    }
  /** Another system's packet that is no command of the dictionary. It has no record; the spacecraft rejects it. */
  | { kind: 'packet'; hex: string }
  | { kind: 'cancel'; id: number }

export interface CommandingState {
  lastId: number
  /** Oldest first: every unfinished command, and the newest finished ones. */
  records: CommandRecord[]
  /** Those whose count an older answer also has, so that housekeeping cannot vouch for them. */
  ambiguousIds: number[]
  /** The newest repeated answer that has been looked at, so that a lost command does not make every cycle look. */
  lastAnswer: number | null
  uplink: UplinkState
  effects: EffectsState
  trend: TrendState
}

export function emptyCommanding(): CommandingState {
  return {
    lastId: 0,
    records: [],
    ambiguousIds: [],
    lastAnswer: null,
    uplink: idleUplink(),
    effects: noEffects(),
    trend: [],
  }
}

const awaitsAnswer = ({ status }: CommandRecord): boolean => status === 'inFlight' || status === 'unconfirmed'
const isUnfinished = (record: CommandRecord): boolean =>
  isPending(record) || record.effect === 'awaited' || record.effect === 'stored'

export class Commanding {
  readonly effects: Effects
  private readonly uplink: Uplink
  /** Those radiated and not answered, so that an idle cycle has nothing to look through. */
  private unanswered: CommandRecord[]

  constructor(
    private readonly state: CommandingState,
    private readonly ground: Ground,
  ) {
    this.uplink = new Uplink(state.uplink, ground)
    this.effects = new Effects(state.effects, ground, (id, effect, reason) =>
      this.change(this.find(id), { effect, reason, effectS: ground.timeS }),
    )
    this.unanswered = state.records.filter(awaitsAnswer)
  }

  get records(): readonly CommandRecord[] {
    return this.state.records
  }

  get lastAttitude(): AttitudeCommand | null {
    return this.effects.lastAttitude
  }

  storedAt(timeS: number): ExpectedTag[] {
    return this.effects.storedAt(timeS)
  }

  get hasQueued(): boolean {
    return this.uplink.isWaiting
  }

  /** How long after the earliest moment an answer may still be expected. */
  get answerWaitS(): number {
    return Math.max(ANSWER_WAIT_S, ANSWER_WAIT_PERIODS * this.ground.telemetry.housekeepingPeriodS)
  }

  /** Queues a command, or refuses it. The record that it gives is kept up to date. */
  send(command: Command, origin: CommandOrigin): CommandRecord {
    this.ground.journal.input(this.ground.timeS, { kind: 'command', command, origin })
    return this.enqueue(command, origin)
  }

  apply(input: CommandingInput): void {
    if (input.kind === 'command') this.enqueue(input.command, input.origin, input.hex)
    else if (input.kind === 'packet') this.uplink.add({ id: null, hex: input.hex })
    else if (this.find(input.id)?.status === 'queued') {
      this.uplink.remove(input.id)
      this.change(this.find(input.id), { status: 'cancelled' })
    }
  }

  find(id: number): CommandRecord | undefined {
    return this.state.records.findLast((record) => record.id === id)
  }

  /** The cycle in which the last of these would run, if they were sent now. */
  arrivalS(...commands: Command[]): number {
    return this.uplink.arrivalS(commands)
  }

  /** In order, the commands that housekeeping from `timeS` is too old to show. */
  runningAfter(timeS: number): { command: Command; runS: number }[] {
    const queueEndS = this.arrivalS()
    return this.state.records.flatMap((record) => {
      const runS = record.status === 'queued' ? queueEndS : runTimeS(record)
      // Housekeeping still comes from the cycle in which a reset is accepted.
      const isResetting = record.command.name === 'CDH_RESET' && record.effect === 'awaited'
      return runS !== null && (runS > timeS || isResetting) ? [{ command: record.command, runS }] : []
    })
  }

  /** The packets that start on their way in the second that follows `fromS`. */
  radiate(fromS: number): Uint8Array[] {
    if (!this.uplink.isWaiting) return []
    // A console that joins a running spacecraft must not take an old answer for a new one.
    const taken = repeatedAnswers(this.ground.telemetry.read).map(({ sequenceCount }) => sequenceCount)
    const radiated = this.uplink.radiate(fromS, taken)
    for (const item of radiated) this.launch(item, fromS, taken)
    return radiated.map(({ packet }) => packet)
  }

  receiveAcknowledgement(packet: Uint8Array): void {
    const answer = acknowledged(packet)
    if (answer) this.settle(answer, timeOf(packet), this.unanswered)
  }

  receiveEvent(packet: Uint8Array): void {
    this.effects.receiveEvent(packet)
  }

  /** Housekeeping repeats the last answers, which confirms a command that itself dropped the link. */
  receiveHousekeeping(packet: Uint8Array): void {
    const { state, ground } = this
    const timeS = timeOf(packet)
    if (this.unanswered.length > 0 && ground.telemetry.read('CDH_ANSWER_1') !== state.lastAnswer) {
      state.lastAnswer = ground.telemetry.read('CDH_ANSWER_1')
      for (const answer of repeatedAnswers(ground.telemetry.read)) {
        this.settle(
          answer,
          timeS,
          this.unanswered.filter(({ id }) => !state.ambiguousIds.includes(id)),
        )
      }
    }
    this.effects.receiveHousekeeping(timeS)
    ground.timeTags.receiveHousekeeping(timeS)
  }

  endCycle(): void {
    for (const record of this.unanswered) {
      if (record.status !== 'inFlight' || !record.flight) continue
      const { flight } = record
      flight.deadlineS = Math.max(flight.deadlineS, flight.earliestAnswerS + this.answerWaitS)
      if (this.ground.timeS < flight.deadlineS) continue
      this.change(record, { status: 'unconfirmed', reason: 'no answer came; it may or may not have run' })
    }
  }

  private enqueue(command: Command, origin: CommandOrigin, hex?: string): CommandRecord {
    const reason = origin === 'external' ? null : refusalOf(this.ground, [command])
    const record: CommandRecord = {
      id: ++this.state.lastId,
      command,
      origin,
      status: reason === null ? 'queued' : 'refused',
      reason,
      queuedS: this.ground.timeS,
      flight: null,
      answeredS: null,
      onBoardS: null,
      effect: null,
      effectS: null,
    }
    if (reason === null)
      this.uplink.add(hex === undefined ? { id: record.id, command } : { id: record.id, hex })
    this.state.records.push(record)
    this.forgetOldest()
    this.change(record, {})
    return record
  }

  private forgetOldest(): void {
    const { state } = this
    const old = state.records.slice(0, -KEPT_COMMANDS)
    if (old.every(isUnfinished)) return
    state.records.splice(0, old.length, ...old.filter(isUnfinished))
    this.unanswered = this.unanswered.filter((record) => state.records.includes(record))
    state.ambiguousIds = state.ambiguousIds.filter((id) => this.find(id))
  }

  private launch({ id, packet, arrivalS }: Radiated, radiatedS: number, taken: number[]): void {
    const record = id === null ? undefined : this.find(id)
    if (!record) return
    const sequenceCount = sequenceCountOf(packet)
    const isShared = (other: CommandRecord): boolean => other.flight?.sequenceCount === sequenceCount
    if (taken.includes(sequenceCount) || this.state.records.some(isShared))
      this.state.ambiguousIds.push(record.id)
    const earliestAnswerS = arrivalS + Math.round(this.ground.telemetry.delayS)
    const deadlineS = earliestAnswerS + this.answerWaitS
    const flight = { sequenceCount, hex: bytesToHex(packet), radiatedS, arrivalS, earliestAnswerS, deadlineS }
    this.unanswered.push(record)
    this.effects.radiated(record.command)
    this.change(record, { status: 'inFlight', flight })
  }

  private settle(answer: Answer, onBoardS: number, candidates: readonly CommandRecord[]): void {
    const record = answeredBy(answer, onBoardS, candidates)
    if (!record) return
    this.unanswered = this.unanswered.filter((other) => other !== record)
    const isAccepted = answer.outcome === 'ACCEPTED'
    Object.assign(record, { answeredS: this.ground.timeS, onBoardS })
    this.change(
      record,
      isAccepted
        ? { status: 'accepted', reason: null, effect: this.effects.accepted(record) }
        : { status: 'rejected', reason: OUTCOMES[answer.outcome] },
    )
  }

  private change(record: CommandRecord | undefined, change: Partial<CommandRecord>): void {
    if (!record) return
    Object.assign(record, change)
    this.ground.journal.record('command', this.ground.timeS, {
      id: record.id,
      timeS: record.queuedS,
      value: record,
    })
  }
}
