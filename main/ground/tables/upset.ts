/** Finds a single flipped bit from a CRC alone. */
import { TABLE_ENTRIES, tableCrc } from '@shared/tables/phase-table'

const WORD_BITS = 32

export interface Upset {
  index: number
  bit: number
  stick: number
}

/** A CRC is linear: flipping one bit changes it by an amount that depends only on the bit's place. */
let upsetsByChange: Map<number, Upset> | undefined

export function locateUpset(soundCrc: number, foundCrc: number): Upset | null {
  upsetsByChange ??= listUpsets()
  return upsetsByChange.get(soundCrc ^ foundCrc) ?? null
}

function listUpsets(): Map<number, Upset> {
  const blank = Array<number>(TABLE_ENTRIES).fill(0)
  const blankCrc = tableCrc(blank)
  const upsets = new Map<number, Upset>()
  for (let index = 0; index < TABLE_ENTRIES; index++) {
    for (let bit = 0; bit < WORD_BITS; bit++) {
      const flipped = blank.map((_, at) => (at === index ? 2 ** bit : 0))
      upsets.set(blankCrc ^ tableCrc(flipped), { index, bit, stick: 8 - (bit >> 2) })
    }
  }
  return upsets
}
