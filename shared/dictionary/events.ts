/** What the spacecraft reports as it happens. An event packet carries the name and two numbers. */
import { ARRAYS, MEMORIES, SIDES } from './hardware'
import { keysOf } from '../text/names'
import { formatWord } from '../text/numbers'
import { COMMAND_NAMES, COMMANDS } from './commands'
import { OUTCOME_NAMES, OUTCOMES } from './outcomes'

/** The Astro UXDS levels, mildest first. */
export const STATUS_LEVELS = ['off', 'standby', 'normal', 'caution', 'serious', 'critical'] as const
export type StatusLevel = (typeof STATUS_LEVELS)[number]

interface EventDefinition {
  level: StatusLevel
  text: (a: number, b: number) => string
}

const commandOf = (opcode: number): string =>
  COMMAND_NAMES.find((name) => COMMANDS[name].opcode === opcode) ?? `Opcode ${opcode}`

function reasonOf(position: number): string {
  const outcome = OUTCOME_NAMES[position]
  return outcome ? OUTCOMES[outcome] : `reason ${position}`
}

const event = (level: StatusLevel, text: EventDefinition['text']): EventDefinition => ({ level, text })

/** New events go at the end. */
export const EVENTS = {
  COMMAND_REJECTED: event(
    'caution',
    (opcode, reason) => `${commandOf(opcode)} rejected: ${reasonOf(reason)}`,
  ),
  PACKET_CORRUPT: event('caution', (size) => `A damaged ${size}-byte command packet was discarded`),
  BOOTED: event('serious', (resets) => `The processor came back from reset ${resets}; RAM was reloaded`),
  EEPROM_IMAGE_BAD: event(
    'serious',
    (table) => `The ${ARRAYS[table]} EEPROM image failed its CRC; the launch table is in RAM instead`,
  ),
  PAC_TO_GNC: event('normal', () => 'Steering returned to G&C'),
  PAC_TO_INDEX: event('standby', (table, index) => `Steering bypassed to ${ARRAYS[table]} index ${index}`),
  PAC_TO_WORD: event('standby', (word) => `Steering bypassed to word ${formatWord(word)}`),
  INHIBIT_STARTED: event('standby', (seconds) => `Phase writes inhibited for ${seconds} s`),
  INHIBIT_ENDED: event('normal', () => 'The inhibit ended'),
  SSPA_SILENT: event('serious', (sspa) => `SSPA ${SIDES[sspa]} does not answer on either bus`),
  SSPA_ANSWERING: event('normal', (sspa) => `SSPA ${SIDES[sspa]} answers again`),
  LOAD_STARTED: event(
    'standby',
    (table, memory) => `Load of the ${ARRAYS[table]} table to ${MEMORIES[memory]} began`,
  ),
  LOAD_ABORTED: event('standby', () => 'The table load was aborted; no table changed'),
  LOAD_BLOCK_OVERRUN: event(
    'caution',
    (first, count) => `A block of ${count} words from entry ${first} does not fit`,
  ),
  LOAD_INCOMPLETE: event(
    'caution',
    (missing, first) => `${missing} entries are missing, starting at ${first}`,
  ),
  LOAD_CRC_MISMATCH: event(
    'caution',
    (found, expected) => `The staging buffer has CRC ${formatWord(found)}, not ${formatWord(expected)}`,
  ),
  RAM_LOADED: event(
    'normal',
    (table, crc) => `The ${ARRAYS[table]} RAM table now has CRC ${formatWord(crc)}`,
  ),
  EEPROM_WRITTEN: event(
    'normal',
    (table, crc) => `The ${ARRAYS[table]} EEPROM table now has CRC ${formatWord(crc)}`,
  ),
  SLEW_STARTED: event('standby', () => 'A slew began'),
  SLEW_ENDED: event('normal', () => 'The slew ended'),
  ROLL_STARTED: event(
    'serious',
    (array) =>
      `Earth left the field of view; rolling about the Sun line to face it with the ${ARRAYS[array]} array`,
  ),
  SKI_STOP: event('serious', () => 'The turn stopped at the edge of the Sun Keep-In zone; holding'),
  MOMENTUM_DUMPED: event('serious', () => 'Thrusters dumped the momentum'),
  EPHEMERIS_LOST: event(
    'serious',
    () => 'Time or ephemeris lost; steering as if Earth lay on −Y, and holding',
  ),
  EPHEMERIS_RESTORED: event('normal', () => 'Time and ephemeris restored'),
  TAG_RAN: event('normal', (tag, opcode) => `Stored command ${tag} ran: ${commandOf(opcode)}`),
  TAG_REJECTED: event('caution', (tag, reason) => `Stored command ${tag} was rejected: ${reasonOf(reason)}`),
  RECORDER_FULL: event('serious', () => 'The recorder is full, and new science is being lost'),
}

export type EventName = keyof typeof EVENTS
export const EVENT_NAMES = keysOf(EVENTS)
