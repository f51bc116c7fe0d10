/** Sets a finished drill beside its model solution, flown from the same seed. */
import type { Debrief, Performance } from '@shared/drills/debrief'
import { IN_MEMORY } from '../archive/archive'
import type { Drill } from './drill-file'
import { flyDrill, type Flight } from './flight'
import { readHistory, type History } from './history'
import { objectiveViews } from './referee'
import { timelineOf } from './timeline'

function performanceOf(drill: Drill, { progress }: Flight, { commands, alarms, link }: History): Performance {
  const objectives = objectiveViews(drill, progress, progress.endS ?? progress.startS)
  const actsS = [
    ...commands.map(({ queuedS }) => queuedS),
    ...alarms.flatMap(({ acknowledgedS }) => acknowledgedS ?? []),
  ]
  const responses = progress.faults.map(({ timeS, shownS }, at) => {
    const firstActS = Math.min(...actsS.filter((actS) => actS >= (shownS ?? Infinity)))
    const remedy = drill.objectives.findIndex(
      (objective) => objective.kind === 'reach' && objective.after === at + 1,
    )
    const recoveredS = objectives[remedy]?.doneS ?? null
    return {
      detectS: shownS === null || firstActS === Infinity ? null : firstActS - shownS,
      recoverS: timeS === null || recoveredS === null ? null : recoveredS - timeS,
    }
  })
  return { objectives, responses, link }
}

/** The operator's history is read before the first await, so a rewind meanwhile cannot disturb it. */
export async function debriefOf(drill: Drill, flown: Flight): Promise<Debrief> {
  const progress = structuredClone(flown.progress)
  const { startS } = progress
  const endS = progress.endS ?? flown.rehearsal.timeS
  const history = readHistory(flown.rehearsal, startS, endS)
  const operator = performanceOf(drill, flown, history)

  const solved = await flyDrill(drill, { isSolved: true, untilS: endS, archivePath: IN_MEMORY })
  // Outage and lost bits grow with time, so both are counted over the operator's span.
  const { link } = readHistory(solved.rehearsal, startS, endS)
  const model = performanceOf(drill, solved, {
    ...readHistory(solved.rehearsal, startS, solved.rehearsal.timeS),
    link,
  })
  solved.rehearsal.close()

  const { title, briefing, lesson, seed, solutionText } = drill
  return {
    ...{ title, briefing, lesson, seed, solutionText, startS, endS, operator, model },
    solutionFailure: solved.failure,
    hintsTaken: progress.hintTimesS.length,
    faults: drill.faults.map(({ text }, at) => ({ text, timeS: null, shownS: null, ...progress.faults[at] })),
    timeline: timelineOf(drill, progress, history, operator.objectives),
  }
}
