/** The one runner, behind the console, the command line and the drills' model solutions. */
import type { RunState } from '@shared/api/procedures'
import { isSignpost, topLine, type PlacedStep, type Procedure } from '@shared/procedure/program'
import { isUnderWay, placeOf } from '@shared/procedure/results'
import type { RecordedRow, RunResults, RunStatus, StepResult } from '@shared/procedure/results'
import type { CommandRecord } from '@shared/records/command'
import { within, type RunningTask, type Task, type Tasks } from '../tasks'
import { Course } from './course'
import { FollowUps, type Trouble } from './follow-ups'
import { RunLog, type LogChanges } from './log'
import { failed, passed, type StepOutcome } from './outcome'
import { Performer, type RunGround } from './performer'
import type { RunPorts } from './steps'

export interface RunOptions {
  /** Whether there is an operator to answer a PROMPT. */
  attended?: boolean
  /** The name of the script that runs it. */
  by?: string
  /** Takes the first step, and pauses. */
  stepwise?: boolean
  fromLine?: number | undefined
  /** It pauses before each step on these lines of its own file. */
  breakpoints?: readonly number[]
  /** Told of each change, at most once a cycle or for each act of the operator. */
  keep?: ((state: RunState, changes: LogChanges) => void) | undefined
}

/** With more commands open than this they are looked at less often, so that a cycle's cost stays flat. */
const FOLLOWED_EACH_CYCLE = 64
const CUT_OFF = 'cut off by a rewind or another rehearsal'

export class ProcedureRun implements RunResults {
  readonly startS: number
  breakpoints: readonly number[]

  private readonly log = new RunLog()
  private readonly course: Course
  private readonly followUps: FollowUps
  private readonly performer: Performer
  private question: string | null = null
  /** How many more steps may begin before it pauses. */
  private allowance: number
  private failure: StepResult | null = null
  private hasSkipped = false
  private isAborting = false
  private isAbandoned = false
  private isWaitingAtEnd = false
  private finishedS: number | null = null
  private nextFollowS = -Infinity
  private kept = ''
  private running!: RunningTask<void>
  private attending: RunningTask<void> | undefined

  /** It starts at once. */
  constructor(
    readonly procedure: Procedure,
    private readonly site: { ground: RunGround; tasks: Tasks },
    ports: RunPorts,
    private readonly options: RunOptions = {},
  ) {
    const { ground } = site
    this.startS = ground.timeS
    this.allowance = options.stepwise ? 1 : Infinity
    this.breakpoints = options.breakpoints ?? []
    this.course = new Course(procedure.steps)
    if (options.fromLine !== undefined) this.course.startAt(options.fromLine)
    this.followUps = new FollowUps(ground, this.log)
    this.performer = new Performer(procedure.steps, {
      ground,
      ports,
      log: this.log,
      followUps: this.followUps,
      prompt: (question) => this.ask(question),
      isAborting: () => this.isAborting,
    })
    this.start()
  }

  get name(): string {
    return this.procedure.name
  }

  get params(): RunResults['params'] {
    return this.procedure.params
  }

  get isStrict(): boolean {
    return this.procedure.isStrict
  }

  get steps(): readonly StepResult[] {
    const last = this.log.steps.at(-1)
    // A task that is stopped from outside is never resumed, so it cannot write this itself.
    if (this.running.status === 'stopped' && last?.status === 'running')
      this.log.change(last, { status: 'aborted', message: CUT_OFF, endS: this.endS })
    this.followUps.update()
    return this.log.steps
  }

  get records(): readonly RecordedRow[] {
    return this.log.records
  }

  /** The warnings that steps gained after they had ended. Those in doubt come last, and may yet be withdrawn. */
  get lateWarnings(): Trouble[] {
    this.followUps.update()
    return [...this.followUps.definite, ...this.followUps.doubts()]
  }

  get isFollowingUp(): boolean {
    return this.isWaitingAtEnd || this.finishedS !== null
  }

  /** Whether its steps are over, and news of their commands is still expected. */
  get awaitsNews(): boolean {
    return !this.isAborting && this.followUps.awaitsNews()
  }

