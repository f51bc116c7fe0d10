/** The console's runs: one procedure at a time, and beside it the single steps, typed or from scripts. */
import { randomUUID } from 'node:crypto'
import type { StartRequest } from '@shared/api/methods/procedures'
import type { ListedHazard, RunAction, RunsView, RunView, StartQuestion } from '@shared/api/procedures'
import { InputError, locating } from '@shared/input/errors'
import type { Sliced } from '@shared/input/sliced'
import { placeOfLine, topLine, type Procedure } from '@shared/procedure/program'
import { isUnderWay, type RunResults } from '@shared/procedure/results'
import type { Scenario } from '@shared/records/scenario'
import { findName } from '@shared/text/names'
import { RunKeeper } from '../archive/runs'
import { listHazards, listingHazards } from '../ground/procedures/hazard-list'
import type { ProcedureRun, RunOptions } from '../ground/procedures/run'
import { startProcedure } from '../rehearsal/procedures'
import { SHIPPED_SCENARIOS } from '../simulation/scenarios'
import type { MissionConsole } from './console'
import { RunHistory } from './run-history'
import { judgingLive } from './still-ground'

const MAX_TYPED_RUNS = 5
/** Counted apart, so that scripts can never crowd the operator out. */
const MAX_SCRIPTED_STEPS = 32
/** Older ones stay in the archive, and a replay of their time shows them. */
const MAX_LISTED_RUNS = 100

export interface ConsoleRun<Run extends RunResults = RunResults> {
  id: string
  text: string
  scenario: Scenario
  run: Run
}
export type LiveRun = ConsoleRun<ProcedureRun> & { isScripted: boolean }

const isActive = ({ run }: LiveRun): boolean => isUnderWay(run.status)
const viewOf = ({ id, run }: LiveRun): RunView => ({ id, ...run.state })

const runsByDesk = new WeakMap<MissionConsole, ProcedureRuns>()

export class ProcedureRuns {
  /** The page and the scripts share them. */
  static of(desk: MissionConsole): ProcedureRuns {
    const runs = runsByDesk.get(desk) ?? new ProcedureRuns(desk)
    runsByDesk.set(desk, runs)
    return runs
  }

  /** The latest to start since this attempt was taken up. */
  private procedure: LiveRun | null = null
  private typed: LiveRun[] = []
  private history: RunHistory

  private constructor(private readonly desk: MissionConsole) {
    let { archive } = desk
    let cutOff: LiveRun | null = null
    this.history = new RunHistory(desk, 'a restart or another rehearsal')
    desk.historyWatchers.add(() => {
      const isRewound = desk.archive === archive
      archive = desk.archive
      this.history = new RunHistory(desk, isRewound ? 'a rewind' : 'a restart or another rehearsal')
      // A run that this has just cut off stays to say so, unless the new history has it. No other result carries over.
      const { procedure } = this
      const isKept = (run: RunResults): boolean => isRewound && run.startS <= desk.rehearsal.timeS
      const stays = procedure?.run.status === 'stopped' && procedure !== cutOff && !isKept(procedure.run)
      this.procedure = cutOff = stays ? procedure : null
      this.typed = []
    })
  }

  get view(): RunsView {
    const { procedure, desk } = this
    const live = procedure && viewOf(procedure)
    const views = this.history.views.map((view) => (!desk.replay && view.id === live?.id ? live : view))
    return {
      procedure: (desk.replay ? null : live) ?? views.at(-1) ?? null,
      kept: views
        .slice(-MAX_LISTED_RUNS)
        .map(({ id, name, status, startS, warningCount }) => ({ id, name, status, startS, warningCount }))
        .reverse(),
      underWay: procedure && isActive(procedure) ? live : null,
      typed: this.typed.filter((one) => !desk.replay || isActive(one)).map(viewOf),
    }
  }

  /** The latest, without an id. Either is as it stood at the moment on view. */
  viewOf(id: string | undefined): RunView {
    const { procedure } = this.view
    if (!procedure) throw new InputError('no procedure has been run yet')
    const view =
      id === undefined || id === procedure.id ? procedure : this.history.views.find((one) => one.id === id)
    if (!view) throw new InputError('that run is not part of this attempt, at the moment on view')
    return view
  }

  find(wanted: string | undefined): ConsoleRun {
    const { desk, procedure } = this
    const { id } = this.viewOf(wanted)
    if (!desk.replay && procedure?.id === id) return procedure
    return { id, scenario: desk.rehearsal.scenario, ...this.history.read(id) }
  }

  /** Nothing starts while there is a question to give. */
  *starting(procedure: Procedure, request: Omit<StartRequest, 'files'>): Sliced<StartQuestion | null> {
    const { desk } = this
    const { typed = false, stepwise = false, approved = [], where, fromLine, breakpoints = [] } = request
    this.requireRoom(procedure, typed, false)
    const from = fromLine === undefined ? 0 : placeOfLine(procedure.steps, fromLine)

    const other = this.otherScenario(procedure)
    // The place comes first, since the hazards depend on it.
    if (other && where === undefined) return { hazards: [], otherScenario: other.name }
    if (other && where === 'scenario') desk.start(other)
    const hazards = yield* judgingLive(desk, (ground) => listingHazards(ground, procedure.steps, from))
    // Another may have started meanwhile.
    this.requireRoom(procedure, typed, false)
    const agreed = new Set(approved)
    if (hazards.some(({ key }) => !agreed.has(key))) return { hazards, otherScenario: null }

    if (typed) this.launchTyped(procedure, { stepwise })
    else this.launchKept(procedure, { stepwise, fromLine, breakpoints })
    return null
  }

