/** The conditions behind the alarms that no single limit expresses. */
import { ARRAYS, SIDES, type ArrayName } from './hardware'
import type { LinkKind } from '../physics/link'
import { modulo } from '../physics/angles'
import { outsideKeepInDeg } from '../physics/keep-in'
import { limitsInForce, type LimitChanges } from '../records/limit'
import { breachOf, KEEP_IN_TOLERANCE_DEG } from './limits'
import type { ParameterName, ParameterReader } from './telemetry'

export interface AlarmContext {
  read: ParameterReader
  /** The housekeeping before the latest; the latest itself if there was none. */
  before: ParameterReader
  link: LinkKind
  /** How long housekeeping is past due at the rate that the station receives. */
  overdueS: number
  /** By the schedule of tracks: no dish listens, the spacecraft is hidden, or the station is locking. */
  isSilenceExpected: boolean
  /** What the last load or boot put in RAM. */
  soundCrcs: Partial<Record<ArrayName, number>>
  /** The stored commands that would now fare worse than was forecast. Null if there are none. */
  spoilt: { detail: string; isNew: boolean } | null
  /** Without them, the dictionary's limits hold. */
  changedLimits?: LimitChanges
}

export type Check = (context: AlarmContext) => boolean
/** Why the readings could look well although an alarm's cause lasts. Null when they can be believed. */
export type Blindness = (context: AlarmContext) => string | null

/** Spelt out, since these run every cycle and a name built from parts is slow to look up. */
const SSPAS = {
  A: { mode: 'SSPA_A_MODE', echo: 'SSPA_A_ECHO' },
  B: { mode: 'SSPA_B_MODE', echo: 'SSPA_B_ECHO' },
} as const
const TABLES = {
  FRONT: {
    ram: 'TBL_FRONT_RAM_CRC',
    eeprom: 'TBL_FRONT_EEPROM_CRC',
    from: 'GNC_FRONT_SCAN_FROM',
    to: 'GNC_FRONT_SCAN_TO',
  },
  BACK: {
    ram: 'TBL_BACK_RAM_CRC',
    eeprom: 'TBL_BACK_EEPROM_CRC',
    from: 'GNC_BACK_SCAN_FROM',
    to: 'GNC_BACK_SCAN_TO',
  },
} as const satisfies Record<ArrayName, Record<string, ParameterName>>

export const inFlight: Check = ({ link }) => link !== 'hardline'
export const expectsSignal: Check = ({ isSilenceExpected }) => !isSilenceExpected
export const knowsEarth: Check = ({ read }) => read('GNC_EPHEMERIS_VALID') === 'YES'
export const hasReset: Check = ({ read, before }) => read('CDH_RESETS') !== before('CDH_RESETS')

/** A reset zeroes the counters, so after one any count is new. */
export function hasRisen(name: 'BUS_RETRIES' | 'BUS_FAILURES'): Check {
  return (context) => (context.read(name) ?? 0) > (hasReset(context) ? 0 : (context.before(name) ?? 0))
}

export const echoDiffers: Check = ({ read }) =>
  SIDES.some((side) => (read(SSPAS[side].echo) ?? read('PAC_WORD')) !== read('PAC_WORD'))

export const sspaIsSilent: Check = ({ read }) =>
  SIDES.some((side) => read(SSPAS[side].echo) === null && read(SSPAS[side].mode) !== 'OFF')

export const sspaFacesAway: Check = ({ read }) => {
  const farArray = read('GNC_TABLE') === 'FRONT' ? 'BACK' : 'FRONT'
  return read('SSPA_A_MODE') === farArray || read('SSPA_B_MODE') === farArray
}

/** The last entry serves half a degree past the range's edge. */
export const earthOutOfScan: Check = ({ read }) => {
  const { from, to } = TABLES[read('GNC_TABLE') ?? 'FRONT']
  const fromDeg = (read(from) ?? 0) - 0.5
  return modulo((read('GNC_EARTH_AZ') ?? 0) - fromDeg, 360) > modulo((read(to) ?? 0) + 0.5 - fromDeg, 360)
}

/** A slew to a downlink attitude leaves the zone only in a commanded flip. */
export const isNotFlipping: Check = ({ read }) =>
  read('GNC_SLEWING') === 'NO' || read('GNC_MODE') === 'ROTATE'

export const sunOutOfZone: Check = ({ read }) => {
  const sun = { azimuthDeg: read('GNC_SUN_AZ') ?? 0, elevationDeg: read('GNC_SUN_EL') ?? 0 }
  return outsideKeepInDeg(sun, read('GNC_SUN_AXIS') ?? 'MINUS_Y') > KEEP_IN_TOLERANCE_DEG
}

export const ramIsUpset: Check = ({ read, soundCrcs }) =>
  ARRAYS.some((array) => read(TABLES[array].ram) !== soundCrcs[array])

export const ramIsUpsetAnew: Check = ({ read, before, soundCrcs }) =>
  ARRAYS.some((array) => ![soundCrcs[array], before(TABLES[array].ram)].includes(read(TABLES[array].ram)))

export const ramDiffersFromEeprom: Check = ({ read }) =>
  ARRAYS.some((array) => read(TABLES[array].ram) !== read(TABLES[array].eeprom))

export const eepromIsTorn: Check = ({ read }) =>
  read('TBL_FRONT_EEPROM_VALID') === 'NO' || read('TBL_BACK_EEPROM_VALID') === 'NO'

export const loaderIsIdle: Check = ({ read }) => read('TBL_STATE') === 'IDLE'

export const withoutEphemeris: Blindness = (context) =>
  knowsEarth(context) ? null : 'G&C does not know where Earth is'

export const withoutEcho: Blindness = (context) =>
  sspaIsSilent(context) ? 'an SSPA that is on does not answer' : null

export const withoutTransfers: Blindness = ({ read }) =>
  SIDES.every((side) => read(SSPAS[side].mode) === 'OFF') ? 'both SSPAs are off, so the bus is idle' : null

export const withoutComparison: Blindness = ({ read }) => {
  if (read('GNC_SLEWING') === 'YES') return 'the spacecraft is turning'
  return read('DSN_SATURATED') === 'YES' ? 'the receiver is saturated' : null
}

const DRIVE = ['PAC_WORD', 'SSPA_A_ECHO', 'SSPA_B_ECHO', 'SSPA_A_MODE', 'SSPA_B_MODE', 'XPDR_ACTIVE'] as const

/**
 * The station's reading is newer than the housekeeping that it is compared with. So a comparison is proved only by the
 * next housekeeping, if that shows that the beam did not change in between.
 */
export const withoutSteadyComparison: Blindness = (context) => {
  const { read, before } = context
  const blindness = withoutComparison(context)
  if (blindness || read('GND_POWER_RESIDUAL') === null) return blindness
  const residualDb = before('GND_POWER_RESIDUAL')
  const limits = limitsInForce(context.changedLimits, 'GND_POWER_RESIDUAL')
  const isProved =
    residualDb !== null &&
    !(limits && breachOf(limits, residualDb)) &&
    DRIVE.every((name) => read(name) === before(name))
  return isProved ? null : 'no two readings of a steady beam agree'
}
