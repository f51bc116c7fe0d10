/** Housekeeping that the recorder played back, put in the order of its own time. A rewind of it fills gaps in any order. */
import { RECORDING_PERIOD_S } from '@shared/dictionary/hardware'
import { PACKETS } from '@shared/dictionary/telemetry'
import { timeOf } from '@shared/packets/ccsds'
import type { TimeSpan } from '../block-table'
import type { Line } from '../database'
import type { Extents } from '../extents'
import type { PacketStore, ReceivedPacket } from '../packet-store'

const { apid } = PACKETS.RECORDED_HOUSEKEEPING

export const hasPlayedBack = (store: PacketStore, line: Line): boolean => !store.read(line, apid).next().done

/** Its fields lie where the live packet's do. */
export const playedBackRows = (store: PacketStore, line: Line, span: TimeSpan): ReceivedPacket[] =>
  [...store.read(line, apid, 0, span)].sort((one, other) => timeOf(one.packet) - timeOf(other.packet))

/** A sample holds until the next only if none is missing between them. */
export function playedBackExtents(store: PacketStore, line: Line, span: TimeSpan): Extents {
  const parts = [...store.extents(line, 'RECORDED_HOUSEKEEPING', span, 0)]
  const rows = parts
    .flatMap(({ count, firstS }, part) =>
      Array.from(firstS.subarray(0, count), (timeS, row) => ({ timeS, part, row })),
    )
    .sort((one, other) => one.timeS - other.timeS)
  const timesS = Float64Array.from(rows, ({ timeS }) => timeS)
  return {
    count: rows.length,
    firstS: timesS,
    lastS: timesS,
    staleS: timesS.map(
      (timeS, at) => timeS + (timesS[at + 1] === timeS + RECORDING_PERIOD_S ? RECORDING_PERIOD_S : 1),
    ),
    losses: new Float64Array(rows.length),
    boundsOf(slot, position) {
      const bounds = parts.map((part) => part.boundsOf(slot, position))
      const values = Float64Array.from(rows, ({ part, row }) => {
        const own = bounds[part] ?? NaN
        return typeof own === 'number' ? own : (own.lows[row] ?? NaN)
      })
      return { lows: values, highs: values }
    },
  }
}
