/** A load is the upload's own only while no other table command has run since it began, or is about to. */
import type { StoredCommand } from '@shared/records/command'
import { formatClock } from '@shared/time/utc'
import type { Task } from '../../tasks'
import { actsOnLoad } from '../ownership'
import { UploadProblem, type UploadRun } from '../upload-run'

export class Claim {
  /** Commands arrive in order, so those up to this one run before the load begins. */
  private readonly afterId: number
  /** The load's first command arrives no earlier. */
  private readonly fromS: number

  constructor(private readonly run: UploadRun) {
    const { commanding } = run.ground
    this.afterId = commanding.records.at(-1)?.id ?? 0
    this.fromS = commanding.arrivalS() - commanding.arrivalDoubtS
  }

  /** Null while it holds. It looks to the upload's end, and far enough ahead for a second try at closing the load. */
  get breach(): UploadProblem | null {
    const { ground, record: upload, commands } = this.run
    const { commanding, telemetry } = ground
    const untilS =
      Math.max(upload.dueS, commanding.arrivalS() + 2 * telemetry.delayS) + commanding.answerWaitS
    for (const { command, isStored, earliestS, record } of commanding.runs(this.fromS, untilS)) {
      if (!actsOnLoad(command)) continue
      if (isStored) return stored(command.name, earliestS)
      if (record.id > this.afterId && !commands.includes(record)) return outside(command.name)
    }
    for (const { command, timeS } of this.storedByOthers)
      if (command && actsOnLoad(command) && timeS >= this.fromS && timeS <= untilS)
        return stored(command.name, timeS)
    return null
  }

  /** Whether the ground has seen as many stored commands as housekeeping counts. */
  get knowsStore(): boolean {
    const { commanding, evidence, telemetry } = this.run.ground
    const own = commanding.runs(evidence.madeS() + 1, Infinity).filter(({ isStored }) => isStored)
    return own.length + this.storedByOthers.length >= Number(telemetry.read('CDH_TAGS'))
  }

  /** Runs `task` for as long as the claim holds. */
  *guard(task: Task): Task {
    for (;;) {
      const { breach } = this
      if (breach) throw breach
      if (task.next().done) return
      yield
    }
  }

  /** Those that the spacecraft lists, and that did not go up through this ground. */
  private get storedByOthers(): StoredCommand[] {
    const { commanding, timeTags } = this.run.ground
    const own = new Set(commanding.records.map(({ stored }) => stored?.tag))
    return timeTags.stored.filter(({ tag }) => !own.has(tag))
  }
}

const stored = (name: string, timeS: number): UploadProblem =>
  new UploadProblem(
    `a stored ${name} for ${formatClock(timeS)} would act on this load`,
    'Cancel it or let it run, and upload again.',
  )

const outside = (name: string): UploadProblem =>
  new UploadProblem(
    `${name} came from another system during the load, so the staging buffer is no longer the upload's own`,
    'Leave the table commands to the upload while it runs, and upload again.',
  )
