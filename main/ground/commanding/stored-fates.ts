/** Follows each stored command until the spacecraft says that it ran, was rejected or was erased. */
import { COMMANDS } from '@shared/dictionary/commands'
import { OUTCOME_NAMES, OUTCOMES, type Outcome } from '@shared/dictionary/outcomes'
import { crcOf, timeOf } from '@shared/packets/ccsds'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import type { CommandRecord, StoredNotes } from '@shared/records/command'
import { hexToBytes } from '@shared/text/numbers'
import type { Coverage } from '../coverage'
import type { Finding } from '../evidence/effect'
import type { Evidence } from '../evidence/evidence'
import { ASK_AGAIN, ERASED_BY, isEraser, presenceOf, type StoreNews } from '../evidence/presence'
import type { LatestTelemetry } from '../telemetry/latest'
import type { LogEntry } from './answers'
import type { CommandBook } from './book'
import { arrivalOf, storedRunOf, type Run, type RunList } from './runs'
import type { Listing, TimeTagList } from './time-tag-list'

const OVERDUE: Finding = { effect: 'unknown', reason: `its time has passed with no news of it; ${ASK_AGAIN}` }

interface Sources {
  readonly timeS: number
  readonly telemetry: LatestTelemetry
  readonly coverage: Pick<Coverage, 'deadlineS'>
  readonly evidence: Evidence
  readonly timeTags: TimeTagList
}

/** What the rest of commanding does with the news. */
interface Outlets extends RunList {
  /** Does nothing to one that has been answered. */
  accept(record: CommandRecord, onBoardS: number): void
  ran(run: Run): void
}

const dueS = ({ command }: CommandRecord): number =>
  command.name === 'CDH_TIME_TAG' ? command.args.time : NaN

/** Accepted, with no news yet of its end. */
export const isOnBoard = ({ command, effect, stored }: CommandRecord): boolean =>
  command.name === 'CDH_TIME_TAG' && (effect === 'stored' || effect === 'unknown') && !stored?.fate

export class StoredFates {
  private reviewed = { key: '', untilS: 0 }

  constructor(
    private readonly ground: Sources,
    private readonly book: CommandBook,
    private readonly outlets: Outlets,
  ) {}

  note(record: CommandRecord, notes: StoredNotes): void {
    this.book.change(record, { stored: { ...record.stored, ...notes } })
  }

  /** The list gives a stored command's number, and shows that it was still on board when the list was made. */
  receiveListing({ sequenceCount, tag, timeS, hex, listedS }: Listing): void {
    const isAlike = ({ flight, command: { name, args } }: CommandRecord): boolean =>
      flight?.sequenceCount === sequenceCount &&
      name === 'CDH_TIME_TAG' &&
      args.time === timeS &&
      args.command === hex
    const [record, rival] = this.book.records.filter(isAlike)
    if (!record?.flight || rival || listedS <= record.flight.radiatedS) return
    this.outlets.accept(record, listedS)
    if (!isOnBoard(record)) return
    if (record.stored?.tag === undefined) this.note(record, { tag })
    if (record.effect === 'unknown') this.note(record, { heldS: listedS })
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
    this.outlets.accept(record, entry.timeS)
    if (!isOnBoard(record)) return
    const cause = ERASED_BY[entry.kind]
    if (cause) this.erase(record, cause)
    else this.fallDue(record, entry.outcome)
  }

  /** `waitS` is how long news of a stored command may take, once it could have reached Earth. */
  review(delayS: number, waitS: number): void {
    const { timeS, coverage } = this.ground
    const isOverdue = (heardS: number): boolean =>
      timeS >= heardS + waitS && timeS >= coverage.deadlineS(heardS, waitS)
    const store = this.news()
    for (const record of this.book.open) {
      if (!isOnBoard(record)) continue
      const storing = store && arrivalOf(record, this.outlets.arrivalDoubtS)
      const presence = storing && presenceOf(storing, store)
      if (presence?.effect === 'erased') this.erase(record, presence.reason)
      else if (isOverdue(dueS(record) + delayS)) this.show(record, OVERDUE)
      else if (presence) this.show(record, presence)
    }
  }

  /** Null if nothing has changed since the last call, as in most cycles: a full store is slow to judge. */
  private news(): StoreNews | null {
    const {
      evidence,
      telemetry: { read },
    } = this.ground
    const heardS = evidence.madeS()
    const key = [this.book.revision, evidence.bootedByS, read('CDH_ACCEPTED'), read('CDH_TAGS')].join()
    if (key === this.reviewed.key && heardS < this.reviewed.untilS) return null
    if (![...this.book.open].some(isOnBoard)) return null
    const runs = this.outlets.runs(-Infinity, Infinity)
    const turnsS = runs.flatMap(({ earliestS, latestS, record }) => [
      earliestS,
      latestS,
      record.onBoardS ?? 0,
    ])
    this.reviewed = { key, untilS: Math.min(...turnsS.filter((turnS) => turnS > heardS)) }
    return { evidence, read, runs, erasers: runs.filter(isEraser) }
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
    return isAlone ? first : alike.find(({ stored }) => stored?.logNumber === reference)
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

  private show(record: CommandRecord, { effect, reason }: Finding): void {
    if (effect !== record.effect)
      this.book.change(record, { effect, reason, effectS: effect === 'stored' ? null : this.ground.timeS })
  }

  private erase(record: CommandRecord, reason: string | null): void {
    this.book.change(record, { effect: 'erased', reason, effectS: this.ground.timeS })
    this.ground.timeTags.remove(record.stored?.tag, dueS(record))
  }
}
