/** How an upload ends when it fails or is aborted, and what it leaves on board. */
import { EEPROM_WRITE_DURATION_S } from '@shared/dictionary/hardware'
import type { CommandRecord } from '@shared/records/command'
import type { LoadRecord } from '@shared/records/upload'
import { wait, type Task } from '../tasks'
import { doubtOf } from './lapses'
import { MAX_TRIES } from './load/load'
import { UploadProblem, type UploadRun } from './upload-run'

/** Closes the load and protects EEPROM, and goes on until housekeeping shows both. */
export function* tidyUp(run: UploadRun): Task {
  const { ground, record } = run
  const { read } = ground.telemetry
  const isOpen = (): boolean => run.hasUnseen || record.loads.some((load) => run.isStaging(load))
  // Whatever is open then is someone else's.
  if (!record.resumes && !run.commands.some(({ flight }) => flight))
    return run.note('standby', 'Nothing was sent.')
  for (let tries = 0; isOpen() || read('TBL_EEPROM_WRITABLE') === 'YES'; tries++) {
    if (tries === MAX_TRIES || !(yield* close(run, isOpen())))
      return run.note(
        'serious',
        'TBL_ABORT and EEPROM_WRITE state=DISABLED are unconfirmed; see the memory map.',
      )
    // A write that has begun cannot be stopped, and protects EEPROM when it ends.
    if (read('TBL_STATE') === 'WRITING') yield* wait(ground, EEPROM_WRITE_DURATION_S)
  }
  run.note('standby', 'The load is closed, and EEPROM is write-protected.')
}

/** Gives false if telemetry stays away, or the operator cancels these too. */
function* close(run: UploadRun, isOpen: boolean): Task<boolean> {
  const { timeS, telemetry } = run.ground
  const commands: CommandRecord[] = isOpen ? [run.send({ name: 'TBL_ABORT', args: {} })] : []
  commands.push(run.send({ name: 'EEPROM_WRITE', args: { state: 'DISABLED' } }))
  run.record.dueS = timeS + Math.ceil(2 * telemetry.delayS) + telemetry.housekeepingPeriodS
  try {
    return yield* run.observe(commands)
  } catch (error) {
    if (error instanceof UploadProblem) return false
    throw error
  }
}

/** Those that a commit has changed or may change, be it the upload's own or another that acted on its load. */
function committed(run: UploadRun): LoadRecord[] {
  return run.record.loads.filter(
    (load) => load.hasCommitLeft || (run.isLoaded(load) && load.before?.crc !== run.record.crc),
  )
}

/** A sentence for each such memory, as far as the ground knows now. */
export function describeCommits(run: UploadRun): string[] {
  const { array, status } = run.record
  return committed(run).map((load) => {
    const place = `${array} ${load.memory}`
    const isPending = run.hasUnseen && load.step === 'commit'
    if (isPending && status === 'tidying')
      return `${place} will change to the new table, unless the commit is lost.`
    if (isPending || doubtOf(run.ground, array, load.memory)) return `What ${place} holds is unknown.`
    return `${place} ${run.isLoaded(load) ? 'now holds' : 'does not hold'} the new table.`
  })
}

export function describeAbort(run: UploadRun): { cause: string; wayOut: string } {
  const memories = committed(run).map(({ memory }) => memory)
  if (memories.length === 0)
    return { cause: 'it was aborted before any table changed', wayOut: 'Upload again when ready.' }
  return {
    cause: `it was aborted after the commit to ${memories.join(' and ')} had left, which cannot be called back`,
    wayOut: [...describeCommits(run), 'The memory map offers the previous table.'].join(' '),
  }
}
