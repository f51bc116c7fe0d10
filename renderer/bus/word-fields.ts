/** What the 16 bits of each kind of word mean. */
import type { MonitoredWord } from './bus-transfer'
import { MESSAGE_ERROR, terminalOf, unpackCommandWord } from '@shared/packets/bus1553'
import { PHASE_STEP_DEG } from '@shared/tables/phase-word'

export interface WordField {
  digits: string
  meaning: string
}

const STICKS_PER_WORD = 4

function meanings({ role, bits }: MonitoredWord, dataBefore: number): [width: number, meaning: string][] {
  if (role === 'data') {
    return [12, 8, 4, 0].map((shift, at) => [
      4,
      `${STICKS_PER_WORD * dataBefore + at + 1}: ${PHASE_STEP_DEG * ((bits >>> shift) & 0xf)}°`,
    ])
  }
  const address: [number, string] = [5, `RT ${terminalOf(bits)}`]
  if (role === 'status') {
    const hasFlags = bits % MESSAGE_ERROR !== 0
    return [address, [1, bits & MESSAGE_ERROR ? 'error' : 'ok'], [10, hasFlags ? 'flags set' : 'no flags']]
  }
  const { transmit, subaddress, wordCount } = unpackCommandWord(bits)
  return [address, [1, transmit ? 'T' : 'R'], [5, `subaddress ${subaddress}`], [5, `${wordCount} words`]]
}

/** The fields of each word of a transfer, most significant first. A data word's are its sticks. */
export function fieldsOf(words: MonitoredWord[]): WordField[][] {
  return words.map((word, position) => {
    const dataBefore = words.slice(0, position).filter(({ role }) => role === 'data').length
    const digits = [...word.bits.toString(2).padStart(16, '0')]
    return meanings(word, dataBefore).map(([width, meaning]) => ({
      digits: digits.splice(0, width).join(''),
      meaning,
    }))
  })
}
