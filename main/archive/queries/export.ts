/** Archived telemetry for other tools, a block in memory at a time. */
import { PACKET_NAMES, PACKET_OF, PACKETS, type ParameterName } from '@shared/dictionary/telemetry'
import { formatValue } from '@shared/dictionary/values'
import { timeOf } from '@shared/packets/ccsds'
import { readSlot } from '@shared/packets/layout'
import { PARAMETER_SLOTS } from '@shared/packets/telemetry-packet'
import type { Cell } from '../../exchange/csv'
import { formatIso } from '@shared/time/utc'
import type { TimeSpan } from '../block-table'
import type { Line } from '../database'
import { stampOf, type ReceivedPacket } from '../packet-row'
import { LONGEST_FRESH_S, type PacketStore } from '../packet-store'

/** Joins streams that are each in order of the key. */
function* merge(
  streams: Iterator<ReceivedPacket, void>[],
  keyOf: (row: ReceivedPacket) => number,
): Generator<{ from: number; row: ReceivedPacket }> {
  const heads = streams.map((stream) => stream.next().value)
  const keys = heads.map((row) => (row ? keyOf(row) : Infinity))
  for (;;) {
    const from = keys.indexOf(Math.min(...keys))
    const row = heads[from]
    if (!row) return
    yield { from, row }
    const next = (heads[from] = streams[from]?.next().value)
    keys[from] = next ? keyOf(next) : Infinity
  }
}

/**
 * A row for each time at which a packet with one of these parameters was made. A parameter from another packet has
 * its latest value for as long as that is fresh. A stale or invalid value is an empty cell.
 */
export function* csvRows(
  store: PacketStore,
  line: Line,
  names: readonly ParameterName[],
  { fromS, toS }: TimeSpan,
): Generator<{ timeS: number; cells: Cell[] }> {
  const packets = [...new Set(names.map((name) => PACKET_OF[name]))]
  const columns = names.map((name) => ({
    slot: PARAMETER_SLOTS[name],
    from: packets.indexOf(PACKET_OF[name]),
  }))
  const reach = { fromS: fromS - LONGEST_FRESH_S, toS }
  const streams = packets.map((packet) => store.read(line, PACKETS[packet].apid, 0, reach))
  const latest: { packet: Uint8Array; staleS: number }[] = []

  function rowAt(timeS: number): { timeS: number; cells: Cell[] } {
    const values = columns.map(({ slot, from }) => {
      const held = latest[from]
      const value = held && timeS < held.staleS ? readSlot(held.packet, slot) : null
      if (typeof value !== 'number') return value
      if (!Number.isFinite(value)) return null
      return slot.field.kind === 'number' && slot.field.format === 'hex'
        ? formatValue(slot.field, value)
        : value
    })
    return { timeS, cells: [formatIso(timeS), ...values] }
  }

  let openS = -Infinity
  for (const { from, row } of merge(streams, ({ packet }) => timeOf(packet))) {
    const timeS = timeOf(row.packet)
    if (timeS !== openS && openS >= fromS) yield rowAt(openS)
    openS = timeS
    latest[from] = { packet: row.packet, staleS: timeS + row.freshForS }
  }
  if (openS >= fromS) yield rowAt(openS)
}

/** As they were received. The derived packet is left out, since the console made it. */
export function* receivedPackets(store: PacketStore, line: Line, span: TimeSpan): Generator<Uint8Array> {
  const names = PACKET_NAMES.filter((name) => name !== 'DERIVED')
  const streams = names.map((name) => store.read(line, PACKETS[name].apid, 0, span))
  for (const { row } of merge(streams, ({ receivedS, order }) => stampOf(receivedS, order))) yield row.packet
}
