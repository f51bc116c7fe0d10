/** One rehearsal's SQLite file. Writes gather in memory and reach it together, in one transaction. */
import { deflateRawSync } from 'node:zlib'
import { DatabaseSync } from '@photostructure/sqlite'
import { COMMANDS } from '@shared/dictionary/commands'
import { PACKETS } from '@shared/dictionary/telemetry'
import type { Scenario } from '@shared/scenario'
import type { Journal, JournalRecord } from '../journal'
import { END_OF_TIME_S, inTransaction, type Database, type Line } from './database'
import { PACKET_SCHEMA, PacketStore } from './packet-store'
import { stringifyState } from './plain-data'

/** "BORE" */
const APPLICATION_ID = 0x424f5245
const FORMAT_VERSION = 1

const SCHEMA = `
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};
  CREATE TABLE meta (key TEXT PRIMARY KEY, value NOT NULL);
  CREATE TABLE attempts (id INTEGER PRIMARY KEY, parent INTEGER, fork_s INTEGER NOT NULL, end_s INTEGER NOT NULL);
  CREATE TABLE inputs (attempt INTEGER NOT NULL, time_s INTEGER NOT NULL, json TEXT NOT NULL);
  CREATE INDEX inputs_by_time ON inputs (attempt, time_s);
  CREATE TABLE records (
    kind TEXT NOT NULL, attempt INTEGER NOT NULL, id INTEGER NOT NULL, changed_s INTEGER NOT NULL,
    time_s INTEGER NOT NULL, json TEXT NOT NULL,
    PRIMARY KEY (kind, attempt, id, changed_s)
  ) WITHOUT ROWID;
  CREATE INDEX records_by_time ON records (kind, attempt, time_s);
  CREATE TABLE snapshots (attempt INTEGER NOT NULL, time_s INTEGER NOT NULL, state BLOB NOT NULL, UNIQUE (attempt, time_s));
  ${PACKET_SCHEMA}`

export class Archive implements Journal {
  readonly packets: PacketStore
  private readonly attempt = 1
  private pending: { sql: string; values: (string | number | Uint8Array)[] }[] = []

  private constructor(private readonly database: Database) {
    this.packets = new PacketStore(database, this.attempt)
  }

  /** `:memory:` gives one that is never on disk. */
  static create(path: string, scenario: Scenario): Archive {
    const database = new DatabaseSync(path)
    database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL')
    inTransaction(database, () => {
      database.exec(SCHEMA)
      const meta = database.prepare('INSERT INTO meta VALUES (?, ?)')
      meta.run('scenario', JSON.stringify(scenario))
      meta.run('dictionary', JSON.stringify({ packets: PACKETS, commands: COMMANDS }))
      database.exec('INSERT INTO attempts VALUES (1, NULL, 0, 0)')
    })
    return new Archive(database)
  }

  /** The current attempt's line of history. */
  get line(): Line {
    return [{ attempt: this.attempt, afterS: 0, untilS: END_OF_TIME_S }]
  }

  packet(receivedS: number, packet: Uint8Array): void {
    this.packets.add(receivedS, packet)
  }

  record(kind: string, changedS: number, { id, timeS, value }: JournalRecord): void {
    const values = [kind, this.attempt, id, changedS, timeS, JSON.stringify(value)]
    this.pending.push({ sql: 'INSERT OR REPLACE INTO records VALUES (?, ?, ?, ?, ?, ?)', values })
  }

  input(timeS: number, input: object): void {
    this.pending.push({
      sql: 'INSERT INTO inputs VALUES (?, ?, ?)',
      values: [this.attempt, timeS, JSON.stringify(input)],
    })
  }

  snapshot(timeS: number, state: object): void {
    const values = [this.attempt, timeS, deflateRawSync(stringifyState(state))]
    this.pending.push({ sql: 'INSERT OR REPLACE INTO snapshots VALUES (?, ?, ?)', values })
  }

  /** `endS` is the last whole cycle. If the write fails, everything is kept for the next try. */
  flush(endS: number): void {
    inTransaction(this.database, () => {
      for (const { sql, values } of this.pending) this.database.prepare(sql).run(...values)
      this.packets.write()
      this.database.prepare('UPDATE attempts SET end_s = ? WHERE id = ?').run(endS, this.attempt)
    })
    this.pending = []
    this.packets.written()
  }

  /** The newest flushed version of each record of a kind on the line, by id, with its time in this span. */
  records<Value>(kind: string, line: Line, fromS = 0, toS = END_OF_TIME_S): Value[] {
    const select = this.database.prepare(
      `SELECT id, json, MAX(changed_s) FROM records
       WHERE kind = ? AND attempt = ? AND changed_s <= ? AND time_s BETWEEN ? AND ? GROUP BY id`,
    )
    const rows = line.flatMap(({ attempt, untilS }) => select.all(kind, attempt, untilS, fromS, toS))
    const newest = new Map<number, string>(rows.map(({ id, json }) => [id, json]))
    return [...newest].sort(([a], [b]) => a - b).map(([, json]) => JSON.parse(json) as Value)
  }

  close(): void {
    this.database.close()
  }
}
