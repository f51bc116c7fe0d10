/** A table's way from the ground to verified memory: check, send, commit, dump, compare. */
import { EEPROM_WRITE_DURATION_S } from '@shared/dictionary/hardware'
import type { UploadRecord } from '@shared/records/upload'
import type { Ground } from '../ground'
import { Aborted, wait, type Task } from '../tasks'
import { checkUpload, type UploadCheck } from './check'
import type { UploadInHand } from './knowledge'
import { Load, MAX_TRIES } from './load'
import { UploadProblem, UploadRun, type UploadPlan } from './upload-run'

export type { UploadPlan }
export type UploadOutcome = { check: UploadCheck } & (
  { verified: true } | { verified: false; reason: string }
)

export const UPLOAD_BUSY = 'another upload is under way; wait for it, or abort it on the Tables screen'

/** If Aborted is thrown into it, it tidies up over further cycles and then throws that on. */
export function* uploadTable(ground: Ground, plan: UploadPlan): Task<UploadOutcome> {
  const check = checkUpload(ground, plan)
  if (ground.tables.run) return { check, verified: false, reason: UPLOAD_BUSY }
  const run = new UploadRun(ground, plan, check)
  const { record } = run
  ground.tables.run = run
  try {
    yield* publishing(run, loadAll(run))
    record.status = 'verified'
    return { check, verified: true }
  } catch (error) {
    const problem = error instanceof UploadProblem ? error : null
    if (!problem && !(error instanceof Aborted)) throw error
    record.status = 'tidying'
    record.problem = problem && { cause: problem.message, wayOut: problem.wayOut }
    try {
      yield* publishing(run, tidyUp(run, problem === null))
    } finally {
      record.status = problem ? 'failed' : 'aborted'
      record.problem ??= afterAbort(run)
    }
    if (!problem && !run.isAbortWanted) throw error
    return { check, verified: false, reason: `${record.problem.cause}. ${record.problem.wayOut}` }
  } finally {
    ground.tables.run = null
    run.end()
  }
}

/** For the operator, whoever started the upload. It ends unverified, and a procedure's step fails. */
export function abortUpload(ground: Ground): void {
  const { run } = ground.tables
  if (!run || run.record.status === 'tidying') return
  run.isAbortWanted = true
  // At once, since the next cycle would radiate them before the task runs.
  cancelQueued(ground, run)
  run.record.status = 'tidying'
  run.publish()
}

/** Lets an upload that is holding go on to its commit. */
export function releaseUpload({ tables: { run } }: Ground): void {
  if (run?.record.status !== 'holding') return
  run.record.status = 'running'
  run.publish()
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

function* loadAll(run: UploadRun): Task {
  const { loads } = run.record
  for (const load of loads) yield* new Load(run, load).perform()
  const changed = loads.find((load) => !run.isLoaded(load))
  if (!changed) return
  throw new UploadProblem(
    `${changed.memory} has changed since its dump, as by a reset or an upset`,
    'Upload again.',
  )
}

function cancelQueued(ground: Pick<Ground, 'apply'>, { commands }: UploadInHand): void {
  for (const { id, status } of commands) if (status === 'queued') ground.apply({ kind: 'cancel', id })
}

/** Closes the load and protects EEPROM, and goes on until housekeeping shows both. */
function* tidyUp(run: UploadRun, isAbort: boolean): Task {
  const { ground, record } = run
  const { read } = ground.telemetry
  cancelQueued(ground, run)
  if (isAbort) run.note('caution', 'Aborted.')
  const isOpen = (): boolean => record.loads.some((load) => run.isStaging(load))
  const isUnseen = (): boolean => run.commands.some((command) => command.flight && !run.hasSeen(command))
  const isUntidy = (): boolean => isUnseen() || isOpen() || read('TBL_EEPROM_WRITABLE') === 'YES'
  for (let tries = 0; isUntidy(); tries++) {
    const closing = isUnseen() || isOpen() ? [run.send({ name: 'TBL_ABORT', args: {} })] : []
    const commands = [...closing, run.send({ name: 'EEPROM_WRITE', args: { state: 'DISABLED' } })]
    record.dueS = ground.timeS + Math.ceil(2 * ground.telemetry.delayS) + ground.telemetry.housekeepingPeriodS
    if (tries === MAX_TRIES || !(yield* observeTidying(run, commands)))
      return run.note(
        'serious',
        'TBL_ABORT and EEPROM_WRITE state=DISABLED are unconfirmed; see the memory map.',
      )
    // A write that has begun cannot be stopped, and protects EEPROM when it ends.
    if (read('TBL_STATE') === 'WRITING') yield* wait(ground, EEPROM_WRITE_DURATION_S)
  }
  run.note('standby', 'The load is closed, and EEPROM is write-protected.')
}

/** The operator may cancel these too. */
function* observeTidying(run: UploadRun, commands: UploadRun['commands']): Task<boolean> {
  try {
    return yield* run.observe(commands)
  } catch (error) {
    if (error instanceof UploadProblem) return false
    throw error
  }
}

function afterAbort(run: UploadRun): NonNullable<UploadRecord['problem']> {
  const { loads, crc } = run.record
  const committed = loads.filter((load) => load.hasCommitLeft && load.before?.crc !== crc)
  if (committed.length === 0)
    return { cause: 'it was aborted before any table changed', wayOut: 'Upload again when ready.' }
  return {
    cause: `it was aborted after the commit to ${committed.map(({ memory }) => memory).join(' and ')} had left, which cannot be called back`,
    wayOut: 'The memory map shows what is on board, and offers the previous table.',
  }
}
