/** Every command, declared once. Opcodes and argument order are the packet layout, and never change. */
import { ARRAYS, MEMORIES, SIDES, SSPA_MODES, SUN_AXES } from './hardware'
import { MAX_RATE_BPS, MIN_RATE_BPS } from '../physics/link-budget'
import { MOMENTUM_DUMP_NMS } from '../physics/momentum'
import { BLOCK_BYTES, BLOCK_WORDS } from '../tables/blocks'
import { TABLE_ENTRIES } from '../tables/phase-table'
import { keysOf } from '../text/names'
import { bytes, choice, number, word, type Fields, type NumberField, type ValuesOf } from './fields'
import type { HazardName } from './hazards'

/** Verification that takes more than a parameter equal to a value. */
export type EffectCheck = 'WORD' | 'ECHOES' | 'ANSWERS' | 'COUNTDOWN' | 'REBOOTED' | 'COMMITTED' | 'DUMPED'

export interface CommandDefinition {
  opcode: number
  description: string
  args: Fields
  /** Each is judged when the command is to be sent. LOSES_LOCK marks every command that affects the link. */
  hazards?: readonly HazardName[]
  /** What housekeeping shows once it has run. `{name}` stands for an argument, on either side. */
  shows?: Readonly<Record<string, string>>
  checks?: readonly EffectCheck[]
  /** A reset undoes it, or does the same, so telemetry from after one says nothing of it. */
  isVolatile?: boolean
}

export const MAX_SLEW_RATE_DEG_S = 0.3
const MAX_INHIBIT_S = 3600
/** Room for a whole recalibration: 16 states on each of eight sticks, and more. */
export const MAX_TIME_TAGS = 200
/** The longest command that can be stored: TBL_DATA's opcode and arguments. */
export const STORED_COMMAND_BYTES = 3 + BLOCK_BYTES

const real = (description: string, unit: string, limit: number): NumberField =>
  number('f64', description, { unit, min: -limit, max: limit })

export const tableIndex = (description: string): NumberField =>
  number('u8', description, { max: TABLE_ENTRIES - 1 })

const table = choice(ARRAYS, "Which array's table")
const memory = choice(MEMORIES, 'RAM holds the table in use; EEPROM the one loaded after a reset')
const SWITCH_STATES = ['DISABLED', 'ENABLED'] as const
const sector = {
  array: choice(ARRAYS, 'Which array'),
  from: real('Azimuth at which the sector starts', '°', 180),
  to: real('Azimuth at which it ends, going the way azimuth rises', '°', 180),
}

