/** Every telemetry packet, declared once. */
import { ARRAYS, MEMORIES, SIDES, STICKS, type ArrayName } from './hardware'
import { STATION_NAMES } from '../physics/link-budget'
import { BLOCK_BYTES } from '../tables/blocks'
import { keysOf } from '../text/names'
import { STORED_COMMAND_BYTES } from './commands'
import { EVENT_NAMES } from './events'
import { angle, bytes, choice, flag, number, numbered, word } from './fields'
import type { Fields, NumberField, ValueOf } from './fields'
import { HOUSEKEEPING } from './housekeeping'
import { OUTCOME_NAMES } from './outcomes'
import { recordedFields, RECORDER, TRACKING } from './tracking'

export interface PacketDefinition {
  apid: number
  description: string
  fields: Fields
}

const level = (unit: string, description: string, validIf: string): NumberField =>
  number('i16', description, { unit, decimals: 2, shownDecimals: 1, validIf })

const STATION = {
  DSN_STATION: choice(STATION_NAMES, 'The receiving antenna'),
  DSN_SIGNAL: flag('Whether any signal reaches the station'),
  DSN_RX_POWER: level('dBm', 'Total power received at the station', 'DSN_SIGNAL'),
  DSN_MARGIN: level('dB', 'Eb/N0 above what telemetry needs at this rate', 'DSN_SIGNAL'),
  DSN_CARRIER_LOCK: flag('Whether the receiver is locked to the carrier'),
  DSN_TELEMETRY_LOCK: flag('Whether the receiver is decoding telemetry'),
  DSN_SATURATED: flag('Whether the signal is too strong for the receiver to be trusted'),
  DSN_BIT_RATE: number('u32', 'The data rate that the receiver is set to', { unit: 'bit/s' }),
  DSN_LIGHT_TIME: number('u32', 'One-way light time', { unit: 's', decimals: 4, shownDecimals: 1 }),
  DSN_SEP: angle('Sun-Earth-probe angle; below 1° there is no link'),
}

const DERIVED = {
  GND_PREDICTING: flag('Whether telemetry shows a transmitter whose signal can be predicted'),
  GND_PREDICTED_POWER: level(
    'dBm',
    "Received power expected from telemetry and the ground's calibration",
    'GND_PREDICTING',
  ),
  GND_COMPARING: flag('Whether there is both a prediction and a signal'),
  GND_POWER_RESIDUAL: level('dB', 'Received power less the predicted', 'GND_COMPARING'),
  GND_DUMP_WHOLE: flag('Whether every block of the newest table dump has come'),
  GND_DUMP_CRC: word('CRC-32 worked out from the words of the newest table dump', {
    validIf: 'GND_DUMP_WHOLE',
  }),
}

const measuredPhase = (array: ArrayName, stick: number): NumberField =>
  number('i16', `Measured phase of ${array.toLowerCase()} stick ${stick}`, {
    unit: '°',
    decimals: 1,
    format: 'circular',
    validIf: `GSE_${array}_LIT_${stick}`,
  })

const peakLoss = (array: ArrayName): NumberField =>
  number(
    'i16',
    `How far the ${array.toLowerCase()} array's measured peak is below its lit sticks all in phase`,
    {
      unit: 'dB',
      decimals: 2,
      validIf: `GSE_${array}_BEAM`,
    },
  )

const TEST_EQUIPMENT = {
  GSE_FRONT_BEAM: flag('Whether the front array forms a beam'),
  GSE_BACK_BEAM: flag('Whether the back array forms a beam'),
  GSE_COMPARING: flag('Whether the array whose table is in use forms a beam'),
  GSE_FRONT_STEER: angle("The front array's measured angle off boresight", { validIf: 'GSE_FRONT_BEAM' }),
  GSE_BACK_STEER: angle("The back array's measured angle off boresight", { validIf: 'GSE_BACK_BEAM' }),
  GSE_STEER_ERROR: angle('The measured angle less the commanded one', { validIf: 'GSE_COMPARING' }),
  GSE_FRONT_LOSS: peakLoss('FRONT'),
  GSE_BACK_LOSS: peakLoss('BACK'),
  ...numbered('GSE_FRONT_LIT_', STICKS, (stick) => flag(`Whether front stick ${stick} radiates`)),
  ...numbered('GSE_BACK_LIT_', STICKS, (stick) => flag(`Whether back stick ${stick} radiates`)),
  ...numbered('GSE_FRONT_PHASE_', STICKS, (stick) => measuredPhase('FRONT', stick)),
  ...numbered('GSE_BACK_PHASE_', STICKS, (stick) => measuredPhase('BACK', stick)),
}

