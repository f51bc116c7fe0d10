/** Files come and go as content, through the platform's own dialogs. The core never sees a path. */
import { MAX_FILE_BYTES, type FileContent } from '@shared/api/wire'
import { InputError } from '@shared/input/errors'
import type { UserFile } from '@shared/text/decode'

/** `accept` lists extensions, as in `.csv,.bin`. Gives none if the dialog is cancelled. */
export function chooseFiles(accept: string, multiple = false): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple })
    input.addEventListener('change', () => resolve([...(input.files ?? [])]))
    input.addEventListener('cancel', () => resolve([]))
    input.click()
  })
}

/** A file over `maxBytes` is refused without being read. */
export async function readFile(file: File, maxBytes = MAX_FILE_BYTES): Promise<UserFile> {
  if (file.size > maxBytes) {
    throw new InputError(`the file is too large; it may be ${maxBytes / 1e6} MB at most`, { file: file.name })
  }
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }
}

export function toFileContent({ name, bytes }: UserFile): FileContent {
  return { name, base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) }
}

export function fromFileContent({ name, base64 }: FileContent): File {
  return new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name)
}

/** Long enough for the save dialog to have taken the content. */
const DOWNLOAD_LIFE_MS = 60_000

export function saveFile(name: string, content: string | Uint8Array | Blob): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS)
}
