/** The console's runs: one procedure at a time, and beside it the steps typed on the command line. */
import { randomUUID } from 'node:crypto'
import type { StartRequest } from '@shared/api/methods/procedures'
import type { RunAction, RunView, StartQuestion } from '@shared/api/procedures'
import { InputError, locating } from '@shared/input/errors'
import type { Procedure } from '@shared/procedure/procedure'
import { isUnderWay } from '@shared/procedure/results'
import type { Scenario } from '@shared/records/scenario'
import { findName } from '@shared/text/names'
import { listHazards } from '../ground/procedures/hazards'
import type { ProcedureRun } from '../ground/procedures/run'
import { SHIPPED_SCENARIOS } from '../simulation/scenarios'
import type { MissionConsole } from './console'
import { startProcedure } from '../rehearsal/procedures'

const MAX_TYPED_RUNS = 5

export interface ConsoleRun {
  id: string
  text: string
  scenario: Scenario
  run: ProcedureRun
}

const isActive = ({ run }: ConsoleRun): boolean => isUnderWay(run.status)

function viewOf({ id, run }: ConsoleRun): RunView {
  const { name, status, prompt, steps, stepCount, records, procedure } = run
  const current = steps.at(-1) ?? null
  const isHeld = status === 'paused' && current?.status !== 'running'
  const nextLine = (isHeld && procedure.steps[steps.length]?.line) || null
  return {
    id,
    name,
    status,
    prompt,
    stepsBegun: steps.length,
    stepCount,
    recordCount: records.length,
    lateWarningCount: run.lateWarnings.length,
    current,
    nextLine,
  }
}

export class ProcedureRuns {
  private procedure: ConsoleRun | null = null
  private typed: ConsoleRun[] = []

  constructor(private readonly desk: MissionConsole) {
    // A procedure's report outlasts its rehearsal, but a typed result would only mislead.
    desk.historyWatchers.add(() => (this.typed = []))
  }

  get view(): { procedure: RunView | null; typed: RunView[] } {
    return { procedure: this.procedure && viewOf(this.procedure), typed: this.typed.map(viewOf) }
  }

  get latest(): ConsoleRun {
    if (!this.procedure) throw new InputError('no procedure has been run yet')
    return this.procedure
  }

  /** Nothing starts while there is a question to give. */
  start(procedure: Procedure, request: Omit<StartRequest, 'files'>): StartQuestion | null {
    const { desk } = this
    const { text, typed = false, stepwise = false, approved = [], where } = request
    this.requireRoom(typed)
    const instruction = procedure.steps.find(({ step }) => step.kind === 'fault' || step.kind === 'clear')
    if (instruction) locating(typed ? {} : { line: instruction.line }, () => desk.instructing())

    const other = this.otherScenario(procedure)
    // The place comes first, since the hazards depend on it.
    if (other && where === undefined) return { hazards: [], otherScenario: other.name }
    if (other && where === 'scenario') desk.start(other)
    const rehearsal = desk.live()
    const hazards = listHazards(rehearsal.ground, procedure.steps)
    const agreed = new Set(approved)
    if (hazards.some(({ key }) => !agreed.has(key))) return { hazards, otherScenario: null }

    const run = startProcedure(rehearsal, procedure, {
      attended: true,
      stepwise,
      instruct(input) {
        // A replay leaves the live run going, so only a drill may stand in its way by now.
        if (desk.instructorLock !== null) throw new InputError(desk.instructorLock)
        rehearsal.instruct(input)
      },
    })
    const started = { id: randomUUID(), text, scenario: rehearsal.scenario, run }
    if (typed) this.typed = [...this.typed.filter(isActive), started]
    else this.procedure = started
    return null
  }

  control(id: string, action: RunAction): void {
    const found = [this.procedure, ...this.typed].find((one) => one?.id === id)
    if (!found || !isActive(found)) throw new InputError('that run has already ended')
    const { run } = found
    // To stop is always allowed; to go on is to command.
    if (action !== 'pause' && action !== 'abort') this.desk.live()
    if (action === 'pause') run.pause()
    else if (action === 'resume') run.resume()
    else if (action === 'step') run.stepOnce()
    else if (action === 'answer') run.answerPrompt()
    else run.abort()
  }

  private requireRoom(typed: boolean): void {
    this.desk.live()
    if (typed && this.typed.filter(isActive).length >= MAX_TYPED_RUNS) {
      throw new InputError(`${MAX_TYPED_RUNS} typed steps are still under way; wait for one, or abort it`)
    }
    if (!typed && this.procedure && isActive(this.procedure)) {
      throw new InputError(`${this.procedure.run.name} is still under way; wait for it, or abort it`)
    }
  }

  /** A drill, or a link to another system, is never left for a procedure's sake. */
  private otherScenario({ scenario: wanted }: Procedure): Scenario | undefined {
    const { rehearsal, instructorLock } = this.desk
    if (wanted === null || instructorLock !== null || !rehearsal.simulation) return undefined
    return SHIPPED_SCENARIOS.find(({ name }) => findName(wanted, [name]) && name !== rehearsal.scenario.name)
  }
}