export const COMMANDS = {
  NOOP: { opcode: 0x01, description: 'Do nothing but count as accepted', args: {} },
  CDH_RESET: {
    opcode: 0x02,
    description: 'Reset the processor, which reloads RAM from EEPROM',
    args: {},
    hazards: ['RESET', 'LOSES_LOCK'],
    checks: ['REBOOTED'],
  },
  CDH_TIME_TAG: {
    opcode: 0x03,
    description: 'Store a command on board, to run at a given time',
    args: {
      time: number('u32', 'When to run it, in UTC', { format: 'time' }),
      command: bytes(STORED_COMMAND_BYTES, 'Its opcode and arguments, zero-padded'),
    },
  },
  CDH_CANCEL_TAG: {
    opcode: 0x04,
    description: 'Remove a stored command',
    args: { tag: number('u16', 'Its number in the on-board list') },
  },
  CDH_CLEAR_TAGS: {
    opcode: 0x05,
    description: 'Remove every stored command',
    args: {},
    shows: { CDH_TAGS: '0' },
    isVolatile: true,
  },

  PAC_GNC: {
    opcode: 0x10,
    description: 'Return steering to G&C',
    args: {},
    hazards: ['LOSES_LOCK'],
    shows: { PAC_MODE: 'GNC' },
    checks: ['ECHOES'],
    isVolatile: true,
  },
  PAC_BYPASS_INDEX: {
    opcode: 0x11,
    description: 'Write one table entry to both SSPAs, once, and ignore G&C',
    args: { table, index: tableIndex('Table entry: the scan angle plus 60') },
    hazards: ['LOSES_LOCK'],
    shows: { PAC_MODE: 'BYPASS_INDEX', PAC_TABLE: '{table}', PAC_INDEX: '{index}' },
    checks: ['ECHOES'],
    isVolatile: true,
  },
  PAC_BYPASS_WORD: {
    opcode: 0x12,
    description: 'Write one phase word to both SSPAs, once, and ignore G&C',
    args: { word: word('Eight phase states, stick 1 first, as for transponder A') },
    hazards: ['LOSES_LOCK'],
    shows: { PAC_MODE: 'BYPASS_WORD' },
    checks: ['WORD', 'ECHOES'],
    isVolatile: true,
  },
  PAC_INHIBIT: {
    opcode: 0x13,
    description: 'Stop all phase writes for a time',
    args: { seconds: number('u16', 'How long; 0 ends an inhibit', { unit: 's', max: MAX_INHIBIT_S }) },
    hazards: ['OUTLASTS_BEAM', 'LOSES_LOCK'],
    checks: ['COUNTDOWN'],
    isVolatile: true,
  },

  XPDR_SELECT: {
    opcode: 0x20,
    description: "Choose which transponder's exciter is on",
    args: { transponder: choice(SIDES, 'Which transponder') },
    hazards: ['STALE_WORD', 'LOSES_LOCK'],
    shows: { XPDR_ACTIVE: '{transponder}' },
  },
  XPDR_SET_RATE: {
    opcode: 0x21,
    description: 'Set the downlink data rate',
    args: { bps: number('u32', 'Data rate', { unit: 'bit/s', min: MIN_RATE_BPS, max: MAX_RATE_BPS }) },
    hazards: ['LOSES_LOCK'],
    shows: { XPDR_RATE: '{bps}' },
  },
  SSPA_SET: {
    opcode: 0x22,
    description: "Set an SSPA's mode; a change between powered modes must go through OFF",
    args: {
      sspa: choice(SIDES, 'Which amplifier'),
      mode: choice(SSPA_MODES, 'Four sticks of an array, or the lumped output to the fanbeam'),
    },
    hazards: ['LAST_SSPA', 'STALE_WORD', 'LOSES_LOCK'],
    shows: { 'SSPA_{sspa}_MODE': '{mode}' },
    checks: ['ANSWERS'],
  },
  BUS_SELECT: {
    opcode: 0x23,
    description: 'Choose the 1553 bus that is tried first',
    args: { bus: choice(SIDES, 'Which bus') },
    shows: { BUS_ACTIVE: '{bus}' },
  },

  GNC_DOWNLINK: {
    opcode: 0x30,
    description: 'Take the downlink attitude, with these Sun offsets',
    args: {
      sun_axis: choice(SUN_AXES, 'The body axis that faces the Sun'),
      az: { ...real('Sun offset in azimuth', '°', 90), default: 0 },
      el: { ...real('Sun offset in elevation', '°', 90), default: 0 },
    },
    hazards: ['LOSES_LOCK'],
    shows: { GNC_MODE: 'DOWNLINK', GNC_SUN_AXIS: '{sun_axis}' },
  },
  GNC_MOMENTUM: {
    opcode: 0x31,
    description: 'Take the downlink attitude, with Sun offsets that steer the momentum to a target',
    args: {
      x: real('Target along body X', 'N·m·s', MOMENTUM_DUMP_NMS),
      y: real('Target along body Y', 'N·m·s', MOMENTUM_DUMP_NMS),
      z: real('Target along body Z', 'N·m·s', MOMENTUM_DUMP_NMS),
    },
    hazards: ['LOSES_LOCK'],
    shows: { GNC_MODE: 'MOMENTUM' },
  },
  GNC_ROTATE_Z: {
    opcode: 0x32,
    description: 'Turn about +Z',
    args: { rate: real("A positive rate lowers Earth's azimuth", '°/s', MAX_SLEW_RATE_DEG_S) },
    hazards: ['LOSES_LOCK'],
    shows: { GNC_MODE: 'ROTATE' },
  },
  GNC_HOLD: {
    opcode: 0x33,
    description: 'Hold the inertial attitude',
    args: {},
    hazards: ['LOSES_LOCK'],
    shows: { GNC_MODE: 'HOLD' },
  },
  GNC_SKI: {
    opcode: 0x34,
    description: 'Switch Sun Keep-In checking, which stops a turn at the edge of the zone',
    args: { state: choice(SWITCH_STATES, 'Whether turns are checked') },
    hazards: ['SKI_OFF'],
    shows: { GNC_SKI_ENABLED: '{state}' },
  },
  GNC_SET_SCAN: {
    opcode: 0x35,
    description: 'Set the azimuths over which an array is steered',
    args: sector,
    hazards: ['LOSES_LOCK'],
    shows: { 'GNC_{array}_SCAN_FROM': '{from}', 'GNC_{array}_SCAN_TO': '{to}' },
  },
  GNC_SET_FOV: {
    opcode: 0x36,
    description: 'Set the azimuths in which the downlink attitude may put Earth',
    args: sector,
    hazards: ['LOSES_LOCK'],
    shows: { 'GNC_{array}_FOV_FROM': '{from}', 'GNC_{array}_FOV_TO': '{to}' },
  },

  TBL_BEGIN: {
    opcode: 0x40,
    description: 'Start a table load with an empty staging buffer',
    args: { table, memory, crc: word('CRC-32 of the whole 484-byte image') },
    shows: { TBL_LOAD_TABLE: '{table}', TBL_LOAD_MEMORY: '{memory}', TBL_LOAD_CRC: '{crc}' },
    isVolatile: true,
  },
  TBL_DATA: {
    opcode: 0x41,
    description: 'Put a block of words in the staging buffer',
    args: {
      first: tableIndex('Index of the first word'),
      count: number('u8', 'How many words', { min: 1, max: BLOCK_WORDS }),
      words: bytes(BLOCK_BYTES, 'The words, zero-padded'),
    },
  },
  TBL_COMMIT: {
    opcode: 0x42,
    description: 'Check the staging buffer and copy it to its memory',
    args: {},
    hazards: ['STALE_WORD', 'LOSES_LOCK'],
    checks: ['COMMITTED'],
    isVolatile: true,
  },
  TBL_ABORT: {
    opcode: 0x43,
    description: 'Discard the staging buffer',
    args: {},
    shows: { TBL_STATE: 'IDLE' },
    isVolatile: true,
  },
  TBL_DUMP: {
    opcode: 0x44,
    description: 'Send a table to the ground',
    args: { table, memory },
    checks: ['DUMPED'],
    isVolatile: true,
  },
  EEPROM_WRITE: {
    opcode: 0x45,
    description: 'Allow or forbid the next EEPROM write',
    args: { state: choice(SWITCH_STATES, 'Whether EEPROM may be written') },
    hazards: ['EEPROM_OPEN'],
    shows: { TBL_EEPROM_WRITABLE: '{state}' },
    isVolatile: true,
  },

  SSR_PLAYBACK: {
    opcode: 0x50,
    description:
      "Send the recorder's unsent packets, and then its science, in the rate that live telemetry leaves",
    args: { state: choice(SWITCH_STATES, 'Whether it plays; what goes while no dish is in lock is lost') },
    shows: { SSR_PLAYING: '{state}' },
    isVolatile: true,
  },
  SSR_REWIND: {
    opcode: 0x51,
    description: "Mark the recorder's packets since a time as unsent again",
    args: { time: number('u32', 'From when, in UTC on board', { format: 'time' }) },
  },
} satisfies Record<string, CommandDefinition>

export type CommandName = keyof typeof COMMANDS
export const COMMAND_NAMES = keysOf(COMMANDS)

export type CommandArgs<Name extends CommandName> = ValuesOf<(typeof COMMANDS)[Name]['args']>
export type Command<Name extends CommandName = CommandName> = {
  [N in Name]: { name: N; args: CommandArgs<N> }
}[Name]

export const definitionOf = (name: CommandName): CommandDefinition => COMMANDS[name]
