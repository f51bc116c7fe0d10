import type { DatabaseSync } from '@photostructure/sqlite'

export type Database = InstanceType<typeof DatabaseSync>

/** The part of one attempt that belongs to a line of history: what was received after `afterS`, up to `untilS`. */
export interface Segment {
  attempt: number
  afterS: number
  untilS: number
}

/** A rewind forks a new attempt from an old one. A line runs from the first attempt to one of its descendants. */
export type Line = readonly Segment[]

/** Later than any packet's time. SQLite takes no infinity. */
export const END_OF_TIME_S = 2 ** 32

/** The line as it stood at a past moment. An attempt that forked just then may have inputs of that second. */
export function lineUntil(line: Line, untilS: number): Line {
  return line
    .filter(({ afterS }) => afterS <= untilS)
    .map((segment) => ({ ...segment, untilS: Math.min(segment.untilS, untilS) }))
}

export function inTransaction(database: Database, write: () => void): void {
  database.exec('BEGIN IMMEDIATE')
  try {
    write()
    database.exec('COMMIT')
  } catch (error) {
    // SQLite rolls back by itself on some errors, a full disk among them.
    if (database.isTransaction) database.exec('ROLLBACK')
    throw error
  }
}
