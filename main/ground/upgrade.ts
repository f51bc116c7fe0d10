/** Gives a snapshot from release 0.1.0 the state that cannot start empty, worked out from what it has. */
import { ARRAYS, MEMORIES } from '@shared/dictionary/hardware'
import { tableCrc } from '@shared/tables/phase-table'
import { hexToBytes } from '@shared/text/numbers'
import { Ledger } from './commanding/ledger'
import { ARRIVAL_DOUBT_S } from './commanding/runs'
import type { GroundState } from './ground'
import { Dumps, wholeWords } from './telemetry/dumps'

export function upgradeGround({ commanding, tables }: GroundState): void {
  if (commanding.ledger !== undefined) return
  const ledger = new Ledger((commanding.ledger = {}))
  for (const { id, flight } of commanding.records) {
    if (!flight) continue
    const { hex, arrivalS, radiatedS } = flight
    const window = { earliestS: arrivalS - ARRIVAL_DOUBT_S, latestS: arrivalS + ARRIVAL_DOUBT_S }
    ledger.add({ id, packet: hexToBytes(hex), arrivalS, ...window }, [], radiatedS)
  }

  const dumps = new Dumps(tables)
  const stamps = ARRAYS.flatMap((array) =>
    MEMORIES.flatMap((memory) => {
      const dump = dumps.last(array, memory)
      const words = dump && wholeWords(dump)
      return dump ? [{ array, memory, timeS: dump.timeS, wholeCrc: words && tableCrc(words) }] : []
    }),
  )
  tables.dumpStamps = stamps.sort((a, b) => a.timeS - b.timeS)
}
