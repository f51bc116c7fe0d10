/** MIL-STD-1553B words. On the bus a word is its sync, 16 bits and odd parity; here that is one number. */

export const PHASE_SUBADDRESS = 1
export const MESSAGE_ERROR = 0x0400
/** How long the controller waits before it declares no response. */
export const NO_RESPONSE_TIMEOUT_US = 14
export const WORD_TIME_US = 20
/** The bits that noise can flip: 16 and parity. */
export const WORD_BITS = 17

const COMMAND_SYNC = 1 << WORD_BITS

export interface CommandWord {
  terminal: number
  /** True when the terminal is to transmit. */
  transmit: boolean
  subaddress: number
  /** 1 to 32. */
  wordCount: number
}

export function packCommandWord({ terminal, transmit, subaddress, wordCount }: CommandWord): number {
  return (terminal << 11) | (transmit ? 1 << 10 : 0) | (subaddress << 5) | (wordCount % 32)
}

export function unpackCommandWord(bits: number): CommandWord {
  return {
    terminal: terminalOf(bits),
    transmit: (bits & (1 << 10)) !== 0,
    subaddress: (bits >>> 5) & 0x1f,
    wordCount: bits & 0x1f || 32,
  }
}

export const packStatusWord = (terminal: number, flags = 0): number => (terminal << 11) | flags
export const terminalOf = (commandOrStatus: number): number => commandOrStatus >>> 11

/** The bit that makes the number of ones odd. */
export function parityBit(bits: number): number {
  let folded = bits ^ (bits >>> 8)
  folded ^= folded >>> 4
  folded ^= folded >>> 2
  return ~(folded ^ (folded >>> 1)) & 1
}

/** Command and status words share one sync pattern, and data words have the other. */
export function toBusWord(bits: number, sync: 'command' | 'data'): number {
  return (sync === 'command' ? COMMAND_SYNC : 0) | (bits << 1) | parityBit(bits)
}

export const bitsOf = (busWord: number): number => (busWord >>> 1) & 0xffff
export const hasCommandSync = (busWord: number): boolean => (busWord & COMMAND_SYNC) !== 0
export const hasGoodParity = (busWord: number): boolean => parityBit(bitsOf(busWord)) === (busWord & 1)

/** A 32-bit value travels as two data words, high half first. */
export function toDataWords(value: number): [high: number, low: number] {
  return [toBusWord(value >>> 16, 'data'), toBusWord(value & 0xffff, 'data')]
}

export function fromDataWords(busWords: readonly number[]): number {
  return busWords.reduce((value, busWord) => value * 0x1_0000 + bitsOf(busWord), 0)
}