  /** The text of the PROMPT that waits for the operator. */
  get prompt(): string | null {
    return this.running.status === 'running' ? this.question : null
  }

  get note(): string | null {
    if (this.running.status === 'stopped') return CUT_OFF
    if (!isUnderWay(this.status)) return null
    if (this.course.failedAt) return 'recovering, as its ON FAIL says'
    return this.isWaitingAtEnd ? 'waiting for news of the commands that are due' : null
  }

  get stepCount(): number {
    return this.log.steps.length + this.course.countAhead
  }

  get endS(): number {
    return this.finishedS ?? this.site.ground.timeS
  }

  get status(): RunStatus {
    const { status } = this.running
    if (this.isAbandoned) return 'failed'
    if (status === 'stopped') return 'stopped'
    if (status === 'running')
      return this.isAborting ? 'aborting' : this.allowance === Infinity ? 'running' : 'paused'
    if (this.course.failedAt) return 'failed'
    return this.isAborting ? 'aborted' : this.hasSkipped ? 'failed' : 'passed'
  }

  /** After an ON FAIL has run, the steps that follow the failure may no longer be safe. */
  get canGoOn(): boolean {
    const { failedAt, hasRecovered } = this.course
    const isOwnFailure = this.failure?.text !== 'STRICT' && !this.isAbandoned
    return failedAt !== null && !hasRecovered && isOwnFailure
  }

  get state(): RunState {
    const { name, status, note, isStrict, params, startS, prompt, steps, stepCount, canGoOn, course } = this
    const current = steps.at(-1) ?? null
    const isHeld = status === 'paused' && current?.status !== 'running'
    return {
      ...{ name, status, note, isStrict, params, startS, prompt, stepCount, current, canGoOn },
      ...(this.options.by !== undefined && { by: this.options.by }),
      endS: isUnderWay(status) ? null : this.endS,
      stepsBegun: steps.length,
      passedCount: this.log.passedCount,
      warningCount: this.log.warningCount,
      recordCount: this.log.records.length,
      lateWarningCount: this.log.lateChanges,
      failure: this.failure,
      nextLine: isHeld && course.current ? topLine(course.current) : null,
      stack: course.stack,
    }
  }

  /** Once that SEND has passed. The record is kept up to date. */
  commandOf(step: StepResult): CommandRecord | undefined {
    return this.followUps.sent.get(step)
  }

  /** The step in hand runs to its end, and the next is held. */
  pause(): void {
    this.allowance = 0
    this.keep()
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
    this.keep()
  }

  /** An upload takes further cycles to tidy up. */
  abort(): void {
    if (this.running.status !== 'running' || this.isAborting) return
    this.isAborting = true
    this.running.abort()
    this.keep()
  }

  /** Takes a failed run up again. One that has skipped a step cannot pass. */
  goOn(resolution: 'retried' | 'skipped'): void {
    const { failure, log } = this
    if (!failure || !this.canGoOn) return
    log.change(failure, { resolution })
    log.warn(failure, `It failed, and the operator ${resolution} it`)
    this.hasSkipped ||= resolution === 'skipped'
    this.failure = log.steps.findLast((step) => step.resolution === 'skipped') ?? null
    this.course.goOn(resolution === 'skipped')
    this.finishedS = null
    if (this.allowance === 0) this.allowance = 1
    this.followUps.stepsEndAt(null)
    this.start()
  }

  /** For when the clock can go no further: the run fails, with no cycle left to tidy up in. */
  abandon(reason: string): void {
    if (!isUnderWay(this.status)) return
    const last = this.log.steps.at(-1)
    if (last?.status === 'running') this.log.change(last, { ...failed(reason), endS: this.endS })
    else this.addFailure(last ?? { line: 0 }, 'END', reason)
    this.isAbandoned = true
    this.followUps.stepsEndAt(this.endS)
    this.keep()
  }

