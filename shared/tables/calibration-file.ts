import { InputError, locating } from '../input/errors'
import { ARRAYS, STICKS, type ArrayName } from '../dictionary/hardware'
import { decodeText, type UserFile } from '../text/decode'
import { requireName } from '../text/names'
import {
  countColumns,
  lacking,
  numberCell,
  readSheet,
  wholeCell,
  type SheetForm,
  type SheetRow,
} from '../text/sheet'
import { MAX_PATH_PHASE_DEG, type ArrayCalibration, type Calibration } from './calibration'
import { isImage, readingFile } from './table-file'
import { TABLE_FORM } from './table-sheet'

const HEADERS: [string, RegExp][] = [
  ['array', /^(?:array|antenna)$/],
  ['stick', /^(?:stick|element)$/],
  ['coax_deg', /^(?:phi_?|φ_?)?coax(?:_?phase)?(?:_?deg)?$/],
  // A bare "rad" after the name would mean radians, and is not taken.
  ['rad_deg', /^(?:phi_?|φ_?)?rad(?:iated)?(?:_?phase)?(?:_?deg)?$/],
]

const CALIBRATION_FORM: SheetForm = {
  columnOf: (header) => HEADERS.find(([, pattern]) => pattern.test(header))?.[0],
  lacks: lacking(['stick', 'coax_deg', 'rad_deg']),
}

/** Tells the two kinds of file apart by the header, even a faulty one. */
export function isCalibrationFile(file: UserFile): boolean {
  return readingFile(file, () => {
    if (isImage(file)) return false
    const text = decodeText(file.bytes)
    return countColumns(text, CALIBRATION_FORM) > countColumns(text, TABLE_FORM)
  })
}

/** Each array that the file names. One without an `array` column is taken for `unnamed`. */
export function readCalibrations(file: UserFile, unnamed: ArrayName): Partial<Calibration> {
  return readingFile(file, () => {
    const rows = readSheet(decodeText(file.bytes), CALIBRATION_FORM)
    if (rows.length === 0) throw new InputError('there are no rows below the header')
    const arrays = rows.map(({ line, cells }) =>
      locating({ line }, () => requireName(cells.array ?? unnamed, ARRAYS, 'array')),
    )
    const rowsOf = (array: ArrayName): SheetRow[] => rows.filter((_, at) => arrays[at] === array)
    return Object.fromEntries([...new Set(arrays)].map((array) => [array, readSticks(rowsOf(array), array)]))
  })
}

export function readCalibrationFile(file: UserFile, array: ArrayName): ArrayCalibration {
  const calibration = readCalibrations(file, array)[array]
  if (!calibration) throw new InputError(`there are no rows for the ${array} array`, { file: file.name })
  return calibration
}

function readSticks(rows: readonly SheetRow[], array: ArrayName): ArrayCalibration {
  const sticks = rows.map((row) => wholeCell(row, 'stick', 1, STICKS.length))
  return STICKS.map((stick) => {
    const [row, repeat] = rows.filter((_, at) => sticks[at] === stick)
    if (!row)
      throw new InputError(`stick ${stick} of the ${array} array is missing`, {
        line: rows.at(-1)?.line ?? 1,
      })
    if (repeat) {
      const hint = row.cells.array === undefined ? '; two arrays need a column array' : ''
      throw new InputError(`stick ${stick} is also on line ${row.line}${hint}`, { line: repeat.line })
    }
    return { coaxDeg: phaseCell(row, 'coax_deg'), radiatedDeg: phaseCell(row, 'rad_deg') }
  })
}

export function phaseCell(row: SheetRow, column: string): number {
  const phaseDeg = numberCell(row, column)
  if (Math.abs(phaseDeg) <= MAX_PATH_PHASE_DEG) return phaseDeg
  throw new InputError(`${column} ${phaseDeg} is outside ±${MAX_PATH_PHASE_DEG}°`, { line: row.line })
}

export function calibrationToCsv(array: ArrayName, calibration: ArrayCalibration): string {
  const rows = calibration.map(
    ({ coaxDeg, radiatedDeg }, at) => `${array},${at + 1},${coaxDeg},${radiatedDeg}\n`,
  )
  return `array,stick,coax_deg,rad_deg\n${rows.join('')}`
}
