/** Follows each stored command until the spacecraft says that it ran, was rejected or was erased. */
import { COMMANDS } from '@shared/dictionary/commands'
import { OUTCOME_NAMES, OUTCOMES, type Outcome } from '@shared/dictionary/outcomes'
import type { LogEntryKind } from '@shared/dictionary/telemetry'
import { crcOf, timeOf } from '@shared/packets/ccsds'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import type { CommandRecord, StoredNotes } from '@shared/records/command'
import { hexToBytes } from '@shared/text/numbers'
import type { Evidence } from '../evidence/evidence'
import { resetByCount } from '../evidence/resets'
import type { LatestTelemetry } from '../telemetry/latest'
import type { LogEntry } from './answers'
import type { CommandBook } from './book'
import { arrivalOf, mayPrecede, storedRunOf, surelyFollows, type Run, type RunList } from './runs'
import type { Listing, TimeTagList } from './time-tag-list'

const RESET_ERASED_IT = 'the processor reset before its time'
const ERASED_BY: Partial<Record<LogEntryKind, string>> = {
  CANCELLED: 'CDH_CANCEL_TAG removed it',
  CLEARED: 'CDH_CLEAR_TAGS removed it',
  RESET: RESET_ERASED_IT,
}
const ASK_AGAIN = "the spacecraft's command log will settle it, and a NOOP has that sent again"

interface Sources {
  readonly timeS: number
  readonly telemetry: LatestTelemetry
  readonly evidence: Evidence
  readonly timeTags: TimeTagList
}

/** What the rest of commanding does with the news. */
interface Outlets extends RunList {
  accept(record: CommandRecord, onBoardS: number): void
  ran(run: Run): void
}

const dueS = ({ command }: CommandRecord): number =>
  command.name === 'CDH_TIME_TAG' ? command.args.time : NaN

/** Accepted, with no news yet of its end. */
export const isOnBoard = ({ command, effect, stored }: CommandRecord): boolean =>
  command.name === 'CDH_TIME_TAG' && (effect === 'stored' || effect === 'unknown') && !stored?.fate

export class StoredFates {
  constructor(
    private readonly ground: Sources,
    private readonly book: CommandBook,
    private readonly outlets: Outlets,
  ) {}

  note(record: CommandRecord, notes: StoredNotes): void {
    this.book.change(record, { stored: { ...record.stored, ...notes } })
  }

  /** The list gives a stored command's number, and shows that it outlived any reset before the list was made. */
  receiveListing({ sequenceCount, tag, timeS, listedS }: Listing): void {
    const isAlike = (record: CommandRecord): boolean =>
      record.flight?.sequenceCount === sequenceCount && dueS(record) === timeS
    const [record, rival] = this.book.records.filter(isAlike)
    if (!record?.flight || rival || !isOnBoard(record) || listedS <= record.flight.radiatedS) return
    if (record.stored?.tag === undefined) this.note(record, { tag })
    const { evidence } = this.ground
    if (record.effect === 'unknown' && !evidence.follows(timeS) && evidence.resetAfter(listedS) === 'no')
      this.hold(record, listedS)
  }

  /** An event is sent once and names only the tag, whose numbers start again at a reset. It is sooner than the log. */
  receiveEvent(packet: Uint8Array): void {
    const { EVT_NAME: name, EVT_A: tag, EVT_B: detail } = decodeTelemetry('EVENT', packet)
    if (name !== 'TAG_RAN' && name !== 'TAG_REJECTED') return
    const timeS = timeOf(packet)
    const mayBeIt = ({ isStored, command, record }: Run): boolean =>
      isStored &&
      (record.stored?.tag ?? tag) === tag &&
      (name === 'TAG_REJECTED' || COMMANDS[command.name].opcode === detail)
    const [run, rival] = this.outlets.runs(timeS, timeS).filter(mayBeIt)
    const outcome = name === 'TAG_RAN' ? 'ACCEPTED' : OUTCOME_NAMES[detail ?? NaN]
    if (run && !rival && outcome && isOnBoard(run.record)) this.fallDue(run.record, outcome)
  }

  receiveEntry(entry: LogEntry): void {
    const record = this.ownerOf(entry)
    if (!record) return
    if (record.status !== 'accepted') this.outlets.accept(record, entry.timeS)
    if (!isOnBoard(record)) return
    const cause = ERASED_BY[entry.kind]
    if (cause) this.erase(record, cause)
    else this.fallDue(record, entry.outcome)
  }

