/** One rehearsal's SQLite file. Writes gather in memory and reach it together, in one transaction. */
import { realpathSync } from 'node:fs'
import { DatabaseSync } from '@photostructure/sqlite'
import type { Attempt } from '@shared/api/archive'
import { atOnce, type Sliced } from '@shared/input/sliced'
import type { Scenario } from '@shared/records/scenario'
import type { Journal, JournalRecord } from '../ground/journal'
import {
  claimPath,
  endLog,
  openToRead,
  openToWrite,
  replaceWithCopy,
  startLog,
  syncLog,
  writeCopy,
} from './archive-file'
import { ArchiveReader } from './archive-reader'
import { attemptAt, lineOf } from './attempts'
import { inspect } from './contents'
import { inTransaction, type Database, type Line } from './database'
import { losesParameters, needsTranslating, storedDictionary } from './dictionary'
import { reading, writing } from './faults'
import { lockArchive, type Lock } from './lock'
import { packState, sharedKeyOf, stringifyState } from './plain-data'
import { SCHEMA } from './schema'
import { packetDictionaryOf, translatedCopy } from './translated-copy'

/** The path of an archive that is not on disk. */
export const IN_MEMORY = ':memory:'

/** How a rehearsal began. */
export interface Origin {
  timeS: number
  /** Its first snapshot. */
  state: object
  simulated: boolean
  trajectory?: Uint8Array | undefined
}

type SqlValue = string | number | Uint8Array | null

const SET_META = 'INSERT OR REPLACE INTO meta VALUES (?, ?)'
const SET_RECORD = 'INSERT OR REPLACE INTO records VALUES (?, ?, ?, ?, ?, ?)'

export class Archive extends ArchiveReader implements Journal {
  hasUnwrittenInputs = false

  private pending: { sql: string; values: SqlValue[] }[] = []
  private hasWritten = false
  /** Those of the last snapshot, which are written or pending. */
  private sharedKeys = new Set<string>()
  /** A process that died may have left its last writes in the system's cache. */
  private isSynced = false
  /** Set while `database` is a translated copy. It takes the file's place once there is something new to keep. */
  private translation: { isLossy: boolean } | null = null

  private constructor(
    path: string,
    database: Database,
    private lock: Lock | null,
  ) {
    super(path, database)
  }

  /** Nothing may stand at `path` yet. */
  static create(path: string, scenario: Scenario, origin?: Origin): Archive {
    const database = new DatabaseSync(IN_MEMORY)
    database.exec(`${SCHEMA}; INSERT INTO attempts VALUES (1, NULL, 0, 0)`)
    const meta = database.prepare(SET_META)
    const described = {
      scenario,
      dictionary: storedDictionary(),
      simulated: origin?.simulated ?? true,
      attempt: 1,
    }
    for (const [key, value] of Object.entries(described)) meta.run(key, JSON.stringify(value))
    if (origin?.trajectory) meta.run('trajectory', origin.trajectory)
    const archive = new Archive(IN_MEMORY, database, null)
    archive.load()
    if (origin) archive.snapshot(origin.timeS, origin.state)
    archive.flush(origin?.timeS ?? 0)
    if (path !== IN_MEMORY) archive.moveTo(path)
    return archive
  }

  /** To go on writing it. A file that is refused is left untouched, as is one that is opened and never written. */
  static open(path: string): Archive {
    return atOnce(Archive.opening(path))
  }

  /** It is long only if the packets must be translated. */
  static *opening(path: string): Sliced<Archive> {
    inspect(path, { thorough: true })
    yield 0
    const file = realpathSync(path)
    const database = openToWrite(file)
    let lock: Lock
    try {
      lock = lockArchive(file)
    } catch (error) {
      database.close()
      throw error
    }
    return yield* new Archive(file, database, lock).loading()
  }

  /** For reading alone. It takes no lock, so a console may be writing the file meanwhile. */
  static read(path: string): Archive {
    inspect(path, { thorough: true })
    return atOnce(new Archive(path, openToRead(path), null).loading())
  }

  packet(receivedS: number, packet: Uint8Array): void {
    this.packets.add(receivedS, packet)
  }

  record(kind: string, changedS: number, { id, timeS, value }: JournalRecord): void {
    this.write(SET_RECORD, kind, this.attempt, id, changedS, timeS, JSON.stringify(value))
  }

  /** A record about a moment on the line, whenever it is written. Every line through that moment has it. */
  annotate(kind: string, { id, timeS, value }: JournalRecord): void {
    this.write(SET_RECORD, kind, attemptAt(this.line, timeS), id, timeS, timeS, JSON.stringify(value))
  }

  erase(kind: string, id: number): void {
    this.write('DELETE FROM records WHERE kind = ? AND id = ?', kind, id)
  }

