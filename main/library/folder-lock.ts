/** One console at a time changes a data folder. The lock is SQLite's own, so it dies with its process. */
import { join, resolve } from 'node:path'
import { DatabaseSync } from '@photostructure/sqlite'
import { InputError, messageOf } from '@shared/input/errors'
import { writing } from '../archive/faults'
import { makeFolder } from './folders'

/** A save takes milliseconds, so this is outwaited only if the holder is stopped. */
const PATIENCE_MS = 5000

const held = new Set<string>()

/** Calls may nest. `what` names the document, for the message if the disk refuses. */
export function underLock<T>(folder: string, what: string, work: () => T): T {
  // The file is never removed: a process could then lock one that another had just replaced.
  const path = join(resolve(folder), '.lock')
  if (held.has(path)) return work()
  const lock = saving(what, () => {
    makeFolder(folder)
    return new DatabaseSync(path, { timeout: PATIENCE_MS })
  })
  try {
    saving(what, () => lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE'))
    held.add(path)
    return saving(what, work)
  } finally {
    held.delete(path)
    lock.close()
  }
}

function saving<T>(what: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error
    throw new InputError(`${what} could not be saved: ${causeOf(error)}`)
  }
}

function causeOf(error: Error): string {
  try {
    return writing('', () => {
      throw error
    })
  } catch (worded) {
    return worded instanceof InputError ? worded.reason : messageOf(worded)
  }
}
