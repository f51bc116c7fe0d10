/** The calibration and tables that the spacecraft was launched with. The flight values are unpublished. */
import calibrationCsv from '@resources/calibration.csv?raw'
import { perArray, type ArrayName } from '../dictionary/hardware'
import { numberCell, readSheet } from '../text/sheet'
import type { Calibration } from './calibration'
import { buildTable, type PhaseTable } from './phase-table'

export const ARRAY_TITLES: Record<ArrayName, string> = { FRONT: 'Front', BACK: 'Back' }

/** In stick order. */
const rows = readSheet(calibrationCsv, ['array', 'coax_deg', 'rad_deg'])

export const LAUNCH_CALIBRATION: Calibration = perArray((array) =>
  rows
    .filter(({ cells }) => cells.array === array)
    .map((row) => ({ coaxDeg: numberCell(row, 'coax_deg'), radiatedDeg: numberCell(row, 'rad_deg') })),
)

export const LAUNCH_TABLES: Record<ArrayName, PhaseTable> = perArray((array) =>
  buildTable(LAUNCH_CALIBRATION[array]),
)

export const launchTableName = (array: ArrayName): string => `${ARRAY_TITLES[array]} launch table`
