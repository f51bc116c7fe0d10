/** The spacecraft as the ground expects it to be at some moment: telemetry, carried forward through commands. */
import type { PacMode } from '@shared/dictionary/housekeeping'
import {
  ARRAYS,
  perArray,
  perSide,
  type ArrayName,
  type Memory,
  type Side,
  type SspaMode,
} from '@shared/dictionary/hardware'
import { estimateLink, linkPicture, type LinkEstimate, type LinkPicture } from '@shared/physics/link-estimate'
import { selectEntry, type Sectors, type TableEntry } from '@shared/physics/steering'
import { arrayTemperatureC } from '@shared/physics/thermal'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { buildTable, tableCrc, wordAt } from '@shared/tables/phase-table'
import { wordForTransponder } from '@shared/tables/phase-word'
import type { Basis, ExpectedTag } from './basis'
import { earthOf, readAttitude, readSectors, sunOf, type Attitude } from './attitude'

export interface Load {
  table: ArrayName
  memory: Memory
  crc: number
}

/** Never changed in place, so that one outlook can be carried forward in several ways. */
export interface Outlook {
  timeS: number
  /** As telemetry last gave it. */
  reported: LinkPicture
  transponder: Side
  rateBps: number
  /** One that is on and `silent` is taken to be dark. */
  sspas: Record<Side, { mode: SspaMode; register: number; silent: boolean }>
  /** The first cycle after the last reset that the ground knows to be coming. */
  bootS: number
  pacMode: PacMode
  inhibitEndS: number
  /** The entry that G&C selects, while Earth's direction is not known. */
  blindEntry: TableEntry
  scanRanges: Sectors
  /** Null without an ephemeris. */
  attitude: Attitude | null
  ramCrc: Record<ArrayName, number>
  /** Of the table that a reset would load: EEPROM's, or the launch table if that is torn. */
  bootCrc: Record<ArrayName, number>
  load: Load | null
  eepromWritable: boolean
  /** In the order they will run. */
  stored: readonly ExpectedTag[]
  /** Counted in housekeeping, but not yet listed. */
  unlistedTags: number
}

const LAUNCH_CRC = perArray((array) => tableCrc(LAUNCH_TABLES[array]))

function readLoad({ telemetry: { read } }: Basis): Load | null {
  const [table, memory, crc] = [read('TBL_LOAD_TABLE'), read('TBL_LOAD_MEMORY'), read('TBL_LOAD_CRC')]
  return table === null || memory === null || crc === null ? null : { table, memory, crc }
}

/** At the time of the last housekeeping packet. Null until there has been one. */
export function reportedOutlook(ground: Basis): Outlook | null {
  const { telemetry, commanding, trend } = ground
  const { read } = telemetry
  const reported = linkPicture(read)
  if (!reported) return null
  const timeS = telemetry.packetTimeS('HOUSEKEEPING')
  const stored = commanding.storedAt(timeS)
  return {
    timeS,
    reported,
    transponder: reported.drive.transponder,
    rateBps: reported.rateBps,
    sspas: perSide((side) => {
      const [mode, echo] = [read(`SSPA_${side}_MODE`) ?? 'OFF', read(`SSPA_${side}_ECHO`)]
      return { mode, register: echo ?? 0, silent: mode !== 'OFF' && echo === null }
    }),
    bootS: 0,
    pacMode: read('PAC_MODE') ?? 'GNC',
    inhibitEndS: timeS + (read('PAC_INHIBIT_LEFT') ?? 0),
    blindEntry: { table: read('GNC_TABLE') ?? 'FRONT', index: read('GNC_INDEX') ?? 0 },
    scanRanges: readSectors(read, 'SCAN'),
    attitude: reported.earth && readAttitude(read, trend.speRateDegS, commanding.lastAttitude),
    ramCrc: perArray((array) => read(`TBL_${array}_RAM_CRC`) ?? 0),
    bootCrc: perArray((array) =>
      read(`TBL_${array}_EEPROM_VALID`) === 'YES'
        ? (read(`TBL_${array}_EEPROM_CRC`) ?? 0)
        : LAUNCH_CRC[array],
    ),
    load: readLoad(ground),
    eepromWritable: read('TBL_EEPROM_WRITABLE') === 'YES',
    stored,
    unlistedTags: Math.max(0, (read('CDH_TAGS') ?? 0) - stored.length),
  }
}

export const isInhibited = ({ timeS, inhibitEndS }: Outlook): boolean => timeS < inhibitEndS

/** Whether the PAC task writes a word in every cycle. */
export const isSteered = (outlook: Outlook): boolean => outlook.pacMode === 'GNC' && !isInhibited(outlook)

export function withWord(outlook: Outlook, tableWord: number): Outlook {
  const register = wordForTransponder(tableWord, outlook.transponder)
  const { sspas } = outlook
  return {
    ...outlook,
    sspas: perSide((side) => (sspas[side].mode === 'OFF' ? sspas[side] : { ...sspas[side], register })),
  }
}

/** A table that the ground has never seen is taken to be the one that its calibration gives. */
export function withEntry(outlook: Outlook, { table, index }: TableEntry, { tables }: Basis): Outlook {
  const words = tables.withCrc(outlook.ramCrc[table]) ?? buildTable(tables.calibration[table])
  return withWord(outlook, wordAt(words, index))
}

export function gncEntry({ attitude, scanRanges, blindEntry }: Outlook): TableEntry {
  return attitude ? selectEntry(earthOf(attitude).azimuthDeg, scanRanges) : blindEntry
}

/** The PAC task's write, if it makes one. */
export function steer(outlook: Outlook, ground: Basis): Outlook {
  return isSteered(outlook) ? withEntry(outlook, gncEntry(outlook), ground) : outlook
}

export function unknownTables({ ramCrc, sspas }: Outlook, { tables }: Basis): ArrayName[] {
  const isLit = (array: ArrayName): boolean => sspas.A.mode === array || sspas.B.mode === array
  return ARRAYS.filter((array) => isLit(array) && !tables.withCrc(ramCrc[array]))
}

export function pictureOf({ reported, transponder, rateBps, sspas, attitude }: Outlook): LinkPicture {
  const drive = {
    transponder,
    sspas: perSide((side) => ({
      mode: sspas[side].silent ? 'OFF' : sspas[side].mode,
      register: sspas[side].register,
    })),
  }
  if (!attitude) return { ...reported, drive, rateBps }
  const { azimuthDeg } = sunOf(attitude)
  const temperatureC = perArray((array) => arrayTemperatureC(array, azimuthDeg, attitude.sunRangeAu))
  return { ...reported, drive, rateBps, temperatureC, earth: earthOf(attitude) }
}

export function linkOf(outlook: Outlook, { tables }: Basis): LinkEstimate | null {
  return estimateLink(pictureOf(outlook), tables.calibration)
}

export const holdsLock = (link: LinkEstimate | null): boolean =>
  link !== null && link.telemetryMarginDb >= 0 && link.carrierMarginDb >= 0
