/** The spacecraft's periodic packet. The order is the packet layout. */
import { ARRAYS, MEMORIES, SIDES, SSPA_MODES, SUN_AXES } from './hardware'
import { angle, choice, flag, number, numbered, word, type NumberField } from './fields'

const GNC_MODES = ['DOWNLINK', 'MOMENTUM', 'ROTATE', 'HOLD'] as const
export type GncMode = (typeof GNC_MODES)[number]
const OFFSET_LIMITS = ['NONE', 'SKI', 'SPE', 'FOV'] as const
export type OffsetLimit = (typeof OFFSET_LIMITS)[number]
const PAC_MODES = ['GNC', 'BYPASS_INDEX', 'BYPASS_WORD'] as const
export type PacMode = (typeof PAC_MODES)[number]
export const ANSWER_SLOTS = [1, 2, 3, 4, 5, 6, 7, 8] as const

const azimuth = (description: string): NumberField => angle(description, { format: 'circular' })
const edge = (description: string): NumberField =>
  number('i16', description, { unit: '°', decimals: 2, shownDecimals: 0, format: 'circular' })
const momentum = (description: string): NumberField =>
  number('i32', description, { unit: 'N·m·s', decimals: 5, shownDecimals: 3 })
const quaternion = (part: string): NumberField =>
  number('i32', `Attitude quaternion, EME2000 to body: ${part}`, { decimals: 8, shownDecimals: 5 })
const temperature = (description: string): NumberField =>
  number('i16', description, { unit: '°C', decimals: 1 })
const counter = (description: string): NumberField => number('u32', description)

const entry = { validIf: 'PAC_ENTRY_VALID' }
const load = { validIf: 'TBL_LOAD_OPEN' }
const BOOT_SOURCES = ['EEPROM', 'LAUNCH'] as const

