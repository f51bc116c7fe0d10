/** An archive whose packets have another release's layout is read through a copy in this release's. */
import { DatabaseSync } from '@photostructure/sqlite'
import { PACKETS } from '@shared/dictionary/telemetry'
import { readContents } from './contents'
import { inTransaction, type Database } from './database'
import { translator, type PacketDictionary } from './dictionary'
import { PacketStore } from './packet-store'
import { packState, unpackState } from './plain-data'
import { SCHEMA } from './schema'
import { packetsBySecond } from './seconds'

/** SQLite keeps such a database in a temporary file, which it removes. */
const TEMPORARY = ''
/** So much of the history is in memory at a time. */
const STRETCH_S = 4096

export function packetDictionaryOf(database: Database): PacketDictionary {
  const { value } = database.prepare("SELECT value FROM meta WHERE key = 'dictionary'").get()
  return JSON.parse(value).packets
}

function copyTable(from: Database, to: Database, table: string, change = (row: object) => row): void {
  const select = from.prepare(`SELECT * FROM ${table}`)
  const insert = to.prepare(`INSERT INTO ${table} VALUES (${select.columns().map(() => '?')})`)
  for (const row of select.iterate()) insert.run(...Object.values(change(row)))
}

export function translatedCopy(file: string, source: Database): Database {
  const old = packetDictionaryOf(source)
  const translate = translator(old)
  const apids = Object.entries(old).flatMap(([name, { apid }]) => (name in PACKETS ? [apid] : []))
  const { attempts, scenario } = readContents(file, source)
  const { firstS } = source.prepare('SELECT MIN(time_s) AS firstS FROM snapshots').get()
  const copy = new DatabaseSync(TEMPORARY)
  inTransaction(copy, () => {
    copy.exec(SCHEMA)
    for (const table of ['meta', 'attempts', 'inputs', 'records']) copyTable(source, copy, table)
    // A snapshot holds packets too: the latest on the ground, and those on their way down.
    copyTable(source, copy, 'snapshots', (row) => ({
      ...row,
      state: packState(unpackState((row as { state: Uint8Array }).state, translate) as object),
    }))
    for (const { id, forkS, endS } of attempts) {
      const [from, to] = [
        new PacketStore(source, id, scenario.link),
        new PacketStore(copy, id, scenario.link),
      ]
      for (let afterS = Math.max(forkS, firstS); afterS < endS; afterS += STRETCH_S) {
        const line = [{ attempt: id, afterS, untilS: afterS + STRETCH_S }]
        for (const [receivedS, packets] of packetsBySecond(from, line, apids, afterS)) {
          for (const packet of packets) to.add(receivedS, translate(packet))
        }
        to.write()
        to.written()
      }
    }
  })
  return copy
}
