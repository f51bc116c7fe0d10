/** A table travels, up and down, in blocks of up to 16 words. */
import { bytesToHex, hexToBytes } from '../text/numbers'
import { bytesToWords, TABLE_ENTRIES, WORD_BYTES, wordsToBytes, type PhaseTable } from './phase-table'

export const BLOCK_WORDS = 16
export const BLOCK_BYTES = BLOCK_WORDS * WORD_BYTES
export const BLOCK_COUNT = Math.ceil(TABLE_ENTRIES / BLOCK_WORDS)

export interface Block {
  first: number
  count: number
  /** 64 bytes as hex, zero-padded. */
  words: string
}

export function toBlocks(table: PhaseTable): Block[] {
  return Array.from({ length: BLOCK_COUNT }, (_, block) => {
    const first = block * BLOCK_WORDS
    const words = table.slice(first, first + BLOCK_WORDS)
    return { first, count: words.length, words: bytesToHex(wordsToBytes(words)).padEnd(2 * BLOCK_BYTES, '0') }
  })
}

export function blockWords({ count, words }: Pick<Block, 'count' | 'words'>): number[] {
  return bytesToWords(hexToBytes(words)).slice(0, count)
}
