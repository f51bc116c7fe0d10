/** The user's files, which other consoles and other programs change too. Paths here are from the data folder, with `/`. */
import { existsSync, realpathSync } from 'node:fs'
import { basename, join, posix } from 'node:path'
import { SHELVES, type Shelf } from '@shared/api/library'
import { attempt, InputError, locating } from '@shared/input/errors'
import { isSame, moveIfThere, namesIn, readIfThere, revisionOf } from './disk'
import { signatureOf, statusOf, writeSynced } from './disk'
import { folded, freeName } from './file-names'
import { underLock } from './folder-lock'
import { forgetOld, historyPath } from './history'
import { settle, swap, WORK_FOLDER, type Retire } from './swap'

/** Looking works on every disk; notices from the system do not come from a network's. */
const LOOK_PERIOD_MS = 500
/** An editor that opened a file before it was replaced may still write to the old one. */
const LATE_WRITE_MS = 60_000
const MAX_DEPTH = 4
export const MAX_USER_FILE_BYTES = 1_000_000

interface Replaced {
  path: string
  keptAt: string
  bytes: Uint8Array
  untilMs: number
}

export class DataFolder {
  private replaced: Replaced[] = []
  private timer: NodeJS.Timeout | undefined

  constructor(readonly root: string) {}

  /** Calls `changed` when any document may have. */
  watch(changed: () => void): void {
    if (existsSync(this.whole('history')) || existsSync(this.whole('trash')))
      attempt(() => this.locked('history', () => ['history', 'trash'].map((at) => forgetOld(this.whole(at)))))
    let seen = ''
    const look = (): void => {
      attempt(() => this.rescueLateWrites())
      const documents = namesIn(this.root).filter((name) => name.endsWith('.json'))
      const paths = [...documents, 'trash', ...[...SHELVES, 'drafts'].flatMap((at) => this.list(at))]
      const now = this.revisionOf(paths)
      if (now !== seen) changed()
      seen = now
    }
    this.timer = setInterval(look, LOOK_PERIOD_MS).unref()
  }

  close(): void {
    clearInterval(this.timer)
    attempt(() => this.rescueLateWrites())
  }

  whole(path: string): string {
    return join(this.root, path)
  }

  locked<T>(what: string, work: () => T): T {
    return underLock(this.root, what, work)
  }

  /** The files in a folder, and then those in its folders. Hidden ones are left out. */
  list(folder: string, depth = MAX_DEPTH): string[] {
    let names = namesIn(this.whole(folder))
    if (names.includes(WORK_FOLDER)) {
      // This waits for a save that is under way, and mends one that was killed.
      const retire: Retire = (aside, isUnseen) => this.retire(`${folder}/${basename(aside)}`, aside, isUnseen)
      names = attempt(() => this.locked(folder, () => this.settled(folder, retire))).value ?? names
    }
    const entries = names
      .filter((name) => !name.startsWith('.'))
      .map((name) => ({ path: `${folder}/${name}`, status: statusOf(this.whole(`${folder}/${name}`)) }))
    const folders = entries.filter(({ status }) => depth > 1 && status?.isDirectory())
    return [
      // One that has just gone may be in the middle of a save.
      ...entries.filter(({ path, status }) => status?.isFile() ?? this.isThere(path)).map(({ path }) => path),
      ...folders.flatMap(({ path }) => this.list(path, depth - 1)),
    ]
  }

  /** Changes when any file on the shelf does. */
  shelfRevision(shelf: Shelf): string {
    return this.revisionOf(this.list(shelf))
  }

  read(path: string): Buffer | null {
    const read = (): Buffer | null => readIfThere(this.whole(path), MAX_USER_FILE_BYTES)
    return locating({ file: path }, () => read() ?? (this.isThere(path) ? read() : null))
  }

  /** Whether the name is in use in any letter case, as it would be on Windows or macOS. */
  isTaken(path: string): boolean {
    const wanted = folded(posix.basename(path))
    return namesIn(this.whole(posix.dirname(path))).some((name) => folded(name) === wanted)
  }

  /** The one way to write a user's file. False, with nothing written, unless `expected` is there: null for a new one. */
  replace(path: string, content: Uint8Array | string, expected: Uint8Array | null): boolean {
    const bytes = Buffer.from(content)
    return this.locked(path, () => {
      if (!isSame(this.read(path), expected)) return false
      if (isSame(bytes, expected)) return true
      writeSynced(historyPath(this.root, path, 'saved'), bytes)
      const whole = expected ? realPath(this.whole(path)) : this.whole(path)
      return swap(whole, bytes, expected, (aside, isUnseen) => {
        const keptAt = this.retire(path, aside, isUnseen)
        const untilMs = Date.now() + LATE_WRITE_MS
        if (expected && !isUnseen) this.replaced.push({ path, keptAt, bytes: expected, untilMs })
      })
    })
  }

  /** For a file whose name was just found free. */
  create(path: string, content: Uint8Array | string): void {
    if (this.replace(path, content, null) || isSame(this.read(path), Buffer.from(content))) return
    throw new InputError('another program has just made this file; save again', { file: path })
  }

  /** Takes a file out of use, into the history. */
  withdraw(path: string): void {
    this.locked(path, () => this.retire(path, this.whole(path), false))
  }

  /** False only if it is missing when no save is under way. */
  private isThere(path: string): boolean {
    const isFile = (): boolean => statusOf(this.whole(path))?.isFile() ?? false
    if (!existsSync(this.whole(`${posix.dirname(path)}/${WORK_FOLDER}`))) return isFile()
    return attempt(() => this.locked(path, isFile)).value ?? false
  }

  private settled(folder: string, retire: Retire): string[] {
    settle(this.whole(folder), retire)
    return namesIn(this.whole(folder))
  }

  private retire(path: string, from: string, isUnseen: boolean): string {
    const keptAt = historyPath(this.root, path, 'replaced')
    const unseen = isUnseen && readIfThere(from)
    if (unseen) this.keepBeside(path, unseen)
    moveIfThere(from, keptAt)
    return keptAt
  }

  /** It runs inside a swap, so it writes directly. */
  private keepBeside(path: string, bytes: Uint8Array): void {
    const { dir, name, ext } = posix.parse(path)
    const stem = freeName(name, (other) => !this.isTaken(`${dir}/${other}${ext}`))
    writeSynced(this.whole(`${dir}/${stem}${ext}`), bytes)
  }

  private rescueLateWrites(): void {
    this.replaced = this.replaced.filter(({ untilMs }) => untilMs > Date.now())
    for (const replaced of this.replaced) {
      const bytes = readIfThere(replaced.keptAt)
      if (!bytes?.length || isSame(bytes, replaced.bytes)) continue
      this.locked(replaced.path, () => this.keepBeside(replaced.path, bytes))
      replaced.bytes = bytes
    }
  }

  private revisionOf(paths: string[]): string {
    return revisionOf(paths.map((path) => `${path} ${signatureOf(statusOf(this.whole(path)))}`).join('\n'))
  }
}

/** A save goes through a link, and leaves it a link. */
function realPath(path: string): string {
  try {
    return realpathSync(path)
  } catch {
    return path
  }
}
