/** Flies a drill without the console: its setup, and then its model solution or nothing at all. */
import { setImmediate as breathe } from 'node:timers/promises'
import { InputError, locating } from '@shared/input/errors'
import { isUnderWay, type RunResults } from '@shared/procedure/results'
import { formatIso } from '@shared/time/utc'
import { startProcedure } from '../rehearsal/procedures'
import { Rehearsal } from '../rehearsal/rehearsal'
import { timeOfWhen, type Drill } from './drill-file'
import { newProgress, referee, type Progress } from './referee'

const MAX_SETUP_S = 2 * 3600
/** A few milliseconds' work, after which the console gets its turn. */
const SLICE_CYCLES = 200

export interface Flight {
  rehearsal: Rehearsal
  progress: Progress
}

function failureOf({ name, steps }: RunResults): InputError | null {
  const step = steps.find(({ status }) => status === 'failed')
  return step ? new InputError(step.message, { file: name, line: step.line }) : null
}

function checkTimes({ fileName: file, faults, objectives, durationS }: Drill, startS: number): void {
  const endS = startS + durationS
  const times = [
    ...faults.map(({ at }, number) => ({ setting: `fault ${number + 1}`, when: at })),
    ...objectives.flatMap((objective, number) =>
      objective.kind === 'reach' ? { setting: `objective ${number + 1}`, when: objective.by } : [],
    ),
  ]
  for (const { setting, when } of times) {
    const timeS = timeOfWhen(when, startS)
    if (timeS >= startS && timeS <= endS) continue
    const span = `${formatIso(startS)} to ${formatIso(endS)}`
    throw new InputError(`${setting} falls at ${formatIso(timeS)}, and the drill runs from ${span}`, { file })
  }
}

/** Brings a rehearsal from the scenario's start to the drill's. */
export function setUp(rehearsal: Rehearsal, drill: Drill): Progress {
  if (drill.setup) {
    const run = startProcedure(rehearsal, drill.setup)
    while (isUnderWay(run.status)) {
      if (rehearsal.timeS - drill.scenario.startS > MAX_SETUP_S) {
        throw new InputError(`the setup may take ${MAX_SETUP_S / 3600}h at most`, { file: drill.fileName })
      }
      rehearsal.step()
    }
    const failure = failureOf(run)
    if (failure) throw failure
  }
  checkTimes(drill, rehearsal.timeS)
  return newProgress(drill, rehearsal.timeS)
}

/** Throws what a start in the console would, with nothing replaced. */
export function checkStart(drill: Drill): void {
  locating({ file: drill.fileName }, () => setUp(Rehearsal.start(drill.scenario), drill))
}

export interface FlightOptions {
  /** False to do nothing. */
  isSolved: boolean
  /** Fly on to here, if the drill ends sooner. */
  untilS?: number
  archivePath?: string
}

/** `failure` is the step of the solution that failed, if one did. */
export async function flyDrill(
  drill: Drill,
  { isSolved, untilS = 0, archivePath }: FlightOptions,
): Promise<Flight & { failure: string | null }> {
  const rehearsal = Rehearsal.start(drill.scenario, { archivePath })
  const progress = setUp(rehearsal, drill)
  rehearsal.tasks.start(referee(rehearsal, drill, progress))
  const run = isSolved ? startProcedure(rehearsal, drill.solution) : null
  while (progress.endS === null || rehearsal.timeS < untilS) {
    rehearsal.step()
    if (rehearsal.timeS % SLICE_CYCLES === 0) await breathe()
  }
  rehearsal.flush()
  return { rehearsal, progress, failure: (run && failureOf(run)?.message) ?? null }
}
