/** A packet from the 1553 monitor, decoded word by word. */
import type { TransferResult } from '@shared/dictionary/telemetry'
import { SIDES, SSPA_TERMINAL, type Side } from '@shared/dictionary/hardware'
import {
  bitsOf,
  fromDataWords,
  hasGoodParity,
  NO_RESPONSE_TIMEOUT_US,
  unpackCommandWord,
  WORD_TIME_US,
} from '@shared/packets/bus1553'
import { timeOf } from '@shared/packets/ccsds'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'

export interface MonitoredWord {
  role: 'command' | 'status' | 'data'
  bits: number
  parity: number
  isGood: boolean
}

export interface MonitoredTransfer {
  timeS: number
  bus: Side
  isRetry: boolean
  result: TransferResult | null
  terminal: number
  sspa: Side | undefined
  isRead: boolean
  words: MonitoredWord[]
  /** The phase word that the data words carry, if they all came undamaged. */
  phaseWord: number | null
  responseTimeUs: number | null
  /** From the first sync to the last parity bit, or to the time-out. */
  lengthUs: number
}

/** Response times run from the middle of a parity bit to the middle of a sync, so the bus is silent for less. */
const OVERLAP_US = 2

export function decodeTransfer(packet: Uint8Array): MonitoredTransfer {
  const values = decodeTelemetry('BUS_MONITOR', packet)
  // The monitor knows what the controller meant, so a damaged command word does not confuse the roles.
  const { terminal, transmit, wordCount } = unpackCommandWord(values.MON_COMMAND ?? 0)
  const statusAt = transmit ? 1 : 1 + wordCount
  const onBus = [values.MON_WORD_1, values.MON_WORD_2, values.MON_WORD_3, values.MON_WORD_4]
    .slice(0, values.MON_WORD_COUNT ?? 0)
    .map((word) => word ?? 0)
  const data = onBus.filter((_, at) => at > 0 && at !== statusAt)
  const responseTimeUs = values.MON_RESPONSE_TIME
  return {
    timeS: timeOf(packet),
    bus: values.MON_BUS ?? 'A',
    isRetry: values.MON_RETRY === 'YES',
    result: values.MON_RESULT,
    terminal,
    sspa: SIDES.find((side) => SSPA_TERMINAL[side] === terminal),
    isRead: transmit,
    words: onBus.map((word, at) => ({
      role: at === 0 ? 'command' : at === statusAt ? 'status' : 'data',
      bits: bitsOf(word),
      parity: word & 1,
      isGood: hasGoodParity(word),
    })),
    phaseWord: data.length === wordCount && data.every(hasGoodParity) ? fromDataWords(data) : null,
    responseTimeUs,
    lengthUs: WORD_TIME_US * onBus.length + (responseTimeUs ?? NO_RESPONSE_TIMEOUT_US) - OVERLAP_US,
  }
}
