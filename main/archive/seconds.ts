import type { Line } from './database'
import type { PacketStore } from './packet-store'

/** The packets of these APIDs on the line after that second: by the second of their reception, and in its order. */
export function packetsBySecond(
  store: PacketStore,
  line: Line,
  apids: readonly number[],
  afterS: number,
): Map<number, Uint8Array[]> {
  const received = apids
    .flatMap((apid) => [...store.read(line, apid, afterS)])
    .sort((a, b) => a.receivedS - b.receivedS || a.order - b.order)
  const seconds = new Map<number, Uint8Array[]>()
  for (const { receivedS, packet } of received) {
    const second = seconds.get(receivedS) ?? []
    // A view would drag its whole block into every copy of the ground's state.
    second.push(packet.slice())
    seconds.set(receivedS, second)
  }
  return seconds
}
