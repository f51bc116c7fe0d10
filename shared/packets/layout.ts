/** Where each field of the dictionary lies in its packet, and how its value is read and written. */
import { ENCODINGS, sizeOfField, type Field, type Fields, type Value } from '../dictionary/fields'
import { bytesToHex, hexToBytes } from '../text/numbers'
import { readUnsigned, writeInteger } from './ccsds'

/** One shape for every kind of field, which keeps the per-cycle loops fast. */
export interface Slot {
  name: string
  field: Field
  offset: number
  sizeBytes: number
  kind: 'integer' | 'float' | 'enum' | 'bytes'
  labels: readonly string[]
  scale: number
  isCircular: boolean
  rawMin: number
  rawMax: number
  /** Where the byte is that says whether the value is valid, or −1. */
  validAt: number
}

export interface Layout {
  slots: Slot[]
  /** The offset just past the last field. */
  end: number
}

function toSlot(name: string, field: Field, offset: number): Slot {
  const isNumber = field.kind === 'number'
  const { min, max } = ENCODINGS[isNumber ? field.encoding : 'u8']
  return {
    name,
    field,
    offset,
    sizeBytes: sizeOfField(field),
    kind: isNumber ? (field.encoding === 'f64' ? 'float' : 'integer') : field.kind,
    labels: field.kind === 'enum' ? field.labels : [],
    scale: isNumber ? 10 ** field.decimals : 1,
    isCircular: isNumber && field.format === 'circular',
    rawMin: min,
    rawMax: max,
    validAt: -1,
  }
}

export function layOut(fields: Fields, start: number): Layout {
  const slots: Slot[] = []
  let end = start
  for (const [name, field] of Object.entries(fields)) {
    slots.push(toSlot(name, field, end))
    end += sizeOfField(field)
  }
  for (const slot of slots) {
    if (slot.field.validIf === undefined) continue
    const flag = slots.find(({ name }) => name === slot.field.validIf)
    if (!flag) throw new Error(`${slot.name} depends on ${slot.field.validIf}, which is not in its packet`)
    slot.validAt = flag.offset
  }
  return { slots, end }
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)

/** Null is written as zero. A reading beyond its encoding saturates, as an instrument would. */
export function writeSlot(bytes: Uint8Array, slot: Slot, value: Value | null | undefined): void {
  if (value === null || value === undefined) {
    bytes.fill(0, slot.offset, slot.offset + slot.sizeBytes)
  } else if (typeof value === 'string') {
    if (slot.kind === 'enum') bytes[slot.offset] = slot.labels.indexOf(value)
    else bytes.set(hexToBytes(value.padEnd(2 * slot.sizeBytes, '0')), slot.offset)
  } else if (slot.kind === 'float') {
    viewOf(bytes).setFloat64(slot.offset, value)
  } else {
    const raw = Math.min(slot.rawMax, Math.max(slot.rawMin, Math.round(value * slot.scale)))
    // The Sun on +Y would otherwise flicker between 180° and −180° with the last bit of rounding.
    const isHalfTurn = slot.isCircular && raw === -180 * slot.scale
    writeInteger(bytes, slot.offset, slot.sizeBytes, isHalfTurn ? -raw : raw)
  }
}

/** The value as a number: an enumeration gives its label's position, and an invalid value NaN. */
export function readSlotNumber(bytes: Uint8Array, slot: Slot, packetStart = 0): number {
  if (slot.validAt >= 0 && bytes[packetStart + slot.validAt] === 0) return NaN
  if (slot.kind === 'float') return viewOf(bytes).getFloat64(packetStart + slot.offset)
  const raw = readUnsigned(bytes, packetStart + slot.offset, slot.sizeBytes)
  return (raw > slot.rawMax ? raw + 2 * slot.rawMin : raw) / slot.scale
}

/** Null for an invalid value, and for an enumeration value that has no label. */
export function readSlot(bytes: Uint8Array, slot: Slot): Value | null {
  if (slot.kind === 'bytes') return bytesToHex(bytes.subarray(slot.offset, slot.offset + slot.sizeBytes))
  const value = readSlotNumber(bytes, slot)
  if (Number.isNaN(value)) return null
  return slot.kind === 'enum' ? (slot.labels[value] ?? null) : value
}

export function readSlots(bytes: Uint8Array, { slots }: Layout): Record<string, Value | null> {
  return Object.fromEntries(slots.map((slot) => [slot.name, readSlot(bytes, slot)]))
}
