/** The questions that an archive answers. They see only what has been flushed. */
import type { Scenario } from '@shared/records/scenario'
import { lineOf } from './attempts'
import { readContents, type Contents } from './contents'
import { END_OF_TIME_S, type Database, type Line } from './database'
import { damaged, reading } from './faults'
import { PacketStore } from './packet-store'
import { parseState, sharedKeyOf, unpackState } from './plain-data'

export interface TimedInput {
  timeS: number
  input: object
}

type Statement = ReturnType<Database['prepare']>

export abstract class ArchiveReader {
  /** Replaced whenever the attempt in hand changes. */
  packets!: PacketStore
  /** The line of history of the attempt in hand. */
  line!: Line
  /** The last whole cycle of that attempt that has been written. */
  endS!: number
  scenario!: Scenario
  simulated!: boolean

  protected attempt!: number
  private readonly statements = new Map<string, Statement>()

  protected constructor(
    public path: string,
    public database: Database,
  ) {}

  get contents(): Contents {
    return readContents(this.path, this.database)
  }

  get trajectory(): Uint8Array | undefined {
    return this.sql("SELECT value FROM meta WHERE key = 'trajectory'").get()?.value
  }

  /** What `keep` was given; undefined if there is none. */
  kept(key: string): unknown {
    const row = this.sql('SELECT value FROM meta WHERE key = ?').get(`kept:${key}`)
    return row && JSON.parse(row.value)
  }

  /** The newest version of each record of a kind on the line, by id, with its time in this span. */
  records<Value>(
    kind: string,
    line: Line,
    fromS = 0,
    toS = END_OF_TIME_S,
    { afterId = -1, limit = 2 ** 31 - 1 } = {},
  ): Value[] {
    const select = this.sql(
      `SELECT id, json, MAX(changed_s) FROM records
       WHERE kind = ? AND attempt = ? AND changed_s <= ? AND time_s BETWEEN ? AND ? AND id > ?
       GROUP BY id ORDER BY id LIMIT ?`,
    )
    const rows = line.flatMap(({ attempt, untilS }) =>
      select.all(kind, attempt, untilS, fromS, toS, afterId, limit),
    )
    const newest = new Map<number, string>(rows.map(({ id, json }) => [id, json]))
    return [...newest]
      .sort(([a], [b]) => a - b)
      .slice(0, limit)
      .map(([, json]) => JSON.parse(json) as Value)
  }

  /** Each record of a kind on the line as it first was, and when the operator first saw it. */
  arrivals<Value>(kind: string, line: Line): { seenS: number; value: Value }[] {
    const select = this.sql(
      `SELECT id, json, MIN(changed_s) AS seenS FROM records
       WHERE kind = ? AND attempt = ? AND changed_s <= ? GROUP BY id`,
    )
    const rows = [...line].reverse().flatMap(({ attempt, untilS }) => select.all(kind, attempt, untilS))
    const first = new Map(rows.map((row) => [row.id, row]))
    return [...first.values()].map(({ seenS, json }) => ({ seenS, value: JSON.parse(json) as Value }))
  }

  /** The highest among the records of a kind, in any attempt. */
  lastId(kind: string): number {
    return this.sql('SELECT MAX(id) AS id FROM records WHERE kind = ?').get(kind).id ?? 0
  }

  /** The inputs on the line from that second on, in the order given. */
  inputs(line: Line, fromS = 0): TimedInput[] {
    const select = this.sql(
      'SELECT time_s, json FROM inputs WHERE attempt = ? AND time_s BETWEEN ? AND ? ORDER BY time_s, rowid',
    )
    return line
      .flatMap(({ attempt, untilS }) => select.all(attempt, fromS, untilS))
      .map(({ time_s, json }) => ({ timeS: time_s, input: parseState(json) as object }))
  }

  /** When the first snapshot was taken: nothing earlier can be shown. */
  get firstS(): number {
    return this.sql('SELECT MIN(time_s) AS timeS FROM snapshots WHERE attempt = 1').get().timeS ?? 0
  }

  /** The last one on the line at or before that moment. */
  snapshotBefore(line: Line, timeS: number): { timeS: number; state: unknown } {
    const select = this.sql(
      'SELECT time_s, state FROM snapshots WHERE attempt = ? AND time_s <= ? ORDER BY time_s DESC LIMIT 1',
    )
    for (const { attempt, untilS } of [...line].reverse()) {
      const row = select.get(attempt, Math.min(untilS, timeS))
      if (row)
        return {
          timeS: row.time_s,
          state: unpackState(row.state, undefined, { get: (key) => this.sharedBytes(key) }),
        }
    }
    throw damaged(this.path, 'it has no snapshot to start from')
  }

  private sharedBytes(key: string): Uint8Array {
    const bytes: unknown = this.sql('SELECT value FROM meta WHERE key = ?').get(`shared:${key}`)?.value
    if (bytes instanceof Uint8Array && sharedKeyOf(bytes) === key) return bytes
    throw damaged(this.path, "a part of the recorder's contents is missing")
  }

  /** Takes up the attempt that the file says is in hand. */
  protected load(): void {
    this.statements.clear()
    const { scenario, simulated, attempt, attempts } = this.contents
    this.scenario = scenario
    this.simulated = simulated
    this.attempt = attempt
    this.endS = attempts.find(({ id }) => id === attempt)?.endS ?? 0
    this.line = reading(this.path, () => lineOf(attempts, attempt))
    this.packets = reading(this.path, () => new PacketStore(this.database, attempt, scenario.link))
  }

  protected sql(text: string): Statement {
    let statement = this.statements.get(text)
    if (!statement) this.statements.set(text, (statement = this.database.prepare(text)))
    return statement
  }
}
