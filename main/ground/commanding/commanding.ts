/** The one path to the uplink: keeps each command's record from its queueing to its effect. */
import type { Command } from '@shared/dictionary/commands'
import { OUTCOMES, type Outcome } from '@shared/dictionary/outcomes'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { sequenceCountOf } from '@shared/packets/ccsds'
import { runTimeS, storedIn, type CommandOrigin, type CommandRecord } from '@shared/records/command'
import { bytesToHex, hexToBytes } from '@shared/text/numbers'
import type { GroundClock, Logbook } from '../clock'
import type { Coverage } from '../coverage'
import type { Evidence } from '../evidence/evidence'
import { isAttitudeCommand, type AttitudeCommand, type ExpectedTag } from '../forecast/basis'
import type { Dumps } from '../telemetry/dumps'
import type { LatestTelemetry } from '../telemetry/latest'
import { answerWaitOf } from './answer-wait'
import { acknowledged, logged, repeatedAnswers } from './answers'
import { CommandBook, type BookState } from './book'
import { Effects, type EffectsState } from './effects'
import { hasEffect } from './effect-checks'
import { Ledger, type LedgerState } from './ledger'
import { ARRIVAL_DOUBT_S, arrivalOf, runsOf, storedRunOf, type Run } from './runs'
import { isOnBoard, StoredFates } from './stored-fates'
import type { TimeTagList } from './time-tag-list'
import { idleUplink, NO_UPLINK_LEFT, Uplink, type Radiated, type UplinkState } from './uplink'

const FORGETTING_PERIOD_S = 60
const NO_ANSWER = 'no answer came; it may or may not have run'
const ALIKE_ANSWERS = 'its answer cannot be told from those of other commands with the same sequence count'

export type CommandingInput =
  | {
      kind: 'command'
      command: Command
      origin: CommandOrigin
      by?: string
      /** Another ground system's packet, which goes up as it came. */
      hex?: string
    }
  /** Another system's packet that is no command of the dictionary. It has no record; the spacecraft rejects it. */
  | { kind: 'packet'; hex: string }
  | { kind: 'cancel'; id: number }

type CommandInput = Extract<CommandingInput, { kind: 'command' }>

export interface CommandingState extends BookState {
  ledger: LedgerState
  uplink: UplinkState
  effects: EffectsState & { lastAttitude: AttitudeCommand | null; lastAttitudeS: number }
}

export function emptyCommanding(): CommandingState {
  const effects = { undecided: {}, quietPeriods: 0, lastAttitude: null, lastAttitudeS: 0 }
  return { lastId: 0, records: [], ledger: {}, uplink: idleUplink(), effects }
}

interface Sources extends GroundClock, Logbook {
  readonly telemetry: LatestTelemetry
  readonly coverage: Coverage
  readonly evidence: Evidence
  readonly dumps: Dumps
  readonly timeTags: TimeTagList
}

/** Gives why the ground will not send a command, or null. */
export type Refuse = (command: Command, origin: CommandOrigin) => string | null

const awaitsAnswer = ({ status }: CommandRecord): boolean => status === 'inFlight' || status === 'unconfirmed'

export class Commanding {
  private readonly book: CommandBook
  private readonly uplink: Uplink
  private readonly ledger: Ledger
  private readonly effects: Effects
  private readonly fates: StoredFates
  private scriptName: string | undefined

  constructor(
    private readonly state: CommandingState,
    private readonly ground: Sources,
    private readonly refuse: Refuse,
  ) {
    this.book = new CommandBook(state, ground)
    this.uplink = new Uplink(state.uplink, ground)
    this.ledger = new Ledger(state.ledger)
    this.effects = new Effects(state.effects, ground, this.book, this)
    this.fates = new StoredFates(ground, this.book, {
      arrivalDoubtS: this.arrivalDoubtS,
      runs: (fromS, toS) => this.runs(fromS, toS),
      accept: (record, onBoardS) => this.settle(record, 'ACCEPTED', { onBoardS }),
      ran: (run) => this.ran(run),
    })
  }

  /** Oldest first: the newest, and any older ones that have no definite end yet. */
  get records(): readonly CommandRecord[] {
    return this.book.records
  }

  get transmitter(): Readonly<UplinkState> {
    return this.state.uplink
  }

  get hasQueued(): boolean {
    return this.uplink.isWaiting
  }

  get answerWaitS(): number {
    return answerWaitOf(this.ground.telemetry.housekeepingPeriodS)
  }

  get arrivalDoubtS(): number {
    return this.ground.link === 'real' ? ARRIVAL_DOUBT_S : 0
  }

  /** Queues a command, or refuses it. The record that it gives is kept up to date. */
  send(command: Command, origin: CommandOrigin): CommandRecord {
    const by = this.scriptName
    const sender = by === undefined ? { origin } : { origin: origin === 'procedure' ? 'script' : origin, by }
    const input = { kind: 'command', command, ...sender } as CommandInput
    this.ground.journal.input(this.ground.timeS, input)
    return this.enqueue(input)
  }