  /** It runs in the operator's rehearsal, whatever its SCENARIO. `approve` throws to keep it from starting. */
  startForScript(
    procedure: Procedure,
    { typed, by }: { typed: boolean; by: string },
    approve: (hazards: ListedHazard[]) => void,
  ): LiveRun {
    this.requireRoom(procedure, typed, true)
    approve(listHazards(this.desk.live().ground, procedure.steps))
    return typed ? this.launchTyped(procedure, { by }) : this.launchKept(procedure, { by })
  }

  /** For a plan, whose findings the operator has approved in its Review. `begin` throws to keep it from starting. */
  startReviewed(procedure: Procedure, begin: () => void): LiveRun {
    this.requireRoom(procedure, false, false)
    begin()
    return this.launchKept(procedure, {})
  }

  abortScripted(): void {
    for (const one of [this.procedure, ...this.typed]) if (one?.isScripted) one.run.abort()
  }

  control(id: string, action: RunAction): void {
    const run = this.live(id)
    const goesOn = action === 'retry' || action === 'skip'
    if (!run || !(goesOn ? run.canGoOn : isUnderWay(run.status)))
      throw new InputError(goesOn ? 'that run has no failed step to take up' : 'that run has already ended')
    // To stop is always allowed; to go on is to command.
    if (action !== 'pause' && action !== 'abort') this.desk.live()
    if (goesOn) run.goOn(action === 'retry' ? 'retried' : 'skipped')
    else if (action === 'pause') run.pause()
    else if (action === 'resume') run.resume()
    else if (action === 'step') run.stepOnce()
    else if (action === 'answer') run.answerPrompt()
    else run.abort()
    this.desk.changed()
  }

  /** A run that has ended has no use for them. */
  setBreakpoints(id: string, lines: number[]): void {
    const run = this.live(id)
    if (run) run.breakpoints = lines
  }

  private live(id: string): ProcedureRun | undefined {
    return [this.procedure, ...this.typed].find((one) => one?.id === id)?.run
  }

  private launchTyped(procedure: Procedure, options: RunOptions): LiveRun {
    const launched = this.launch(randomUUID(), procedure, options)
    const stays = (one: LiveRun): boolean => isActive(one) || one.isScripted !== launched.isScripted
    this.typed = [...this.typed.filter(stays), launched]
    return launched
  }

  private launchKept(procedure: Procedure, options: RunOptions): LiveRun {
    const { desk, history } = this
    const { rehearsal } = desk
    const keeper = RunKeeper.begin(desk.archive, procedure.text)
    const id = history.idOf(keeper.number)
    this.procedure = this.launch(id, procedure, {
      ...options,
      keep: (state, changes) => {
        keeper.keep(rehearsal.timeS, state, changes)
        // The latest is shown from memory.
        if (this.procedure?.id !== id) history.forget()
      },
    })
    return this.procedure
  }

  private launch(id: string, procedure: Procedure, options: RunOptions): LiveRun {
    const { desk } = this
    const { rehearsal } = desk
    const run = startProcedure(rehearsal, procedure, {
      ...options,
      attended: true,
      instruct(input) {
        // A replay leaves the live run going, so only a drill may stand in its way by now.
        if (desk.instructorLock !== null) throw new InputError(desk.instructorLock)
        rehearsal.instruct(input)
      },
    })
    return {
      id,
      text: procedure.text,
      scenario: rehearsal.scenario,
      run,
      isScripted: options.by !== undefined,
    }
  }

  private requireRoom({ steps }: Procedure, typed: boolean, isScripted: boolean): void {
    this.desk.live()
    const rivals = this.typed.filter((one) => isActive(one) && one.isScripted === isScripted)
    if (typed && rivals.length >= (isScripted ? MAX_SCRIPTED_STEPS : MAX_TYPED_RUNS)) {
      const kind = isScripted ? 'steps from scripts' : 'typed steps'
      throw new InputError(`${rivals.length} ${kind} are still under way; wait for one, or abort it`)
    }
    if (!typed && this.procedure && isActive(this.procedure)) {
      throw new InputError(`${this.procedure.run.name} is still under way; wait for it, or abort it`)
    }
    const instruction = steps.find(({ step }) => step.kind === 'fault' || step.kind === 'clear')
    if (instruction) locating(typed ? {} : { line: topLine(instruction) }, () => this.desk.instructing())
  }

  /** A drill, or a link to another system, is never left for a procedure's sake. */
  private otherScenario({ scenario: wanted }: Procedure): Scenario | undefined {
    const { rehearsal, instructorLock } = this.desk
    if (wanted === null || instructorLock !== null || !rehearsal.simulation) return undefined
    return SHIPPED_SCENARIOS.find(({ name }) => findName(wanted, [name]) && name !== rehearsal.scenario.name)
  }
}
