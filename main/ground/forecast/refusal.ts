/** What the ground will not send: a time tag that the spacecraft could only reject. */
import { MAX_TIME_TAGS, type Command } from '@shared/dictionary/commands'
import { OUTCOMES } from '@shared/dictionary/outcomes'
import { storedIn } from '@shared/records/command'
import { formatUtc } from '@shared/time/utc'
import type { Basis } from './basis'
import { startOf } from './reported'
import { advance } from './walk'

const isTag = ({ name }: Command): boolean => name === 'CDH_TIME_TAG'

export function lateTagRefusal({ name, args }: Command, arrivalS: number): string | null {
  if (name !== 'CDH_TIME_TAG' || args.time >= arrivalS) return null
  return `${formatUtc(args.time)} will be past when the command arrives, at ${formatUtc(arrivalS)}; choose that time or a later one`
}

export function fullStoreRefusal(taken: number): string {
  const state = taken >= MAX_TIME_TAGS ? 'is full' : `has room for only ${MAX_TIME_TAGS - taken} more`
  return `the on-board store of ${MAX_TIME_TAGS} commands ${state}; cancel some, or wait for them to run`
}

/** No more than this can be on board when a command sent now arrives. It spares most tags a forecast. */
function mostStored({ telemetry, commanding }: Basis): number {
  const madeS = telemetry.packetTimeS('HOUSEKEEPING')
  const newer = commanding.records.filter(
    ({ command, flight }) => isTag(command) && (flight?.arrivalS ?? Infinity) >= madeS,
  )
  return (telemetry.read('CDH_TAGS') ?? 0) + newer.length
}

/** For commands that are to go together: the cause and the way out, or null if all may go. */
export function refusalOf(ground: Basis, commands: readonly Command[]): string | null {
  const tags = commands.filter(isTag)
  const [first] = tags
  if (!first) return null
  if (!tags.every(storedIn)) return OUTCOMES.TAG_BAD_COMMAND
  const arrivalS = ground.commanding.arrivalS(...commands)
  const [late] = tags.flatMap((tag) => lateTagRefusal(tag, arrivalS) ?? [])
  if (late) return late
  const start = mostStored(ground) + tags.length > MAX_TIME_TAGS && startOf(ground)
  const outlook = start && advance(start.outlook, ground.commanding.arrivalS(first), start.setting, start)
  const taken = outlook ? outlook.stored.length + outlook.unlistedTags : 0
  return taken + tags.length <= MAX_TIME_TAGS ? null : fullStoreRefusal(taken)
}
