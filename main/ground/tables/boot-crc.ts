import { perArray, type ArrayName } from '@shared/dictionary/hardware'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'

const LAUNCH_CRC = perArray((array) => tableCrc(LAUNCH_TABLES[array]))

/** Of the table that a boot would put in RAM: EEPROM's, or the launch table if that image is torn. */
export const bootCrcOf = (read: ParameterReader, array: ArrayName): number =>
  read(`TBL_${array}_EEPROM_VALID`) === 'YES' ? (read(`TBL_${array}_EEPROM_CRC`) ?? 0) : LAUNCH_CRC[array]
