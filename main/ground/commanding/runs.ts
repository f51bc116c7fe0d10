/** What ran on board, or may have, or will: each command as it arrives, and each stored one at its time. */
import type { Command } from '@shared/dictionary/commands'
import { runTimeS, storedIn, type CommandRecord } from '@shared/records/command'

/** Covers the error in the ground's idea of the light time. */
export const ARRIVAL_DOUBT_S = 1

export interface Run {
  record: CommandRecord
  /** The record's own, or the one that its time tag carries. */
  command: Command
  isStored: boolean
  /** It runs in a cycle between these, if it runs. */
  earliestS: number
  latestS: number
  /** Whether the spacecraft has said that it accepted it. */
  isSure: boolean
}

/** The command as it arrives. Null if it cannot run. One that is queued is given `queueEndS`. */
export function arrivalOf(record: CommandRecord, doubtS: number, queueEndS = Infinity): Run | null {
  const { command, status, ranS, onBoardS, queuedS } = record
  const isSure = status === 'accepted'
  const between = (earliestS: number, latestS: number): Run => ({
    record,
    command,
    isStored: false,
    earliestS,
    latestS,
    isSure,
  })
  if (status === 'queued') return between(queuedS + 1, queueEndS + doubtS)
  const runS = runTimeS(record)
  if (runS === null) return null
  if (ranS !== undefined) return between(ranS, ranS)
  return between(runS - doubtS, Math.min(runS + doubtS, onBoardS ?? Infinity))
}

/** Decoding is slow, and a full store is looked through for every command that is judged. */
const carried = new WeakMap<Command, ReturnType<typeof storedIn>>()

/** The command that a time tag carries, at its time. Null for any other, and if it cannot run. */
export function storedRunOf(record: CommandRecord): Run | null {
  const { command, status, effect, stored } = record
  if (command.name !== 'CDH_TIME_TAG' || effect === 'erased' || stored?.fate === 'rejected') return null
  if (status === 'cancelled' || status === 'refused' || status === 'rejected') return null
  if (!carried.has(command)) carried.set(command, storedIn(command))
  const timed = carried.get(command)
  if (!timed) return null
  const { timeS } = timed
  const isSure = stored?.fate === 'ran'
  return { record, command: timed.command, isStored: true, earliestS: timeS, latestS: timeS, isSure }
}

/** Of two that arrive, or two that are stored for one second, the first sent runs first. Stored ones run last in a cycle. */
export function mayPrecede(one: Run, other: Run): boolean {
  if (one.isStored !== other.isStored) return one.earliestS + Number(one.isStored) <= other.latestS
  if (one.isStored && one.earliestS !== other.earliestS) return one.earliestS < other.earliestS
  return one.record.id < other.record.id
}

/** Whether it certainly ran after `earlier`, and by the cycle `untilS`. */
export function surelyFollows(later: Run, earlier: Run, untilS: number): boolean {
  return later !== earlier && later.isSure && later.latestS <= untilS && !mayPrecede(later, earlier)
}

/** Every run that may fall in the span, both ends included, in the order of sending. */
export function runsOf(
  records: readonly CommandRecord[],
  { fromS, toS }: { fromS: number; toS: number },
  doubtS: number,
  queueEndS: number,
): Run[] {
  const runs: Run[] = []
  for (const record of records)
    for (const run of [arrivalOf(record, doubtS, queueEndS), storedRunOf(record)])
      if (run && run.latestS >= fromS && run.earliestS <= toS) runs.push(run)
  return runs
}

/** What the judges of a command may know of the others. */
export interface RunList {
  /** How far the ground's idea of an arrival may be out. */
  readonly arrivalDoubtS: number
  runs(fromS: number, toS: number): Run[]
}
