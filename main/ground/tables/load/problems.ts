/** What went wrong with an upload and the way out, worked out from telemetry alone. */
import type { CommandRecord } from '@shared/records/command'
import type { LoadRecord, UploadRecord } from '@shared/records/upload'
import { BLOCK_WORDS, type Block } from '@shared/tables/blocks'
import { UploadProblem, type UploadRun } from '../upload-run'

/** `opening` is a TBL_BEGIN that did not open the load. `damaged` counts the packets that failed their CRC. */
export function describeLoss(
  opening: CommandRecord | undefined,
  missing: readonly Block[],
  damaged: number,
): string {
  if (opening?.status === 'rejected') return `TBL_BEGIN was rejected: ${opening.reason}. Starting again.`
  if (opening) {
    const fate = damaged > 0 ? 'arrived damaged' : 'did not arrive'
    return `TBL_BEGIN ${fate}, so the blocks had nowhere to go. Starting again.`
  }
  const [s, was, it] = missing.length > 1 ? ['s', 'were', 'them'] : ['', 'was', 'it']
  const blocks = `Block${s} ${missing.map(({ first }) => first / BLOCK_WORDS + 1).join(', ')}`
  const fate =
    damaged <= 0
      ? `${was} lost on the way up`
      : damaged >= missing.length
        ? `arrived corrupt, failed the packet CRC and ${was} discarded`
        : `${was} lost or arrived corrupt`
  return `${blocks} ${fate}. The staging buffer keeps the rest; resending only ${it}.`
}

export function silence({ array }: UploadRecord, load: LoadRecord): UploadProblem {
  if (!load.hasCommitLeft && load.step !== 'dump') {
    const wayOut = `This upload has not committed to ${load.memory}. Upload again when the station has lock.`
    return new UploadProblem('no telemetry came back, so the staging buffer is unconfirmed', wayOut)
  }
  return new UploadProblem(
    `telemetry stopped after the commit, so ${array} ${load.memory} is not verified`,
    load.memory === 'RAM'
      ? 'If the new table turned the beam off Earth, send CDH_RESET blind to bring back the EEPROM table.'
      : 'Dump EEPROM when the station has lock again, and avoid a reset until then.',
  )
}

/** The staging buffer no longer holds this load, as it did or was about to at `seenS`. */
export function loadGone(
  { ground, record }: UploadRun,
  { memory, hasCommitLeft }: LoadRecord,
  seenS: number,
): UploadProblem {
  if (ground.evidence.resetAfter(seenS) === 'no') {
    const cause = 'another command closed or replaced the load'
    return new UploadProblem(cause, 'Leave the table commands to the upload while it runs, and upload again.')
  }
  if (
    memory === 'EEPROM' &&
    hasCommitLeft &&
    ground.telemetry.read(`TBL_${record.array}_EEPROM_VALID`) === 'NO'
  ) {
    return new UploadProblem(
      'the processor reset before EEPROM was written whole, so its image is torn; the boot put the launch table in RAM',
      'Upload again. Until EEPROM is rewritten, every reset loads the launch table.',
    )
  }
  return new UploadProblem(
    'the processor reset during the load, which emptied the staging buffer and reloaded RAM from EEPROM',
    'Upload again.',
  )
}
