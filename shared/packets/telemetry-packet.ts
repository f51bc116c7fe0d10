/** A telemetry packet is the primary header, the time, the dictionary's fields and the CRC. */
import type { Value } from '../dictionary/fields'
import { PACKET_NAMES, PACKETS, PERIODIC_PACKETS } from '../dictionary/telemetry'
import type { PacketName, PacketValues, ParameterName } from '../dictionary/telemetry'
import { apidOf, CRC_BYTES, framingFault, nextSequenceCount, PRIMARY_HEADER_BYTES, seal } from './ccsds'
import { TIME_BYTES, writeInteger } from './ccsds'
import { layOut, readSlots, writeSlot, type Layout, type Slot } from './layout'

export const TELEMETRY_LAYOUTS = Object.fromEntries(
  PACKET_NAMES.map((name) => [name, layOut(PACKETS[name].fields, PRIMARY_HEADER_BYTES + TIME_BYTES)]),
) as Record<PacketName, Layout>

export const PARAMETER_SLOTS = Object.fromEntries(
  PERIODIC_PACKETS.flatMap((packet) => TELEMETRY_LAYOUTS[packet].slots.map((slot) => [slot.name, slot])),
) as Record<ParameterName, Slot>

const NAME_BY_APID = new Map(PACKET_NAMES.map((name) => [PACKETS[name].apid, name]))

export const packetSizeBytes = (name: PacketName): number => TELEMETRY_LAYOUTS[name].end + CRC_BYTES

/** A sender's next sequence count for each kind of packet. */
export type SequenceCounts = Partial<Record<PacketName, number>>

/** The last packet of a kind and the values in it. Few change in a cycle, and only those are written again. */
interface Draft {
  apid: number
  names: string[]
  slots: Slot[]
  bytes: Uint8Array
  values: (Value | null)[]
}

const DRAFTS = Object.fromEntries(
  PACKET_NAMES.map((name): [PacketName, Draft] => {
    const bytes = new Uint8Array(packetSizeBytes(name))
    const { slots } = TELEMETRY_LAYOUTS[name]
    const { apid, fields } = PACKETS[name]
    return [name, { apid, names: Object.keys(fields), slots, bytes, values: slots.map(() => null) }]
  }),
) as Record<PacketName, Draft>

/** A buffer of its own would cost more than encoding the packet, so packets are cut from shared ones. */
const SLAB_BYTES = 8192
let slab = new ArrayBuffer(0)
let slabUsed = 0

function copyOf(bytes: Uint8Array): Uint8Array {
  if (slabUsed + bytes.length > slab.byteLength) [slab, slabUsed] = [new ArrayBuffer(SLAB_BYTES), 0]
  const copy = new Uint8Array(slab, slabUsed, bytes.length)
  slabUsed += bytes.length
  copy.set(bytes)
  return copy
}

/** Takes the next count from `counts`, and advances it. */
export function encodeTelemetry<Name extends PacketName>(
  name: Name,
  counts: SequenceCounts,
  timeS: number,
  values: PacketValues<Name>,
): Uint8Array {
  const { apid, names, slots, bytes, values: written } = DRAFTS[name]
  writeInteger(bytes, PRIMARY_HEADER_BYTES, 4, timeS)
  let next = 0
  // V8 reads an object several times quicker in its own order than by name, so callers keep the dictionary's.
  for (const key in values) {
    const at = names[next] === key ? next : names.indexOf(key)
    const value = values[key] as Value | null
    next = at + 1
    if (value === written[at]) continue
    const slot = slots[at]
    if (!slot) continue
    writeSlot(bytes, slot, value)
    written[at] = value
  }
  const count = counts[name] ?? 0
  counts[name] = nextSequenceCount(count)
  return copyOf(seal(bytes, 'telemetry', apid, count))
}

export type Identified = { name: PacketName; fault?: undefined } | { name?: undefined; fault: string }

/** Checks received bytes against the dictionary. Only a packet that passes may be decoded. */
export function identifyTelemetry(packet: Uint8Array): Identified {
  const fault = framingFault(packet, 'telemetry')
  if (fault !== null) return { fault }
  const name = NAME_BY_APID.get(apidOf(packet))
  if (name === undefined) return { fault: `APID ${apidOf(packet)} is not in the dictionary` }
  return packet.length === packetSizeBytes(name) ? { name } : { fault: `it is the wrong length for ${name}` }
}

export function decodeTelemetry<Name extends PacketName>(name: Name, packet: Uint8Array): PacketValues<Name> {
  return readSlots(packet, TELEMETRY_LAYOUTS[name]) as PacketValues<Name>
}
