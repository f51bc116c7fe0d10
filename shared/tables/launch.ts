/** The calibration and tables that the spacecraft was launched with. The flight values are unpublished. */
import calibrationCsv from '@resources/calibration.csv?raw'
import { perArray, type ArrayName } from '../dictionary/hardware'
import type { Calibration } from './calibration'
import { readCalibrationFile } from './calibration-file'
import { buildTable, type PhaseTable } from './phase-table'

export const ARRAY_TITLES: Record<ArrayName, string> = { FRONT: 'Front', BACK: 'Back' }

const file = { name: 'calibration.csv', bytes: new TextEncoder().encode(calibrationCsv) }

export const LAUNCH_CALIBRATION: Calibration = perArray((array) => readCalibrationFile(file, array))

export const LAUNCH_TABLES: Record<ArrayName, PhaseTable> = perArray((array) =>
  buildTable(LAUNCH_CALIBRATION[array]),
)

export const launchTableName = (array: ArrayName): string => `${ARRAY_TITLES[array]} launch table`