  private start(): void {
    const { ground, tasks } = this.site
    const { by } = this.options
    const steps = this.runSteps()
    this.running = tasks.start(
      by === undefined ? steps : within((turn) => ground.commanding.onBehalfOf(by, turn), steps),
    )
    if (this.attending?.status === 'running') this.keep()
    else this.attending = tasks.start(this.attend())
  }

  private allow(steps: number): void {
    this.allowance = steps
    // A held run need not wait for the clock, which may be paused too.
    if (this.log.steps.at(-1)?.status !== 'running') this.running.resume()
    this.keep()
  }

  /** Runs beside the steps, and after them for as long as a command's story may go on. */
  private *attend(): Task {
    for (;;) {
      this.follow()
      this.keep()
      if (!isUnderWay(this.status) && this.followUps.openCount === 0) return
      yield
    }
  }

  private follow(): void {
    const { timeS } = this.site.ground
    if (timeS < this.nextFollowS || this.followUps.openCount === 0) return
    this.followUps.update()
    this.nextFollowS = timeS + Math.ceil(this.followUps.openCount / FOLLOWED_EACH_CYCLE)
  }

  private keep(): void {
    const mood = this.options.keep && `${this.status} ${this.isWaitingAtEnd}`
    if (!mood || (mood === this.kept && !this.log.hasChanges)) return
    this.kept = mood
    this.options.keep?.(this.state, this.log.takeChanges())
  }

  private *runSteps(): Task {
    const { course } = this
    try {
      for (let placed = course.current; placed && !this.isAborting; placed = course.current) {
        const breaks = !placed.frame.caller && this.breakpoints.includes(placed.line)
        if (breaks && this.allowance === Infinity && this.log.steps.at(-1)?.resolution !== 'retried')
          this.allowance = 0
        while (this.allowance === 0) yield
        if (isSignpost(placed.step)) course.advance()
        else yield* this.runStep(placed)
        if (!course.failedAt && !this.isAborting) yield* this.holdToStrict(placed)
      }
    } finally {
      this.finishedS = this.site.ground.timeS
      if (!this.isWaitingAtEnd) this.followUps.stepsEndAt(this.finishedS)
    }
  }

  private *runStep(placed: PlacedStep): Task {
    const { course, performer, log } = this
    const { fromLine } = this.options
    const variables = course.variablesOf(placed.frame)
    this.allowance--
    course.begin()
    const result = performer.begin(placed, variables)
    if (log.steps.length === 1 && fromLine !== undefined)
      log.warn(result, `The run began at line ${fromLine}, without the steps before it`)
    const isFalse = yield* performer.perform(placed, variables, result)
    if (result.status === 'passed') course.advance(isFalse)
    if (result.status !== 'failed') return
    if (!course.failedAt) this.failure = result
    course.fail(placed)
  }

  /** A command that has gone wrong fails the run at once. One in doubt has until the end. */
  private *holdToStrict(last: PlacedStep): Task {
    const { followUps, course } = this
    this.follow()
    if (!course.current) {
      this.isWaitingAtEnd = true
      followUps.stepsEndAt(this.site.ground.timeS)
      for (; !followUps.strictTrouble && followUps.awaitsNews(true); this.follow()) yield
      followUps.update()
    }
    const trouble = followUps.strictTrouble ?? followUps.doubts(true)[0]
    if (!trouble) return
    const { step, warning } = trouble
    this.addFailure(step, 'STRICT', `${placeOf(step)}, ${step.text}: ${warning}`)
    this.isWaitingAtEnd = false
    followUps.stepsEndAt(null)
    course.fail(last)
  }

  /** A failure that is no step's own still stands among the steps, where every report looks for one. */
  private addFailure(place: Pick<StepResult, 'line' | 'called'>, text: string, message: string): void {
    this.failure = this.log.begin(place, text, this.site.ground.timeS)
    this.log.change(this.failure, failed(message))
  }

  private *ask(question: string): Task<StepOutcome> {
    if (!this.options.attended) return passed('passed without an operator')
    this.question = question
    while (this.question !== null) yield
    return passed('confirmed by the operator')
  }
}
