/** The command line's files. These are the user's own paths, typed at their own terminal. */
import { readFileSync, statSync } from 'node:fs'
import { InputError } from '@shared/input/errors'
import type { UserFile } from '@shared/text/decode'

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'this is a folder, not a file',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EFBIG: 'the file would be larger than this system allows',
  EROFS: 'the folder is read-only',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links lead round in a circle',
}

/** Every file that this call has read, however it came to be named. No output may replace one. */
export const filesRead = new Set<string>()

export const causeOf = (error: NodeJS.ErrnoException): string => CAUSES[error.code ?? ''] ?? error.message

/** Runs `use`, and turns a failure of the file system into a message that names the file. */
export function usingPath<T>(path: string, use: () => T): T {
  try {
    return use()
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error && 'code' in error)) throw error
    throw new InputError(causeOf(error as NodeJS.ErrnoException), { file: path })
  }
}

/** A file over `maxBytes` is refused without being read. */
export function readUserFile(path: string, maxBytes: number): UserFile {
  filesRead.add(path)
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
