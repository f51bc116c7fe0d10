/** What the ground will not send: a time tag that the spacecraft could only reject. */
import { MAX_TIME_TAGS, type Command } from '@shared/dictionary/commands'
import { OUTCOMES } from '@shared/dictionary/outcomes'
import { storedIn } from '@shared/records/command'
import { formatUtc } from '@shared/time/utc'
import type { Basis } from './basis'
import { outlookOnArrival } from './consequences'

/** For commands that are to go together: the cause and the way out, or null if all may go. */
export function refusalOf(ground: Basis, commands: readonly Command[]): string | null {
  const tags = commands.filter((command) => command.name === 'CDH_TIME_TAG')
  const [first] = tags
  if (!first) return null
  if (!tags.every(storedIn)) return OUTCOMES.TAG_BAD_COMMAND
  const arrivalS = ground.commanding.arrivalS(...commands)
  const late = tags.find(({ args }) => args.time < arrivalS)
  if (late) {
    return `${formatUtc(late.args.time)} will be past when the command arrives, at ${formatUtc(arrivalS)}; choose that time or a later one`
  }
  const outlook = outlookOnArrival(ground, first)
  const taken = outlook ? outlook.stored.length + outlook.unlistedTags : 0
  if (taken + tags.length <= MAX_TIME_TAGS) return null
  const state = taken >= MAX_TIME_TAGS ? 'is full' : `has room for only ${MAX_TIME_TAGS - taken} more`
  return `the on-board store of ${MAX_TIME_TAGS} commands ${state}; cancel some, or wait for them to run`
}
