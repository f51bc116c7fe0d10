import { statedLengthOf } from '@shared/packets/ccsds'

/** Packets that lie end to end, by their length fields. What is left over comes last, and will fail its checks. */
export function splitPackets(datagram: Uint8Array): Uint8Array[] {
  const packets: Uint8Array[] = []
  let start = 0
  do {
    const end = start + statedLengthOf(datagram, start)
    // A view would keep the whole datagram in every copy of the ground's state.
    packets.push(datagram.slice(start, end))
    start = end
  } while (start < datagram.length)
  return packets
}
