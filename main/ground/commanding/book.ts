/** The records of the newest commands. Each change goes to the journal, which keeps them all. */
import type { Command } from '@shared/dictionary/commands'
import { isPending, isSettled, type CommandOrigin, type CommandRecord } from '@shared/records/command'
import type { Logbook } from '../clock'

/** Beyond these, a command is left to the archive once its story has ended. */
const KEPT_SETTLED = 200
/** And beyond these, one that is still in doubt: the spacecraft's log has long forgotten it too. */
const KEPT_IN_DOUBT = 1000
const SWEPT_PER_COMMAND = 8

export interface BookState {
  lastId: number
  /** Oldest first. */
  records: CommandRecord[]
}

export class CommandBook {
  /** Rises with every change, so that what was judged need not be judged again without one. */
  revision = 0
  private readonly byId: Map<number, CommandRecord>
  private readonly unsettled: Set<CommandRecord>

  constructor(
    private readonly state: BookState,
    private readonly logbook: Logbook,
  ) {
    this.byId = new Map(state.records.map((record) => [record.id, record]))
    this.unsettled = new Set(state.records.filter((record) => !isSettled(record)))
  }

  get records(): readonly CommandRecord[] {
    return this.state.records
  }

  /** Those with no definite end yet, oldest first. */
  get open(): ReadonlySet<CommandRecord> {
    return this.unsettled
  }

  find(id: number | null): CommandRecord | undefined {
    return id === null ? undefined : this.byId.get(id)
  }

  add(command: Command, origin: CommandOrigin, refusal: string | null, by?: string): CommandRecord {
    const record: CommandRecord = {
      id: ++this.state.lastId,
      command,
      origin,
      ...(by !== undefined && { by }),
      status: refusal === null ? 'queued' : 'refused',
      reason: refusal,
      queuedS: this.logbook.timeS,
      flight: null,
      answeredS: null,
      onBoardS: null,
      effect: null,
      effectS: null,
    }
    this.state.records.push(record)
    this.byId.set(record.id, record)
    this.unsettled.add(record)
    this.change(record, {})
    this.forgetOldest()
    return record
  }

  change(record: CommandRecord, change: Partial<CommandRecord>): void {
    Object.assign(record, change)
    if (isSettled(record)) this.unsettled.delete(record)
    this.revision++
    const { journal, timeS } = this.logbook
    journal.record('command', timeS, { id: record.id, timeS: record.queuedS, value: record })
  }

  private forgetOldest(): void {
    const { state } = this
    const excess = state.records.length - KEPT_SETTLED
    // The more that must be kept, the more seldom they are looked through, so that each command costs the same.
    if (excess <= 0 || state.lastId % 2 ** Math.floor(Math.log2(1 + excess / SWEPT_PER_COMMAND)) !== 0) return
    const isKept = (record: CommandRecord): boolean => {
      const age = state.lastId - record.id
      if (age < KEPT_SETTLED || isPending(record) || record.effect === 'awaited') return true
      return record.effect === 'stored' || (age < KEPT_IN_DOUBT && this.unsettled.has(record))
    }
    state.records = state.records.filter((record) => {
      if (isKept(record)) return true
      this.byId.delete(record.id)
      this.unsettled.delete(record)
      return false
    })
  }
}
