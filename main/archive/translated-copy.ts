/** An archive whose packets have another release's layout is read through a copy in this release's. */
import { DatabaseSync } from '@photostructure/sqlite'
import { PACKETS } from '@shared/dictionary/telemetry'
import type { Sliced } from '@shared/input/sliced'
import { readContents } from './contents'
import type { Database } from './database'
import { translator, type PacketDictionary } from './dictionary'
import { PacketStore } from './packet-store'
import { packState, unpackState } from './plain-data'
import { SCHEMA } from './schema'
import { packetsBySecond } from './seconds'

/** SQLite keeps such a database in a temporary file, which it removes. */
const TEMPORARY = ''
/** So much of the history is in memory at a time. */
const STRETCH_S = 2048

export function packetDictionaryOf(database: Database): PacketDictionary {
  const { value } = database.prepare("SELECT value FROM meta WHERE key = 'dictionary'").get()
  return JSON.parse(value).packets
}

function* copyTable(
  from: Database,
  to: Database,
  table: string,
  change = (row: object) => row,
): Sliced<void> {
  const select = from.prepare(`SELECT * FROM ${table}`)
  const insert = to.prepare(`INSERT INTO ${table} VALUES (${select.columns().map(() => '?')})`)
  for (const row of select.iterate()) {
    insert.run(...Object.values(change(row)))
    yield 0
  }
}

function* translateInto(copy: Database, file: string, source: Database): Sliced<void> {
  const old = packetDictionaryOf(source)
  const translate = translator(old)
  const apids = Object.entries(old).flatMap(([name, { apid }]) => (name in PACKETS ? [apid] : []))
  const { attempts, scenario } = readContents(file, source)
  const { firstS } = source.prepare('SELECT MIN(time_s) AS firstS FROM snapshots').get()
  for (const table of ['meta', 'attempts', 'inputs', 'records']) yield* copyTable(source, copy, table)
  // A snapshot holds packets too: the latest on the ground, and those on their way down.
  yield* copyTable(source, copy, 'snapshots', (row) => ({
    ...row,
    state: packState(unpackState((row as { state: Uint8Array }).state, translate) as object),
  }))
  const spans = attempts.map(({ id, forkS, endS }) => ({ id, startS: Math.max(forkS, firstS), endS }))
  const totalS = spans.reduce((sumS, { startS, endS }) => sumS + endS - startS, 0)
  let doneS = 0
  for (const { id, startS, endS } of spans) {
    const [from, to] = [new PacketStore(source, id, scenario.link), new PacketStore(copy, id, scenario.link)]
    for (let afterS = startS; afterS < endS; afterS += STRETCH_S) {
      const line = [{ attempt: id, afterS, untilS: afterS + STRETCH_S }]
      for (const [receivedS, packets] of packetsBySecond(from, line, apids, afterS)) {
        for (const packet of packets) to.add(receivedS, translate(packet))
        yield (doneS + receivedS - startS) / totalS
      }
      to.write()
      to.written()
    }
    doneS += endS - startS
  }
}

export function* translatedCopy(file: string, source: Database): Sliced<Database> {
  const copy = new DatabaseSync(TEMPORARY)
  try {
    copy.exec(`BEGIN; ${SCHEMA}`)
    yield* translateInto(copy, file, source)
    copy.exec('COMMIT')
    return copy
  } catch (error) {
    copy.close()
    throw error
  }
}
