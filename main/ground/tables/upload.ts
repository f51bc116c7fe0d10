/** A table's way from the ground to verified memory: check, send, commit, dump, compare. */
import type { UploadRecord } from '@shared/records/upload'
import { Aborted, type Task } from '../tasks'
import { checkUpload, type UploadCheck } from './check'
import { loadAll } from './load/steps'
import { uploadUnderWay } from './ownership'
import { describeAbort, describeCommits, tidyUp } from './tidy-up'
import { UploadProblem, UploadRun, type UploadGround, type UploadPlan } from './upload-run'

export type { UploadPlan }
export type UploadOutcome = { check: UploadCheck } & (
  { verified: true } | { verified: false; reason: string }
)

export const UPLOAD_BUSY = 'another upload is under way; wait for it, or abort it on the Tables screen'

/** If Aborted is thrown into it, it tidies up over further cycles and then throws that on. */
export function* uploadTable(ground: UploadGround, plan: UploadPlan): Task<UploadOutcome> {
  const check = checkUpload(ground, plan)
  if (ground.tables.run) return { check, verified: false, reason: UPLOAD_BUSY }
  interruptUpload(ground)
  const run = new UploadRun(ground, plan, check)
  const { record } = run
  ground.tables.run = run
  try {
    yield* publishing(run, loadAll(run))
    record.status = 'verified'
    return { check, verified: true }
  } catch (error) {
    const problem = error instanceof UploadProblem ? { cause: error.message, wayOut: error.wayOut } : null
    if (!problem && !(error instanceof Aborted)) throw error
    if (record.status !== 'tidying') stop(run, problem)
    yield* publishing(run, tidyUp(run))
    record.status = problem ? 'failed' : 'aborted'
    record.problem = problem ?? describeAbort(run)
    for (const text of describeCommits(run)) run.note('standby', text)
    if (!problem && !run.isAbortWanted) throw error
    return { check, verified: false, reason: `${record.problem.cause}. ${record.problem.wayOut}` }
  } finally {
    ground.tables.run = null
    // A reset in the EEPROM write also undoes the load of RAM before it.
    for (const load of record.loads) if (!run.isLoaded(load)) load.verifiedS = null
    run.refresh = null
    Object.assign(record, ended(record, ground.timeS))
    run.publish()
  }
}

const runOf = ({ tables: { run } }: Pick<UploadGround, 'tables'>): UploadRun | null =>
  run instanceof UploadRun && run.record.status !== 'tidying' ? run : null

/** For the operator, whoever started the upload. It ends unverified, and a procedure's step fails. */
export function abortUpload(ground: Pick<UploadGround, 'tables'>): void {
  const run = runOf(ground)
  if (!run) return
  run.isAbortWanted = true
  // At once, since the next cycle would radiate what is queued before the task runs.
  stop(run, null)
  run.publish()
}

/** Whether the upload under way is to wait before each commit that has not yet left. */
export function holdUpload(ground: Pick<UploadGround, 'tables'>, holds: boolean): void {
  const run = runOf(ground)
  if (!run) return
  run.record.holds = holds
  if (holds) run.holdAgain()
  run.publish()
}

/** Lets an upload that is holding go on to its commit. */
export function releaseUpload(ground: Pick<UploadGround, 'tables'>): void {
  const run = runOf(ground)
  if (run?.record.status !== 'holding') return
  run.record.status = 'running'
  run.isReleased = true
  run.publish()
}

/** No task outlives a rewind or a restart. Ends the upload that one has cut off, if any, and gives it. */
export function interruptUpload(ground: UploadGround): UploadRecord | null {
  const upload = ground.tables.run ? null : uploadUnderWay(ground.tables.uploads)
  if (!upload) return null
  // Nobody is left to watch over a commit. Blocks and tidying do no harm.
  for (const { id, origin, status, command } of ground.commanding.records) {
    const commits =
      command.name === 'TBL_COMMIT' || (command.name === 'EEPROM_WRITE' && command.args.state === 'ENABLED')
    if (origin === 'upload' && status === 'queued' && commits) ground.apply({ kind: 'cancel', id })
  }
  const left = upload.loads.filter(({ hasCommitLeft }) => hasCommitLeft).map(({ memory }) => memory)
  const commit = left.length > 0 ? `after the commit to ${left.join(' and ')} had left` : 'before any commit'
  const problem = {
    cause: `a rewind or a restart cut it off ${commit}`,
    wayOut: 'Take it up again, or see the memory map for what is on board.',
  }
  ground.apply({
    kind: 'table',
    upload: { ...upload, ...ended(upload, ground.timeS), status: 'interrupted', problem },
  })
  return upload
}

/** Without a problem, it is an abort. */
function stop(run: UploadRun, problem: UploadRecord['problem']): void {
  run.cancelQueued()
  run.refresh?.()
  run.record.status = 'tidying'
  run.record.problem = problem ?? describeAbort(run)
  if (!problem) run.note('caution', ['Aborted.', ...describeCommits(run)].join(' '))
}

/** Nothing follows the blocks that are still on their way. */
function ended({ loads }: UploadRecord, endedS: number): Pick<UploadRecord, 'loads' | 'endedS'> {
  const left = structuredClone(loads)
  for (const block of left.flatMap(({ blocks }) => blocks))
    if (block.status === 'inFlight' || block.status === 'queued') block.status = 'unconfirmed'
  return { loads: left, endedS }
}

/** Runs `task`, and shows its progress after each cycle. */
function* publishing(run: UploadRun, task: Task): Task {
  const isAbortable = run.record.status !== 'tidying'
  while (!task.next().done) {
    run.publish()
    try {
      yield
    } catch (error) {
      // A procedure may be aborted while its upload is already tidying up, and that must still finish.
      if (isAbortable || !(error instanceof Aborted)) throw error
    }
    if (isAbortable && run.isAbortWanted) throw new Aborted()
  }
}
