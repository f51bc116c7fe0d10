import { MAX_LATE_S, timeOf } from '@shared/packets/ccsds'
import type { ReceivedPacket } from '../packet-row'

/** Periodic packets of one kind, with any that came late put back in its place. */
export function* inTimeOrder(rows: Iterable<ReceivedPacket>): Generator<ReceivedPacket, void> {
  const waiting: ReceivedPacket[] = []
  for (const row of rows) {
    const timeS = timeOf(row.packet)
    waiting.splice(waiting.findLastIndex(({ packet }) => timeOf(packet) <= timeS) + 1, 0, row)
    // There is one a second at most.
    if (waiting.length > 2 * MAX_LATE_S) yield* waiting.splice(0, MAX_LATE_S)
  }
  yield* waiting
}
