/**
 * Packets of one APID, stored together. A row is the time of reception, the packet's place among that second's
 * packets, and the packet. On disk the rows are turned into columns and each byte becomes its change from the row
 * above, so that constant and slowly changing fields deflate to almost nothing.
 */
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { readUnsigned, writeInteger } from '@shared/packets/ccsds'

export const ROW_HEADER_BYTES = 6
export const BLOCK_ROWS = 512

export interface Block {
  rowBytes: number
  count: number
  rows: Uint8Array
}

export function emptyBlock(packetBytes: number): Block {
  const rowBytes = ROW_HEADER_BYTES + packetBytes
  return { rowBytes, count: 0, rows: new Uint8Array(BLOCK_ROWS * rowBytes) }
}

export function appendRow(block: Block, receivedS: number, order: number, packet: Uint8Array): void {
  const start = block.count++ * block.rowBytes
  writeInteger(block.rows, start, 4, receivedS)
  writeInteger(block.rows, start + 4, 2, order)
  block.rows.set(packet, start + ROW_HEADER_BYTES)
}

export const receivedAtS = ({ rows, rowBytes }: Block, row: number): number =>
  readUnsigned(rows, row * rowBytes, 4)
export const orderAt = ({ rows, rowBytes }: Block, row: number): number =>
  readUnsigned(rows, row * rowBytes + 4, 2)

export function packetAt({ rows, rowBytes }: Block, row: number): Uint8Array {
  return rows.subarray(row * rowBytes + ROW_HEADER_BYTES, (row + 1) * rowBytes)
}

export function packBlock({ rows, rowBytes, count }: Block): Uint8Array {
  const columns = new Uint8Array(rowBytes * count)
  for (let column = 0, to = 0; column < rowBytes; column++) {
    for (let from = column, above = 0, row = 0; row < count; row++, from += rowBytes) {
      const byte = rows[from] ?? 0
      columns[to++] = byte - above
      above = byte
    }
  }
  return deflateRawSync(columns, { level: 3 })
}

export function unpackBlock(packed: Uint8Array, count: number): Block {
  const columns = inflateRawSync(packed)
  const rowBytes = columns.length / count
  const rows = new Uint8Array(columns.length)
  for (let column = 0, from = 0; column < rowBytes; column++) {
    for (let to = column, byte = 0, row = 0; row < count; row++, to += rowBytes) {
      byte += columns[from++] ?? 0
      rows[to] = byte
    }
  }
  return { rowBytes, count, rows }
}
