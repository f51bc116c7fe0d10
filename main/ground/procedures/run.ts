/** The one runner, behind the console, the command line and the drills' model solutions. */
import type { Hazard } from '@shared/dictionary/hazards'
import { InputError } from '@shared/input/errors'
import type { PlacedStep, Procedure } from '@shared/procedure/procedure'
import type { RecordedRow, RunResults, RunStatus, StepResult } from '@shared/procedure/results'
import type { Ground } from '../ground'
import { Aborted, type RunningTask, type Task, type Tasks } from '../tasks'
import { FollowUps } from './follow-ups'
import { hazardsOfBurst } from './hazards'
import { failed, passed, type StepOutcome } from './outcome'
import { perform, type RunPorts } from './steps'

export interface RunOptions {
  /** Whether there is an operator to answer a PROMPT. */
  attended?: boolean
  /** Takes the first step, and pauses. */
  stepwise?: boolean
}

export class ProcedureRun implements RunResults {
  readonly records: RecordedRow[] = []
  readonly startS: number

  private readonly results: StepResult[] = []
  private readonly followUps = new FollowUps()
  private question: string | null = null
  /** How many more steps may begin before it pauses. */
  private allowance: number
  private judged: { timeS: number; hazards: Map<PlacedStep, Hazard[]> } | null = null
  private isAborting = false
  private finishedS: number | null = null
  private readonly running: RunningTask<void>

  /** It starts at once. */
  constructor(
    readonly procedure: Procedure,
    private readonly site: { ground: Ground; tasks: Tasks },
    private readonly ports: RunPorts,
    private readonly options: RunOptions = {},
  ) {
    this.startS = site.ground.timeS
    this.allowance = options.stepwise ? 1 : Infinity
    this.running = site.tasks.start(this.runSteps())
  }

  get name(): string {
    return this.procedure.name
  }

  get steps(): readonly StepResult[] {
    const last = this.results.at(-1)
    // A task that is stopped from outside is never resumed, so it cannot write this itself.
    if (this.running.status === 'stopped' && last?.status === 'running') {
      Object.assign(last, {
        status: 'aborted',
        message: 'cut off by a rewind or another rehearsal',
        endS: this.endS,
      })
    }
    this.followUps.update()
    return this.results
  }

  get lateWarnings(): FollowUps['late'] {
    this.followUps.update()
    return this.followUps.late
  }

  /** The text of the PROMPT that waits for the operator. */
  get prompt(): string | null {
    return this.running.status === 'running' ? this.question : null
  }

  get stepCount(): number {
    return this.procedure.steps.length
  }

  get endS(): number {
    return this.finishedS ?? this.site.ground.timeS
  }

  get status(): RunStatus {
    const { status } = this.running
    if (this.results.at(-1)?.status === 'failed') return 'failed'
    if (status === 'stopped') return 'stopped'
    if (this.isAborting) return status === 'running' ? 'aborting' : 'aborted'
    if (status === 'running') return this.allowance === Infinity ? 'running' : 'paused'
    return 'passed'
  }

  /** The step in hand runs to its end, and the next is held. */
  pause(): void {
    this.allowance = 0
  }

  /** Lets one more step begin. */
  stepOnce(): void {
    this.allow(1)
  }

  resume(): void {
    this.allow(Infinity)
  }

  answerPrompt(): void {
    if (this.prompt === null) return
    this.question = null
    this.running.resume()
  }

  /** An upload takes further cycles to tidy up. */
  abort(): void {
    if (this.running.status !== 'running' || this.isAborting) return
    this.isAborting = true
    this.running.abort()
  }

  /** For when the clock can go no further: the step in hand fails, with no cycle left to tidy up in. */
  abandon(reason: string): void {
    const current = this.results.at(-1)
    if (current?.status === 'running') Object.assign(current, failed(reason), { endS: this.endS })
  }

  private allow(steps: number): void {
    this.allowance = steps
    // A held run need not wait for the clock, which may be paused too.
    if (this.results.at(-1)?.status !== 'running') this.running.resume()
  }

  private *runSteps(): Task {
    try {
      for (const step of this.procedure.steps) {
        while (this.allowance === 0) yield
        this.allowance--
        if ((yield* this.runStep(step)).status !== 'passed') return
      }
    } finally {
      this.finishedS = this.site.ground.timeS
    }
  }

  private *runStep(placed: PlacedStep): Task<StepResult> {
    const { line, text, step } = placed
    const { ground } = this.site
    const startS = ground.timeS
    const result: StepResult = {
      line,
      text,
      status: 'running',
      message: '',
      warnings: [],
      startS,
      endS: startS,
    }
    this.results.push(result)
    if (step.kind === 'send' || step.kind === 'upload') result.warnings = this.warningsOf(placed)
    try {
      const { sent, ...outcome } = yield* perform(step, {
        ground,
        ports: this.ports,
        tables: this.procedure.tables,
        note: (message) => (result.message = message),
        record: (values) => this.records.push({ timeS: ground.timeS, values }),
        prompt: (question) => this.ask(question),
      })
      Object.assign(result, outcome)
      if (sent) this.followUps.add(result, sent)
    } catch (error) {
      if (error instanceof InputError) Object.assign(result, failed(error.reason))
      else if (error instanceof Aborted) result.message = ''
      else throw error
    }
    // A step that caught the abort to tidy up may have ended with an outcome of its own.
    if (this.isAborting) result.status = 'aborted'
    result.endS = ground.timeS
    return result
  }

  private warningsOf(placed: PlacedStep): string[] {
    const { ground } = this.site
    if (this.judged?.timeS !== ground.timeS || !this.judged.hazards.has(placed)) {
      this.judged = {
        timeS: ground.timeS,
        hazards: hazardsOfBurst(ground, this.procedure.steps, this.results.length - 1),
      }
    }
    return this.judged.hazards.get(placed)?.map(({ consequence }) => consequence) ?? []
  }

  private *ask(question: string): Task<StepOutcome> {
    if (!this.options.attended) return passed('passed without an operator')
    this.question = question
    while (this.question !== null) yield
    return passed('confirmed by the operator')
  }
}