  /** Whatever `work` sends stands in the history under that script's name. */
  onBehalfOf<Result>(scriptName: string, work: () => Result): Result {
    this.scriptName = scriptName
    try {
      return work()
    } finally {
      this.scriptName = undefined
    }
  }

  apply(input: CommandingInput): void {
    if (input.kind === 'command') this.enqueue(input)
    else if (input.kind === 'packet') this.uplink.add({ id: null, hex: input.hex })
    else this.cancel(this.find(input.id))
  }

  find(id: number): CommandRecord | undefined {
    return this.book.find(id)
  }

  /** The cycle in which the last of these would run, if they were sent now. */
  arrivalS(...commands: Command[]): number {
    return this.uplink.arrivalS(commands)
  }

  /** Every command, queued, radiated or stored, that ran or may run on board in that span of cycles. */
  runs(fromS: number, toS: number): Run[] {
    return runsOf(this.records, { fromS, toS }, this.arrivalDoubtS, this.arrivalS())
  }

  /** The last to have run by `timeS`, or that may have. */
  attitudeCommandAt(timeS: number): AttitudeCommand | null {
    const { lastAttitude, lastAttitudeS } = this.state.effects
    let last = lastAttitudeS <= timeS && lastAttitude && { command: lastAttitude, runS: lastAttitudeS }
    for (const record of this.records) {
      const stored = storedRunOf(record)
      const command = stored?.command ?? record.command
      if (!isAttitudeCommand(command)) continue
      const runS = stored?.earliestS ?? runTimeS(record) ?? Infinity
      if (runS <= timeS && (!last || runS >= last.runS)) last = { command, runS }
    }
    return last ? last.command : null
  }

  /** What was on board at `timeS` and still to run, by this ground's own commands and by the on-board list. */
  storedAt(timeS: number): ExpectedTag[] {
    const own = [...this.book.open].flatMap((record) => {
      const run = (isOnBoard(record) || record.effect === 'awaited') && storedRunOf(record)
      if (!run) return []
      const { command, latestS } = run
      const isAhead = latestS > timeS || (command.name === 'CDH_RESET' && record.effect !== 'unknown')
      const isThere = isAhead && (runTimeS(record) ?? Infinity) <= timeS
      return [{ tag: record.stored?.tag ?? null, id: record.id, timeS: latestS, command, isThere }]
    })
    const ownTags = new Set(own.map(({ tag }) => tag))
    const others = this.ground.timeTags.stored.flatMap(({ tag, timeS: runS, command }) =>
      command && runS > timeS && !ownTags.has(tag) ? [{ tag, id: null, timeS: runS, command }] : [],
    )
    return [...own.filter(({ isThere }) => isThere), ...others].sort((a, b) => a.timeS - b.timeS)
  }

  /** The packets that start on their way in the second that follows `fromS`. */
  radiate(fromS: number): Uint8Array[] {
    if (!this.uplink.isWaiting || !this.uplink.isOpen) return []
    const { telemetry } = this.ground
    // A console that joins a running spacecraft must not take an old answer for a new one.
    const repeated = repeatedAnswers(telemetry.read)
    const heardS = Math.max(0, telemetry.packetTimeS('STATION'), telemetry.packetTimeS('HOUSEKEEPING'))
    const taken = repeated.map(({ sequenceCount }) => sequenceCount)
    return this.uplink.radiate(fromS, taken).map((radiated) => {
      this.ledger.add(radiated, repeated, heardS)
      this.launch(radiated, fromS)
      return radiated.packet
    })
  }

  receiveAcknowledgement(packet: Uint8Array): void {
    const answer = acknowledged(packet)
    for (const [{ outcome, timeS }, id] of answer ? this.ledger.acknowledge(answer) : [])
      this.settle(this.book.find(id), outcome, { onBoardS: timeS, ranS: timeS })
  }

  receiveLogEntry(packet: Uint8Array): void {
    const entry = logged(packet)
    if (!entry) return
    if (entry.kind !== 'RECEIVED') return this.fates.receiveEntry(entry)
    for (const [{ outcome, timeS, number, reference }, id] of this.ledger.log(entry)) {
      const record = this.book.find(id)
      this.settle(record, outcome, { onBoardS: timeS, ranS: timeS })
      if (record && record.ranS === undefined) this.book.change(record, { ranS: timeS })
      if (record && isOnBoard(record) && record.stored?.logNumber === undefined)
        this.fates.note(record, { tag: reference, logNumber: number })
    }
  }

  receiveListing(packet: Uint8Array): void {
    const listing = this.ground.timeTags.receive(packet)
    if (listing) this.fates.receiveListing(listing)
  }

  receiveEvent(packet: Uint8Array): void {
    this.fates.receiveEvent(packet)
  }

