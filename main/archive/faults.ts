/** What goes wrong with an archive's file, in the user's words. */
import { InputError, messageOf } from '@shared/input/errors'

/** The disk will not take a write now, but may later. */
export class StorageError extends InputError {}

const FULL = 'the disk is full'
const READ_ONLY = 'the folder or the file is read-only'
const REFUSED = 'the disk refused a write; it may be full, read-only or gone'
const NO_FOLDER = 'no such folder'

/** By the file system's codes, and by SQLite's primary result codes. */
const WRITE_CAUSES: Record<string, string> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EACCES: READ_ONLY,
  EPERM: READ_ONLY,
  EROFS: READ_ONLY,
  EIO: REFUSED,
  EFBIG: REFUSED,
  5: 'another program is using the file',
  8: READ_ONLY,
  10: REFUSED,
  13: FULL,
  14: 'a file could not be made; the folder may be read-only or the disk full',
}

const PATH_CAUSES: Record<string, string> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EEXIST: 'a file stands where a folder is needed',
  ENAMETOOLONG: 'the name is too long',
}

const SQLITE_BUSY = '5'
const SQLITE_CANTOPEN = '14'

function codeOf(error: unknown): string {
  if (!(error instanceof Error)) return ''
  if ('errcode' in error) return String(Number(error.errcode) & 0xff)
  return 'code' in error ? String(error.code) : ''
}

export const isBusy = (error: unknown): boolean => codeOf(error) === SQLITE_BUSY

export function writing<T>(file: string, write: () => T): T {
  try {
    return write()
  } catch (error) {
    const { [codeOf(error)]: cause } = WRITE_CAUSES
    const { [codeOf(error)]: badPath } = PATH_CAUSES
    if (cause) throw new StorageError(cause, { file })
    throw badPath ? new InputError(badPath, { file }) : error
  }
}

export function damaged(file: string, detail: string): InputError {
  return new InputError(`the archive is damaged (${detail}); it was left as it is`, { file })
}

/** The file may hold anything, so any failure to make sense of it is damage. */
export function reading<T>(file: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (error instanceof InputError) throw error
    const code = codeOf(error)
    if (code === 'ENOENT' || code === 'ENOTDIR') throw new InputError('no such file or folder', { file })
    if (code === 'EACCES' || code === 'EPERM') throw new InputError('permission denied', { file })
    if (code === SQLITE_BUSY) throw new InputError('another program is using the file', { file })
    if (code === SQLITE_CANTOPEN) throw new InputError('the file could not be opened', { file })
    throw damaged(file, messageOf(error).replace(/\s+/g, ' ').slice(0, 120))
  }
}
