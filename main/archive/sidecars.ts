/** The files that stand beside an archive while it is open. A user's own file of such a name is never touched. */
import { existsSync, lstatSync, rmSync, type Stats } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '@shared/input/errors'
import { firstBytesOf } from './header'

export const LOG_SUFFIX = '-wal'
export const LOCK_SUFFIX = '-lock'
const INDEX_SUFFIX = '-shm'

/** How each begins, in hexadecimal. SQLite takes any file of these names for its own, and deletes it. */
const SIGNATURES = {
  [LOG_SUFFIX]: /^377f068[23]/,
  [INDEX_SUFFIX]: /^(?:18e22d00|002de218)/,
  '-journal': /^d9d505f920a163d7/,
}
type Suffix = keyof typeof SIGNATURES
const SQLITE_SUFFIXES = Object.keys(SIGNATURES) as Suffix[]

const statusOf = (path: string): Stats | undefined => lstatSync(path, { throwIfNoEntry: false })
const isEmptyFile = (path: string): boolean => statusOf(path)?.isFile() === true && statusOf(path)?.size === 0

function begins(path: string, pattern: RegExp): boolean {
  return statusOf(path)?.isFile() === true && pattern.test(firstBytesOf(path).toString('hex'))
}

const isSigned = (file: string, suffix: Suffix): boolean => begins(file + suffix, SIGNATURES[suffix])

/** True while some process has the archive open, and after one died so. */
export const hasLogAndIndex = (file: string): boolean =>
  existsSync(file + LOG_SUFFIX) && existsSync(file + INDEX_SUFFIX)

/** Whether what stands beside a path with no archive was left by one that has been deleted. */
export const hasRemains = (file: string): boolean => SQLITE_SUFFIXES.some((suffix) => isSigned(file, suffix))

/** The archive whose log or lock would have this name. */
export function archiveNamedBy(path: string): string | null {
  const suffix = [...SQLITE_SUFFIXES, LOCK_SUFFIX].find((one) => path.endsWith(one))
  return suffix === undefined ? null : path.slice(0, -suffix.length)
}

export function inTheWay(file: string, suffix: string): InputError {
  const remedy = 'rename that file, or the archive'
  return new InputError(`${basename(file + suffix)} has a name that this archive needs; ${remedy}`, { file })
}

export function refuseForeignSidecars(file: string): void {
  const isArchiveThere = existsSync(file)
  // This process may be its writer, whose locks on the index must not be dropped.
  if (isArchiveThere && hasLogAndIndex(file) && (statusOf(file + INDEX_SUFFIX)?.size ?? 0) % 4096 === 0)
    return
  // One of SQLite's own is blank until it is first written.
  const mayBeBlank = isArchiveThere || hasRemains(file)
  for (const suffix of SQLITE_SUFFIXES) {
    if (!statusOf(file + suffix) || isSigned(file, suffix)) continue
    if (!mayBeBlank || !begins(file + suffix, /^0{16}/)) throw inTheWay(file, suffix)
  }
}

/** A lock is an empty file. */
export function isForeignLock(file: string): boolean {
  return statusOf(file + LOCK_SUFFIX) !== undefined && !isEmptyFile(file + LOCK_SUFFIX)
}

/** Call `refuseForeignSidecars` first. */
export function removeSidecars(file: string): void {
  for (const suffix of SQLITE_SUFFIXES) rmSync(file + suffix, { force: true })
}

/** The name as it is or, if that or one of its sidecars' is taken, with a number after it. */
export function freeName(path: string): string {
  for (let number = 1; ; number++) {
    const name = number === 1 ? path : `${path}-${number}`
    if (['', ...SQLITE_SUFFIXES].every((suffix) => !statusOf(name + suffix))) return name
  }
}
