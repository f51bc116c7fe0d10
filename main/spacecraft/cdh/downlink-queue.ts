/** Packets waiting for the transmitter, which sends them one at a time at the commanded rate. */
import type { PacketName, PacketValues } from '@shared/dictionary/telemetry'
import { encodeTelemetry, type SequenceCounts } from '@shared/packets/telemetry-packet'

type Lane = 'urgent' | 'housekeeping' | 'bulk' | 'log' | 'list'
/** In order of priority. The command log and the list of stored commands take turns at what dumps leave. */
const LOG_FIRST: readonly Lane[] = ['urgent', 'housekeeping', 'bulk', 'log', 'list']
const LIST_FIRST: readonly Lane[] = ['urgent', 'housekeeping', 'bulk', 'list', 'log']
const LANE_OF: Partial<Record<PacketName, Lane>> = {
  TABLE_DUMP: 'bulk',
  COMMAND_LOG: 'log',
  TIME_TAG: 'list',
}
/** Bounds memory when events come faster than a slow link can carry them. */
export const LANE_CAPACITY = 256

interface Transmission {
  packet: Uint8Array
  bitsLeft: number
  startedS: number
}

export interface DownlinkQueue {
  lanes: Record<Lane, Uint8Array[]>
  sending: Transmission | null
  /** The log has a virtual channel of its own, so a packet of it that is under way delays no other. */
  sendingLog?: Transmission | null
  counts: SequenceCounts
  isListsTurn: boolean
}

export interface SentPacket {
  packet: Uint8Array
  /** How many seconds before this one its first bit left. The station must hold lock throughout. */
  earlierS: number
}

export function emptyDownlinkQueue(counts: SequenceCounts = {}): DownlinkQueue {
  const lanes = { urgent: [], housekeeping: [], bulk: [], log: [], list: [] }
  return { lanes, sending: null, counts, isListsTurn: false }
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
    const lane = queue.lanes[LANE_OF[name] ?? 'urgent']
    if (lane.length < LANE_CAPACITY) lane.push(packet)
  }
}

function nextTransmission(queue: DownlinkQueue, timeS: number): Transmission | null {
  const lane = (queue.isListsTurn ? LIST_FIRST : LOG_FIRST).find(
    (candidate) => queue.lanes[candidate].length > 0 || (candidate === 'log' && queue.sendingLog),
  )
  if (lane === 'log' && queue.sendingLog) return queue.sendingLog
  const packet = lane && queue.lanes[lane].shift()
  if (!packet) return null
  if (lane === 'list') queue.isListsTurn = false
  return (queue[lane === 'log' ? 'sendingLog' : 'sending'] = {
    packet,
    bitsLeft: 8 * packet.length,
    startedS: timeS,
  })
}

/** One second's worth. Gives the packets whose last bit left. */
export function transmit(queue: DownlinkQueue, timeS: number, rateBps: number): SentPacket[] {
  const sent: SentPacket[] = []
  let budgetBits = rateBps
  while (budgetBits > 0) {
    const sending = queue.sending ?? nextTransmission(queue, timeS)
    if (!sending) break
    const bits = Math.min(budgetBits, sending.bitsLeft)
    budgetBits -= bits
    sending.bitsLeft -= bits
    if (sending.bitsLeft > 0) break
    sent.push({ packet: sending.packet, earlierS: timeS - sending.startedS })
    if (sending === queue.sending) queue.sending = null
    else [queue.sendingLog, queue.isListsTurn] = [null, true]
  }
  return sent
}
