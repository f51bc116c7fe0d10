/**
 * The ground system. It knows the spacecraft only through packets, and its state is plain data fixed by those
 * packets and by the operator's inputs: feeding both in again gives what the operator saw then.
 */
import type { LinkKind } from '@shared/physics/link'
import type { Command } from '@shared/dictionary/commands'
import { RECORDED_FORMS, type RecordedPacket } from '@shared/dictionary/telemetry'
import { timeOf } from '@shared/packets/ccsds'
import { asMade, isRecorded } from '@shared/packets/recorded'
import {
  decodeTelemetry,
  encodeTelemetry,
  identifyTelemetry,
  type SequenceCounts,
} from '@shared/packets/telemetry-packet'
import { Ephemeris } from '../navigation/ephemeris'
import { flownTrajectory, scheduleOf, type Booking, type Schedule } from '../navigation/passes/schedule'
import type { Trajectory } from '../navigation/trajectory'
import { Alarms, quietAlarms, type AlarmsInput, type AlarmsState, type LimitInput } from './alarms/alarms'
import {
  Commanding,
  emptyCommanding,
  type CommandingInput,
  type CommandingState,
} from './commanding/commanding'
import { emptyTimeTagList, TimeTagList, type TimeTagListState } from './commanding/time-tag-list'
import { Coverage } from './coverage'
import { Evidence, noEvidence, type EvidenceState } from './evidence/evidence'
import { refusalOf } from './forecast/refusal'
import { idleWatch, StoredWatch, type WatchState } from './forecast/watch'
import type { Journal } from './journal'
import { Excursions, housekeepingReader, noExcursions, type ExcursionsState } from './recorded/excursions'
import { hold, type Holdings } from './recorded/holdings'
import { launchTables, TableKnowledge, type TablesInput, type TablesState } from './tables/knowledge'
import { heldByUpload } from './tables/ownership'
import { logTransfer, type BusLog } from './telemetry/bus-log'
import { DerivedValues } from './telemetry/derived'
import { Dumps } from './telemetry/dumps'
import { emptyEventLog, EventLog, type EventLogState, type EventsLost } from './telemetry/event-log'
import { LatestTelemetry, type LatestState } from './telemetry/latest'
import { retuningCommand } from './telemetry/relock'

export type GroundInput = CommandingInput | TablesInput | AlarmsInput | LimitInput | EventsLost

export interface GroundState {
  timeS: number
  link: LinkKind
  latest: LatestState
  evidence: EvidenceState
  derivedCounts: SequenceCounts
  /** Packets that were damaged or are not in the dictionary. */
  discarded: number
  events: EventLogState
  busLog: BusLog
  commanding: CommandingState
  timeTags: TimeTagListState
  tables: TablesState
  alarms: AlarmsState
  watch: WatchState
  holdings: Holdings
  excursions: ExcursionsState
}

export function newGround(timeS: number, link: LinkKind): GroundState {
  return {
    timeS,
    link,
    latest: {},
    evidence: noEvidence(),
    derivedCounts: {},
    discarded: 0,
    events: emptyEventLog(),
    busLog: [],
    commanding: emptyCommanding(),
    timeTags: emptyTimeTagList(),
    tables: launchTables(),
    alarms: quietAlarms(),
    watch: idleWatch(),
    holdings: {},
    excursions: noExcursions(),
  }
}

export class Ground {
  readonly telemetry: LatestTelemetry
  readonly evidence: Evidence
  readonly ephemeris: Ephemeris
  /** Null without tracks. */
  readonly schedule: Schedule | null
  readonly coverage: Coverage
  readonly events: EventLog
  readonly dumps: Dumps
  readonly commanding: Commanding
  readonly timeTags: TimeTagList
  readonly tables: TableKnowledge
  readonly alarms: Alarms
  readonly watch: StoredWatch
  readonly excursions: Excursions
  private readonly derived: DerivedValues

  /** It takes `state` as its own. The trajectory and the tracks are ground data, which the forecast checks against telemetry. */
  constructor(
    private readonly state: GroundState,
    public journal: Journal,
    trajectory?: Trajectory,
    booking?: Booking,
  ) {
    this.ephemeris = new Ephemeris(flownTrajectory(booking ?? {}, trajectory))
    this.schedule = booking ? scheduleOf(booking, trajectory) : null
    this.coverage = new Coverage(this.schedule, state)
    this.telemetry = new LatestTelemetry(state.latest, state)
    this.derived = new DerivedValues(this.telemetry)
    this.evidence = new Evidence(state.evidence, state, this.telemetry)
    this.events = new EventLog(state.events, this)
    this.dumps = new Dumps(state.tables)
    this.timeTags = new TimeTagList(state.timeTags, this.telemetry)
    this.commanding = new Commanding(state.commanding, this, (command, origin) =>
      origin === 'external'
        ? null
        : (heldByUpload(this.tables.uploads, command, origin) ?? refusalOf(this, [command])),
    )
    this.tables = new TableKnowledge(state.tables, this)
    this.alarms = new Alarms(state.alarms, this)
    this.watch = new StoredWatch(
      state.watch,
      this,
      () => this.alarms.isActive('SIGNAL_BELOW_PREDICTION') || this.alarms.isExcused('GND_POWER_RESIDUAL'),
    )
    this.excursions = new Excursions(state.excursions, this)
  }

