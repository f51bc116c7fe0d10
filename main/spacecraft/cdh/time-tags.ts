/** Commands stored on board to run at a set time. */
import { MAX_TIME_TAGS, type CommandArgs } from '@shared/dictionary/commands'
import type { Outcome } from '@shared/dictionary/outcomes'
import { decodeStoredCommand } from '@shared/packets/command-packet'

export interface TimeTag {
  tag: number
  sequenceCount: number
  timeS: number
  /** Opcode and arguments, as hex. */
  command: string
  /** Of the packet that stored it, and its entry in the command log. Release 0.1.0's snapshots have neither. */
  crc?: number
  logNumber?: number
}

export interface TagStore {
  /** In the order they will run. */
  tags: TimeTag[]
  lastTag: number
  /** Whether the ground's copy of the list is out of date. */
  changed: boolean
}

export const emptyTagStore = (): TagStore => ({ tags: [], lastTag: 0, changed: false })

export function storeTag(
  store: TagStore,
  args: CommandArgs<'CDH_TIME_TAG'>,
  sequenceCount: number,
  timeS: number,
): Outcome {
  const { command } = decodeStoredCommand(args.command)
  if (!command || command.name === 'CDH_TIME_TAG') return 'TAG_BAD_COMMAND'
  if (args.time < timeS) return 'TAG_IN_PAST'
  if (store.tags.length >= MAX_TIME_TAGS) return 'TAG_STORE_FULL'
  store.lastTag = (store.lastTag % 0xffff) + 1
  store.tags.push({ tag: store.lastTag, sequenceCount, timeS: args.time, command: args.command })
  // The sort is stable, so commands for one second run in the order they were stored.
  store.tags.sort((a, b) => a.timeS - b.timeS)
  store.changed = true
  return 'ACCEPTED'
}

export function takeDueTag(store: TagStore, timeS: number): TimeTag | undefined {
  if ((store.tags[0]?.timeS ?? Infinity) > timeS) return undefined
  store.changed = true
  return store.tags.shift()
}
