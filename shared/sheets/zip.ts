/** Unpacks a workbook's parts, trusting no size that the archive states. */
import crc32 from 'crc/calculators/crc32'
import { InputError } from '../input/errors'
import { fflate } from './libraries'

export const MAX_UNPACKED_BYTES = 8_000_000
const MAX_ENTRIES = 2000
/** Deflate packs about a thousand to one at best, so a step gives a megabyte at most. */
const STEP_BYTES = 1024
const END_OF_DIRECTORY = 0x0605_4b50
const DIRECTORY_ENTRY = 0x0201_4b50
const SEE_ZIP64 = 0xffff_ffff

export const damaged = (): InputError => new InputError('the workbook is damaged or cut short')

interface Entry {
  name: string
  isStored: boolean
  crc: number
  packed: Uint8Array
}

function* entriesOf(bytes: Uint8Array): Generator<Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const short = (at: number): number => view.getUint16(at, true)
  const long = (at: number): number => view.getUint32(at, true)
  let end = bytes.length - 22
  while (long(end) !== END_OF_DIRECTORY) end--
  let at = long(end + 16) === SEE_ZIP64 ? long(long(end - 12) + 48) : long(end + 16)
  for (let count = 0; long(at) === DIRECTORY_ENTRY; count++) {
    if (count >= MAX_ENTRIES) throw new InputError(`the workbook has more than ${MAX_ENTRIES} parts`)
    let extra = at + 46 + short(at + 28)
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra))
    const extrasEnd = extra + short(at + 30)
    while (extra < extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2)
    // Some programs always write zip64, whose sizes and offset follow one another in an extra field.
    let wide = extra - 4
    const [, size = 0, local = 0] = [24, 20, 42].map((field) =>
      long(at + field) === SEE_ZIP64 ? long((wide += 8)) : long(at + field),
    )
    const start = local + 30 + short(local + 26) + short(local + 28)
    yield {
      name,
      isStored: short(at + 10) === 0,
      crc: long(at + 16),
      packed: bytes.subarray(start, start + size),
    }
    at = extrasEnd + short(at + 32)
  }
}

/** The parts that `isWanted` picks, by name. The rest are never unpacked. */
export function unzip(bytes: Uint8Array, isWanted: (name: string) => boolean): Map<string, Uint8Array> {
  const parts = new Map<string, Uint8Array>()
  let total = 0
  const count = (length: number): void => {
    total += length
    if (total > MAX_UNPACKED_BYTES)
      throw new InputError(
        `the workbook unpacks to more than ${MAX_UNPACKED_BYTES / 1e6} MB; copy the sheet to a new one`,
      )
  }
  const { Inflate } = fflate()
  try {
    for (const { name, isStored, crc, packed } of entriesOf(bytes)) {
      if (!isWanted(name)) continue
      // Entries may share their bytes, so what is read counts as well as what it gives.
      count(packed.length)
      const chunks: Uint8Array[] = isStored ? [packed] : []
      const inflate = new Inflate((chunk) => {
        count(chunk.length)
        chunks.push(chunk)
      })
      for (let at = 0; !isStored && at < packed.length; at += STEP_BYTES)
        inflate.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length)
      const part = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0))
      chunks.reduce((at, chunk) => (part.set(chunk, at), at + chunk.length), 0)
      if (crc32(part) >>> 0 !== crc || parts.has(name)) throw damaged()
      parts.set(name, part)
    }
  } catch (error) {
    throw error instanceof InputError ? error : damaged()
  }
  return parts
}
