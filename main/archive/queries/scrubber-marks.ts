/** What the scrubber marks. The instructor's faults are not among them, since a drill hides those. */
import { MARK_KINDS, type Mark, type MarkKind, type Note } from '@shared/api/archive'
import { alarmNamed } from '@shared/dictionary/limit-alarms'
import type { StatusLevel } from '@shared/dictionary/events'
import type { AlarmRecord } from '@shared/records/alarm'
import { describeCommand, type CommandRecord } from '@shared/records/command'
import type { EventRecord } from '@shared/records/event'
import type { Archive } from '../archive'

/** About one for every four pixels of a wide scrubber. */
const COLUMNS = 300
const GRAVITY: (StatusLevel | null)[] = ['caution', 'serious', 'critical']

type Described = Pick<Mark, 'text' | 'level'>

const DESCRIBE: Record<MarkKind, (record: never) => Described> = {
  command: ({ command }: CommandRecord) => ({ text: describeCommand(command), level: null }),
  event: ({ text, level }: EventRecord) => ({ text, level }),
  alarm: ({ name, level }: AlarmRecord) => ({ text: alarmNamed(name).title, level }),
  note: ({ text }: Note) => ({ text, level: null }),
}

/** Every mark on the line in hand, in order of time. */
export function marksOf(archive: Archive): Mark[] {
  return MARK_KINDS.flatMap((kind) =>
    archive
      .arrivals<never>(kind, archive.line)
      .map(({ seenS, value }) => ({ kind, timeS: seenS, count: 1, ...DESCRIBE[kind](value) })),
  ).sort((a, b) => a.timeS - b.timeS)
}

/** Those of a kind that share a column become one: the gravest, or else the first. */
export function thinMarks(marks: readonly Mark[], fromS: number, toS: number): Mark[] {
  const columnS = Math.max(1, (toS - fromS) / COLUMNS)
  const columns = new Map<string, Mark>()
  for (const mark of marks) {
    if (mark.timeS < fromS || mark.timeS > toS) continue
    const key = `${mark.kind} ${Math.floor((mark.timeS - fromS) / columnS)}`
    const held = columns.get(key)
    const shown = held && GRAVITY.indexOf(held.level) >= GRAVITY.indexOf(mark.level) ? held : mark
    columns.set(key, { ...shown, count: (held?.count ?? 0) + 1 })
  }
  return [...columns.values()]
}
