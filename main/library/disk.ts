/** The few moves on a disk that every save is made of. Paths here are whole. */
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname } from 'node:path'
import { InputError, messageOf } from '@shared/input/errors'
import { makeFolder } from './folders'

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code

/** Stands for some content, so that a save can say what it means to replace. */
export function revisionOf(...parts: (Uint8Array | string)[]): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(`${Buffer.byteLength(part)}:`).update(part)
  return hash.digest('hex').slice(0, 20)
}

export const isSame = (a: Uint8Array | null, b: Uint8Array | null): boolean =>
  a && b ? Buffer.compare(a, b) === 0 : a === b

/** Null for a link that leads nowhere, as for a missing file. */
export function statusOf(path: string): fs.Stats | null {
  try {
    return fs.statSync(path, { throwIfNoEntry: false }) ?? null
  } catch {
    return null
  }
}

export const signatureOf = (status: fs.Stats | null): string =>
  status ? `${status.ino} ${status.size} ${status.mtimeMs} ${status.ctimeMs}` : ''

export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort()
  } catch {
    return []
  }
}

/** Null if there is none. A pipe or a device counts as none, since reading it might never end. */
export function readIfThere(path: string, maxBytes = Infinity): Buffer | null {
  const status = statusOf(path)
  if (!status?.isFile()) return null
  if (status.size > maxBytes)
    throw new InputError(`the file is too large; it may be ${maxBytes / 1e6} MB at most`)
  try {
    return fs.readFileSync(path)
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null
    throw new InputError(`the file cannot be read (${codeOf(error) ?? messageOf(error)})`)
  }
}

export function writeSynced(path: string, content: Uint8Array | string, mode?: number): void {
  makeFolder(dirname(path))
  const file = fs.openSync(path, 'w', mode)
  try {
    fs.writeFileSync(file, content)
    fs.fsyncSync(file)
  } finally {
    fs.closeSync(file)
  }
}

/** For the console's own documents, under the lock. A crash leaves the old one or the new. */
export function writeWhole(path: string, content: string): void {
  const draft = `${path}.draft`
  try {
    writeSynced(draft, content)
    fs.renameSync(draft, path)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}

/** Gives `from` a second name, unless that is taken. Unlike a rename, it can never replace a file. */
export function linkIfFree(from: string, to: string): boolean {
  try {
    fs.linkSync(from, to)
    return true
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false
  }
  // FAT and some network disks have no hard links.
  try {
    fs.copyFileSync(from, to, fs.constants.COPYFILE_EXCL)
    return true
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false
    throw error
  }
}

/** False if it is not there. A folder may be a link to another disk. */
export function moveIfThere(from: string, to: string): boolean {
  makeFolder(dirname(to))
  try {
    fs.renameSync(from, to)
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return false
    if (codeOf(error) !== 'EXDEV') throw error
    writeSynced(to, fs.readFileSync(from))
    fs.rmSync(from)
  }
  return true
}

export function removeIfEmpty(folder: string): void {
  try {
    fs.rmdirSync(folder)
  } catch {
    // It holds something, and stays.
  }
}
