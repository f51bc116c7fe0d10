/** Judges new commands with all that follows them: each one's own hazards, and what it does to those stored. */
import type { Hazard } from '@shared/dictionary/hazards'
import { atOnce, type Sliced } from '@shared/input/sliced'
import { DAY_S, formatClock } from '@shared/time/utc'
import type { Step } from './cycle'
import { blindHazards, nameStored } from './hazards'
import type { Arrival } from './itinerary'
import type { Outlook } from './outlook'
import type { Planned } from './plan-rows'
import type { Start } from './reported'
import { spillHazards } from './spills'
import {
  findingVerdicts,
  keyOf,
  troublesOf,
  verdictsOf,
  worsening,
  type Grouping,
  type Verdict,
} from './verdicts'
import { walk } from './walk'

/** Longer than the timeline, so that what is stored for the end of a conjunction is still judged. */
const LONGEST_JUDGED_S = 31 * DAY_S
const TOO_FAR = 'It runs too far ahead to be judged.'

export const runTimeOf = ({ command, arrivalS }: Arrival): number =>
  command.name === 'CDH_TIME_TAG' ? Math.max(arrivalS, command.args.time) : arrivalS

/** When the last of these and of those stored runs, of all that can be judged. */
export function lastRunS({ stored, timeS }: Outlook, arrivals: readonly Arrival[], nowS: number): number {
  const timesS = [
    ...stored.map(({ timeS: runS }) => runS),
    ...arrivals.flatMap((one) => [one.arrivalS, runTimeOf(one)]),
  ]
  return timesS.reduce(
    (lastS, runS) => (runS <= nowS + LONGEST_JUDGED_S ? Math.max(lastS, runS) : lastS),
    timeS,
  )
}

export function* folding(
  { outlook, setting, arrivals }: Start,
  plan: readonly Arrival[],
  untilS: number,
): Sliced<Step[]> {
  const log: Step[] = []
  for (const { timeS } of walk(outlook, untilS, setting, { arrivals: [...arrivals, ...plan], log }))
    yield (timeS - outlook.timeS) / (untilS - outlook.timeS)
  return log
}

export const stepsOf = (...given: Parameters<typeof folding>): Step[] => atOnce(folding(...given))

const isSent = ({ order }: Step): boolean => order.planned === undefined
const isSentAndStored = (step: Step): boolean => step.isStored && isSent(step)

export interface Spoilt {
  step: Step
  kinds: string[]
  consequence: string
}

/** The stored commands of `now` that fare worse than in the fold that `was` gives, in the order in which they run. */
export function spoiltOf(now: Iterable<Verdict>, was: () => Step[], start: Pick<Start, 'setting'>): Spoilt[] {
  const troubled = [...now].filter((verdict) => isSentAndStored(verdict.step) && troublesOf(verdict).size > 0)
  if (troubled.length === 0) return []
  const keys = new Set(troubled.map(({ step }) => keyOf(step.order)))
  const before = verdictsOf(was(), start.setting, ({ order }) => keys.has(keyOf(order)))
  return troubled.flatMap((verdict) => {
    const added = worsening(verdict, before.get(keyOf(verdict.step.order)))
    return added.size === 0
      ? []
      : [{ step: verdict.step, kinds: [...added.keys()], consequence: [...added.values()].join(' ') }]
  })
}

export const nameStep = ({ order: { command }, before: { timeS } }: Step): string =>
  nameStored({ command, timeS })

