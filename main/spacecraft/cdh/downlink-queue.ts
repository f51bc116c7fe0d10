/** Packets waiting for the transmitter, which sends them one at a time at the commanded rate. */
import type { PacketName, PacketValues } from '@shared/dictionary/telemetry'
import { encodeTelemetry, type SequenceCounts } from '@shared/packets/telemetry-packet'

type Lane = 'urgent' | 'housekeeping' | 'bulk'
/** In order of priority. */
const LANES: readonly Lane[] = ['urgent', 'housekeeping', 'bulk']
/** Bounds memory when events come faster than a slow link can carry them. */
export const LANE_CAPACITY = 256

export interface DownlinkQueue {
  lanes: Record<Lane, Uint8Array[]>
  sending: { packet: Uint8Array; bitsLeft: number; startedS: number } | null
  counts: SequenceCounts
}

export interface SentPacket {
  packet: Uint8Array
  /** How many seconds before this one its first bit left. The station must hold lock throughout. */
  earlierS: number
}

export function emptyDownlinkQueue(counts: SequenceCounts = {}): DownlinkQueue {
  return { lanes: { urgent: [], housekeeping: [], bulk: [] }, sending: null, counts }
}

export function enqueue<Name extends PacketName>(
  queue: DownlinkQueue,
  name: Name,
  timeS: number,
  values: PacketValues<Name>,
): void {
  const packet = encodeTelemetry(name, queue.counts, timeS, values)
  // Newer housekeeping makes any that is still waiting worthless.
  if (name === 'HOUSEKEEPING') queue.lanes.housekeeping[0] = packet
  else {
    const lane = queue.lanes[name === 'ACKNOWLEDGEMENT' || name === 'EVENT' ? 'urgent' : 'bulk']
    if (lane.length < LANE_CAPACITY) lane.push(packet)
  }
}

/** One second's worth. Gives the packets whose last bit left. */
export function transmit(queue: DownlinkQueue, timeS: number, rateBps: number): SentPacket[] {
  const sent: SentPacket[] = []
  let budgetBits = rateBps
  while (budgetBits > 0) {
    if (!queue.sending) {
      const lane = LANES.find((candidate) => queue.lanes[candidate].length > 0)
      const packet = lane && queue.lanes[lane].shift()
      if (!packet) break
      queue.sending = { packet, bitsLeft: 8 * packet.length, startedS: timeS }
    }
    const bits = Math.min(budgetBits, queue.sending.bitsLeft)
    budgetBits -= bits
    queue.sending.bitsLeft -= bits
    if (queue.sending.bitsLeft > 0) break
    sent.push({ packet: queue.sending.packet, earlierS: timeS - queue.sending.startedS })
    queue.sending = null
  }
  return sent
}
