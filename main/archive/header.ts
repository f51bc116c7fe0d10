/** What a file is, by its first bytes. SQLite would make files beside a database that it was only asked to read. */
import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { InputError } from '@shared/input/errors'
import { damaged } from './faults'
import { APPLICATION_ID, FORMAT_VERSION } from './schema'

/** Offsets in the header of every SQLite file. */
const HEADER = { bytes: 100, magic: 'SQLite format 3\0', journal: 18, userVersion: 60, applicationId: 68 }
const WAL_JOURNAL = 2

export function checkIdentity(file: string, applicationId: unknown, version: unknown): void {
  if (applicationId !== APPLICATION_ID) {
    throw new InputError("this is another program's database, not a Boresight archive", { file })
  }
  if (Number(version) > FORMAT_VERSION) {
    const formats = `its format is ${version}, and this one reads up to ${FORMAT_VERSION}`
    throw new InputError(`a newer Boresight wrote this archive: ${formats}`, { file })
  }
  if (Number(version) < 1) throw damaged(file, 'it has no format version')
}

/** Padded with zeros. Closing any handle on a file drops the locks that this process holds on it. */
export function firstBytesOf(file: string): Buffer {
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

/** Refuses a foreign or newer file. */
export function readHeader(file: string): { usesLog: boolean } {
  const status = statSync(file)
  if (!status.isFile()) throw new InputError('this is not a file', { file })
  if (status.size === 0) throw new InputError('the file is empty, not a Boresight archive', { file })
  const header = firstBytesOf(file)
  if (!isSqlite(header)) {
    throw new InputError('this is not a Boresight archive', { file })
  }
  if (status.size < HEADER.bytes) throw damaged(file, 'it is cut short')
  checkIdentity(file, header.readInt32BE(HEADER.applicationId), header.readInt32BE(HEADER.userVersion))
  return { usesLog: header[HEADER.journal] === WAL_JOURNAL }
}

/** Of any release, whole or damaged. */
export function isArchive(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false
  const header = firstBytesOf(path)
  return isSqlite(header) && header.readInt32BE(HEADER.applicationId) === APPLICATION_ID
}