  receiveDumpBlock(): void {
    this.effects.receiveDumpNews()
  }

  /** Housekeeping repeats the last answers, which confirms a command that itself dropped the link. */
  receiveHousekeeping(): void {
    if (this.book.open.size === 0) return
    const { telemetry, evidence } = this.ground
    for (const answer of repeatedAnswers(telemetry.read)) {
      const record = this.book.find(this.ledger.ownerOfRepeated(answer))
      this.settle(record, answer.outcome, { onBoardS: evidence.madeS() })
    }
    this.effects.receiveHousekeeping()
  }

  /** Housekeeping that was played back shows what followed a command that ran out of contact. */
  receiveRecordedHousekeeping(read: ParameterReader, madeS: number): void {
    this.effects.receiveRecorded(read, madeS)
  }

  endCycle(): void {
    const { timeS, evidence, telemetry } = this.ground
    const dropped = this.uplink.giveUp()
    for (const record of dropped?.ids.flatMap((id) => this.book.find(id) ?? []) ?? [])
      this.book.change(record, { status: 'cancelled', reason: dropped?.reason ?? null })
    if (timeS % FORGETTING_PERIOD_S === 0)
      this.ledger.forget(evidence.madeS(), (id) => this.book.find(id) !== undefined)
    if (this.book.open.size === 0) return
    const waitS = this.answerWaitS
    this.fates.review(Math.round(telemetry.delayS), waitS)
    this.effects.judgeAll()
    for (const record of this.book.open) if (record.status === 'inFlight') this.timeOut(record, waitS)
  }

  private enqueue({ command, origin, by, hex }: CommandInput): CommandRecord {
    const canGo = this.ground.coverage.windowFrom(this.ground.timeS) !== null
    const record = this.book.add(command, origin, canGo ? this.refuse(command, origin) : NO_UPLINK_LEFT, by)
    if (record.status === 'refused') return record
    this.uplink.add(hex === undefined ? { id: record.id, command } : { id: record.id, hex })
    if ((storedIn(command)?.command ?? command).name === 'TBL_DUMP')
      this.ground.evidence.noteDumpRequest(record.id)
    return record
  }

  private cancel(record: CommandRecord | undefined): void {
    if (record?.status !== 'queued') return
    this.uplink.remove(record.id)
    this.book.change(record, { status: 'cancelled' })
  }

  private launch({ id, packet, arrivalS }: Radiated, radiatedS: number): void {
    const record = this.book.find(id)
    if (!record) return
    const earliestAnswerS = arrivalS + Math.round(this.ground.telemetry.delayS)
    const deadlineS = this.ground.coverage.deadlineS(earliestAnswerS, this.answerWaitS)
    const [sequenceCount, hex] = [sequenceCountOf(packet), bytesToHex(packet)]
    const flight = { sequenceCount, hex, radiatedS, arrivalS, earliestAnswerS, deadlineS }
    this.book.change(record, { status: 'inFlight', flight })
  }

  private timeOut(record: CommandRecord, waitS: number): void {
    const { flight } = record
    if (!flight) return
    flight.deadlineS = Math.max(
      flight.deadlineS,
      this.ground.coverage.deadlineS(flight.earliestAnswerS, waitS),
    )
    if (this.ground.timeS < flight.deadlineS) return
    const isAnswered = (id: number | null): boolean => typeof this.book.find(id)?.answeredS === 'number'
    const isAlike = this.ledger.mayHaveAnswer(record.id, hexToBytes(flight.hex), isAnswered)
    this.book.change(record, { status: 'unconfirmed', reason: isAlike ? ALIKE_ANSWERS : NO_ANSWER })
  }

  private settle(
    record: CommandRecord | undefined,
    outcome: Outcome,
    times: { onBoardS: number; ranS?: number },
  ): void {
    if (!record || !awaitsAnswer(record)) return
    const answered = { ...times, answeredS: this.ground.timeS }
    if (outcome !== 'ACCEPTED')
      return this.book.change(record, { ...answered, status: 'rejected', reason: OUTCOMES[outcome] })
    const effect =
      record.command.name === 'CDH_TIME_TAG' ? 'stored' : hasEffect(record.command) ? 'awaited' : null
    this.book.change(record, { ...answered, status: 'accepted', reason: null, effect })
    const run = arrivalOf(record, this.arrivalDoubtS)
    if (run) this.ran(run)
  }

  /** What follows from a command that has run, for the rest of the ground's knowledge. */
  private ran({ command, earliestS }: Run): void {
    const { effects } = this.state
    if (command.name === 'CDH_RESET') this.ground.evidence.noteReset(earliestS)
    if (command.name === 'TBL_DUMP') this.effects.receiveDumpNews()
    if (isAttitudeCommand(command) && earliestS >= effects.lastAttitudeS)
      Object.assign(effects, { lastAttitude: command, lastAttitudeS: earliestS })
  }
}
