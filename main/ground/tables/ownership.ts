/** There is one staging buffer, and a commit names no table. So an upload owns the buffer while it runs. */
import type { Command, CommandName } from '@shared/dictionary/commands'
import { storedIn, type CommandOrigin } from '@shared/records/command'
import { describeTarget, isUnderWay, type UploadRecord } from '@shared/records/upload'

const LOAD_COMMANDS: readonly CommandName[] = [
  'TBL_BEGIN',
  'TBL_DATA',
  'TBL_COMMIT',
  'TBL_ABORT',
  'EEPROM_WRITE',
]

export const actsOnLoad = ({ name }: Command): boolean => LOAD_COMMANDS.includes(name)

/** By the records, so that a replay knows it too. */
export function uploadUnderWay(uploads: readonly UploadRecord[]): UploadRecord | null {
  return uploads.findLast(isUnderWay) ?? null
}

/** Why this command may not go now, or null. */
export function heldByUpload(
  uploads: readonly UploadRecord[],
  command: Command,
  origin?: CommandOrigin,
): string | null {
  const upload = uploadUnderWay(uploads)
  if (!upload?.ownsBuffer || origin === 'upload') return null
  if (!actsOnLoad(storedIn(command)?.command ?? command)) return null
  return `the upload to ${describeTarget(upload)} has the staging buffer; wait for it, or abort it on the Tables screen`
}
