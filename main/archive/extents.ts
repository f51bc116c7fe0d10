/** Packets and summaries seen alike: rows that each stand for a stretch of time, with each field's least and most. */
import { MAX_LATE_S } from '@shared/packets/ccsds'
import { readSlotNumber, type Slot } from '@shared/packets/layout'
import type { PackedBlock } from './block'
import { FRESH_AT, PACKET_AT, readColumn, TIME_AT } from './packet-row'

/** In the packet's own units, before scaling. NaN where a row has no valid value. */
export interface Bounds {
  lows: Float64Array
  highs: Float64Array
}

export interface Extents {
  count: number
  /** The times of each row's first and last packets, and when the last goes stale. */
  firstS: Float64Array
  lastS: Float64Array
  staleS: Float64Array
  /** 1 where telemetry was lost between those packets. */
  losses: Float64Array
  /** One number if it is the same throughout. `position` is the slot's in its layout. */
  boundsOf(slot: Slot, position: number): Bounds | number
}

/** A summary row is these four numbers, then a low and a high for each field, all as little-endian doubles. */
export const SUMMARY_HEAD = 4
export const DOUBLE_BYTES = 8

export function summaryExtents(block: PackedBlock): Extents {
  const doubles = (at: number): Float64Array =>
    new Float64Array(block.slice(at * DOUBLE_BYTES, DOUBLE_BYTES).buffer)
  const { buffer, byteOffset, byteLength } = block.firstRow
  const firstRow = new DataView(buffer, byteOffset, byteLength)
  return {
    count: block.count,
    firstS: doubles(0),
    lastS: doubles(1),
    staleS: doubles(2),
    losses: doubles(3),
    boundsOf(_, position) {
      const at = SUMMARY_HEAD + 2 * position
      const low = firstRow.getFloat64(at * DOUBLE_BYTES, true)
      const isFlat = Object.is(low, firstRow.getFloat64((at + 1) * DOUBLE_BYTES, true))
      if (isFlat && block.isConstant(at * DOUBLE_BYTES, 2 * DOUBLE_BYTES)) return low
      return { lows: doubles(at), highs: doubles(at + 1) }
    },
  }
}

/** Of the first `count` rows, in order of time. */
export function packetExtents(block: PackedBlock, count = block.count): Extents {
  const timesS = readColumn(block, TIME_AT, 4)
  const staleS = readColumn(block, FRESH_AT, 2)
  for (let row = 0; row < count; row++) staleS[row] = (staleS[row] ?? 0) + (timesS[row] ?? 0)
  return inTimeOrder({
    count,
    firstS: timesS,
    lastS: timesS,
    staleS,
    losses: new Float64Array(count),
    boundsOf: (slot) => readValues(block, slot),
  })
}

/** Another system's packet may have come late. One with a wild time stays where it is. */
function inTimeOrder(packets: Extents): Extents {
  const { count, firstS } = packets
  let row = 1
  while (row < count && (firstS[row] ?? 0) >= (firstS[row - 1] ?? 0)) row++
  if (row >= count) return packets
  const order: number[] = []
  firstS.subarray(0, count).forEach((timeS, at) => {
    const leadS = (other: number): number => (firstS[other] ?? 0) - timeS
    order.splice(order.findLastIndex((other) => leadS(other) <= 0 || leadS(other) > MAX_LATE_S) + 1, 0, at)
  })
  const sorted = (column: Float64Array): Float64Array => Float64Array.from(order, (at) => column[at] ?? NaN)
  const timesS = sorted(firstS)
  return {
    ...packets,
    firstS: timesS,
    lastS: timesS,
    staleS: sorted(packets.staleS),
    boundsOf(slot, position) {
      const bounds = packets.boundsOf(slot, position)
      return typeof bounds === 'number' ? bounds : { lows: sorted(bounds.lows), highs: sorted(bounds.highs) }
    },
  }
}

function readValues(block: PackedBlock, slot: Slot): Bounds | number {
  const { sizeBytes } = slot
  const offset = PACKET_AT + slot.offset
  const validAt = PACKET_AT + slot.validAt
  const validity = slot.validAt < 0 || block.isConstant(validAt, 1) ? null : block.slice(validAt, 1)
  if (!validity && slot.validAt >= 0 && block.firstRow[validAt] === 0) return NaN
  const bare = bareSlot(slot)
  if (!validity && block.isConstant(offset, sizeBytes)) return plottable(block.firstRow, bare, offset)
  const bytes = block.slice(offset, sizeBytes)
  const values = new Float64Array(block.count)
  for (let row = 0; row < values.length; row++) {
    values[row] = validity?.[row] === 0 ? NaN : plottable(bytes, bare, row * sizeBytes)
  }
  return { lows: values, highs: values }
}

const bareSlots = new WeakMap<Slot, Slot>()

/** The slot alone and unscaled, since whole numbers deflate far better than fractions. */
function bareSlot(slot: Slot): Slot {
  let bare = bareSlots.get(slot)
  if (!bare) bareSlots.set(slot, (bare = { ...slot, offset: 0, validAt: -1, scale: 1 }))
  return bare
}

/** An infinity, or an enumeration value without a label, counts as invalid. */
function plottable(bytes: Uint8Array, slot: Slot, start: number): number {
  const value = readSlotNumber(bytes, slot, start)
  return (slot.kind === 'enum' ? value < slot.labels.length : Number.isFinite(value)) ? value : NaN
}
