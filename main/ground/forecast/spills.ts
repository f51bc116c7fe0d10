/** When the recorder would play with no dish in lock, and which new command is to blame. */
import type { Command } from '@shared/dictionary/commands'
import type { Hazard } from '@shared/dictionary/hazards'
import { LONGEST_FORECAST_S, type OutageCause } from '@shared/records/forecast'
import { formatUtc } from '@shared/time/utc'
import type { Step } from './cycle'
import type { Arrival } from './itinerary'
import { isResetting, type Outlook } from './outlook'
import { causeOf, isLocked } from './reception'
import type { Start } from './reported'
import { affectsLink, runs } from './trial'
import { walk } from './walk'

/** In spacecraft time. */
interface Spill {
  fromS: number
  /** Infinity if that is beyond the forecast. */
  toS: number
  cause: OutageCause
  /** Whether the schedule takes lock away, whatever the spacecraft does. */
  isScheduled: boolean
}

const WHY: Record<OutageCause, string> = {
  retune: 'the station is locking again',
  weak: 'the signal is too weak for lock',
  dark: 'nothing radiates',
  conjunction: 'the Sun hides the spacecraft',
  occultation: 'the planet hides the spacecraft',
  noTrack: 'no dish listens',
}

/** Without Earth's direction, only the schedule's silences are known. */
const isSpilling = (outlook: Outlook): boolean =>
  outlook.isPlaying &&
  !isResetting(outlook) &&
  (outlook.gnc.ephemerisLost ? outlook.reception.silence !== null : !isLocked(outlook))

/** A playback that is left running after the last command is followed through one more, relocks aside. */
function spillsOf({ outlook, setting, arrivals }: Start, plan: readonly Arrival[], lastS: number): Spill[] {
  const spills: Spill[] = []
  const untilS = Math.min(lastS + LONGEST_FORECAST_S, setting.sky.endS)
  let before = outlook
  for (const now of walk(outlook, untilS, setting, { arrivals: [...arrivals, ...plan] })) {
    const { timeS, reception } = now
    const last = spills.at(-1)
    if (last?.toS === Infinity) {
      if (!isSpilling(now)) last.toS = timeS
    } else if (isSpilling(now)) {
      const isScheduled = reception.silence !== null || reception.tuning !== before.reception.tuning
      spills.push({ fromS: timeS, toS: Infinity, cause: causeOf(now), isScheduled })
    }
    const isThrough = last !== undefined && last.cause !== 'retune' && last.toS > lastS && last.toS <= timeS
    if (timeS >= lastS && (!now.isPlaying || isThrough)) break
    before = now
  }
  return spills
}

const plays = ({ name, args }: Command): boolean =>
  name === 'SSR_REWIND' || (name === 'SSR_PLAYBACK' && args.state === 'ENABLED')
const erases = ({ name }: Command): boolean => name === 'CDH_CANCEL_TAG' || name === 'CDH_CLEAR_TAGS'
const isSuspect = (step: Step): boolean => {
  const { command, planned } = step.order
  return planned !== undefined && runs(step) && (plays(command) || erases(command) || affectsLink(command))
}

/** The one that takes lock from a playback, or else starts it, or else does away with its stop. */
function culpritOf(spill: Spill, steps: readonly Step[], isNew: boolean): Step | undefined {
  const earlier = steps.filter(({ before }) => before.timeS <= spill.fromS)
  const playing = earlier.slice(earlier.findLastIndex(({ after }) => !after.isPlaying) + 1).filter(isSuspect)
  const during = steps.filter(({ before: { timeS } }) => timeS > spill.fromS && timeS < spill.toS)
  const breaks = ({ order }: Step): boolean => isNew && !spill.isScheduled && affectsLink(order.command)
  const starts = ({ order }: Step): boolean => plays(order.command)
  const spoils = (step: Step): boolean => breaks(step) || (isNew && erases(step.order.command))
  return (
    playing.findLast(breaks) ??
    playing.findLast(starts) ??
    during.filter(isSuspect).find(starts) ??
    earlier.filter(isSuspect).findLast(spoils)
  )
}

/** The first, and the next that is more than a relock. */
function consequenceOf([{ fromS, toS, cause }, ...later]: [Spill, ...Spill[]]): string {
  const next = later.find((one) => one.cause !== 'retune') ?? later[0]
  const again = next ? ` The same goes for ${formatUtc(next.fromS)}, when ${WHY[next.cause]}.` : ''
  const length = toS < Infinity ? `until ${formatUtc(toS)}` : 'from then on'
  return `The recorder would be playing at ${formatUtc(fromS)} on board, when ${WHY[cause]}. What it sends ${length} is lost, unless SSR_PLAYBACK is DISABLED for that time.${again}`
}

/** By their place in the plan. `steps` are those of the whole fold. */
export function spillHazards(
  start: Start,
  plan: readonly Arrival[],
  steps: readonly Step[],
): Map<number, Hazard> {
  const everPlays = start.outlook.isPlaying || steps.some(({ after }) => after.isPlaying)
  if (!everPlays || !steps.some(isSuspect)) return new Map()
  const blamed = new Map<number, [Spill, ...Spill[]]>()
  const lastS = steps.at(-1)?.before.timeS ?? start.outlook.timeS
  const spills = spillsOf(start, plan, lastS)
  const old = spills.length > 0 ? spillsOf(start, [], lastS) : []
  for (const spill of spills) {
    const isNew = !old.some(({ fromS, toS }) => fromS <= spill.fromS && spill.fromS < toS)
    const planned = culpritOf(spill, steps, isNew)?.order.planned
    if (planned === undefined) continue
    const own = blamed.get(planned)
    if (own) own.push(spill)
    else blamed.set(planned, [spill])
  }
  return new Map(
    Array.from(blamed, ([planned, own]) => [
      planned,
      { name: 'PLAYS_UNHEARD', consequence: consequenceOf(own) },
    ]),
  )
}
