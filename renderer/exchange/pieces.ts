import { MAX_FILE_BYTES, type FileContent } from '@shared/api/wire'
import { InputError } from '@shared/input/errors'

/** The browser's own encoder, since a file can be a hundred pieces long. */
function toBase64(piece: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result).split('base64,')[1] ?? '')
    reader.onerror = () => reject(new InputError('the file could not be read; it may have changed or moved'))
    reader.readAsDataURL(piece)
  })
}

/** A file in pieces that each fit a message. */
export async function* piecesOf(file: File): AsyncGenerator<{ offset: number; file: FileContent }> {
  for (let offset = 0; offset < file.size; offset += MAX_FILE_BYTES) {
    const base64 = await toBase64(file.slice(offset, offset + MAX_FILE_BYTES))
    yield { offset, file: { name: file.name, base64 } }
  }
}
