/** Finds the packets in a file that holds them end to end. It has no markers, so after damage they are searched for. */
import { PACKET_NAMES, PACKETS, type PacketName } from '@shared/dictionary/telemetry'
import { InputError } from '@shared/input/errors'
import {
  apidOf,
  framingFault,
  IDLE_APID,
  PRIMARY_HEADER_BYTES,
  readUnsigned,
  statedLengthOf,
} from '@shared/packets/ccsds'
import { identifyTelemetry, packetSizeBytes } from '@shared/packets/telemetry-packet'
import { counted, formatGrouped } from '@shared/text/numbers'

/** A file with no packet in this much is not searched further. */
const SEARCHED_BYTES = 1_000_000
const LONGEST_PACKET_BYTES = 0x1_0006
const SIZE_BY_APID = new Map(PACKET_NAMES.map((name) => [PACKETS[name].apid, packetSizeBytes(name)]))

export interface FoundPacket {
  name: PacketName
  packet: Uint8Array
  offset: number
}

const isOurHeader = (bytes: Uint8Array, at: number): boolean =>
  SIZE_BY_APID.get(readUnsigned(bytes, at, 2) & IDLE_APID) === statedLengthOf(bytes, at)

/** One reading of a file, and what it passed over. */
export class PacketFile {
  private found = 0
  private readonly damage = { bytes: 0, places: 0, firstAt: 0, endAt: -1 }
  private readonly foreign = { count: 0, first: '' }
  private cutAt: number | null = null
  private opening = ''

  constructor(private readonly pieces: Iterable<Uint8Array>) {}

  /** Once `packets` has ended. */
  get warnings(): string[] {
    const { damage, foreign, cutAt } = this
    const warnings = []
    if (damage.places > 0) {
      const places = `${counted(damage.places, 'place')}, the first at byte ${formatGrouped(damage.firstAt)}`
      warnings.push(`Left out ${counted(damage.bytes, 'byte')} of damaged or foreign data, in ${places}.`)
    }
    if (foreign.count > 0)
      warnings.push(
        `Left out ${counted(foreign.count, 'packet')} of another kind; the first because ${foreign.first}.`,
      )
    if (cutAt !== null)
      warnings.push(`The file is cut short: its last packet, at byte ${formatGrouped(cutAt)}, is not whole.`)
    return warnings
  }

  /** Gives null now and then, so that a long search can be interrupted. Refuses a file with no packet. */
  *packets(): Generator<FoundPacket | null> {
    let [rest, offset]: [Uint8Array, number] = [new Uint8Array(), 0]
    for (const piece of this.pieces) {
      const bytes = Buffer.concat([rest, piece])
      if (offset === 0) this.opening = bytes.toString('latin1', 0, 64)
      const used = yield* this.search(bytes, offset, bytes.length - LONGEST_PACKET_BYTES)
      ;[rest, offset] = [bytes.subarray(used), offset + used]
      if (this.found === 0 && this.damage.bytes > SEARCHED_BYTES) throw new InputError(this.refusal())
      yield null
    }
    yield* this.search(rest, offset, rest.length)
    if (this.found === 0) throw new InputError(this.refusal())
  }

  /** Takes the packets that start before `until`, and gives where it stopped. */
  private *search(bytes: Uint8Array, base: number, until: number): Generator<FoundPacket, number> {
    const { damage, foreign } = this
    let at = 0
    while (at < until) {
      const offset = base + at
      const isInStep = damage.endAt !== offset
      const isOurs = isOurHeader(bytes, at)
      const packet = isInStep || isOurs ? bytes.subarray(at, at + statedLengthOf(bytes, at)) : null
      const { name, fault } = packet ? identifyTelemetry(packet) : {}
      if (packet && name) {
        this.found++
        yield { name, packet: new Uint8Array(packet), offset }
        at += packet.length
      } else if (packet && isForeign(packet)) {
        if (apidOf(packet) !== IDLE_APID && foreign.count++ === 0) foreign.first = fault ?? ''
        at += packet.length
      } else if (isInStep && this.isCutShort(bytes, at, isOurs)) {
        this.cutAt = offset
        return bytes.length
      } else {
        if (isInStep && damage.places++ === 0) damage.firstAt = offset
        damage.bytes++
        damage.endAt = base + ++at
      }
    }
    return at
  }

  private isCutShort(bytes: Uint8Array, at: number, isOurs: boolean): boolean {
    const left = bytes.length - at
    return left < PRIMARY_HEADER_BYTES ? this.found > 0 : isOurs && left < statedLengthOf(bytes, at)
  }

  private refusal(): string {
    const { opening, foreign, cutAt } = this
    if (opening === '') return 'the file is empty'
    if (opening.startsWith('SQLite format 3'))
      return 'this is a database or an archive, not a file of packets'
    if (opening.startsWith('\x1f\x8b') || opening.startsWith('PK\x03\x04'))
      return 'this file is compressed; unpack it first'
    if (foreign.count > 0)
      return `none of its packets is Boresight's telemetry; the first fails because ${foreign.first}`
    if (cutAt === 0) return 'the file is cut short within its first packet'
    if (/^(\xef\xbb\xbf)?[\t\n\r -~]+$/.test(opening)) return 'this is text, not binary CCSDS packets'
    return "no whole packet of Boresight's telemetry was found; the file must hold CCSDS packets, as `export --packets` writes them"
  }
}

/** Whole and undamaged, but not this dictionary's telemetry. */
const isForeign = (packet: Uint8Array): boolean =>
  framingFault(packet, 'telemetry') === null || framingFault(packet, 'command') === null
