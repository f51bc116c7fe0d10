/** An outlook as the telemetry that it would give. */
import { yesNo } from '@shared/dictionary/fields'
import type { Side } from '@shared/dictionary/hardware'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { wrapDeg } from '@shared/physics/angles'
import { rotate } from '@shared/physics/frames'
import { sunOffsets } from '@shared/physics/keep-in'
import { LIGHT_SPEED_KM_S } from '@shared/physics/link-budget'
import { offBoresightDeg, scanAngleOfDeg } from '@shared/physics/steering'
import { arrayTemperatureC } from '@shared/physics/thermal'
import { length } from '@shared/physics/vector'
import type { ForecastParameter, ForecastValues } from '@shared/records/forecast'
import type { Outlook } from './outlook'
import { hasCarrier, heardLink, isLocked } from './reception'

export function valuesOf(outlook: Outlook): ForecastValues {
  const { timeS, geometry, gnc, steering, ramCrc } = outlook
  const { sspas, entry } = steering
  const link = heardLink(outlook)
  const momentumNms = rotate(gnc.attitude, gnc.momentumNms)
  const echo = (side: Side): number | null =>
    sspas[side].mode === 'OFF' || sspas[side].silent ? null : sspas[side].register
  return {
    DSN_RX_POWER: link && link.receivedDbm,
    DSN_MARGIN: link && link.telemetryMarginDb,
    DSN_CARRIER_LOCK: gnc.ephemerisLost ? null : yesNo(hasCarrier(outlook)),
    DSN_TELEMETRY_LOCK: gnc.ephemerisLost ? null : yesNo(isLocked(outlook)),
    DSN_BIT_RATE: outlook.rateBps,
    DSN_LIGHT_TIME: geometry.earthRangeKm / LIGHT_SPEED_KM_S,
    DSN_SEP: geometry.sepDeg,
    GND_PREDICTED_POWER: link && link.receivedDbm,
    GNC_MODE: gnc.mode,
    GNC_SUN_AXIS: gnc.sunAxis,
    GNC_SUN_AZ: gnc.sun.azimuthDeg,
    GNC_SUN_EL: gnc.sun.elevationDeg,
    GNC_SUN_AZ_OFFSET: sunOffsets(gnc.sun, gnc.sunAxis).azimuthDeg,
    GNC_EARTH_AZ: gnc.earth.azimuthDeg,
    GNC_EARTH_EL: gnc.earth.elevationDeg,
    GNC_SPE: gnc.ephemerisLost ? null : geometry.speDeg,
    GNC_SUN_RANGE: geometry.sunRangeAu,
    GNC_TABLE: gnc.entry.table,
    GNC_INDEX: gnc.entry.index,
    GNC_SCAN_ANGLE: offBoresightDeg(gnc.entry.table, gnc.earth.azimuthDeg),
    GNC_SLEWING: yesNo(gnc.slewing),
    GNC_SKI_ENABLED: yesNo(gnc.skiEnabled),
    GNC_MOMENTUM_X: momentumNms[0],
    GNC_MOMENTUM_Y: momentumNms[1],
    GNC_MOMENTUM_Z: momentumNms[2],
    GNC_MOMENTUM_TOTAL: length(momentumNms),
    PAC_MODE: outlook.pacMode,
    PAC_TABLE: entry && entry.table,
    PAC_INDEX: entry && entry.index,
    PAC_SCAN_ANGLE: entry && scanAngleOfDeg(entry.index),
    PAC_WORD: steering.word,
    PAC_INHIBIT_LEFT: Math.max(0, outlook.inhibitEndS - timeS),
    SSPA_A_MODE: sspas.A.mode,
    SSPA_B_MODE: sspas.B.mode,
    SSPA_A_ECHO: echo('A'),
    SSPA_B_ECHO: echo('B'),
    ANT_FRONT_TEMP: arrayTemperatureC('FRONT', gnc.sun.azimuthDeg, geometry.sunRangeAu),
    ANT_BACK_TEMP: arrayTemperatureC('BACK', gnc.sun.azimuthDeg, geometry.sunRangeAu),
    XPDR_ACTIVE: outlook.transponder,
    XPDR_RATE: outlook.rateBps,
    CDH_TAGS: outlook.stored.length + outlook.unlistedTags,
    TBL_FRONT_RAM_CRC: ramCrc.FRONT,
    TBL_BACK_RAM_CRC: ramCrc.BACK,
    TBL_EEPROM_WRITABLE: yesNo(outlook.eepromWritable),
  }
}

/** What commands set, and the rest of a forecast follows from. */
export const SETTINGS = [
  'GNC_MODE',
  'GNC_SUN_AXIS',
  'GNC_SKI_ENABLED',
  'PAC_MODE',
  'SSPA_A_MODE',
  'SSPA_B_MODE',
  'SSPA_A_ECHO',
  'SSPA_B_ECHO',
  'XPDR_ACTIVE',
  'XPDR_RATE',
  'CDH_TAGS',
  'TBL_FRONT_RAM_CRC',
  'TBL_BACK_RAM_CRC',
  'TBL_EEPROM_WRITABLE',
] as const satisfies ForecastParameter[]

const ANGLES = ['GNC_SUN_AZ', 'GNC_SUN_EL', 'GNC_EARTH_AZ', 'GNC_EARTH_EL'] as const
const ANGLE_AGREEMENT_DEG = 0.05

/** Whether housekeeping of the outlook's own second bears it out. */
export function isBorneOut(outlook: Outlook, read: ParameterReader): boolean {
  const values = valuesOf(outlook)
  const isNear = (name: (typeof ANGLES)[number]): boolean =>
    Math.abs(wrapDeg((read(name) ?? 0) - (values[name] ?? 0))) < ANGLE_AGREEMENT_DEG
  return (
    SETTINGS.every((name) => read(name) === values[name]) &&
    (read('SSR_PLAYING') === 'YES') === outlook.isPlaying &&
    read('PAC_INHIBIT_LEFT') === values.PAC_INHIBIT_LEFT &&
    (read('TBL_LOAD_CRC') === (outlook.load && outlook.load.crc) || read('TBL_STATE') === 'WRITING') &&
    ANGLES.every(isNear)
  )
}