/** By their place in the plan: the commands that spoil stored ones. Each is found by halving the plan. */
function spoilers(
  start: Start,
  plan: readonly Planned[],
  verdicts: Map<string, Verdict>,
  untilS: number,
): Map<number, Hazard> {
  let baseline: Step[] | undefined
  const was = (): Step[] => (baseline ??= stepsOf(start, [], untilS))
  const found = new Map<number, Hazard>()
  let left = spoiltOf(verdicts.values(), was, start)
  for (let [first] = left; first; [first] = left) {
    const spoiltBy = (count: number, lastS: number): Set<string> => {
      const keys = new Set(left.map(({ step }) => keyOf(step.order)))
      const steps = stepsOf(start, plan.slice(0, count), lastS)
      const then = verdictsOf(steps, start.setting, ({ order }) => keys.has(keyOf(order)))
      return new Set(spoiltOf(then.values(), was, start).map(({ step }) => keyOf(step.order)))
    }
    let [harmless, harmful] = [0, plan.length]
    while (harmful - harmless > 1) {
      const middle = (harmless + harmful) >> 1
      if (spoiltBy(middle, first.step.before.timeS).has(keyOf(first.step.order))) harmful = middle
      else harmless = middle
    }
    const alsoSpoilt = harmful < plan.length ? spoiltBy(harmful, untilS) : null
    const others = left.slice(1).filter(({ step }) => alsoSpoilt?.has(keyOf(step.order)) === false)
    const more = left.length - 1 - others.length
    const consequence = `It spoils the stored ${nameStep(first.step)}${more > 0 ? `, and ${more} more` : ''}. ${first.consequence}`
    if (!found.has(harmful - 1)) found.set(harmful - 1, { name: 'SPOILS_STORED', consequence })
    left = others
  }
  return found
}

/** A cancel can remove only what is still waiting when it arrives. */
function lateness(
  { command: { name, args }, arrivalS }: Planned,
  ran: readonly Step[],
  { setting }: Start,
): Hazard[] {
  if (name !== 'CDH_CANCEL_TAG' && name !== 'CDH_CLEAR_TAGS') return []
  const isMeant = ({ order: { tag = null, id, command } }: Step): boolean =>
    name === 'CDH_CLEAR_TAGS' || setting.numberOf({ tag, id, command, timeS: arrivalS }) === args.tag
  const [first, ...more] = ran.filter((step) => step.before.timeS < arrivalS && isMeant(step))
  if (!first) return []
  const others = more.length > 0 ? `, and for ${more.length} more` : ''
  const consequence = `It arrives at ${formatClock(arrivalS)}, too late for ${nameStep(first)}${others}.`
  return [{ name: 'TOO_LATE', consequence }]
}

export interface Review {
  /** By key. */
  verdicts: Map<string, Verdict>
  /** For each command of the plan. */
  hazards: Hazard[][]
}

/** `steps` are those of the whole fold, up to `lastRunS`. Commands sent earlier are judged only if `judgesAll`. */
export function* reviewing(
  start: Start,
  plan: readonly Planned[],
  steps: readonly Step[],
  { nowS, isSentWith, judgesAll = false }: { nowS: number; isSentWith?: Grouping; judgesAll?: boolean },
): Sliced<Review> {
  const firstS = plan.reduce((timeS, one) => Math.min(timeS, runTimeOf(one)), Infinity)
  const follows = (step: Step): boolean => step.isStored && step.before.timeS >= firstS
  const isWanted = (step: Step): boolean => judgesAll || !isSent(step) || follows(step)
  const verdicts = yield* findingVerdicts(steps, start.setting, isWanted, isSentWith)
  const ran = steps.filter(isSentAndStored)
  const lastS = ran.at(-1)?.before.timeS ?? -Infinity
  const spoiling = lastS >= firstS ? spoilers(start, plan, verdicts, lastS) : null
  const spilling = spillHazards(start, plan, steps)
  const waits = plan.map((one) => start.setting.contact.waitOf(one.wantedS, one.sentS))
  // One wait is one hazard, however many commands share it.
  const newWaits = (at: number): Hazard[] =>
    (waits[at] ?? []).filter(({ consequence }) => consequence !== waits[at - 1]?.[0]?.consequence)
  const hazards = plan.map((one, at) => {
    if (runTimeOf(one) > nowS + LONGEST_JUDGED_S) return blindHazards(one.command, TOO_FAR)
    const [spoils, spills] = [spoiling?.get(one.planned), spilling.get(one.planned)]
    return [
      ...(verdicts.get(keyOf(one))?.hazards ?? []),
      ...(spoils ? [spoils] : []),
      ...(spills ? [spills] : []),
      ...lateness(one, ran, start),
      ...newWaits(at),
    ]
  })
  return { verdicts, hazards }
}