  input(timeS: number, input: object): void {
    this.hasUnwrittenInputs = true
    this.write('INSERT INTO inputs VALUES (?, ?, ?)', this.attempt, timeS, stringifyState(input))
  }

  snapshot(timeS: number, state: object): void {
    const keys = new Set<string>()
    const put = (bytes: Uint8Array): string => {
      const key = sharedKeyOf(bytes)
      if (!this.sharedKeys.has(key))
        this.write('INSERT OR IGNORE INTO meta VALUES (?, ?)', `shared:${key}`, bytes)
      keys.add(key)
      return key
    }
    const packed = packState(state, { put })
    this.sharedKeys = keys
    this.write('INSERT OR REPLACE INTO snapshots VALUES (?, ?, ?)', this.attempt, timeS, packed)
  }

  rename(name: string): void {
    this.write(SET_META, 'name', JSON.stringify(name))
  }

  /** Something that belongs to the whole rehearsal, whatever the attempt. */
  keep(key: string, value: unknown): void {
    this.write(SET_META, `kept:${key}`, JSON.stringify(value))
  }

  /** `endS` is the last whole cycle. If the write fails, everything is kept for the next try. */
  flush(endS: number): void {
    if (endS !== this.endS || this.pending.length > 0) this.writePending(endS)
    if (!this.translation || !this.hasWritten || !this.lock) return
    replaceWithCopy(this.database, this.path, this.translation.isLossy)
    this.switchTo(openToWrite(this.path))
    this.translation = null
  }

  /** Waits until all that has been flushed would outlast a power cut. */
  sync(): void {
    if (!this.isSynced && this.lock) syncLog(this.path)
    this.isSynced = true
  }

  /** Starts a new attempt from that moment of a line. Flush first. */
  fork(line: Line, timeS: number): void {
    this.transact(() => {
      const insert = this.sql('INSERT INTO attempts VALUES (NULL, ?, ?, ?)')
      const { lastInsertRowid } = insert.run(attemptAt(line, timeS), timeS, timeS)
      this.sql(SET_META).run('attempt', String(lastInsertRowid))
    })
    this.load()
  }

  /** Takes up an abandoned attempt where it stopped. Flush first. */
  returnTo({ id, endS }: Attempt): void {
    const { attempts } = this.contents
    // An attempt that forked from its last second would inherit whatever was added to that second.
    if (attempts.some(({ parent, forkS }) => parent === id && forkS === endS)) {
      return this.fork(lineOf(attempts, id), endS)
    }
    this.transact(() => this.sql(SET_META).run('attempt', String(id)))
    this.load()
  }

  /** Puts an archive that is in memory on disk, and goes on there. Flush first. */
  moveTo(path: string): void {
    const lock = claimPath(path)
    try {
      writeCopy(this.database, path)
      this.switchTo(openToWrite(path))
    } catch (error) {
      lock.release()
      throw error
    }
    this.path = realpathSync(path)
    this.lock = lock
  }

  /** Whatever has not been flushed is dropped. */
  close(): void {
    if (this.hasWritten && this.lock) endLog(this.database)
    if (this.database.isOpen) this.database.close()
    this.lock?.release()
    this.lock = null
  }

  private writePending(endS: number): void {
    this.transact(() => {
      for (const { sql, values } of this.pending) this.sql(sql).run(...values)
      this.packets.write()
      this.sql('UPDATE attempts SET end_s = ? WHERE id = ?').run(endS, this.attempt)
    })
    this.pending = []
    this.hasUnwrittenInputs = false
    this.endS = endS
    this.packets.written()
  }

  private transact(write: () => void): void {
    writing(this.path, () => {
      const isFirst = !this.hasWritten
      if (isFirst && this.lock && !this.translation) startLog(this.database)
      inTransaction(this.database, () => {
        // From here on, its packets may have labels that only this release knows.
        if (isFirst) this.sql(SET_META).run('dictionary', JSON.stringify(storedDictionary()))
        write()
      })
      this.hasWritten = true
      this.isSynced = false
    })
  }

  private *loading(): Sliced<Archive> {
    try {
      yield* this.translating()
      this.load()
      return this
    } catch (error) {
      this.close()
      return reading(this.path, () => {
        throw error
      })
    }
  }

  private *translating(): Sliced<void> {
    const source = this.database
    const old = packetDictionaryOf(source)
    if (!needsTranslating(old)) return
    this.database = yield* translatedCopy(this.path, source)
    source.close()
    this.translation = { isLossy: losesParameters(old) }
  }

  private switchTo(database: Database): void {
    this.database.close()
    this.database = database
    this.hasWritten = false
    this.load()
  }

  private write(sql: string, ...values: SqlValue[]): void {
    this.pending.push({ sql, values })
  }
}
