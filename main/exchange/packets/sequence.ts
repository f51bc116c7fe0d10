/** Follows one APID's sequence count, which wraps, and which some spacecraft start again at a reset. */
import type { PacketTally } from '@shared/api/exchange'
import { SEQUENCE_MODULUS, sequenceCountOf, timeOf } from '@shared/packets/ccsds'

/** Even with no time between two packets, a count that went back may have wrapped past this many. */
const MAX_BURST = 256

const stepsBetween = (from: number, to: number): number => (to - from + SEQUENCE_MODULUS) % SEQUENCE_MODULUS

/** Negative if `a` has the earlier count. */
function compareCounts(a: Uint8Array, b: Uint8Array): number {
  const steps = stepsBetween(sequenceCountOf(b), sequenceCountOf(a))
  return steps < SEQUENCE_MODULUS / 2 ? steps : steps - SEQUENCE_MODULUS
}

export class Sequence {
  readonly tally: PacketTally
  private newest: Uint8Array | undefined
  /** The counts that were skipped, until each comes late or the count comes round again. */
  private readonly missing = new Set<number>()

  /** A recorder may go back to any time, so the times of what it plays say nothing of their order. */
  constructor(
    apid: number,
    private readonly isPlayedBack: boolean,
  ) {
    this.tally = { apid, lost: 0, late: 0, twice: 0 }
  }

  /** Negative if `a` was sent first. A live packet's time outranks its count, which may have started again. */
  readonly compare = (a: Uint8Array, b: Uint8Array): number =>
    (this.isPlayedBack ? 0 : timeOf(a) - timeOf(b)) || compareCounts(a, b)

  /** Gives how many packets are missing just before this one. `bootS` is when the sender last booted. */
  take(packet: Uint8Array, bootS: number): number {
    const { newest, missing, tally } = this
    const count = sequenceCountOf(packet)
    const wasMissing = missing.delete(count)
    if (newest && this.compare(packet, newest) < 0 && (wasMissing || !this.isPlayedBack)) {
      tally.late++
      if (wasMissing) tally.lost--
      return 0
    }
    this.newest = packet
    const lost = newest ? lostBetween(newest, packet, bootS) : 0
    for (let back = 1; back <= lost; back++) missing.add(stepsBetween(back, count))
    tally.lost += lost
    return lost
  }
}

function lostBetween(last: Uint8Array, next: Uint8Array, bootS: number): number {
  const [from, to] = [sequenceCountOf(last), sequenceCountOf(next)]
  // Some senders never count.
  if (to === from) return 0
  const skipped = stepsBetween(from, to) - 1
  if (to > from) return skipped
  const hasBooted = bootS > timeOf(last) && bootS <= timeOf(next)
  const mayHaveWrapped = skipped <= MAX_BURST + Math.max(0, timeOf(next) - timeOf(last))
  // After a restart, only those since are known to be missing.
  return hasBooted || !mayHaveWrapped ? to : skipped
}
