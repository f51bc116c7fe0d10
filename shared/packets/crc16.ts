/** CRC-16/CCITT-FALSE. Every packet is summed twice, so this takes four bytes at a step where libraries take one. */

const POLYNOMIAL = 0x1021

/** What each byte adds to the CRC when so many more bytes follow it. */
function remainders(bytesAfter: number): Uint16Array {
  return Uint16Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << 8
    for (let bit = 0; bit < 8 * (bytesAfter + 1); bit++) crc = (crc << 1) ^ (crc & 0x8000 ? POLYNOMIAL : 0)
    return crc
  })
}

const [FIRST, SECOND, THIRD, LAST] = [remainders(3), remainders(2), remainders(1), remainders(0)]

/** Of the bytes before `end`. */
export function crc16(bytes: Uint8Array, end = bytes.length): number {
  let crc = 0xffff
  let at = 0
  for (; at + 4 <= end; at += 4) {
    crc =
      (FIRST[(crc >> 8) ^ (bytes[at] ?? 0)] ?? 0) ^
      (SECOND[(crc & 0xff) ^ (bytes[at + 1] ?? 0)] ?? 0) ^
      (THIRD[bytes[at + 2] ?? 0] ?? 0) ^
      (LAST[bytes[at + 3] ?? 0] ?? 0)
  }
  for (; at < end; at++) crc = ((crc & 0xff) << 8) ^ (LAST[(crc >> 8) ^ (bytes[at] ?? 0)] ?? 0)
  return crc
}