  /** A command that was accepted erases what was surely stored before it, and surely not yet due. */
  follow(eraser: Run): void {
    const { name, args } = eraser.command
    if (name !== 'CDH_CLEAR_TAGS' && name !== 'CDH_RESET' && name !== 'CDH_CANCEL_TAG') return
    for (const record of this.onBoard) {
      const [storing, run] = [arrivalOf(record, this.outlets.arrivalDoubtS), storedRunOf(record)]
      if (!storing || !run || record === eraser.record) continue
      const isWithin = surelyFollows(eraser, storing, Infinity) && !mayPrecede(run, eraser)
      if (isWithin && (name !== 'CDH_CANCEL_TAG' || record.stored?.tag === args.tag))
        this.erase(record, `${name} removed it`)
    }
  }

  receiveHousekeeping(): void {
    const { evidence, telemetry } = this.ground
    const heardS = evidence.madeS()
    for (const record of this.book.open) {
      if (!isOnBoard(record) || !evidence.follows(record.onBoardS ?? Infinity) || heardS >= dueS(record))
        continue
      const reset = this.resetSinceStoring(record)
      if (reset === 'yes') this.erase(record, RESET_ERASED_IT)
      else if (telemetry.read('CDH_TAGS') === 0) this.erase(record, 'the store was empty before its time')
      else if (reset === 'unknown') this.doubt(record, `a reset may have erased it; ${ASK_AGAIN}`)
    }
  }

  /** `waitS` is how long after its time news of it may take. */
  timeOut(record: CommandRecord, waitS: number): void {
    if (record.effect === 'stored' && this.ground.timeS >= dueS(record) + waitS)
      this.doubt(record, `its time has passed with no news of it; ${ASK_AGAIN}`)
  }

  private get onBoard(): CommandRecord[] {
    return [...this.book.open].filter(isOnBoard)
  }

  private resetSinceStoring(record: CommandRecord): 'yes' | 'no' | 'unknown' {
    const { evidence, telemetry } = this.ground
    const storing = arrivalOf(record, this.outlets.arrivalDoubtS)
    if (!storing) return 'no'
    const { earliestS, latestS } = storing
    const heldS = record.stored?.heldS
    const byTime = heldS === undefined ? evidence.resetWithin(earliestS, latestS) : evidence.resetAfter(heldS)
    if (byTime !== 'unknown' || record.effect === 'unknown') return byTime
    const heardS = evidence.madeS()
    const since = this.outlets.runs(earliestS, heardS)
    const byCount = resetByCount(storing, since, heardS, telemetry.read('CDH_ACCEPTED') ?? 0)
    if (byCount === 'no') this.note(record, { heldS: heardS })
    return byCount
  }

  /** By the entry that told of its storing or, before that has come, by a packet that no other command shares. */
  private ownerOf({ reference, sequenceCount, crc, timeS }: LogEntry): CommandRecord | undefined {
    const alike = this.book.records.filter(
      ({ command, flight }) =>
        flight?.sequenceCount === sequenceCount &&
        command.name === 'CDH_TIME_TAG' &&
        crcOf(hexToBytes(flight.hex)) === crc,
    )
    const [first, rival] = alike
    const isAlone =
      !rival && first?.stored?.logNumber === undefined && timeS > (first?.flight?.radiatedS ?? timeS)
    const owner = isAlone ? first : alike.find(({ stored }) => stored?.logNumber === reference)
    return owner?.status === 'rejected' ? undefined : owner
  }

  private fallDue(record: CommandRecord, outcome: Outcome): void {
    const stored = { ...record.stored, fate: outcome === 'ACCEPTED' ? 'ran' : 'rejected' } as const
    const run = storedRunOf({ ...record, stored })
    const effectS = this.ground.timeS
    if (!run) {
      const reason = `it was rejected at its time: ${OUTCOMES[outcome]}`
      return this.book.change(record, { stored, effect: 'missing', reason, effectS })
    }
    this.book.change(record, { stored, effect: 'awaited', reason: null, effectS: null })
    this.outlets.ran({ ...run, record })
  }

  private hold(record: CommandRecord, heldS: number): void {
    const stored = { ...record.stored, heldS }
    this.book.change(record, { stored, effect: 'stored', reason: null, effectS: null })
  }

  private doubt(record: CommandRecord, reason: string): void {
    if (record.effect !== 'unknown')
      this.book.change(record, { effect: 'unknown', reason, effectS: this.ground.timeS })
  }

  private erase(record: CommandRecord, reason: string): void {
    this.book.change(record, { effect: 'erased', reason, effectS: this.ground.timeS })
    this.ground.timeTags.remove(record.stored?.tag, dueS(record))
  }
}
