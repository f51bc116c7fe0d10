/** Commands, events and alarms, as a script reads them. */
import { alarmNamed } from '@shared/dictionary/limit-alarms'
import type { AlarmRecord } from '@shared/records/alarm'
import { describeCommand, originOf, outcomeOf, type CommandRecord } from '@shared/records/command'
import type { EventRecord } from '@shared/records/event'
import { formatIso } from '@shared/time/utc'
import type { Archive } from '../../archive/archive'
import type { TimeSpan } from '../../archive/block-table'
import { lineUntil } from '../../archive/database'

const timeOrNull = (timeS: number | null | undefined): string | null =>
  typeof timeS === 'number' ? formatIso(timeS) : null

const ENTRIES = {
  command: (record: CommandRecord) => ({
    id: record.id,
    time: formatIso(record.queuedS),
    name: record.command.name,
    command: describeCommand(record.command),
    origin: originOf(record),
    by: record.by ?? null,
    status: record.status,
    effect: record.effect,
    outcome: outcomeOf(record),
    reason: record.reason,
    radiated: timeOrNull(record.flight?.radiatedS),
    answered: timeOrNull(record.answeredS),
    verified: timeOrNull(record.effect === 'seen' ? record.effectS : null),
  }),
  event: ({ id, timeS, source, name, level, text }: EventRecord) => ({
    ...{ id, time: formatIso(timeS) },
    ...{ source, name, level, text },
  }),
  alarm: ({
    id,
    raisedS,
    name,
    level,
    detail,
    count,
    clearedS,
    acknowledgedS,
    withdrawnS,
    comments = [],
  }: AlarmRecord) => ({
    ...{ id, time: formatIso(raisedS), name, title: alarmNamed(name).title, level, detail, count },
    cleared: timeOrNull(clearedS),
    acknowledged: timeOrNull(acknowledgedS),
    withdrawn: timeOrNull(withdrawnS),
    comments: comments.map(({ timeS, text }) => ({ time: formatIso(timeS), text })),
  }),
}

export type RecordKind = keyof typeof ENTRIES
export type Entry<Kind extends RecordKind> = ReturnType<(typeof ENTRIES)[Kind]>

export interface PageQuery extends TimeSpan {
  afterId: number
  limit: number
}

/** Oldest first. `next` is the id to ask after for more, or null at the end. */
export function recordPage<Kind extends RecordKind>(
  archive: Archive,
  nowS: number,
  kind: Kind,
  { fromS, toS, afterId, limit }: PageQuery,
): { entries: Entry<Kind>[]; next: number | null } {
  const line = lineUntil(archive.line, nowS)
  const found = archive.records<never>(kind, line, fromS, toS, { afterId, limit: limit + 1 })
  const entries = found.slice(0, limit).map((record) => ENTRIES[kind](record) as Entry<Kind>)
  return { entries, next: found.length > limit ? (entries.at(-1)?.id ?? null) : null }
}
