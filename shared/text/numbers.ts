/** Reads a decimal or `0x` number and nothing else: `Number` alone would take "" as 0. */
export function readNumber(text: string): number | undefined {
  const plain = text.trim().replace(/[−‐‑‒–—﹣－]/g, '-')
  if (!/^(?:0x[\da-f]+|[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)$/i.test(plain)) return undefined
  const value = Number(plain)
  // Adding zero turns -0 into 0.
  return Number.isFinite(value) ? value + 0 : undefined
}

export function hexDigits(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0')
}

/** `0x0FAA33FC` */
export function formatWord(word: number): string {
  return `0x${hexDigits(word, 8)}`
}

/** For the screen: a typeset minus, and never `−0.0`. */
export function formatFixed(value: number, decimals: number): string {
  const digits = Math.abs(value).toFixed(decimals)
  return value < 0 && Number(digits) !== 0 ? `−${digits}` : digits
}

export function formatSigned(value: number, decimals: number): string {
  const text = formatFixed(value, decimals)
  return Number(text) > 0 ? `+${text}` : text
}

/** `104,000`, to three decimals at most. The first use of `toLocaleString` would add tens of milliseconds to the start. */
export function formatGrouped(value: number): string {
  return String(Number(value.toFixed(3))).replace(/\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ','))
}

export const counted = (count: number, noun: string): string =>
  `${formatGrouped(count)} ${noun}${count === 1 ? '' : 's'}`

const HEX_OF_BYTE = Array.from({ length: 256 }, (_, byte) => hexDigits(byte, 2))

export function bytesToHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => HEX_OF_BYTE[byte]).join('')
}

export function hexToBytes(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length >> 1)
  for (let at = 0; at < bytes.length; at++) bytes[at] = parseInt(hex.slice(2 * at, 2 * at + 2), 16)
  return bytes
}
