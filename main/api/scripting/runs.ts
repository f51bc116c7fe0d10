/** Scripts' steps and procedures on a running console. They go through the runner that the page uses. */
import { randomUUID } from 'node:crypto'
import type { ProcedureContent } from '@shared/api/methods/procedures'
import type { CheckOptions, Procedure } from '@shared/procedure/procedure'
import { isUnderWay } from '@shared/procedure/results'
import { quote } from '@shared/text/names'
import type { MissionConsole } from '../../console/console'
import { ProcedureRuns, type LiveRun } from '../../console/procedure-runs'
import { Scripts } from '../../console/scripts'
import { inLibrary } from '../../rehearsal/procedures'
import { BoresightError, refusedAs } from './errors'
import { answerOf, checkRun, checkStep, requireConfirmed, type StepAnswer } from './steps'

/** Older reports stay in the archive, where the operator can open them. */
const MAX_KEPT_RUNS = 50
const PAUSED =
  'the clock is paused, so this step could not end, and nothing was done; start the clock, or use NOWAIT or a run and advance it'

export type KeptRun = LiveRun & { historyId: string; stopped: AbortSignal }

interface Request extends Pick<ProcedureContent, 'files'> {
  by: string
  confirm?: boolean | undefined
}

export function requireAllowed(desk: MissionConsole): void {
  if (Scripts.of(desk).stopped.aborted)
    throw new BoresightError(
      'conflict',
      'the operator has stopped scripts; until they are allowed again, they can only read',
    )
}

/** Whether it would leave a command in the queue, and then wait. */
const commandsAndWaits = ({ steps }: Procedure): boolean =>
  steps.some(({ step }) =>
    step.kind === 'send' ? step.expect !== 'nothing' : step.kind === 'upload' || step.kind === 'recalibrate',
  )

const operatorsAct = (stopped: AbortSignal): string =>
  stopped.aborted ? 'the operator stopped scripts' : 'the operator aborted it'

export class ScriptRuns {
  private readonly kept = new Map<string, KeptRun>()
  /** Those that a script itself has aborted. */
  private readonly givenUp = new WeakSet<LiveRun['run']>()
  private readonly scripts: Scripts

  constructor(private readonly desk: MissionConsole) {
    this.scripts = Scripts.of(desk)
  }

  /** Answers at the step's end. It is aborted if the script is `gone` before that. */
  async step(step: string, request: Request, gone: AbortSignal): Promise<StepAnswer> {
    const { desk } = this
    const { files } = request
    const procedure = checkStep(step, (text) =>
      inLibrary(desk.files.procedures, { name: 'the step', text, files }),
    )
    const isPaused = desk.pacer.paused && !desk.rehearsal.isConnected
    const paused = new BoresightError('conflict', desk.hold.problem ?? PAUSED)
    const { stopped } = this.scripts
    const live = this.start(procedure, true, request, () => {
      if (isPaused && commandsAndWaits(procedure)) throw paused
    })
    const { run } = live
    if (isPaused && isUnderWay(run.status) && run.prompt === null) {
      run.abort()
      throw paused
    }
    gone.addEventListener('abort', () => this.abort(live))
    await this.ended(live)
    return answerOf(run, operatorsAct(stopped))
  }

  /** Gives its id. */
  run(request: Request & ProcedureContent & CheckOptions): string {
    const { name, text, files, by } = request
    const procedure = checkRun(
      name,
      text,
      inLibrary(this.desk.files.procedures, { name, text, files }),
      request,
    )
    const live = this.start(procedure, false, request)
    void this.ended(live).then(this.scripts.attend(by))
    const id = randomUUID()
    this.kept.set(id, { ...live, historyId: this.desk.historyId, stopped: this.scripts.stopped })
    for (const old of [...this.kept.keys()].slice(0, -MAX_KEPT_RUNS)) this.kept.delete(old)
    return id
  }

  find(id: string): KeptRun {
    const live = this.kept.get(id)
    if (live) return live
    throw new BoresightError(
      'unknown',
      `there is no run ${quote(id)} among the last ${MAX_KEPT_RUNS} from scripts`,
    )
  }

  /** Whether its rehearsal is still the console's, so that more news of its commands can come. */
  isLive({ historyId }: KeptRun): boolean {
    return historyId === this.desk.historyId
  }

  /** Null unless the operator has aborted it. */
  whyAborted({ run, stopped }: KeptRun): string | null {
    return run.status === 'aborted' && !this.givenUp.has(run) ? operatorsAct(stopped) : null
  }

  abort({ run }: LiveRun): void {
    if (!isUnderWay(run.status)) return
    this.givenUp.add(run)
    this.desk.hold.guarded(() => run.abort())
    this.desk.changed()
  }

  private start(procedure: Procedure, typed: boolean, { by, confirm }: Request, check?: () => void): LiveRun {
    requireAllowed(this.desk)
    const live = refusedAs('conflict', () =>
      ProcedureRuns.of(this.desk).startForScript(procedure, { typed, by }, (hazards) => {
        requireConfirmed(hazards, confirm)
        check?.()
      }),
    )
    this.scripts.note(by, typed ? procedure.text : `Ran ${procedure.name}`)
    return live
  }

  private ended({ run }: LiveRun): Promise<void> {
    const { watchers, telemetryTaps, historyWatchers } = this.desk
    const sets = [watchers, telemetryTaps, historyWatchers]
    return new Promise((resolve) => {
      const look = (): void => {
        if (isUnderWay(run.status)) return
        for (const set of sets) set.delete(look)
        resolve()
      }
      for (const set of sets) set.add(look)
      look()
    })
  }
}
