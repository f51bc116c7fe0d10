/** The commands, events and notes in a plot's span, gathered so that their number is bounded by its width. */
import type { Note } from '@shared/api/archive'
import type { PlotQuery } from '@shared/api/methods/plots'
import type { PlotMark } from '@shared/api/plots'
import { describeCommand, describeOutcome, type CommandRecord } from '@shared/records/command'
import type { EventRecord } from '@shared/records/event'
import { keysOf } from '@shared/text/names'
import type { Database, Line } from '../database'

const COLUMNS_A_MARK = 6
const ITEMS_A_MARK = 3

type Statement = ReturnType<Database['prepare']>
type Item = PlotMark['items'][number]

const DESCRIBE: Record<PlotMark['kind'], (record: never) => Item> = {
  command: (record: CommandRecord) => ({
    timeS: record.queuedS,
    level: record.reason === null ? 'off' : 'serious',
    text: `${describeCommand(record.command)}: ${describeOutcome(record)}`,
  }),
  event: ({ timeS, level, text }: EventRecord) => ({ timeS, level, text }),
  note: ({ timeS, text }: Note) => ({ timeS, level: 'off', text }),
}

export class MarkReader {
  private readonly places: Statement
  private readonly version: Statement

  constructor(readonly database: Database) {
    // From the index alone, so that thousands of records are counted without being read.
    this.places = database.prepare(
      `SELECT CAST(time_s / ? AS INTEGER) AS place, json_group_array(id) AS ids FROM records INDEXED BY records_by_time
       WHERE kind = ? AND attempt = ? AND changed_s <= ? AND time_s BETWEEN ? AND ? GROUP BY place`,
    )
    this.version = database.prepare(
      'SELECT json FROM records WHERE kind = ? AND attempt = ? AND id = ? AND changed_s <= ? ORDER BY changed_s DESC LIMIT 1',
    )
  }

  read(line: Line, { fromS, toS, columns }: PlotQuery): PlotMark[] {
    const widthS = Math.ceil((COLUMNS_A_MARK * (toS - fromS)) / columns)
    return keysOf(DESCRIBE).flatMap((kind) => {
      const idsByPlace = new Map<number, Set<number>>()
      for (const { attempt, untilS } of line) {
        for (const { place, ids } of this.places.all(widthS, kind, attempt, untilS, fromS, toS)) {
          idsByPlace.set(place, new Set([...(idsByPlace.get(place) ?? []), ...JSON.parse(ids)]))
        }
      }
      return [...idsByPlace.values()].map((ids) => {
        const items = [...ids].slice(0, ITEMS_A_MARK).flatMap((id) => this.describe(kind, id, line))
        return { kind, timeS: Math.min(...items.map(({ timeS }) => timeS)), count: ids.size, items }
      })
    })
  }

  /** As it last stood on the line. */
  private describe(kind: PlotMark['kind'], id: number, line: Line): Item[] {
    for (const { attempt, untilS } of [...line].reverse()) {
      const row = this.version.get(kind, attempt, id, untilS)
      if (row) return [DESCRIBE[kind](JSON.parse(row.json) as never)]
    }
    return []
  }
}
