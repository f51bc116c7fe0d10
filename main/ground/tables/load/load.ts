/** One memory's part of an upload, with what its steps have in common. */
import type { CommandRecord } from '@shared/records/command'
import type { LoadRecord, LoadStep } from '@shared/records/upload'
import type { Task } from '../../tasks'
import { UploadProblem, type UploadRun } from '../upload-run'
import { silence } from './problems'
import { timeLeftS } from './time-left'

/** Tries in a row that may achieve nothing. */
export const MAX_TRIES = 12

export class Load {
  private tries = 0

  constructor(
    readonly run: UploadRun,
    readonly record: LoadRecord,
  ) {}

  /** Shows the step, and when the upload should now end. */
  enter(step: LoadStep): void {
    const { ground, record: upload } = this.run
    this.record.step = step
    const leftS = Math.ceil(upload.loads.reduce((sum, load) => sum + timeLeftS(ground, load), 0))
    const opensS = step === 'dump' ? undefined : ground.coverage.windowFrom(ground.timeS)?.fromS
    upload.dueS = ground.coverage.deadlineS(Math.max(ground.timeS, opensS ?? 0), leftS)
  }

  /** For commands that are about to go. */
  attempt(step: LoadStep): void {
    if (++this.tries > MAX_TRIES) {
      const cause = `the ${step} step was tried ${MAX_TRIES} times in vain`
      throw new UploadProblem(cause, 'Check that a NOOP is accepted, then upload again.')
    }
    this.enter(step)
  }

  gained(): void {
    this.tries = 0
  }

  *observe(records: readonly CommandRecord[]): Task {
    const { run } = this
    if (!(yield* run.observe(records))) throw silence(run.record, this.record)
    run.refresh?.()
    run.refresh = null
  }

  /** Waits until housekeeping is evidence of the state after that cycle. */
  *awaitShown(causeS?: number): Task {
    const { run } = this
    if (!(yield* run.awaitTelemetry(() => run.isShownSince(causeS)))) throw silence(run.record, this.record)
  }
}
