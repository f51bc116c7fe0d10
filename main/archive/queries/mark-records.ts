/** Finds a span's commands, events and notes from the index, and reads each version's few deciding facts only once. */
import type { Note } from '@shared/api/archive'
import type { PlotMark } from '@shared/api/plots'
import type { CommandRecord } from '@shared/records/command'
import type { EventRecord } from '@shared/records/event'
import type { TimeSpan } from '../block-table'
import type { Database, Line } from '../database'

/** Some 20 MB. */
const MAX_KEPT = 200_000

type Statement = ReturnType<Database['prepare']>

export interface Records extends Record<PlotMark['kind'], unknown> {
  command: CommandRecord
  event: EventRecord
  note: Note
}

/** One record as it last stood on a line. */
export interface Version<Facts> {
  attempt: number
  id: number
  changedS: number
  facts: Facts
}

export class MarkRecords<Kind extends keyof Records, Facts> {
  private readonly inSpan: Statement
  private readonly ofIds: Statement
  private readonly one: Statement
  private readonly kept = new Map<number, Map<number, Version<Facts>>>()

  constructor(
    database: Database,
    readonly kind: Kind,
    private readonly factsOf: (record: Records[Kind]) => Facts,
  ) {
    const select = 'SELECT json_group_array(id) AS ids, json_group_array(changed_s) AS changesS FROM records'
    const onLine = 'kind = ? AND attempt = ? AND changed_s <= ?'
    this.inSpan = database.prepare(
      `${select} INDEXED BY records_by_time WHERE ${onLine} AND time_s BETWEEN ? AND ?`,
    )
    this.ofIds = database.prepare(`${select} WHERE ${onLine} AND id IN (SELECT value FROM json_each(?))`)
    this.one = database.prepare(
      'SELECT json FROM records WHERE kind = ? AND attempt = ? AND id = ? AND changed_s = ?',
    )
  }

  /** Those whose own time is in the span, and those with these ids, in order of id. */
  find(line: Line, { fromS, toS }: TimeSpan, alsoIds: readonly number[] = []): Version<Facts>[] {
    const newest = new Map<number, { attempt: number; changedS: number }>()
    for (const { attempt, untilS } of line) {
      const rows = [this.inSpan.get(this.kind, attempt, untilS, fromS, toS)]
      if (alsoIds.length > 0) rows.push(this.ofIds.get(this.kind, attempt, untilS, JSON.stringify(alsoIds)))
      for (const row of rows) {
        const changesS: number[] = JSON.parse(row.changesS)
        ;(JSON.parse(row.ids) as number[]).forEach((id, at) => {
          const [held, changedS = 0] = [newest.get(id), changesS[at]]
          if (held?.attempt !== attempt || held.changedS < changedS) newest.set(id, { attempt, changedS })
        })
      }
    }
    const nowS = line.at(-1)?.untilS ?? 0
    return [...newest]
      .map(([id, { attempt, changedS }]) => this.version(attempt, id, changedS, nowS))
      .sort((a, b) => a.id - b.id)
  }

  read({ attempt, id, changedS }: Omit<Version<Facts>, 'facts'>): Records[Kind] {
    return JSON.parse(this.one.get(this.kind, attempt, id, changedS).json)
  }

  private version(attempt: number, id: number, changedS: number, nowS: number): Version<Facts> {
    let kept = this.kept.get(attempt)
    if (!kept || kept.size > MAX_KEPT) this.kept.set(attempt, (kept = new Map()))
    const known = kept.get(id)
    if (known?.changedS === changedS) return known
    const version = { attempt, id, changedS, facts: this.factsOf(this.read({ attempt, id, changedS })) }
    // A version of the present second may yet be written over, and a note at any time.
    if (changedS < nowS && this.kind !== 'note') kept.set(id, version)
    return version
  }
}

/** When each time tag is due. It may have been sent days before, so the index by time cannot find it. */
export class DueTimes {
  private readonly newer: Statement
  private readonly lastId: Statement
  private readonly byAttempt = new Map<number, { lastId: number; dueS: Map<number, number> }>()

  constructor(database: Database) {
    const commands = "FROM records WHERE kind = 'command' AND attempt = ?"
    this.lastId = database.prepare(`SELECT MAX(id) AS id ${commands}`)
    this.newer = database.prepare(
      `SELECT DISTINCT id, json ->> '$.command.args.time' AS dueS ${commands}
       AND id > ? AND instr(json, '"CDH_TIME_TAG"')`,
    )
  }

  idsIn(line: Line, { fromS, toS }: TimeSpan): number[] {
    return line.flatMap(({ attempt }) => {
      const known = this.byAttempt.get(attempt) ?? { lastId: 0, dueS: new Map<number, number>() }
      this.byAttempt.set(attempt, known)
      const lastId = this.lastId.get(attempt).id ?? 0
      for (const { id, dueS } of this.newer.all(attempt, known.lastId)) known.dueS.set(id, dueS)
      known.lastId = lastId
      return [...known.dueS].flatMap(([id, dueS]) => (dueS >= fromS && dueS <= toS ? [id] : []))
    })
  }
}
