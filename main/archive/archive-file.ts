/** An archive's file on disk. At rest it stands alone; SQLite's log and the lock are beside it only while it is open. */
import { accessSync, closeSync, constants, existsSync, fsyncSync, lstatSync, openSync } from 'node:fs'
import { copyFileSync, realpathSync, renameSync, rmSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { InputError } from '@shared/input/errors'
import { connect } from './connection'
import type { Database } from './database'
import { damaged, reading, writing } from './faults'
import { checkIdentity, isArchive, readHeader } from './header'
import { lockArchive, type Lock } from './lock'
import {
  freeName,
  hasLogAndIndex,
  hasRemains,
  LOCK_SUFFIX,
  LOG_SUFFIX,
  refuseForeignSidecars,
  removeSidecars,
} from './sidecars'

export const DRAFT_SUFFIX = '-draft'
const ORIGINAL_SUFFIX = '-original'

const pragma = (database: Database, name: string): unknown =>
  Object.values(database.prepare(`PRAGMA file.${name}`).get())[0]

function connectToRead(path: string): Database {
  // The log lies beside the file itself, not beside a link to it.
  const file = realpathSync(path)
  // This process may be its writer, and closing any handle on a file drops the process's locks on it.
  const isPartedFromLog = !hasLogAndIndex(file) && readHeader(path).usesLog && !existsSync(file + LOG_SUFFIX)
  refuseForeignSidecars(file)
  return connect(isPartedFromLog ? `${pathToFileURL(file).href}?immutable=1` : file, { readOnly: true })
}

/** Refuses a foreign or newer file, and changes nothing. The caller closes what it gives. */
export function openToRead(file: string): Database {
  return reading(file, () => {
    const database = connectToRead(file)
    try {
      checkIdentity(file, pragma(database, 'application_id'), pragma(database, 'user_version'))
      return database
    } catch (error) {
      database.close()
      throw error
    }
  })
}

/** It reads every page, so a mere listing goes without it. */
export function checkPages(file: string, database: Database): void {
  const verdict = reading(file, () => pragma(database, 'quick_check(1)'))
  if (verdict !== 'ok') throw damaged(file, "it fails SQLite's integrity check")
}

/** Nothing is written until `startLog`. */
export function openToWrite(file: string): Database {
  return writing(file, () => {
    accessSync(file, constants.W_OK)
    return connect(resolve(file))
  })
}

/** Each change of mode writes one page, and by way of MEMORY it needs no journal that a crash could leave behind. */
export function startLog(database: Database): void {
  // Without it, macOS leaves what is synced in the drive's cache.
  database.exec('PRAGMA fullfsync = ON')
  if (pragma(database, 'journal_mode') !== 'wal') {
    database.exec('PRAGMA file.journal_mode = MEMORY; PRAGMA file.journal_mode = WAL')
  }
  database.exec('PRAGMA file.synchronous = NORMAL')
}

function sync(path: string, flags = 'r+'): void {
  const handle = openSync(path, flags)
  try {
    fsyncSync(handle)
  } finally {
    closeSync(handle)
  }
}

/** Waits until every transaction is on the disk. SQLite itself syncs the log's folder, and what it folds into the file. */
export function syncLog(file: string): void {
  // SQLite holds no lock on the log, so closing this handle drops none.
  if (existsSync(file + LOG_SUFFIX)) writing(file, () => sync(file + LOG_SUFFIX))
}

/** Makes a new name outlast a power cut. */
function syncFolderOf(file: string): void {
  try {
    sync(dirname(file), 'r')
  } catch {
    // Windows and some network file systems cannot sync a folder.
  }
}

/** Folds the log into the file. If a reader or a full disk prevents that, the log stays and nothing is lost. */
export function endLog(database: Database): void {
  try {
    database.exec('PRAGMA file.wal_checkpoint(TRUNCATE); PRAGMA file.journal_mode = MEMORY')
  } catch {
    // The next writer folds it in.
  }
}

/** Puts a copy of `database`, which has no file, at `file`, whole or not at all. The caller holds the lock. */
export function writeCopy(database: Database, file: string): void {
  writing(file, () => {
    // SQLite would apply a dead file's log to the new one.
    removeSidecars(file)
    const draft = freeName(resolve(file + DRAFT_SUFFIX))
    try {
      database.prepare('VACUUM INTO ?').run(draft)
      sync(draft)
      renameSync(draft, file)
      syncFolderOf(file)
    } finally {
      rmSync(draft, { force: true })
      removeSidecars(draft)
    }
  })
}

/** Puts a copy of `database` in the place of an archive. The caller holds the lock. */
export function replaceWithCopy(database: Database, file: string, keepOriginal: boolean): void {
  const old = openToWrite(file)
  writing(file, () => {
    try {
      // Until the copy is in place, the file must be whole without its log.
      old.exec('PRAGMA file.wal_checkpoint(TRUNCATE)')
    } finally {
      old.close()
    }
    const original = file + ORIGINAL_SUFFIX
    if (keepOriginal && !isArchive(original)) copyFileSync(file, freeName(original))
  })
  writeCopy(database, file)
}

/** Locks a path where nothing stands yet. */
export function claimPath(file: string, { isAbandoned = false } = {}): Lock {
  const refuseExisting = (): void => {
    if (!lstatSync(file, { throwIfNoEntry: false })) return
    throw new InputError('this already exists, and an archive overwrites nothing; choose another name', {
      file,
    })
  }
  return writing(file, () => {
    if (file === '' || /[\\/]$/.test(file)) throw new InputError('an archive needs a file name', { file })
    refuseExisting()
    accessSync(`${dirname(file)}/`, constants.W_OK)
    refuseForeignSidecars(file)
    // An empty file of the lock's name serves as one, but it may be the user's.
    const isBorrowed = existsSync(file + LOCK_SUFFIX) && !hasRemains(file) && !isAbandoned
    const lock = lockArchive(file, { isBorrowed })
    try {
      refuseExisting()
      return lock
    } catch (error) {
      lock.release()
      throw error
    }
  })
}

/** Clears what a process left when it died making `file`. Refused while one is making it, or once it is made. */
export function removeDraft(file: string): void {
  const lock = claimPath(file, { isAbandoned: true })
  try {
    writing(file, () => {
      rmSync(file + DRAFT_SUFFIX, { force: true })
      removeSidecars(file + DRAFT_SUFFIX)
    })
  } finally {
    lock.release()
  }
}

/** Refused while any process has it open. */
export function removeArchive(file: string): void {
  const lock = lockArchive(file)
  try {
    writing(file, () => {
      refuseForeignSidecars(file)
      const copies = [file + ORIGINAL_SUFFIX, file + DRAFT_SUFFIX].filter(isArchive)
      for (const path of [file, ...copies]) rmSync(path, { force: true })
      removeSidecars(file)
    })
  } finally {
    lock.release()
  }
}
