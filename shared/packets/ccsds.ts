/** CCSDS space packet framing: primary header, 4+2 byte CUC time on telemetry, CRC-16 on both. */
import { crc16 } from './crc16'

export const PRIMARY_HEADER_BYTES = 6
export const TIME_BYTES = 6
export const CRC_BYTES = 2
export const SEQUENCE_MODULUS = 0x4000
export const IDLE_APID = 0x7ff
/** A periodic packet that is older than the newest of its kind by more than this is not kept. */
export const MAX_LATE_S = 300

export type PacketType = 'telemetry' | 'command'

/** Version 0, then the type bit and the secondary header flag. Only telemetry has a secondary header. */
const TYPE_BITS: Record<PacketType, number> = { telemetry: 0x0800, command: 0x1000 }
const UNSEGMENTED = 0xc000
/** The length field counts the bytes after the primary header, less one. */
const LENGTH_BIAS = PRIMARY_HEADER_BYTES + 1

/** Big-endian and unsigned. A DataView for each packet would cost more than reading it. */
export function readUnsigned(bytes: Uint8Array, offset: number, sizeBytes: number): number {
  let value = 0
  for (let at = offset; at < offset + sizeBytes; at++) value = (value << 8) | (bytes[at] ?? 0)
  return value >>> 0
}

/** A negative value is written in two's complement. */
export function writeInteger(bytes: Uint8Array, offset: number, sizeBytes: number, value: number): void {
  for (let at = offset + sizeBytes - 1, rest = value | 0; at >= offset; at--, rest >>= 8) bytes[at] = rest
}

export const apidOf = (packet: Uint8Array): number => readUnsigned(packet, 0, 2) & IDLE_APID
export const sequenceCountOf = (packet: Uint8Array): number => readUnsigned(packet, 2, 2) % SEQUENCE_MODULUS
export const nextSequenceCount = (count: number): number => (count + 1) % SEQUENCE_MODULUS
/** Whole Unix seconds: the model has no finer time, so the fraction is always sent as zero. */
export const timeOf = (packet: Uint8Array): number => readUnsigned(packet, PRIMARY_HEADER_BYTES, 4)

/** How long the packet that starts there says it is. */
export const statedLengthOf = (bytes: Uint8Array, start = 0): number =>
  readUnsigned(bytes, start + 4, 2) + LENGTH_BIAS

export const crcOf = (packet: Uint8Array): number =>
  readUnsigned(packet, packet.length - CRC_BYTES, CRC_BYTES)

/** The part of a packet that its CRC covers. */
export const beforeCrc = (packet: Uint8Array): Uint8Array => packet.subarray(0, packet.length - CRC_BYTES)

/** Writes the primary header and the CRC around a body that is already in place. */
export function seal(packet: Uint8Array, type: PacketType, apid: number, sequenceCount: number): Uint8Array {
  const crcAt = packet.length - CRC_BYTES
  writeInteger(packet, 0, 2, TYPE_BITS[type] | apid)
  writeInteger(packet, 2, 2, UNSEGMENTED | sequenceCount)
  writeInteger(packet, 4, 2, packet.length - LENGTH_BIAS)
  writeInteger(packet, crcAt, CRC_BYTES, crc16(packet, crcAt))
  return packet
}

/** Why these bytes are not one whole, undamaged packet of this type; null if they are. */
export function framingFault(packet: Uint8Array, type: PacketType): string | null {
  if (packet.length <= PRIMARY_HEADER_BYTES + CRC_BYTES) return 'it is too short'
  if (statedLengthOf(packet) !== packet.length) return 'its length field is wrong'
  if (crc16(packet) !== 0) return 'its CRC is wrong'
  if ((readUnsigned(packet, 0, 2) & ~IDLE_APID) !== TYPE_BITS[type]) return `it is not a ${type} packet`
  // A segment, run as if it were whole, could be another command than was meant.
  if (type === 'command' && readUnsigned(packet, 2, 2) < UNSEGMENTED) return 'its sequence flags are not 11'
  return null
}
