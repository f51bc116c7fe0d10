/** One writer for each archive. The lock is SQLite's own, on an empty file beside it, so it dies with the process. */
import { existsSync, rmSync, statSync } from 'node:fs'
import { DatabaseSync } from '@photostructure/sqlite'
import { InputError } from '@shared/input/errors'
import { isBusy, writing } from './faults'
import { inTheWay, isForeignLock, LOCK_SUFFIX } from './sidecars'

/** Long enough to outwait another process that is only asking whether the archive is in use. */
const PATIENCE_MS = 150

export interface Lock {
  release(): void
}

const identityOf = (path: string): bigint | undefined =>
  statSync(path, { bigint: true, throwIfNoEntry: false })?.ino

function tryRemoving(path: string): boolean {
  try {
    rmSync(path, { force: true })
    return true
  } catch {
    return false
  }
}

function tryLock(lockPath: string, timeout: number, isBorrowed = false): Lock | null {
  // Taken first, since the name may pass to another file at any moment after the opening.
  const identity = identityOf(lockPath)
  const database = new DatabaseSync(lockPath, { timeout })
  try {
    database.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE')
  } catch (error) {
    database.close()
    if (isBusy(error)) return null
    throw error
  }
  // Its last holder may have removed the file while this process waited, and a lock on that would stop no one.
  if (identity === undefined || identityOf(lockPath) !== identity) {
    database.close()
    return tryLock(lockPath, timeout)
  }
  return {
    release() {
      // Windows removes a file only once it is closed. Elsewhere that order would let two holders in.
      const isRemoved = isBorrowed || tryRemoving(lockPath)
      database.close()
      if (!isRemoved) tryRemoving(lockPath)
    },
  }
}

/** The file of a lock that `isBorrowed` is left when the lock is released. */
export function lockArchive(path: string, { isBorrowed = false } = {}): Lock {
  const lock = writing(path, () => {
    if (isForeignLock(path)) throw inTheWay(path, LOCK_SUFFIX)
    return tryLock(path + LOCK_SUFFIX, PATIENCE_MS, isBorrowed)
  })
  if (lock) return lock
  throw new InputError('this rehearsal is open in another Boresight; close it there first', { file: path })
}

/** A lock that a crash left behind is cleared on the way. */
export function isLocked(path: string): boolean {
  if (!existsSync(path + LOCK_SUFFIX) || isForeignLock(path)) return false
  try {
    const lock = tryLock(path + LOCK_SUFFIX, 0)
    lock?.release()
    return lock === null
  } catch {
    return false
  }
}
