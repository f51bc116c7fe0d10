/** The events on a line of history, each with its time in both bases. */
import type { TimedEvent } from '@shared/api/events'
import type { EventFilter } from '@shared/api/methods/events'
import { STATUS_LEVELS } from '@shared/dictionary/events'
import type { EventRecord } from '@shared/records/event'
import type { ArchiveReader } from '../archive-reader'
import type { Line } from '../database'
import type { PacketStore } from '../packet-store'
import { LightTimes } from './light-times'
import { clockOfEvent, placementOf } from './placement'

/** Events may lie days apart, so the light time is read only about each, a stretch at a time. */
const STRETCH_S = 4096

type Source = Pick<ArchiveReader, 'database' | 'packets'>

/** A store serves one line, on which an event's times never change. */
const timed = new WeakMap<PacketStore, Map<number, TimedEvent>>()
const MAX_KEPT = 10_000
const PAGE_ROWS = 500

function* newestFirst(
  { database }: Source,
  line: Line,
  { query, levels = [...STATUS_LEVELS] }: EventFilter,
): Generator<EventRecord> {
  // As SQLite does it, which knows the small forms of A to Z alone.
  const words = query.replace(/[A-Z]/g, (letter) => letter.toLowerCase()).match(/\S+/g) ?? []
  const has = " AND instr(lower((json ->> 'name') || ' ' || (json ->> 'text')), ?)".repeat(words.length)
  const select = database.prepare(
    `SELECT id, json FROM records WHERE kind = 'event' AND attempt = ? AND changed_s <= ? AND id < ?
     AND instr(?, json ->> 'level')${has} ORDER BY id DESC LIMIT ?`,
  )
  for (const { attempt, untilS } of [...line].reverse()) {
    for (let beforeId: number | undefined = Number.MAX_SAFE_INTEGER; beforeId !== undefined;) {
      const page: { id: number; json: string }[] = select.all(
        attempt,
        untilS,
        beforeId,
        levels.join(),
        ...words,
        PAGE_ROWS,
      )
      for (const { json } of page) yield JSON.parse(json)
      beforeId = page[PAGE_ROWS - 1]?.id
    }
  }
}

/** Those that have every word of the query and one of the levels, the last received first. */
export function* searchEvents(archive: Source, line: Line, filter: EventFilter): Generator<TimedEvent> {
  const { packets } = archive
  let known = timed.get(packets)
  if (!known || known.size > MAX_KEPT) timed.set(packets, (known = new Map()))
  const stretches = new Map<number, LightTimes>()

  function withTimes(event: EventRecord): TimedEvent {
    const fromS = event.timeS - (event.timeS % STRETCH_S)
    const lightTimes =
      stretches.get(fromS) ?? new LightTimes(packets, line, { fromS, toS: fromS + STRETCH_S })
    stretches.set(fromS, lightTimes)
    const [earth = 0, spacecraft = 0] = (['earth', 'spacecraft'] as const).map((base) =>
      placementOf(clockOfEvent(event), base, lightTimes).place(event.timeS),
    )
    return { ...event, timesS: { earth, spacecraft } }
  }

  for (const event of newestFirst(archive, line, filter)) {
    const one = known.get(event.id) ?? withTimes(event)
    known.set(event.id, one)
    yield one
  }
}
