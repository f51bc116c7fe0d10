/**
 * Rows of equal length, stored together. The stored form has the first row, then only the byte columns that change,
 * each byte as its change from the row above. So a constant field costs nothing, a slow one deflates to little, and
 * one field can be read without the rest.
 */
import { deflateSync, inflateSync } from 'node:zlib'
import { InputError } from '@shared/input/errors'
import { readUnsigned, writeInteger } from '@shared/packets/ccsds'

const LENGTH_BYTES = 2

export interface Block {
  rowBytes: number
  count: number
  rows: Uint8Array
}

export function packBlock({ rows, rowBytes, count }: Block): Uint8Array {
  const flagsAt = LENGTH_BYTES + rowBytes
  const plain = Buffer.allocUnsafe(flagsAt + rowBytes + rowBytes * count)
  writeInteger(plain, 0, LENGTH_BYTES, rowBytes)
  plain.set(rows.subarray(0, rowBytes), LENGTH_BYTES)
  const end = rowBytes * count
  let to = flagsAt + rowBytes
  for (let column = 0; column < rowBytes; column++) {
    let above = rows[column] ?? 0
    let from = column
    while (from < end && rows[from] === above) from += rowBytes
    plain[flagsAt + column] = from < end ? 1 : 0
    if (from >= end) continue
    for (from = column; from < end; from += rowBytes) {
      const byte = rows[from] ?? 0
      plain[to++] = byte - above
      above = byte
    }
  }
  return deflateSync(plain.subarray(0, to), { level: 3 })
}

export class PackedBlock {
  readonly rowBytes: number
  private readonly plain: Uint8Array
  /** Where each column's changes start; 0 for a column that has none. */
  private readonly changesAt: Int32Array

  constructor(
    packed: Uint8Array,
    readonly count: number,
  ) {
    const plain = (this.plain = inflate(packed))
    const rowBytes = (this.rowBytes = readUnsigned(plain, 0, LENGTH_BYTES))
    this.changesAt = new Int32Array(rowBytes)
    let at = LENGTH_BYTES + 2 * rowBytes
    for (let column = 0; column < rowBytes; column++) {
      if (plain[LENGTH_BYTES + rowBytes + column] === 0) continue
      this.changesAt[column] = at
      at += count
    }
    if (at !== plain.length) throw damaged()
  }

  get firstRow(): Uint8Array {
    return this.plain.subarray(LENGTH_BYTES, LENGTH_BYTES + this.rowBytes)
  }

  isConstant(offset: number, sizeBytes: number): boolean {
    for (let column = offset; column < offset + sizeBytes; column++) if (this.changesAt[column]) return false
    return true
  }

  /** These bytes of every row, end to end. */
  slice(offset: number, sizeBytes: number): Uint8Array {
    const { plain } = this
    const bytes = new Uint8Array(this.count * sizeBytes)
    for (let column = 0; column < sizeBytes; column++) {
      let byte = plain[LENGTH_BYTES + offset + column] ?? 0
      let from = this.changesAt[offset + column] ?? 0
      if (from > 0)
        for (let to = column; to < bytes.length; to += sizeBytes) bytes[to] = byte += plain[from++] ?? 0
      else if (byte > 0) for (let to = column; to < bytes.length; to += sizeBytes) bytes[to] = byte
    }
    return bytes
  }
}

const damaged = (): InputError =>
  new InputError('the archive is damaged: a block of telemetry cannot be read')

function inflate(packed: Uint8Array): Uint8Array {
  try {
    return inflateSync(packed)
  } catch {
    throw damaged()
  }
}
