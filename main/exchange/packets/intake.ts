/** Another system's packets on their way to the ground: each once, each kind in the order made, and the gaps counted. */
import type { PacketTally } from '@shared/api/exchange'
import { PACKETS, PERIODIC_PACKETS, type PacketName } from '@shared/dictionary/telemetry'
import { apidOf, crcOf, MAX_LATE_S, sequenceCountOf, timeOf } from '@shared/packets/ccsds'
import { isRecorded } from '@shared/packets/recorded'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import { Sequence } from './sequence'

/** Of each APID. A copy that comes later than this many packets is not known for one. */
const REMEMBERED = 4096
const PERIODIC = new Set<PacketName>(PERIODIC_PACKETS)

class Kind {
  readonly sequence: Sequence
  readonly held: Uint8Array[] = []
  newestS = -Infinity
  private seen = new Set<number>()
  private seenBefore = new Set<number>()

  constructor(name: PacketName) {
    this.sequence = new Sequence(PACKETS[name].apid, isRecorded(name))
  }

  isNew(key: number): boolean {
    if (this.seen.has(key) || this.seenBefore.has(key)) return false
    if (this.seen.add(key).size === REMEMBERED) [this.seen, this.seenBefore] = [new Set(), this.seen]
    return true
  }
}

/** The count, the CRC and the low 23 bits of the time fill a double exactly. */
const identityOf = (packet: Uint8Array): number =>
  (timeOf(packet) % 2 ** 23) * 2 ** 30 + sequenceCountOf(packet) * 2 ** 16 + crcOf(packet)

export interface Batch {
  packets: Uint8Array[]
  /** Nothing repeats an event, so the operator must be told of one that is missing. */
  lostEvents: number
}

export class Intake {
  private readonly kinds = new Map<PacketName, Kind>()
  /** The kind of each packet that is held, in the order of their coming. */
  private readonly places: Kind[] = []
  private bootS = -Infinity

  get heldCount(): number {
    return this.places.length
  }

  /** By APID. */
  get tallies(): PacketTally[] {
    return [...this.kinds.values()]
      .map(({ sequence }) => ({ ...sequence.tally }))
      .sort((a, b) => a.apid - b.apid)
  }

  /** Gives why the packet was dropped, or null. It must have been identified as `name`. */
  add(name: PacketName, packet: Uint8Array): string | null {
    const [kind, timeS, isPeriodic] = [this.kindOf(name), timeOf(packet), PERIODIC.has(name)]
    if (isPeriodic && timeS < kind.newestS - MAX_LATE_S) return 'it came too late'
    // A parameter has one value a second.
    if (!kind.isNew(isPeriodic ? timeS : identityOf(packet))) {
      kind.sequence.tally.twice++
      return 'it came twice'
    }
    kind.newestS = Math.max(kind.newestS, timeS)
    if (name === 'EVENT' && decodeTelemetry(name, packet).EVT_NAME === 'BOOTED')
      this.bootS = Math.max(this.bootS, timeS)
    kind.held.push(packet)
    this.places.push(kind)
    return null
  }

  /** All that has been added since the last call. Packets of one kind are sorted among their own places. */
  take(): Batch {
    for (const { held, sequence } of this.kinds.values()) held.sort(sequence.compare).reverse()
    let lostEvents = 0
    const packets = this.places.splice(0).map(({ held, sequence }) => {
      const packet = held.pop() as Uint8Array
      const lost = sequence.take(packet, this.bootS)
      if (apidOf(packet) === PACKETS.EVENT.apid) lostEvents += lost
      return packet
    })
    return { packets, lostEvents }
  }

  private kindOf(name: PacketName): Kind {
    let kind = this.kinds.get(name)
    if (!kind) this.kinds.set(name, (kind = new Kind(name)))
    return kind
  }
}