  get timeS(): number {
    return this.state.timeS
  }

  get link(): LinkKind {
    return this.state.link
  }

  get discarded(): number {
    return this.state.discarded
  }

  get busLog(): Readonly<BusLog> {
    return this.state.busLog
  }

  get holdings(): Readonly<Holdings> {
    return this.state.holdings
  }

  snapshot(): GroundState {
    return structuredClone(this.state)
  }

  /** No copy, so only for a writer that is done with it before the next cycle. */
  get liveState(): GroundState {
    return this.state
  }

  /** Takes effect between this cycle and the next. */
  apply(input: GroundInput): void {
    this.journal.input(this.timeS, input)
    if (input.kind === 'alarm') this.alarms.apply(input)
    else if (input.kind === 'limit') this.alarms.changeLimit(input)
    else if (input.kind === 'eventsLost') this.events.reportLost(input.count)
    else if (input.kind === 'table' || input.kind === 'calibration') this.tables.apply(input)
    else this.commanding.apply(input)
  }

  /** Moves the clock on, and gives the command packets to radiate. */
  beginCycle(timeS = this.timeS + 1): Uint8Array[] {
    this.state.timeS = timeS
    return this.commanding.radiate(timeS - 1)
  }

  /** Takes all the packets that came in this cycle. */
  endCycle(packets: readonly Uint8Array[]): void {
    const { state, telemetry } = this
    for (const packet of packets) this.receive(packet)
    this.commanding.endCycle()
    if (
      telemetry.reception('HOUSEKEEPING')?.receivedS === state.timeS &&
      !telemetry.isStale('HOUSEKEEPING')
    ) {
      const newest = this.evidence.awaitedDumpId === null ? this.dumps.stamps.at(-1) : undefined
      const values = this.derived.now(this.tables.calibration, newest?.wholeCrc ?? null)
      const packet = encodeTelemetry('DERIVED', state.derivedCounts, state.timeS, values)
      this.journal.packet(state.timeS, packet)
      telemetry.receive('DERIVED', packet)
    }
    this.events.watchLock(telemetry.read, this.coverage, this.retuning)
    this.watch.endCycle()
    this.alarms.endCycle()
  }

  private readonly retuning = (): Command | undefined =>
    this.schedule ? retuningCommand(this.telemetry, this.commanding, this.timeS) : undefined

  private receive(packet: Uint8Array): void {
    const { name } = identifyTelemetry(packet)
    if (name === undefined) this.state.discarded++
    // This ground works out its own.
    if (name === undefined || name === 'DERIVED') return
    if (isRecorded(name)) return this.receiveRecorded(name, packet)
    this.journal.packet(this.timeS, packet)
    if (name === 'HOUSEKEEPING' || name === 'EVENT' || name === 'ACKNOWLEDGEMENT')
      hold(this.state.holdings, name, packet)
    if (name === 'ACKNOWLEDGEMENT') this.commanding.receiveAcknowledgement(packet)
    else if (name === 'COMMAND_LOG') this.commanding.receiveLogEntry(packet)
    else if (name === 'TIME_TAG') this.commanding.receiveListing(packet)
    else if (name === 'EVENT') this.receiveEvent(packet)
    else if (name === 'TABLE_DUMP') this.receiveDumpBlock(packet)
    else if (name === 'BUS_MONITOR') logTransfer(this.state.busLog, packet)
    else if (this.telemetry.receive(name, packet) && name === 'HOUSEKEEPING') this.receiveHousekeeping()
  }

  /** It tells of the past alone: it settles commands and is reviewed, and no value or alarm of the present sees it. */
  private receiveRecorded(form: RecordedPacket, packet: Uint8Array): void {
    const [name, made] = [RECORDED_FORMS[form], asMade(form, packet)]
    if (!hold(this.state.holdings, name, made)) return
    this.journal.packet(this.timeS, packet)
    if (name === 'ACKNOWLEDGEMENT') this.commanding.receiveAcknowledgement(made)
    else if (name === 'EVENT') {
      this.events.receive(made, { isRecorded: true })
      this.commanding.receiveEvent(made)
    } else {
      this.excursions.review(made, this.alarms.changedLimits)
      this.commanding.receiveRecordedHousekeeping(housekeepingReader(made), timeOf(made))
    }
  }

  private receiveEvent(packet: Uint8Array): void {
    this.events.receive(packet)
    this.commanding.receiveEvent(packet)
    if (decodeTelemetry('EVENT', packet).EVT_NAME === 'BOOTED') this.evidence.noteBoot(timeOf(packet))
  }

  private receiveDumpBlock(packet: Uint8Array): void {
    const whole = this.dumps.receive(packet)
    if (whole) this.tables.receiveDump(whole)
    this.commanding.receiveDumpBlock()
  }

  private receiveHousekeeping(): void {
    if (this.evidence.receiveHousekeeping()) this.timeTags.forgetBefore(this.evidence.madeS())
    this.timeTags.receiveHousekeeping()
    this.commanding.receiveHousekeeping()
  }
}
