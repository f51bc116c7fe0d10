/** The history with each upload's commands folded into one row. */
import type { CommandRecord } from '@shared/records/command'
import type { UploadView } from '@shared/records/upload'

export interface FoldedUpload {
  upload: UploadView
  records: CommandRecord[]
}

/** Both lists have the newest first. An upload stands where its newest command would. */
export function foldUploads(
  records: readonly CommandRecord[],
  uploads: readonly UploadView[],
): (CommandRecord | FoldedUpload)[] {
  const folded = new Map<UploadView, FoldedUpload>()
  return records.flatMap((record): (CommandRecord | FoldedUpload)[] => {
    const upload = record.origin === 'upload' && uploads.find(({ startedS }) => startedS <= record.queuedS)
    if (!upload) return [record]
    const row = folded.get(upload) ?? { upload, records: [] }
    folded.set(upload, row)
    return row.records.push(record) === 1 ? [row] : []
  })
}
