/** Gives a drill's faults on time, and judges its objectives on telemetry that was made after them. */
import { z } from 'zod'
import type { Fault } from '@shared/dictionary/faults'
import type { ObjectiveView } from '@shared/drills/objective'
import { holds } from '@shared/procedure/condition'
import { keysOf } from '@shared/text/names'
import type { Task } from '../ground/tasks'
import { timeOfWhen, type Drill, type HiddenFault } from './drill-file'
import { judgeKeep, judgeReach, mayBeBroken, newStanding, standingSchema, type Witness } from './judging'
import { soundnessIn, type Truth } from './sound-tables'

const moment = z.int().nullable()

/** It changes only when something happens, so it can be archived at each change and taken up again from there. */
export const progressSchema = z.object({
  startS: z.int(),
  endS: moment,
  /** Whether the operator ended it. */
  isGivenUp: z.boolean(),
  hintTimesS: z.array(z.int()),
  faults: z.array(z.object({ timeS: moment, shownS: moment })),
  objectives: z.array(standingSchema),
})
export type Progress = z.output<typeof progressSchema>

const UNSEEN = 'telemetry was missing for longer than it may be broken'
const NO_FAULT = 'the fault never showed, so there was nothing to put right'
const UNSOUND = 'the readings were right, but a table was not sound in every entry'

export function newProgress({ faults, objectives }: Drill, startS: number): Progress {
  return {
    startS,
    endS: null,
    isGivenUp: false,
    hintTimesS: [],
    faults: faults.map(() => ({ timeS: null, shownS: null })),
    objectives: objectives.map(newStanding),
  }
}

/** A fault that is given and has signs counts only once telemetry has shown one: a forestalled fault never happened. */
const mustShow = ({ fault, shows }: HiddenFault): boolean => fault !== undefined && shows !== undefined

/** The first second on board whose telemetry can count towards a `reach`. Infinity until its fault has happened. */
function causeOf(after: number, drill: Drill, progress: Progress, delayS: number): number {
  const fault = drill.faults[after - 1]
  if (!fault) return progress.startS
  const { timeS, shownS } = progress.faults[after - 1] as Progress['faults'][number]
  // A fault acts in the cycle after it is given.
  const actedS = (timeS ?? Infinity) + 1
  return mustShow(fault) ? Math.max(actedS, (shownS ?? Infinity) - delayS) : actedS
}

/** Nothing is left to do once every fault has come and everything has been reached, on time or late. */
function isOver(drill: Drill, progress: Progress, timeS: number): boolean {
  if (timeS >= progress.startS + drill.durationS) return true
  const reaching = progress.objectives.filter((_, at) => drill.objectives[at]?.kind === 'reach')
  const hasAllCome = progress.faults.every((fault) => fault.timeS !== null)
  return hasAllCome && reaching.length > 0 && reaching.every(({ doneS }) => doneS !== null)
}

export interface Field {
  ground: { timeS: number; evidence: Witness['evidence']; telemetry: { delayS: number } }
  simulation: Truth | null
  instruct(input: { kind: 'fault'; fault: Fault }): void
}

/** Keeps `progress` up to date until the drill ends, and calls `changed` in each cycle that changes it. */
export function* referee(
  field: Field,
  drill: Drill,
  progress: Progress,
  changed = (): void => undefined,
): Task {
  const { ground } = field
  const { evidence } = ground
  const isSound = soundnessIn(field.simulation)
  while (progress.endS === null) {
    const { timeS } = ground
    const witness = { timeS, delayS: Math.round(ground.telemetry.delayS), evidence, isSound }
    let hasChanged = false
    const change = <Part extends object>(part: Part, changes: Partial<Part>): void => {
      for (const key of keysOf(changes)) hasChanged ||= part[key] !== changes[key]
      Object.assign(part, changes)
    }
    drill.faults.forEach(({ at, fault, shows = [] }, number) => {
      const state = progress.faults[number]
      if (!state || state.shownS !== null || timeS < timeOfWhen(at, progress.startS)) return
      if (state.timeS === null) {
        if (fault) field.instruct({ kind: 'fault', fault })
        return change(state, { timeS })
      }
      const read = evidence.readSince(state.timeS + 1)
      if (shows.some((sign) => holds(sign, read))) change(state, { shownS: timeS })
    })
    drill.objectives.forEach((objective, number) => {
      const standing = progress.objectives[number]
      if (standing?.doneS !== null) return
      if (objective.kind === 'keep')
        return change(standing, judgeKeep(objective, standing, progress.startS, witness))
      const causeS = causeOf(objective.after, drill, progress, witness.delayS)
      change(standing, judgeReach(objective, standing, causeS, witness))
    })
    if (isOver(drill, progress, timeS)) change(progress, { endS: timeS })
    if (hasChanged) changed()
    if (progress.endS === null) yield
  }
}

/** Until the end it tells nothing of the faults: an objective that waits for one looks like any other that is open. */
export function objectiveViews(drill: Drill, progress: Progress, timeS: number): ObjectiveView[] {
  const { endS, isGivenUp } = progress
  return drill.objectives.map((objective, number): ObjectiveView => {
    const standing = progress.objectives[number] ?? newStanding()
    const { sinceS, doneS } = standing
    const deadlineS = objective.kind === 'keep' ? null : timeOfWhen(objective.by, progress.startS)
    const view = (state: ObjectiveView['state'], reason: string | null = null): ObjectiveView => ({
      text: objective.text,
      deadlineS,
      doneS,
      state,
      reason,
    })
    if (objective.kind === 'keep') {
      if (doneS !== null || isGivenUp) return view('missed')
      if (mayBeBroken(objective, standing, endS ?? timeS)) return view('unknown', UNSEEN)
      return view(endS === null ? 'keeping' : 'met')
    }
    const isLate = (doneS ?? timeS) > (deadlineS as number)
    if (doneS !== null) return view(isLate ? 'late' : 'met')
    if (endS === null) return view(sinceS !== null ? 'holding' : isLate ? 'overdue' : 'open')
    if (causeOf(objective.after, drill, progress, 0) === Infinity) return view('missed', NO_FAULT)
    return view('missed', standing.isUnsound ? UNSOUND : null)
  })
}
