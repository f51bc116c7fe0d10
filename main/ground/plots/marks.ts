/** The commands, events and notes in a plot's span, gathered so that their number is bounded by its width. */
import { MARK_KINDS, type PlotMark, type PlotQuery } from '@shared/api/plots'
import { describeCommand, describeOutcome, type CommandRecord } from '@shared/records/command'
import type { EventRecord } from '@shared/records/event'
import type { Archive } from '../archive/archive'
import type { Line } from '../archive/database'

const COLUMNS_A_MARK = 6
const ITEMS_A_MARK = 4

type Item = PlotMark['items'][number]

const DESCRIBE: Record<PlotMark['kind'], (record: never) => Item> = {
  command: (record: CommandRecord) => ({
    timeS: record.queuedS,
    level: record.reason === null ? 'off' : 'serious',
    text: `${describeCommand(record.command)}: ${describeOutcome(record)}`,
  }),
  event: ({ timeS, level, text }: EventRecord) => ({ timeS, level, text }),
  note: ({ timeS, text }: { timeS: number; text: string }) => ({ timeS, level: 'off', text }),
}

export function queryMarks(archive: Archive, line: Line, { fromS, toS, columns }: PlotQuery): PlotMark[] {
  const widthS = Math.ceil((COLUMNS_A_MARK * (toS - fromS)) / columns)
  return MARK_KINDS.flatMap((kind) => {
    const marks = new Map<number, PlotMark>()
    for (const record of archive.records<never>(kind, line, fromS, toS)) {
      const item = DESCRIBE[kind](record)
      const place = Math.floor(item.timeS / widthS)
      const mark = marks.get(place) ?? { kind, timeS: item.timeS, count: 0, items: [] }
      marks.set(place, mark)
      if (++mark.count <= ITEMS_A_MARK) mark.items.push(item)
    }
    return [...marks.values()]
  })
}