export const HOUSEKEEPING = {
  GNC_MODE: choice(GNC_MODES, 'What the attitude is doing'),
  GNC_SUN_AXIS: choice(SUN_AXES, 'The body axis that should face the Sun'),
  GNC_SUN_AZ: azimuth("The Sun's azimuth in the body frame"),
  GNC_SUN_EL: angle("The Sun's elevation in the body frame"),
  GNC_SUN_AZ_OFFSET: angle("The Sun's azimuth from the axis that should face it"),
  GNC_EARTH_AZ: azimuth("Earth's azimuth in the body frame, as G&C estimates it"),
  GNC_EARTH_EL: angle("Earth's elevation above the scan plane, as G&C estimates it"),
  GNC_SPE: angle('Sun-probe-Earth angle', { validIf: 'GNC_EPHEMERIS_VALID' }),
  GNC_SUN_RANGE: number('u32', 'Distance to the Sun', { unit: 'AU', decimals: 6, shownDecimals: 3 }),
  GNC_EPHEMERIS_VALID: flag("Whether time and ephemeris are known; without them Earth's angles read 0"),
  GNC_TABLE: choice(ARRAYS, 'The table that G&C selects for Earth'),
  GNC_INDEX: number('u8', 'The index that G&C selects for Earth'),
  GNC_SCAN_ANGLE: angle("Earth's angle off that array's boresight, before it is rounded to an index"),
  GNC_SLEWING: flag('Whether the spacecraft is turning'),
  GNC_SKI_ENABLED: flag('Whether turns stop at the edge of the Sun Keep-In zone'),
  GNC_LIMIT: choice(
    OFFSET_LIMITS,
    'The last limit to cut the Sun offsets: keep-in zone, SPE or field of view',
  ),
  GNC_MOMENTUM_X: momentum('Stored momentum along body X'),
  GNC_MOMENTUM_Y: momentum('Stored momentum along body Y'),
  GNC_MOMENTUM_Z: momentum('Stored momentum along body Z'),
  GNC_MOMENTUM_TOTAL: momentum('Size of the stored momentum'),
  GNC_Q0: quaternion('scalar'),
  GNC_Q1: quaternion('x'),
  GNC_Q2: quaternion('y'),
  GNC_Q3: quaternion('z'),
  GNC_FRONT_SCAN_FROM: edge("Azimuth at which the front array's scan range starts"),
  GNC_FRONT_SCAN_TO: edge("Azimuth at which the front array's scan range ends"),
  GNC_BACK_SCAN_FROM: edge("Azimuth at which the back array's scan range starts"),
  GNC_BACK_SCAN_TO: edge("Azimuth at which the back array's scan range ends"),
  GNC_FRONT_FOV_FROM: edge("Azimuth at which the front array's field of view starts"),
  GNC_FRONT_FOV_TO: edge("Azimuth at which the front array's field of view ends"),
  GNC_BACK_FOV_FROM: edge("Azimuth at which the back array's field of view starts"),
  GNC_BACK_FOV_TO: edge("Azimuth at which the back array's field of view ends"),

  PAC_MODE: choice(PAC_MODES, 'Where the phase word comes from'),
  PAC_ENTRY_VALID: flag('Whether the last word sent came from a table'),
  PAC_TABLE: choice(ARRAYS, 'The table that the last word came from', entry),
  PAC_INDEX: number('u8', 'The index that the last word came from', entry),
  PAC_SCAN_ANGLE: number('i8', "That entry's angle off boresight", { unit: '°', ...entry }),
  PAC_WORD: word('The phase word as last sent, after any transponder B inversion'),
  PAC_WRITES: counter('Words sent to the pair of SSPAs since the last reset'),
  PAC_INHIBIT_LEFT: number('u16', 'Time until phase writes resume', { unit: 's' }),

  SSPA_A_MODE: choice(SSPA_MODES, "The position of SSPA A's power relays"),
  SSPA_B_MODE: choice(SSPA_MODES, "The position of SSPA B's power relays"),
  SSPA_A_ANSWERING: flag("Whether SSPA A's register could be read in this cycle"),
  SSPA_B_ANSWERING: flag("Whether SSPA B's register could be read in this cycle"),
  SSPA_A_ECHO: word("SSPA A's phase register, read back over the 1553 bus", { validIf: 'SSPA_A_ANSWERING' }),
  SSPA_B_ECHO: word("SSPA B's phase register, read back over the 1553 bus", { validIf: 'SSPA_B_ANSWERING' }),
  ANT_FRONT_TEMP: temperature("The front array's temperature"),
  ANT_BACK_TEMP: temperature("The back array's temperature"),

  XPDR_ACTIVE: choice(SIDES, 'The transponder whose exciter is on'),
  XPDR_RATE: number('u32', 'Downlink data rate', { unit: 'bit/s' }),

  BUS_ACTIVE: choice(SIDES, 'The 1553 bus that is tried first'),
  BUS_RETRIES: counter('Transfers tried again on the other bus since the last reset'),
  BUS_FAILURES: counter('Transfers that failed on both buses since the last reset'),

  CDH_ACCEPTED: counter('Commands accepted since the last reset'),
  CDH_REJECTED: counter('Commands rejected since the last reset, damaged packets included'),
  CDH_CORRUPT: counter('Command packets discarded as damaged since the last reset'),
  CDH_RESETS: number('u16', 'Processor resets'),
  CDH_TAGS: number('u8', 'Time-tagged commands waiting on board'),
  ...numbered('CDH_ANSWER_', ANSWER_SLOTS, (slot) =>
    word(`Recent answer ${slot}, newest first: bit 31 set, sequence count, opcode byte, outcome byte`),
  ),

  TBL_STATE: choice(['IDLE', 'LOADING', 'WRITING'], 'What the table loader is doing'),
  TBL_FRONT_RAM_CRC: word('CRC-32 of the front table in use'),
  TBL_BACK_RAM_CRC: word('CRC-32 of the back table in use'),
  TBL_FRONT_EEPROM_CRC: word('CRC-32 of the front table in EEPROM'),
  TBL_BACK_EEPROM_CRC: word('CRC-32 of the back table in EEPROM'),
  TBL_FRONT_EEPROM_VALID: flag('Whether the front EEPROM image matches its stored checksum'),
  TBL_BACK_EEPROM_VALID: flag('Whether the back EEPROM image matches its stored checksum'),
  TBL_FRONT_BOOT: choice(BOOT_SOURCES, 'Where the last boot took the front table from'),
  TBL_BACK_BOOT: choice(BOOT_SOURCES, 'Where the last boot took the back table from'),
  TBL_EEPROM_WRITABLE: flag('Whether EEPROM write-enable is on'),
  TBL_RAM_LOADS: number('u16', 'Tables committed to RAM since the last reset'),
  TBL_LOAD_OPEN: flag('Whether the staging buffer is in use'),
  TBL_LOAD_TABLE: choice(ARRAYS, 'The table being loaded', load),
  TBL_LOAD_MEMORY: choice(MEMORIES, 'The memory being loaded', load),
  TBL_LOAD_CRC: word('The CRC-32 that the load must have', load),
  TBL_LOAD_ENTRIES: number('u8', 'Entries in the staging buffer, of 121', load),
  TBL_LOAD_BLOCKS: number('u8', 'Bit n is set when entries 16n to 16n + 15 have all come', {
    format: 'hex',
    ...load,
  }),
}
