/** The table of blocks. Level 0 holds packets, and each level above summarises whole blocks of the one below. */
import { packBlock, PackedBlock, type Block } from './block'
import { END_OF_TIME_S, type Database } from './database'

export const BLOCK_SCHEMA = `
  CREATE TABLE blocks (
    attempt INTEGER NOT NULL, apid INTEGER NOT NULL, level INTEGER NOT NULL,
    first_stamp INTEGER NOT NULL, last_stamp INTEGER NOT NULL,
    min_time_s INTEGER NOT NULL, max_time_s INTEGER NOT NULL,
    count INTEGER NOT NULL, data BLOB NOT NULL,
    UNIQUE (attempt, apid, level, first_stamp)
  );
  CREATE INDEX blocks_by_stamp ON blocks (attempt, apid, level, last_stamp, first_stamp, min_time_s, max_time_s, count);`

/** The blocks of one attempt, APID and level. */
export type Shelf = [attempt: number, apid: number, level: number]

export interface BlockEntry {
  /** Of the first and last packets that it holds or summarises. */
  firstStamp: number
  lastStamp: number
  /** By the packets' own times. */
  minTimeS: number
  maxTimeS: number
  count: number
}

/** Both ends are included. */
export interface TimeSpan {
  fromS: number
  toS: number
}

export const ALL_TIME: TimeSpan = { fromS: 0, toS: END_OF_TIME_S }

const ON_SHELF = 'attempt = ? AND apid = ? AND level = ?'
type Statement = ReturnType<Database['prepare']>

export class BlockTable {
  private readonly statements = new Map<string, Statement>()

  constructor(private readonly database: Database) {}

  put(
    shelf: Shelf,
    { firstStamp, lastStamp, minTimeS, maxTimeS }: Omit<BlockEntry, 'count'>,
    block: Block,
  ): void {
    const upsert = this.statement('INSERT OR REPLACE INTO blocks VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)')
    upsert.run(...shelf, firstStamp, lastStamp, minTimeS, maxTimeS, block.count, packBlock(block))
  }

  /** In order, those that end after one stamp, start by another, and touch the span. */
  list(shelf: Shelf, afterStamp: number, untilStamp: number, { fromS, toS } = ALL_TIME): BlockEntry[] {
    return this.statement(
      `SELECT first_stamp AS firstStamp, last_stamp AS lastStamp, min_time_s AS minTimeS, max_time_s AS maxTimeS, count
       FROM blocks INDEXED BY blocks_by_stamp
       WHERE ${ON_SHELF} AND last_stamp > ? AND first_stamp <= ? AND max_time_s >= ? AND min_time_s <= ?
       ORDER BY last_stamp`,
    ).all(...shelf, afterStamp, untilStamp, fromS, toS)
  }

  /** Where the last block that ends by this stamp ends; −1 if there is none. */
  lastStamp(shelf: Shelf, untilStamp: number): number {
    const select = this.statement(
      `SELECT MAX(last_stamp) AS stamp FROM blocks WHERE ${ON_SHELF} AND last_stamp <= ?`,
    )
    return select.get(...shelf, untilStamp).stamp ?? -1
  }

  get(shelf: Shelf, { firstStamp }: BlockEntry): PackedBlock {
    const select = this.statement(`SELECT count, data FROM blocks WHERE ${ON_SHELF} AND first_stamp = ?`)
    const { count, data } = select.get(...shelf, firstStamp)
    return new PackedBlock(data, count)
  }

  private statement(sql: string): Statement {
    const statement = this.statements.get(sql) ?? this.database.prepare(sql)
    this.statements.set(sql, statement)
    return statement
  }
}
