/** One cycle's judgement of one objective. What counts as evidence is the ground's rule. */
import { z } from 'zod'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { holds, parametersOf, type Condition } from '@shared/procedure/condition'
import type { Evidence } from '../ground/evidence/evidence'
import type { Objective } from './drill-file'
import type { Soundness } from './sound-tables'

const moment = z.int().nullable()

/** The defaults are for drills that release 0.1.0 archived. */
export const standingSchema = z.object({
  /** Since when a `reach` has held, or a `keep` has not. */
  sinceS: moment,
  /** For a `keep`: how long it had not held before that. */
  brokenForS: z.int(),
  /** When the hold that met a `reach` began, or a `keep` ran out of allowance. */
  doneS: moment,
  /** For a `keep`: since when telemetry has said nothing of it, and for how long it had not before. */
  unseenSinceS: moment.default(null),
  unseenForS: z.int().default(0),
  /** For a `reach`: whether only a table stood in its way when its conditions last held. */
  isUnsound: z.boolean().default(false),
})
export type Standing = z.output<typeof standingSchema>

export const newStanding = (): Standing => standingSchema.parse({ sinceS: null, brokenForS: 0, doneS: null })

export interface Witness {
  timeS: number
  /** One way, in whole seconds. */
  delayS: number
  evidence: Pick<Evidence, 'doubt' | 'readSince' | 'resetAfter'>
  isSound: Soundness
}

type Reach = Extract<Objective, { kind: 'reach' }>
type Keep = Extract<Objective, { kind: 'keep' }>

export function judgeReach(
  { conditions, sound, holdS }: Reach,
  standing: Standing,
  causeS: number,
  { timeS, delayS, evidence, isSound }: Witness,
): Partial<Standing> {
  if (causeS === Infinity) return { sinceS: null }
  const allHold = (read: ParameterReader): boolean => conditions.every((condition) => holds(condition, read))
  const read = evidence.readSince(causeS)
  if (!allHold(read)) return { sinceS: null }
  if (!sound.every((place) => isSound(place, read))) return { sinceS: null, isUnsound: true }
  const sinceS = standing.sinceS ?? timeS
  // At a low rate one packet stays fresh for minutes, so the end of a hold needs telemetry of its own.
  const hasHeld = holdS === 0 || allHold(evidence.readSince(sinceS - delayS + holdS))
  return { sinceS, doneS: hasHeld ? sinceS : null, isUnsound: false }
}

const lengthS = (sinceS: number | null, untilS: number): number => untilS - (sinceS ?? untilS)

export function judgeKeep(
  { conditions, allowS }: Keep,
  standing: Standing,
  startS: number,
  { timeS, evidence }: Witness,
): Partial<Standing> {
  const read = evidence.readSince()
  const failing = conditions.filter((condition) => !holds(condition, read))
  const isBroken = failing.some((condition) => !parametersOf(condition).some((name) => evidence.doubt(name)))
  const isUnseen = !isBroken && failing.length > 0
  const brokenForS = standing.brokenForS + lengthS(standing.sinceS, timeS)
  if (isBroken && brokenForS >= allowS) return { doneS: timeS }
  // The count of resets speaks for the time that went unseen, as no other reading does.
  const isVouchedFor = conditions.every(isOfResets) && evidence.resetAfter(startS) === 'no'
  const unseenForS = isVouchedFor ? 0 : standing.unseenForS + lengthS(standing.unseenSinceS, timeS)
  return {
    ...(isBroken ? { sinceS: standing.sinceS ?? timeS } : { sinceS: null, brokenForS }),
    ...(isUnseen ? { unseenSinceS: standing.unseenSinceS ?? timeS } : { unseenSinceS: null, unseenForS }),
  }
}

const isOfResets = (condition: Condition): boolean =>
  parametersOf(condition).every((name) => name === 'CDH_RESETS')

/** Whether a `keep` would be past its allowance at the end of that second, had it been broken whenever unseen. */
export function mayBeBroken({ allowS }: Keep, standing: Standing, timeS: number): boolean {
  const { brokenForS, unseenForS, sinceS, unseenSinceS } = standing
  return brokenForS + unseenForS + lengthS(sinceS ?? unseenSinceS, timeS + 1) > allowS
}
