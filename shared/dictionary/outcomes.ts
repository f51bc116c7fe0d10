import { keysOf } from '../text/names'

/** How the spacecraft can answer a command, with the cause and the way out. New ones go at the end. */
export const OUTCOMES = {
  ACCEPTED: 'accepted',
  UNKNOWN_OPCODE: 'the spacecraft does not know this opcode',
  WRONG_LENGTH: 'the packet is the wrong length for its opcode',
  OUT_OF_RANGE: 'an argument is outside its range',
  INHIBITED: 'phase writes are inhibited; wait, or send PAC_INHIBIT seconds=0',
  INTERLOCK: 'the interlock forbids a change between powered modes; go through OFF',
  TOO_NEAR_SUN: '+Y may not face the Sun inside 0.94 AU; use MINUS_Y',
  NO_EPHEMERIS: 'time or ephemeris is lost, so the attitude holds; steer with a bypass',
  BAD_SECTOR: "the sector must run from a lower to a higher azimuth within 60° of the array's boresight",
  NO_LOAD: 'no load is in progress; send TBL_BEGIN first',
  BLOCK_OVERRUN: 'the block runs past entry 120',
  LOAD_INCOMPLETE: 'entries are missing from the staging buffer; send them and commit again',
  LOAD_CRC_MISMATCH: 'the staging buffer does not have the CRC that TBL_BEGIN gave; resend the blocks',
  EEPROM_PROTECTED: 'EEPROM is write-protected; send EEPROM_WRITE state=ENABLED and commit again',
  EEPROM_BUSY: 'an EEPROM write is in progress; wait for it to end',
  DUMP_QUEUE_FULL: 'earlier dumps are still waiting for the downlink',
  TAG_IN_PAST: 'the time tag had passed when the command arrived',
  TAG_STORE_FULL: 'the store of time-tagged commands is full; cancel one first',
  TAG_BAD_COMMAND: 'the command to be stored is not valid, or is itself time-tagged',
  TAG_NOT_FOUND: 'no stored command has this number',
  NO_RECORDER: 'there is a recorder only in a scenario with tracks',
} as const

export type Outcome = keyof typeof OUTCOMES
export const OUTCOME_NAMES = keysOf(OUTCOMES)

/** Which command was answered, and how. */
export interface Answer {
  sequenceCount: number
  opcode: number
  outcome: Outcome
}

const ANSWER_PRESENT = 0x8000_0000

/** Housekeeping repeats each recent answer as one word. Zero means none. */
export function packAnswer({ sequenceCount, opcode, outcome }: Answer): number {
  return ANSWER_PRESENT + sequenceCount * 0x1_0000 + opcode * 0x100 + OUTCOME_NAMES.indexOf(outcome)
}

export function unpackAnswer(word: number): Answer | null {
  const outcome = OUTCOME_NAMES[word & 0xff]
  if (word < ANSWER_PRESENT || outcome === undefined) return null
  return { sequenceCount: (word >>> 16) & 0x3fff, opcode: (word >>> 8) & 0xff, outcome }
}
