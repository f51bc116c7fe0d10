/** A packet's row in a block: when it was received, its place in that second, how long it stays fresh, the packet. */
import { PRIMARY_HEADER_BYTES, readUnsigned, writeInteger } from '@shared/packets/ccsds'
import type { Block, PackedBlock } from './block'

const RECEIVED_AT = 0
const ORDER_AT = 4
export const FRESH_AT = 7
export const PACKET_AT = 9
export const TIME_AT = PACKET_AT + PRIMARY_HEADER_BYTES

export const BLOCK_ROWS = 512
const STAMPS_A_SECOND = 2 ** 20

export interface ReceivedPacket {
  receivedS: number
  /** Its place among the packets received in that second. */
  order: number
  /** Its values are stale once they are this old. */
  freshForS: number
  packet: Uint8Array
}

/** One number that puts an attempt's packets in the order of their reception. */
export const stampOf = (receivedS: number, order: number): number => receivedS * STAMPS_A_SECOND + order
export const lastStampOf = (receivedS: number): number => stampOf(receivedS + 1, -1)

export function emptyBlock(packetBytes: number): Block {
  const rowBytes = PACKET_AT + packetBytes
  return { rowBytes, count: 0, rows: new Uint8Array(BLOCK_ROWS * rowBytes) }
}

export function appendRow(block: Block, { receivedS, order, freshForS, packet }: ReceivedPacket): void {
  const start = block.count++ * block.rowBytes
  writeInteger(block.rows, start + RECEIVED_AT, 4, receivedS)
  writeInteger(block.rows, start + ORDER_AT, 3, order)
  writeInteger(block.rows, start + FRESH_AT, 2, freshForS)
  block.rows.set(packet, start + PACKET_AT)
}

/** A whole number from every row. */
export function readColumn(block: PackedBlock, offset: number, sizeBytes: number): Float64Array {
  const bytes = block.slice(offset, sizeBytes)
  const values = new Float64Array(block.count)
  for (let row = 0; row < block.count; row++) values[row] = readUnsigned(bytes, row * sizeBytes, sizeBytes)
  return values
}

export function rowsReceivedBy(block: PackedBlock, untilS: number): number {
  const firstLater = readColumn(block, RECEIVED_AT, 4).findIndex((receivedS) => receivedS > untilS)
  return firstLater < 0 ? block.count : firstLater
}

export function* readRows(block: PackedBlock): Generator<ReceivedPacket> {
  const { rowBytes } = block
  const rows = block.slice(0, rowBytes)
  for (let start = 0; start < rows.length; start += rowBytes) {
    yield {
      receivedS: readUnsigned(rows, start + RECEIVED_AT, 4),
      order: readUnsigned(rows, start + ORDER_AT, 3),
      freshForS: readUnsigned(rows, start + FRESH_AT, 2),
      packet: rows.subarray(start + PACKET_AT, start + rowBytes),
    }
  }
}
