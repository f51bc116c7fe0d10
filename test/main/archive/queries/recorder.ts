import { DatabaseSync } from '@photostructure/sqlite'
import { onTestFinished } from 'vitest'
import { END_OF_TIME_S } from '@main/archive/database'
import { PACKET_SCHEMA, PacketStore } from '@main/archive/packet-store'
import { querySeries } from '@main/archive/queries/series'
import { encodeTelemetry } from '@shared/packets/telemetry-packet'

export const START_S = 1_100_000_003
export const WHOLE_LINE = [{ attempt: 1, afterS: 0, untilS: END_OF_TIME_S }]

/** A packet store that a test fills with packets of its own making. */
export function recorder() {
  const database = new DatabaseSync(':memory:')
  database.exec(PACKET_SCHEMA)
  onTestFinished(() => database.close())
  let store = new PacketStore(database, 1, 'real')

  function flush() {
    store.write()
    store.written()
  }

  return {
    database,
    flush,
    store: () => store,
    /** As a resume does, or with another attempt a rewind. */
    reopen(attempt = 1) {
      flush()
      store = new PacketStore(database, attempt, 'real')
    },
    /** Null is no signal, which makes the power invalid. */
    power(timeS: number, dbm: number | null) {
      const values = { DSN_SIGNAL: dbm === null ? 'NO' : 'YES', DSN_RX_POWER: dbm }
      store.add(timeS, encodeTelemetry('STATION', {}, timeS, values as never))
    },
    housekeeping(timeS: number, values: object, receivedS = timeS) {
      store.add(
        receivedS,
        encodeTelemetry('HOUSEKEEPING', {}, timeS, { XPDR_RATE: 2000, ...values } as never),
      )
    },
    query(name, fromS: number, toS: number, columns = 1000, line = WHOLE_LINE) {
      flush()
      const { stepS, series } = querySeries(store, line, { names: [name], fromS, toS, columns })
      return { stepS, ...series[name] }
    },
  }
}
