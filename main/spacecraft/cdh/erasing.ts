/** Stored commands that leave the store without running. Each is written in the command log. */
import type { Outcome } from '@shared/dictionary/outcomes'
import type { LogEntryKind } from '@shared/dictionary/telemetry'
import { logFate, type CommandLog } from './command-log'
import type { DownlinkQueue } from './downlink-queue'
import type { TagStore, TimeTag } from './time-tags'

interface Erasing {
  craft: { timeTags: TagStore; commandLog: CommandLog; downlink: DownlinkQueue }
  timeS: number
}

export function eraseTags({ craft, timeS }: Erasing, erased: readonly TimeTag[], kind: LogEntryKind): void {
  const { timeTags, commandLog, downlink } = craft
  for (const tag of erased) logFate(commandLog, tag, { kind, timeS })
  timeTags.tags = timeTags.tags.filter((tag) => !erased.includes(tag))
  // The list that waits for the downlink would show them as still stored.
  downlink.lanes.list = []
  timeTags.changed = true
}

export function cancelTag(cycle: Erasing, tag: number): Outcome {
  const found = cycle.craft.timeTags.tags.find((entry) => entry.tag === tag)
  if (!found) return 'TAG_NOT_FOUND'
  eraseTags(cycle, [found], 'CANCELLED')
  return 'ACCEPTED'
}

export function clearTags(cycle: Erasing): Outcome {
  eraseTags(cycle, cycle.craft.timeTags.tags, 'CLEARED')
  return 'ACCEPTED'
}
