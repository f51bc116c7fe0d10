/** Supplies each housekeeping parameter's value. */
import { yesNo } from '@shared/dictionary/fields'
import type { PacketValues } from '@shared/dictionary/telemetry'
import { rotate, toQuaternion } from '@shared/physics/frames'
import { sunOffsets } from '@shared/physics/keep-in'
import type { Radiators } from '@shared/physics/rf-chain'
import { azimuthOfDeg, offBoresightDeg, scanAngleOfDeg } from '@shared/physics/steering'
import { length } from '@shared/physics/vector'
import type { Cycle } from '../state'
import { inhibitLeftS } from './pac'
import { isEepromValid, isWriting, stagedBlocks, stagedEntries } from './table-memory'

export function housekeeping(
  { craft, geometry, timeS }: Cycle,
  { temperatureC }: Radiators,
): PacketValues<'HOUSEKEEPING'> {
  const { gnc, pac, rf, bus, cdh, tables, timeTags } = craft
  const { scanRanges, fieldsOfView } = gnc
  const { load } = tables
  const momentumNms = rotate(gnc.attitude, gnc.momentumNms)
  const quaternion = toQuaternion(gnc.attitude)
  return {
    GNC_MODE: gnc.ephemerisLost ? 'HOLD' : gnc.mode,
    GNC_SUN_AXIS: gnc.sunAxis,
    GNC_SUN_AZ: gnc.sun.azimuthDeg,
    GNC_SUN_EL: gnc.sun.elevationDeg,
    GNC_SUN_AZ_OFFSET: sunOffsets(gnc.sun, gnc.sunAxis).azimuthDeg,
    GNC_EARTH_AZ: gnc.earth.azimuthDeg,
    GNC_EARTH_EL: gnc.earth.elevationDeg,
    GNC_SPE: gnc.ephemerisLost ? null : geometry.speDeg,
    GNC_SUN_RANGE: geometry.sunRangeAu,
    GNC_EPHEMERIS_VALID: yesNo(!gnc.ephemerisLost),
    GNC_TABLE: gnc.entry.table,
    GNC_INDEX: gnc.entry.index,
    GNC_SCAN_ANGLE: offBoresightDeg(gnc.entry.table, gnc.earth.azimuthDeg),
    GNC_SLEWING: yesNo(gnc.slewing),
    GNC_SKI_ENABLED: yesNo(gnc.skiEnabled),
    GNC_LIMIT: gnc.limit,
    GNC_MOMENTUM_X: momentumNms[0],
    GNC_MOMENTUM_Y: momentumNms[1],
    GNC_MOMENTUM_Z: momentumNms[2],
    GNC_MOMENTUM_TOTAL: length(momentumNms),
    GNC_Q0: quaternion[0],
    GNC_Q1: quaternion[1],
    GNC_Q2: quaternion[2],
    GNC_Q3: quaternion[3],
    GNC_FRONT_SCAN_FROM: azimuthOfDeg('FRONT', scanRanges.FRONT.fromDeg),
    GNC_FRONT_SCAN_TO: azimuthOfDeg('FRONT', scanRanges.FRONT.toDeg),
    GNC_BACK_SCAN_FROM: azimuthOfDeg('BACK', scanRanges.BACK.fromDeg),
    GNC_BACK_SCAN_TO: azimuthOfDeg('BACK', scanRanges.BACK.toDeg),
    GNC_FRONT_FOV_FROM: azimuthOfDeg('FRONT', fieldsOfView.FRONT.fromDeg),
    GNC_FRONT_FOV_TO: azimuthOfDeg('FRONT', fieldsOfView.FRONT.toDeg),
    GNC_BACK_FOV_FROM: azimuthOfDeg('BACK', fieldsOfView.BACK.fromDeg),
    GNC_BACK_FOV_TO: azimuthOfDeg('BACK', fieldsOfView.BACK.toDeg),

    PAC_MODE: pac.mode,
    PAC_ENTRY_VALID: yesNo(pac.entry !== null),
    PAC_TABLE: pac.entry && pac.entry.table,
    PAC_INDEX: pac.entry && pac.entry.index,
    PAC_SCAN_ANGLE: pac.entry && scanAngleOfDeg(pac.entry.index),
    PAC_WORD: pac.word,
    PAC_WRITES: pac.writes,
    PAC_INHIBIT_LEFT: inhibitLeftS(pac, timeS),

    SSPA_A_MODE: rf.sspas.A.mode,
    SSPA_B_MODE: rf.sspas.B.mode,
    SSPA_A_ANSWERING: yesNo(pac.echoes.A !== null),
    SSPA_B_ANSWERING: yesNo(pac.echoes.B !== null),
    SSPA_A_ECHO: pac.echoes.A,
    SSPA_B_ECHO: pac.echoes.B,
    ANT_FRONT_TEMP: temperatureC.FRONT,
    ANT_BACK_TEMP: temperatureC.BACK,

    XPDR_ACTIVE: rf.transponder,
    XPDR_RATE: rf.rateBps,

    BUS_ACTIVE: bus.first,
    BUS_RETRIES: bus.retries,
    BUS_FAILURES: bus.failures,

    CDH_ACCEPTED: cdh.accepted,
    CDH_REJECTED: cdh.rejected,
    CDH_CORRUPT: cdh.corrupt,
    CDH_RESETS: cdh.resets,
    CDH_TAGS: timeTags.tags.length,
    CDH_ANSWER_1: cdh.answers[0] ?? 0,
    CDH_ANSWER_2: cdh.answers[1] ?? 0,
    CDH_ANSWER_3: cdh.answers[2] ?? 0,
    CDH_ANSWER_4: cdh.answers[3] ?? 0,
    CDH_ANSWER_5: cdh.answers[4] ?? 0,
    CDH_ANSWER_6: cdh.answers[5] ?? 0,
    CDH_ANSWER_7: cdh.answers[6] ?? 0,
    CDH_ANSWER_8: cdh.answers[7] ?? 0,

    TBL_STATE: isWriting(tables) ? 'WRITING' : load ? 'LOADING' : 'IDLE',
    TBL_FRONT_RAM_CRC: tables.ram.FRONT.crc,
    TBL_BACK_RAM_CRC: tables.ram.BACK.crc,
    TBL_FRONT_EEPROM_CRC: tables.eeprom.FRONT.crc,
    TBL_BACK_EEPROM_CRC: tables.eeprom.BACK.crc,
    TBL_FRONT_EEPROM_VALID: yesNo(isEepromValid(tables, 'FRONT')),
    TBL_BACK_EEPROM_VALID: yesNo(isEepromValid(tables, 'BACK')),
    TBL_FRONT_BOOT: tables.bootSource.FRONT,
    TBL_BACK_BOOT: tables.bootSource.BACK,
    TBL_EEPROM_WRITABLE: yesNo(tables.eepromWritable),
    TBL_RAM_LOADS: tables.ramLoads,
    TBL_LOAD_OPEN: yesNo(load !== null),
    TBL_LOAD_TABLE: load && load.table,
    TBL_LOAD_MEMORY: load && load.memory,
    TBL_LOAD_CRC: load && load.crc,
    TBL_LOAD_ENTRIES: load && stagedEntries(load),
    TBL_LOAD_BLOCKS: load && stagedBlocks(load),
  }
}
