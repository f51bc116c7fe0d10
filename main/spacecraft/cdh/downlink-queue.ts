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

/** Gives the packet, whether it found room or not. */
export function enqueue<Name extends PacketName>(
  queue: DownlinkQueue,
  name: Name,
  timeS: number,
  values: PacketValues<Name>,
): Uint8Array {
  const packet = encodeTelemetry(name, queue.counts, timeS, values)
  // Newer housekeeping makes any that is still waiting worthless.
  if (name === 'HOUSEKEEPING') queue.lanes.housekeeping = [packet]
  // It goes just ahead of the housekeeping of its cycle, so that the ground has both when it judges that.
  else if (name === 'RECORDER') queue.lanes.housekeeping.unshift(packet)
  else {
    const lane = queue.lanes[LANE_OF[name] ?? 'urgent']
    if (lane.length < LANE_CAPACITY) lane.push(packet)
  }
  return packet
}

type Filler = () => Uint8Array | undefined

function nextTransmission(queue: DownlinkQueue, timeS: number, filler?: Filler): Transmission | null {
  const lane = (queue.isListsTurn ? LIST_FIRST : LOG_FIRST).find(
    (candidate) => queue.lanes[candidate].length > 0 || (candidate === 'log' && queue.sendingLog),
  )
  if (lane === 'log' && queue.sendingLog) return queue.sendingLog
  const packet = lane ? queue.lanes[lane].shift() : filler?.()
  if (!packet) return null
  if (lane === 'list') queue.isListsTurn = false
  return (queue[lane === 'log' ? 'sendingLog' : 'sending'] = {
    packet,
    bitsLeft: 8 * packet.length,
    startedS: timeS,
  })
}

/** One second's worth: the packets whose last bit left, and the bits to spare. `filler` has what no lane wants. */
export function transmit(
  queue: DownlinkQueue,
  timeS: number,
  rateBps: number,
  filler?: Filler,
): { sent: SentPacket[]; spareBits: number } {
  const sent: SentPacket[] = []
  let budgetBits = rateBps
  while (budgetBits > 0) {
    const sending = queue.sending ?? nextTransmission(queue, timeS, filler)
    if (!sending) break
    const bits = Math.min(budgetBits, sending.bitsLeft)
    budgetBits -= bits
    sending.bitsLeft -= bits
    if (sending.bitsLeft > 0) break
    sent.push({ packet: sending.packet, earlierS: timeS - sending.startedS })
    if (sending === queue.sending) queue.sending = null
    else [queue.sendingLog, queue.isListsTurn] = [null, true]
  }
  return { sent, spareBits: budgetBits }
}
