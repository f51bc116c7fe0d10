/** Follows each command that has run until telemetry shows its effect, or cannot. */
import type { Command } from '@shared/dictionary/commands'
import { EEPROM_WRITE_DURATION_S, RECORDING_PERIOD_S, RESET_DURATION_S } from '@shared/dictionary/hardware'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { housekeepingPeriodS } from '@shared/physics/link'
import type { CommandRecord } from '@shared/records/command'
import type { GroundClock } from '../clock'
import { loadOf, weigh, type Finding, type Observation } from '../evidence/effect'
import type { Evidence } from '../evidence/evidence'
import type { Dumps } from '../telemetry/dumps'
import type { LatestTelemetry } from '../telemetry/latest'
import type { CommandBook } from './book'
import { shortfall } from './effect-checks'
import { arrivalOf, mayPrecede, storedRunOf, type Run, type RunList } from './runs'

/** An effect is missing once housekeeping from this long after it should have shown still does not show it. */
const GRACE_S = 2
/** Housekeeping later than this many periods after that no longer contradicts it. */
const DUE_PERIODS = 3
/** A dump gets what housekeeping leaves of the downlink: a block in every few periods at the least. */
const QUIET_PERIODS = 20

/** Housekeeping alone cannot show what these did. */
const NOT_IN_ONE_PACKET: readonly Command['name'][] = ['CDH_RESET', 'TBL_DUMP', 'SSR_PLAYBACK']

export interface EffectsState {
  /** By the command's id: the packets that were weighed without a result. */
  undecided: Record<number, Observation>
  /** Housekeeping packets since a dump was last accepted, or a block of one came. */
  quietPeriods: number
}

interface Sources extends GroundClock {
  readonly telemetry: LatestTelemetry
  readonly evidence: Evidence
  readonly dumps: Dumps
}

function allowanceS({ name }: Command): number {
  if (name === 'CDH_RESET') return 3 * RESET_DURATION_S
  return GRACE_S + (name === 'TBL_COMMIT' ? EEPROM_WRITE_DURATION_S : 0)
}

export class Effects {
  private weighedRevision = -1

  constructor(
    private readonly state: EffectsState,
    private readonly ground: Sources,
    private readonly book: CommandBook,
    private readonly list: RunList,
  ) {}

  receiveHousekeeping(): void {
    this.state.quietPeriods++
    this.judgeAll()
  }

  /** The first recorded packet after a command may decide what the live ones, which came too late, left unknown. */
  receiveRecorded(read: ParameterReader, madeS: number): void {
    for (const record of this.book.open) {
      const run =
        record.effect === 'unknown' && (storedRunOf(record) ?? arrivalOf(record, this.list.arrivalDoubtS))
      if (!run || !run.isSure || NOT_IN_ONE_PACKET.includes(run.command.name)) continue
      const overdueS = madeS - run.latestS - allowanceS(run.command)
      if (overdueS < 0 || overdueS >= RECORDING_PERIOD_S) continue
      const load =
        run.command.name === 'TBL_COMMIT' ? loadOf(run, this.list.runs(-Infinity, run.latestS)) : null
      if (run.command.name === 'TBL_COMMIT' && !load) continue
      // The boot that the ground knows of may be later than this packet, so only its own count can place one.
      const seen: Observation = { ...this.observe(run, load, read, madeS), reset: 'unknown' }
      const since = this.list.runs(run.earliestS - EEPROM_WRITE_DURATION_S, madeS)
      const finding = weigh(run, seen, since, load?.memory === 'EEPROM')
      if (finding && finding.effect !== 'unknown')
        this.book.change(record, { ...finding, effectS: this.ground.timeS })
    }
  }

  /** Also for a request for one that has just been accepted. */
  receiveDumpNews(): void {
    this.state.quietPeriods = 0
    this.weighedRevision = -1
  }

  /** One that is unknown is weighed again only if there is news of some command. */
  judgeAll(): void {
    const { book } = this
    const hasNews = book.revision !== this.weighedRevision
    for (const record of book.open)
      if (record.effect === 'awaited' || (record.effect === 'unknown' && hasNews)) this.judge(record)
    if (hasNews) this.forgetSettled()
    this.weighedRevision = book.revision
  }