const TRANSFER_RESULTS = ['OK', 'NO_RESPONSE', 'BAD_PARITY'] as const
export type TransferResult = (typeof TRANSFER_RESULTS)[number]
const busWord = (position: number): NumberField =>
  word(`Word ${position} on the bus: bit 17 set for command or status sync, 16 data bits, parity in bit 0`)

/** Room for a full store of time tags, each stored and run, and more. */
export const COMMAND_LOG_ENTRIES = 512
const LOG_ENTRY_KINDS = ['RECEIVED', 'DUE', 'CANCELLED', 'CLEARED', 'RESET'] as const
export type LogEntryKind = (typeof LOG_ENTRY_KINDS)[number]

const ACKNOWLEDGEMENT = {
  ACK_SEQUENCE: number('u16', "The command packet's sequence count"),
  ACK_OPCODE: number('u8', "The command's opcode", { format: 'hex' }),
  ACK_OUTCOME: choice(OUTCOME_NAMES, 'ACCEPTED, or the reason for rejection'),
}

const EVENT = {
  EVT_NAME: choice(EVENT_NAMES, 'What happened'),
  EVT_A: number('u32', "The event's first number"),
  EVT_B: number('u32', "The event's second number"),
}

export const PACKETS = {
  HOUSEKEEPING: { apid: 100, description: "The spacecraft's state", fields: HOUSEKEEPING },
  ACKNOWLEDGEMENT: {
    apid: 102,
    description: 'The answer to one command',
    fields: ACKNOWLEDGEMENT,
  },
  EVENT: {
    apid: 103,
    description: 'Something that happened on board',
    fields: EVENT,
  },
  TABLE_DUMP: {
    apid: 104,
    description: 'One block of a dumped table',
    fields: {
      DUMP_TABLE: choice(ARRAYS, 'Which table'),
      DUMP_MEMORY: choice(MEMORIES, 'Which memory'),
      DUMP_CRC: word('CRC-32 of the whole table when it was dumped'),
      DUMP_FIRST: number('u8', 'Index of the first word'),
      DUMP_COUNT: number('u8', 'How many words'),
      DUMP_WORDS: bytes(BLOCK_BYTES, 'The words, zero-padded'),
    },
  },
  TIME_TAG: {
    apid: 105,
    description:
      'One entry in the list of stored commands, which is sent whole when it changes and every minute',
    fields: {
      TAG_POSITION: number('u8', 'Place in the list, from 1'),
      TAG_TOTAL: number('u8', 'Length of the list'),
      TAG_NUMBER: number('u16', 'The number that cancels this entry'),
      TAG_SEQUENCE: number('u16', 'Sequence count of the command that stored it'),
      TAG_TIME: number('u32', 'When it runs', { format: 'time' }),
      TAG_COMMAND: bytes(STORED_COMMAND_BYTES, 'Its opcode and arguments, zero-padded'),
    },
  },
  COMMAND_LOG: {
    apid: 106,
    description:
      'One entry in the log of what became of each command, which is repeated and outlasts a reset',
    fields: {
      LOG_NUMBER: number('u32', 'Place in the log, from 1'),
      LOG_KIND: choice(LOG_ENTRY_KINDS, 'A packet was received, or a stored command fell due or was erased'),
      LOG_TIME: number('u32', 'When that happened', { format: 'time' }),
      LOG_SEQUENCE: number('u16', 'Sequence count of the packet that the command came in'),
      LOG_CRC: number('u16', "That packet's CRC", { format: 'hex' }),
      LOG_OPCODE: number('u8', "That packet's opcode", { format: 'hex' }),
      LOG_OUTCOME: choice(OUTCOME_NAMES, 'ACCEPTED, or why the command was rejected when received or due'),
      LOG_REFERENCE: number(
        'u32',
        'For a time tag as it is stored, the number that cancels it; afterwards, the LOG_NUMBER of its storing',
      ),
    },
  },
  STATION: { apid: 200, description: "The station's own readings, which need no lock", fields: STATION },
  TEST_EQUIPMENT: { apid: 201, description: 'The network analyser, on a hardline', fields: TEST_EQUIPMENT },
  BUS_MONITOR: {
    apid: 202,
    description: 'One 1553 transfer, from the bus monitor while it is switched on',
    fields: {
      MON_BUS: choice(SIDES, 'The bus that carried it'),
      MON_RETRY: flag('Whether it repeats a transfer that failed on the other bus'),
      MON_RESULT: choice(TRANSFER_RESULTS, 'How it ended for the bus controller'),
      MON_ANSWERED: flag('Whether the terminal sent a status word'),
      MON_RESPONSE_TIME: number('u8', "The terminal's response time", {
        unit: 'µs',
        decimals: 1,
        validIf: 'MON_ANSWERED',
      }),
      MON_COMMAND: number('u16', 'The command word as the controller sent it', { format: 'hex' }),
      MON_WORD_COUNT: number('u8', 'How many words were on the bus'),
      ...numbered('MON_WORD_', [1, 2, 3, 4] as const, busWord),
    },
  },
  DERIVED: {
    apid: 300,
    description: 'Worked out by the console from each housekeeping packet',
    fields: DERIVED,
  },
  RECORDER: { apid: 107, description: "The recorder's state, in a scenario with tracks", fields: RECORDER },
  RECORDED_HOUSEKEEPING: {
    apid: 110,
    description: 'Housekeeping that the recorder plays back, with the time at which it was made',
    fields: recordedFields(HOUSEKEEPING, 'REC_HOUSEKEEPING_COUNT'),
  },
  RECORDED_ACKNOWLEDGEMENT: {
    apid: 112,
    description: 'An answer that the recorder plays back',
    fields: recordedFields(ACKNOWLEDGEMENT, 'REC_ACKNOWLEDGEMENT_COUNT'),
  },
  RECORDED_EVENT: {
    apid: 113,
    description: 'An event that the recorder plays back',
    fields: recordedFields(EVENT, 'REC_EVENT_COUNT'),
  },
  TRACKING: {
    apid: 203,
    description: "The dishes' own readings, in a scenario with tracks",
    fields: TRACKING,
  },
} satisfies Record<string, PacketDefinition>

