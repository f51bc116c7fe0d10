/** The uploads of a rehearsal, beyond the few that the ground keeps in hand. */
import type { UploadRecord } from '@shared/records/upload'
import type { Archive } from '../archive/archive'
import type { Line } from '../archive/database'
import { UPLOAD_KIND } from '../ground/tables/knowledge'

/** Oldest first. `inHand` are the ground's at the line's end, of which the last may still be under way. */
export function uploadsOn(
  { archive, line }: { archive: Archive; line: Line },
  inHand: readonly UploadRecord[],
): UploadRecord[] {
  const byId = new Map<number, UploadRecord>()
  const add = (upload: UploadRecord): unknown => byId.set(upload.id, upload)
  for (const upload of [...archive.records<UploadRecord>(UPLOAD_KIND, line), ...inHand]) add(upload)
  // Release 0.1.0 kept them only among its inputs, which are slower to go through.
  if (byId.size < (inHand.at(-1)?.id ?? 0))
    for (const { input } of archive.inputs(line)) if ('upload' in input) add(input.upload as UploadRecord)
  return [...byId.values()].sort((first, second) => first.id - second.id)
}
