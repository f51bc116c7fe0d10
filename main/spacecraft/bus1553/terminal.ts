/** An SSPA's remote terminal. It acts only on the words that reach it. */
import { bitsOf, fromDataWords, hasCommandSync, hasGoodParity, MESSAGE_ERROR } from '@shared/packets/bus1553'
import {
  packStatusWord,
  PHASE_SUBADDRESS,
  toBusWord,
  toDataWords,
  unpackCommandWord,
} from '@shared/packets/bus1553'
import { isPowered, registerOf, type Sspa } from '../rf/sspa'

export const PHASE_WORD_COUNT = 2

const isGoodData = (busWord: number): boolean => hasGoodParity(busWord) && !hasCommandSync(busWord)

/** The terminal's reply to a message: a status word and any data, or silence. */
export function respond(sspa: Sspa, address: number, message: readonly number[]): number[] {
  const first = message[0]
  if (!isPowered(sspa) || first === undefined || !hasCommandSync(first) || !hasGoodParity(first)) return []
  const { terminal, transmit, subaddress, wordCount } = unpackCommandWord(bitsOf(first))
  if (terminal !== address) return []

  const data = message.slice(1)
  // A bad or missing data word voids the whole message, and the standard then forbids a status word.
  if (data.length !== (transmit ? 0 : wordCount) || !data.every(isGoodData)) return []
  if (subaddress !== PHASE_SUBADDRESS || wordCount !== PHASE_WORD_COUNT) {
    return [toBusWord(packStatusWord(address, MESSAGE_ERROR), 'command')]
  }
  const status = toBusWord(packStatusWord(address), 'command')
  if (transmit) {
    const [high, low] = toDataWords(registerOf(sspa))
    return [status, high, low]
  }
  sspa.written = fromDataWords(data)
  return [status]
}
