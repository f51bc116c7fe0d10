/** What went wrong with an upload and the way out, worked out from telemetry alone. */
import type { CommandRecord } from '@shared/records/command'
import type { LoadRecord } from '@shared/records/upload'
import { BLOCK_WORDS, type Block } from '@shared/tables/blocks'
import { UploadProblem, type UploadRun } from './upload-run'

export const NO_UPLINK = 'Check that a NOOP is accepted, then upload again.'

/** `opening` is a TBL_BEGIN that did not open the load. `damaged` counts the packets that failed their CRC. */
export function describeLoss(
  opening: CommandRecord | null,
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

export function silence({ record }: UploadRun, load: LoadRecord): UploadProblem {
  if (!load.hasCommitLeft) {
    const wayOut = `Nothing was committed to ${load.memory}. Upload again when the station has lock.`
    return new UploadProblem('no telemetry came back, so the blocks are unconfirmed', wayOut)
  }
  return new UploadProblem(
    `telemetry stopped after the commit, so ${record.array} ${load.memory} is not verified`,
    load.memory === 'RAM'
      ? 'If the new table turned the beam off Earth, send CDH_RESET blind to bring back the EEPROM table.'
      : 'Dump EEPROM when the station has lock again, and avoid a reset until then.',
  )
}

/** The staging buffer no longer holds this load, and the memory does not hold the table. */
export function loadGone(
  { ground, record }: UploadRun,
  { memory }: LoadRecord,
  wasReset: boolean,
): UploadProblem {
  if (!wasReset) {
    const cause = 'another command closed or replaced the load'
    return new UploadProblem(cause, 'Leave the table commands to the upload while it runs, and upload again.')
  }
  if (memory === 'EEPROM' && ground.telemetry.read(`TBL_${record.array}_EEPROM_VALID`) === 'NO') {
    return new UploadProblem(
      'the processor reset before EEPROM was written whole, so its image is torn; the boot put the launch table in RAM',
      'Upload again. Until EEPROM is rewritten, every reset loads the launch table.',
    )
  }
  return new UploadProblem(
    'the processor reset during the load, which emptied the staging buffer and reloaded RAM from EEPROM',
    'No part of the load is in use. Upload again.',
  )
}
