/** Commits the load, with the request for its dump close behind. */
import { EEPROM_WRITE_DURATION_S } from '@shared/dictionary/hardware'
import type { CommandRecord } from '@shared/records/command'
import { wait, type Task } from '../../tasks'
import { bootCrcOf } from '../boot-crc'
import { UploadProblem } from '../upload-run'
import type { Claim } from './claim'
import { requestDump } from './dump'
import type { Load } from './load'
import { loadGone, silence } from './problems'

/** Gives the request for the dump. */
export function* commitLoad(load: Load, claim: Claim): Task<CommandRecord> {
  const { run, record } = load
  const { ground } = run
  const { read } = ground.telemetry
  const isEeprom = record.memory === 'EEPROM'
  run.isReleased = false
  for (;;) {
    yield* claim.guard(awaitOwnLoad(load, claim))
    const seenS = ground.evidence.madeS()
    load.attempt('commit')
    const enable = isEeprom ? [run.send({ name: 'EEPROM_WRITE', args: { state: 'ENABLED' } })] : []
    const commit = run.send({ name: 'TBL_COMMIT', args: {} })
    run.refresh = () => (record.hasCommitLeft = commit.flight !== null)
    while (commit.status === 'queued') yield
    if (run.recalled === commit) {
      if (enable.some(({ flight }) => flight)) run.send({ name: 'EEPROM_WRITE', args: { state: 'DISABLED' } })
      load.gained()
      continue
    }
    if (isEeprom && commit.flight) yield* wait(ground, EEPROM_WRITE_DURATION_S + 1)
    const request = requestDump(load)
    yield* load.observe([...enable, commit, request])
    if (isCommitted(load, commit, claim, seenS)) {
      load.gained()
      run.note('standby', `Committed to ${record.memory}.`)
      return request
    }
    const isProtected = isEeprom && read('TBL_EEPROM_WRITABLE') === 'NO'
    if (commit.status === 'rejected' && !isProtected)
      throw new UploadProblem(`the commit was rejected: ${commit.reason}`, 'Upload again.')
    run.note(
      'caution',
      `${isProtected ? 'The write-enable' : 'The commit'} did not arrive; sending it again.`,
    )
    record.hasCommitLeft = false
  }
}

/** Holds if that is wanted. It ends in a cycle when fresh housekeeping shows this load and all that is stored. */
function* awaitOwnLoad(load: Load, claim: Claim): Task {
  const { run, record } = load
  const seenS = run.ground.evidence.madeS()
  const isKnown = (): boolean => run.isShownSince() && claim.knowsStore
  load.enter('commit')
  const isHeld = (): boolean =>
    run.record.status === 'holding' || (run.record.holds === true && !run.isReleased)
  while (run.isStaging(record) && (isHeld() || !isKnown())) {
    if (isHeld()) {
      run.record.status = 'holding'
      yield
      continue
    }
    if (yield* run.awaitTelemetry(isKnown)) continue
    if (!run.isShownSince()) throw silence(run.record, record)
    throw new UploadProblem(
      'the spacecraft has stored commands that this ground has not seen, and one could act on the load',
      'Upload again when the Stored list has them all.',
    )
  }
  if (!run.isStaging(record)) throw loadGone(run, record, seenS)
}

/** False if the load is still open. `seenS` is when housekeeping last showed it before the commit. */
function isCommitted({ run, record }: Load, { status }: CommandRecord, claim: Claim, seenS: number): boolean {
  if (run.ground.evidence.resetAfter(seenS) !== 'no') {
    // A memory that already matched, or that the boot may have filled, proves nothing without the commit's answer.
    const { array, crc } = run.record
    const bootCrc = bootCrcOf(run.ground.telemetry.read, array)
    const isExplained = record.before?.crc === crc || (record.memory === 'RAM' && bootCrc === crc)
    if (run.isLoaded(record) && (status === 'accepted' || !isExplained)) return true
  } else if (status === 'accepted') return true
  else if (run.isStaging(record)) return false
  // The answer was lost, and nothing else can have closed the load.
  else if (status !== 'rejected' && !claim.breach) return true
  throw loadGone(run, record, seenS)
}
