/** Gives a drill's faults on time, and judges its objectives by the telemetry that the operator has. */
import { z } from 'zod'
import type { ObjectiveView } from '@shared/drills/objective'
import { holds } from '@shared/procedure/condition'
import type { Ground } from '../ground/ground'
import type { Task } from '../ground/tasks'
import type { Rehearsal } from '../rehearsal/rehearsal'
import { timeOfWhen, type Drill, type Objective } from './drill-file'

const moment = z.int().nullable()

/** It changes only when something happens, so it can be archived at each change and taken up again from there. */
export const progressSchema = z.object({
  startS: z.int(),
  endS: moment,
  /** Whether the operator ended it. */
  isGivenUp: z.boolean(),
  hintTimesS: z.array(z.int()),
  faults: z.array(z.object({ timeS: moment, shownS: moment })),
  objectives: z.array(
    z.object({
      /** Since when a `reach` has held, or a `keep` has not. */
      sinceS: moment,
      /** For a `keep`: how long it had not held before that. */
      brokenForS: z.int(),
      /** When the hold that met a `reach` began, or a `keep` ran out of allowance. */
      doneS: moment,
    }),
  ),
})
export type Progress = z.output<typeof progressSchema>
type Standing = Progress['objectives'][number]

export function newProgress({ faults, objectives }: Drill, startS: number): Progress {
  return {
    startS,
    endS: null,
    isGivenUp: false,
    hintTimesS: [],
    faults: faults.map(() => ({ timeS: null, shownS: null })),
    objectives: objectives.map(() => ({ sinceS: null, brokenForS: 0, doneS: null })),
  }
}

/** Whether the telemetry in hand is from after that moment on board, or would be if it had not stopped. */
function hasNewsOf({ telemetry, timeS }: Ground, onBoardS: number | null): boolean {
  if (onBoardS === null) return false
  if (telemetry.packetTimeS('HOUSEKEEPING') > onBoardS) return true
  return telemetry.isStale('HOUSEKEEPING') && timeS > onBoardS + telemetry.delayS
}

function judge(
  ground: Ground,
  objective: Objective,
  standing: Standing,
  { faults }: Progress,
): Partial<Standing> | null {
  const { timeS, telemetry } = ground
  const { sinceS, brokenForS } = standing
  if (objective.kind === 'keep') {
    const isKept = objective.conditions.every((condition) => holds(condition, telemetry.read))
    if (isKept) return sinceS === null ? null : { sinceS: null, brokenForS: brokenForS + timeS - sinceS }
    if (brokenForS + timeS - (sinceS ?? timeS) >= objective.allowS) return { doneS: timeS }
    return sinceS === null ? { sinceS: timeS } : null
  }
  const fault = faults[objective.after - 1]
  const isReached =
    (!fault || hasNewsOf(ground, fault.timeS)) &&
    objective.conditions.every((condition) => holds(condition, telemetry.readFresh))
  if (!isReached) return sinceS === null ? null : { sinceS: null }
  if (timeS - (sinceS ?? timeS) >= objective.holdS) return { doneS: sinceS ?? timeS }
  return sinceS === null ? { sinceS: timeS } : null
}

/** Nothing is left to do once every fault has come and everything has been reached, on time or late. */
function isOver(drill: Drill, progress: Progress, timeS: number): boolean {
  if (timeS >= progress.startS + drill.durationS) return true
  const reaching = progress.objectives.filter((_, at) => drill.objectives[at]?.kind === 'reach')
  const hasAllCome = progress.faults.every((fault) => fault.timeS !== null)
  return hasAllCome && reaching.length > 0 && reaching.every(({ doneS }) => doneS !== null)
}

/** Keeps `progress` up to date until the drill ends, and calls `changed` in each cycle that changes it. */
export function* referee(
  rehearsal: Rehearsal,
  drill: Drill,
  progress: Progress,
  changed = (): void => undefined,
): Task {
  const { ground } = rehearsal
  while (progress.endS === null) {
    const { timeS, telemetry } = ground
    let hasChanged = false
    const change = <Part extends object>(part: Part, changes: Partial<Part> | null): void => {
      if (changes) Object.assign(part, changes)
      hasChanged ||= changes !== null
    }
    drill.faults.forEach(({ at, fault, shows = [] }, number) => {
      const state = progress.faults[number]
      if (!state || state.shownS !== null || timeS < timeOfWhen(at, progress.startS)) return
      if (state.timeS === null) {
        if (fault) rehearsal.instruct({ kind: 'fault', fault })
        change(state, { timeS })
      } else if (
        timeS > state.timeS + telemetry.delayS &&
        shows.some((sign) => holds(sign, telemetry.readFresh))
      ) {
        change(state, { shownS: timeS })
      }
    })
    drill.objectives.forEach((objective, number) => {
      const standing = progress.objectives[number]
      if (standing?.doneS === null) change(standing, judge(ground, objective, standing, progress))
    })
    if (isOver(drill, progress, timeS)) change(progress, { endS: timeS })
    if (hasChanged) changed()
    if (progress.endS === null) yield
  }
}

/** Tells nothing of the faults: an objective that waits for one looks like any other that is open. */
export function objectiveViews(drill: Drill, progress: Progress, timeS: number): ObjectiveView[] {
  return drill.objectives.map((objective, number): ObjectiveView => {
    const { text } = objective
    const { sinceS = null, doneS = null } = progress.objectives[number] ?? {}
    const isOver = progress.endS !== null
    if (objective.kind === 'keep') {
      const state = doneS !== null ? 'missed' : !isOver ? 'keeping' : progress.isGivenUp ? 'missed' : 'met'
      return { text, deadlineS: null, doneS, state }
    }
    const deadlineS = timeOfWhen(objective.by, progress.startS)
    if (doneS !== null) return { text, deadlineS, doneS, state: doneS <= deadlineS ? 'met' : 'late' }
    if (isOver) return { text, deadlineS, doneS, state: 'missed' }
    return {
      text,
      deadlineS,
      doneS,
      state: sinceS !== null ? 'holding' : timeS > deadlineS ? 'overdue' : 'open',
    }
  })
}
