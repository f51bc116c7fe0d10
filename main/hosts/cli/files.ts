/** The command line's files. These are the user's own paths, typed at their own terminal. */
import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { InputError, messageOf } from '@shared/errors'
import type { UserFile } from '@shared/text/decode'

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'this is a folder, not a file',
  ENOSPC: 'the disk is full',
  EROFS: 'the folder is read-only',
}

/** Runs `use`, and turns a failure of the file system into a message that names the file. */
export function usingPath<T>(path: string, use: () => T): T {
  try {
    return use()
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error && 'code' in error)) throw error
    throw new InputError(CAUSES[String(error.code)] ?? messageOf(error), { file: path })
  }
}

/** A file over `maxBytes` is refused without being read. */
export function readUserFile(path: string, maxBytes: number): UserFile {
  return usingPath(path, () => {
    const status = statSync(path)
    // A device such as /dev/zero has no size and no end.
    if (status.isCharacterDevice() || status.isBlockDevice())
      throw new InputError('this is not a file', { file: path })
    if (status.size > maxBytes) {
      throw new InputError(`the file is too large; it may be ${maxBytes / 1e6} MB at most`, { file: path })
    }
    return { name: path, bytes: readFileSync(path) }
  })
}

export function writeUserFile(path: string, content: string | Uint8Array): void {
  usingPath(path, () => writeFileSync(path, content))
}
