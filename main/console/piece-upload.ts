/** A file on its way from the page. It comes in pieces, since one message is small. */
import { InputError } from '@shared/input/errors'
import type { UserFile } from '@shared/text/decode'

const INTERRUPTED = 'the upload was interrupted; choose the file again'

/** It holds one file at most, which bounds its memory. */
export class PieceUpload {
  private upload: { id: string; name: string; pieces: Uint8Array[]; size: number } | null = null

  constructor(
    private readonly kind: string,
    private readonly maxBytes: number,
  ) {}

  append(id: string, offset: number, { name, bytes }: UserFile): void {
    if (offset === 0) this.upload = { id, name, pieces: [], size: 0 }
    const { upload } = this
    if (upload?.id !== id || upload.size !== offset) throw new InputError(INTERRUPTED)
    upload.pieces.push(bytes)
    upload.size += bytes.length
    if (upload.size <= this.maxBytes) return
    this.upload = null
    throw new InputError(`a ${this.kind} file may be ${this.maxBytes / 1e6} MB at most`, { file: name })
  }

  take(id: string): { name: string; pieces: Uint8Array[] } {
    const { upload } = this
    if (upload?.id !== id) throw new InputError(INTERRUPTED)
    this.upload = null
    return upload
  }

  cancel(id: string): void {
    if (this.upload?.id === id) this.upload = null
  }
}
