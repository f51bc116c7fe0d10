/** Judges the commands of one fold, each in the company in which it runs. */
import type { Hazard } from '@shared/dictionary/hazards'
import { OUTCOMES } from '@shared/dictionary/outcomes'
import { atOnce, type Sliced } from '@shared/input/sliced'
import type { Order } from './consequences'
import { attempt, type Step } from './cycle'
import { hazardsOf, listedFor } from './hazards'
import type { Setting } from './setting'
import { runs, trialOf, type Trial } from './trial'

export interface Verdict {
  step: Step
  /** Null for a command that cannot do harm, or does not run. */
  trial: Trial | null
  hazards: Hazard[]
}

/** The same in every fold, and for a time tag as for the command that it stores. */
export function keyOf({ id, planned, tag }: Order & { tag?: number | null }): string {
  return planned !== undefined ? `plan ${planned}` : id !== null ? `id ${id}` : `tag ${tag}`
}

/** Whether `step` belongs with the group that `first` begins. */
export type Grouping = (first: Step, step: Step) => boolean

const isPlanned = ({ order }: Step): boolean => order.planned !== undefined

/** Those stored for one second are judged together, unless only some of them are still to be sent. */
const isStoredWith: Grouping = (first, step) =>
  first.before.timeS === step.before.timeS && isPlanned(first) === isPlanned(step)

function groupsOf(steps: readonly Step[], isSentWith: Grouping): [Step, ...Step[]][] {
  const groups: [Step, ...Step[]][] = []
  const open = new Map<boolean, [Step, ...Step[]]>()
  for (const step of steps) {
    let group = open.get(step.isStored)
    if (group && (step.isStored ? isStoredWith : isSentWith)(group[0], step)) group.push(step)
    else {
      groups.push((group = [step]))
      open.set(step.isStored, group)
    }
  }
  return groups
}

/** By key, for the steps that are wanted. A time tag is judged when it runs, and not when it is stored. */
export function* findingVerdicts(
  steps: readonly Step[],
  setting: Setting,
  isWanted: (step: Step) => boolean,
  isSentWith: Grouping = () => false,
): Sliced<Map<string, Verdict>> {
  const verdicts = new Map<string, Verdict>()
  const acts = steps.filter((step) => step.order.command.name !== 'CDH_TIME_TAG' || !runs(step))
  const mayHarm = (step: Step): boolean => runs(step) && listedFor(step.order.command).length > 0
  for (const step of acts.filter((one) => one.loss !== null && isWanted(one))) {
    // A loss is never so sure that a command should go unquestioned.
    const arrived = attempt(step.before, step.order, false, setting)
    const isJudged = mayHarm(arrived) && step.order.command.name !== 'CDH_TIME_TAG'
    const hazards = isJudged ? hazardsOf(arrived, trialOf([arrived], setting), setting) : []
    verdicts.set(keyOf(step.order), { step, trial: null, hazards })
    yield verdicts.size / acts.length
  }
  for (const group of groupsOf(
    acts.filter(({ loss }) => loss === null),
    isSentWith,
  )) {
    const wanted = group.filter(isWanted)
    const trial = wanted.some(mayHarm) ? trialOf(group, setting) : null
    for (const step of wanted) {
      const hazards = trial && runs(step) ? hazardsOf(step, trial, setting) : []
      verdicts.set(keyOf(step.order), { step, trial, hazards })
    }
    yield verdicts.size / acts.length
  }
  return verdicts
}

export const verdictsOf = (...given: Parameters<typeof findingVerdicts>): Map<string, Verdict> =>
  atOnce(findingVerdicts(...given))

/** What is amiss with a command, by kind, in whole sentences. */
export function troublesOf({ step, trial, hazards }: Verdict): Map<string, string> {
  const troubles = new Map<string, string>(hazards.map(({ name, consequence }) => [name, consequence]))
  if (step.rejection) troubles.set('rejected', `It will be rejected: ${OUTCOMES[step.rejection]}.`)
  if (trial?.lock === 'absent') troubles.set('absent', 'It will no longer bring lock back.')
  return troubles
}

/** Those of its troubles that it did not have before. */
export function worsening(now: Verdict, was: Verdict | undefined): Map<string, string> {
  if (!was) return new Map()
  const old = troublesOf(was)
  const isNew = (kind: string): boolean =>
    kind === 'absent' ? was.trial?.lock === 'returns' : !old.has(kind)
  return new Map([...troublesOf(now)].filter(([kind]) => isNew(kind)))
}
