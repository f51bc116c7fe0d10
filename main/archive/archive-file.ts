/** An archive's file on disk. At rest it stands alone; SQLite's log and the lock are beside it only while it is open. */
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  lstatSync,
  openSync,
  readSync,
} from 'node:fs'
import { copyFileSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { DatabaseSync } from '@photostructure/sqlite'
import { InputError } from '@shared/input/errors'
import { selectUnprepared, type Database } from './database'
import { damaged, reading, writing } from './faults'
import { lockArchive, type Lock } from './lock'
import { APPLICATION_ID, FORMAT_VERSION } from './schema'

/** Offsets in the header of every SQLite file. */
const HEADER = { bytes: 100, magic: 'SQLite format 3\0', journal: 18, userVersion: 60, applicationId: 68 }
const WAL_JOURNAL = 2
const BUSY_TIMEOUT_MS = 250

export const LOG_SUFFIX = '-wal'
export const DRAFT_SUFFIX = '-draft'
const ORIGINAL_SUFFIX = '-original'
const SQLITE_SUFFIXES = [LOG_SUFFIX, '-shm', '-journal']

function checkIdentity(file: string, applicationId: unknown, version: unknown): void {
  if (applicationId !== APPLICATION_ID) {
    throw new InputError("this is another program's database, not a Boresight archive", { file })
  }
  if (Number(version) > FORMAT_VERSION) {
    const formats = `its format is ${version}, and this one reads up to ${FORMAT_VERSION}`
    throw new InputError(`a newer Boresight wrote this archive: ${formats}`, { file })
  }
  if (Number(version) < 1) throw damaged(file, 'it has no format version')
}

function firstBytesOf(file: string): Buffer {
  const header = Buffer.alloc(HEADER.bytes)
  const handle = openSync(file, 'r')
  try {
    readSync(handle, header)
  } finally {
    closeSync(handle)
  }
  return header
}

const isSqlite = (header: Buffer): boolean =>
  header.toString('latin1', 0, HEADER.magic.length) === HEADER.magic

/** SQLite would make files beside a database that it was only asked to read, so the header is judged without it. */
function readHeader(file: string): Buffer {
  const status = statSync(file)
  if (!status.isFile()) throw new InputError('this is not a file', { file })
  if (status.size === 0) throw new InputError('the file is empty, not a Boresight archive', { file })
  const header = firstBytesOf(file)
  if (!isSqlite(header)) {
    throw new InputError('this is not a Boresight archive', { file })
  }
  if (status.size < HEADER.bytes) throw damaged(file, 'it is cut short')
  checkIdentity(file, header.readInt32BE(HEADER.applicationId), header.readInt32BE(HEADER.userVersion))
  return header
}

/** Of any release, whole or damaged. */
export function isArchive(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false
  const header = firstBytesOf(path)
  return isSqlite(header) && header.readInt32BE(HEADER.applicationId) === APPLICATION_ID
}

/** The archive whose log or lock would have this name. */
export function archiveNamedBy(path: string): string | null {
  const suffix = [...SQLITE_SUFFIXES, '-lock'].find((one) => path.endsWith(one))
  return suffix === undefined ? null : path.slice(0, -suffix.length)
}

function connectToRead(path: string): Database {
  // The log lies beside the file itself, not beside a link to it.
  const file = realpathSync(path)
  const options = { readOnly: true, timeout: BUSY_TIMEOUT_MS }
  const hasLog = existsSync(file + LOG_SUFFIX)
  // This process may be its writer, and closing any handle on a file drops the process's locks on it.
  const mayBeOpen = hasLog && existsSync(`${file}-shm`)
  const isPartedFromLog = !mayBeOpen && readHeader(path)[HEADER.journal] === WAL_JOURNAL && !hasLog
  return new DatabaseSync(isPartedFromLog ? `${pathToFileURL(file).href}?immutable=1` : file, options)
}

/** Refuses a foreign or newer file, and changes nothing. The caller closes what it gives. */
export function openToRead(file: string): Database {
  return reading(file, () => {
    const database = connectToRead(file)
    try {
      const [id, version] = selectUnprepared(
        database,
        'SELECT * FROM pragma_application_id UNION ALL SELECT * FROM pragma_user_version',
      )
      checkIdentity(file, id, version)
      return database
    } catch (error) {
      database.close()
      throw error
    }
  })
}

/** It reads every page, so a mere listing goes without it. */
export function checkPages(file: string, database: Database): void {
  const [verdict] = reading(file, () =>
    selectUnprepared(database, 'SELECT * FROM pragma_quick_check LIMIT 1'),
  )
  if (verdict !== 'ok') throw damaged(file, "it fails SQLite's integrity check")
}

/** Nothing is written until `startLog`. */
export function openToWrite(file: string): Database {
  return writing(file, () => {
    accessSync(file, constants.W_OK)
    return new DatabaseSync(resolve(file), { timeout: BUSY_TIMEOUT_MS })
  })
}

/** Each change of mode writes one page, and by way of MEMORY it needs no journal that a crash could leave behind. */
export function startLog(database: Database): void {
  if (database.prepare('PRAGMA journal_mode').get().journal_mode !== 'wal') {
    database.exec('PRAGMA journal_mode = MEMORY; PRAGMA journal_mode = WAL')
  }
  database.exec('PRAGMA synchronous = NORMAL')
}

/** Folds the log into the file. If a reader or a full disk prevents that, the log stays and nothing is lost. */
export function endLog(database: Database): void {
  try {
    database.exec('PRAGMA wal_checkpoint(TRUNCATE); PRAGMA journal_mode = MEMORY')
  } catch {
    // The next writer folds it in.
  }
}

function removeSidecars(file: string): void {
  for (const suffix of [...SQLITE_SUFFIXES, DRAFT_SUFFIX, `${DRAFT_SUFFIX}-journal`])
    rmSync(file + suffix, { force: true })
}

/** Puts a copy of `database` at `file`, whole or not at all. The caller holds the lock. */
export function writeCopy(database: Database, file: string): void {
  const draft = resolve(file + DRAFT_SUFFIX)
  writing(file, () => {
    // SQLite would apply a dead file's log to the new one.
    removeSidecars(file)
    try {
      database.prepare('VACUUM INTO ?').run(draft)
      const handle = openSync(draft, 'r+')
      try {
        fsyncSync(handle)
      } finally {
        closeSync(handle)
      }
      renameSync(draft, file)
    } finally {
      for (const leftover of [draft, `${draft}-journal`]) rmSync(leftover, { force: true })
    }
  })
}

/** Puts a copy of `database` in the place of an archive. The caller holds the lock. */
export function replaceWithCopy(database: Database, file: string, keepOriginal: boolean): void {
  const old = openToWrite(file)
  writing(file, () => {
    try {
      // Until the copy is in place, the file must be whole without its log.
      old.exec('PRAGMA wal_checkpoint(TRUNCATE)')
    } finally {
      old.close()
    }
    if (keepOriginal && !existsSync(file + ORIGINAL_SUFFIX)) copyFileSync(file, file + ORIGINAL_SUFFIX)
  })
  writeCopy(database, file)
}

/** Locks a path where nothing stands yet. */
export function claimPath(file: string): Lock {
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
    const lock = lockArchive(file)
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
  const lock = claimPath(file)
  try {
    writing(file, () => removeSidecars(file))
  } finally {
    lock.release()
  }
}

/** Refused while any process has it open. */
export function removeArchive(file: string): void {
  const lock = lockArchive(file)
  try {
    writing(file, () => {
      for (const path of [file, file + ORIGINAL_SUFFIX]) rmSync(path, { force: true })
      removeSidecars(file)
    })
  } finally {
    lock.release()
  }
}