  private judge(record: CommandRecord): void {
    const { evidence } = this.ground
    const run = storedRunOf(record) ?? arrivalOf(record, this.list.arrivalDoubtS)
    if (!run?.isSure) return
    const finding = this.findingOf(run, run.isStored ? run.latestS : (record.onBoardS ?? Infinity))
    if (!finding || (finding.effect === record.effect && finding.reason === record.reason)) return
    if (finding.effect === 'seen') evidence.noteDumpCome(record.id)
    this.book.change(record, { ...finding, effectS: this.ground.timeS })
  }

  private findingOf(run: Run, ranByS: number): Finding | null {
    const { command, record } = run
    if (command.name === 'TBL_DUMP' && this.hasDump(run, command)) return { effect: 'seen', reason: null }
    if (!this.ground.evidence.follows(ranByS)) return null
    const load = command.name === 'TBL_COMMIT' ? loadOf(run, this.list.runs(-Infinity, run.latestS)) : null
    if (command.name === 'TBL_COMMIT' && !load)
      return {
        effect: 'unknown',
        reason: 'it is not known which load was open; the memory map shows the tables',
      }
    const { telemetry, evidence } = this.ground
    const known = this.state.undecided[record.id]
    // The recorder has a packet of its own, which must be of the same cycle.
    if (!known && command.name === 'SSR_PLAYBACK' && evidence.madeS('RECORDER') !== evidence.madeS())
      return null
    const seen = known ?? this.observe(run, load, telemetry.read, evidence.madeS())
    const isPlain = seen.fault === null && seen.reset === 'no'
    const since = isPlain ? [] : this.list.runs(run.earliestS - EEPROM_WRITE_DURATION_S, seen.heardS)
    const weighed = weigh(run, seen, since, load?.memory === 'EEPROM')
    const finding =
      command.name === 'TBL_DUMP' && weighed?.effect !== 'overtaken' ? this.awaitDump() : weighed
    if (finding?.effect === 'unknown') this.state.undecided[record.id] = seen
    return finding
  }

  private observe(
    run: Run,
    load: Command<'TBL_BEGIN'>['args'] | null,
    read: ParameterReader,
    heardS: number,
  ): Observation {
    const { evidence, link } = this.ground
    const overdueS = heardS - run.latestS - allowanceS(run.command)
    const dueForS = DUE_PERIODS * housekeepingPeriodS(link, read('XPDR_RATE') || 1)
    return {
      heardS,
      fault: shortfall({ ...run, read, heardS, load }),
      reset: evidence.resetWithin(run.earliestS, run.latestS),
      accepted: read('CDH_ACCEPTED') ?? 0,
      timing: overdueS < 0 ? 'early' : overdueS <= dueForS ? 'due' : 'late',
    }
  }

  /** Only by a whole dump made in its own cycle. Of two requests in one cycle, the second needs a second dump. */
  private hasDump(run: Run, { args: { table, memory } }: Command<'TBL_DUMP'>): boolean {
    const whole = this.ground.dumps.stamps.filter(
      (stamp) =>
        stamp.array === table &&
        stamp.memory === memory &&
        stamp.wholeCrc !== null &&
        stamp.timeS >= run.earliestS &&
        stamp.timeS <= run.latestS,
    )
    if (whole.length === 0) return false
    const isAlike = ({ name, args }: Command): boolean =>
      name === 'TBL_DUMP' && args.table === table && args.memory === memory
    const rivals = this.list.runs(run.earliestS, run.latestS).filter((other) => isAlike(other.command))
    return whole.length > rivals.filter((other) => mayPrecede(other, run)).length
  }

  private awaitDump(): Finding | null {
    if (this.state.quietPeriods < QUIET_PERIODS) return null
    return { effect: 'unknown', reason: 'its dump did not come down whole; ask for it again' }
  }

  private forgetSettled(): void {
    const { undecided } = this.state
    for (const id of Object.keys(undecided))
      if (this.book.find(Number(id))?.effect !== 'unknown') Reflect.deleteProperty(undecided, id)
  }
}