/** Each packet that the recorder plays back, and the live one that it is a copy of. */
export const RECORDED_FORMS = {
  RECORDED_HOUSEKEEPING: 'HOUSEKEEPING',
  RECORDED_ACKNOWLEDGEMENT: 'ACKNOWLEDGEMENT',
  RECORDED_EVENT: 'EVENT',
} as const
export type RecordedPacket = keyof typeof RECORDED_FORMS

export type PacketName = keyof typeof PACKETS
export const PACKET_NAMES = keysOf(PACKETS)

/** Null stands for an invalid value. */
type Readings<F> = { [Name in keyof F]: ValueOf<F[Name]> | null }
export type PacketValues<Name extends PacketName> = Readings<(typeof PACKETS)[Name]['fields']>

/** The packets that repeat, whose fields are parameters: they have a latest value and can be plotted. */
export const PERIODIC_PACKETS = [
  'HOUSEKEEPING',
  'STATION',
  'TEST_EQUIPMENT',
  'DERIVED',
  'RECORDER',
  'TRACKING',
] as const
export type PeriodicPacket = (typeof PERIODIC_PACKETS)[number]

export const PARAMETERS = {
  ...HOUSEKEEPING,
  ...STATION,
  ...TEST_EQUIPMENT,
  ...DERIVED,
  ...RECORDER,
  ...TRACKING,
}
export type ParameterName = keyof typeof PARAMETERS
export const PARAMETER_NAMES = keysOf(PARAMETERS)
export type ParameterValues = Readings<typeof PARAMETERS>

/** Gives a parameter's value, or null if it is invalid or has not come. */
export type ParameterReader = <Name extends ParameterName>(name: Name) => ParameterValues[Name]

export const PACKET_OF = Object.fromEntries(
  PERIODIC_PACKETS.flatMap((packet) => keysOf(PACKETS[packet].fields).map((name) => [name, packet])),
) as Record<ParameterName, PeriodicPacket>
