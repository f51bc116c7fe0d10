import { ARRAYS, type ArrayName } from '../dictionary/hardware'
import { InputError } from '../input/errors'
import type { Choices } from '../sheets/form'
import type { UserFile } from '../text/decode'
import type { ArrayCalibration, Calibration } from './calibration'
import { calibrationForm } from './calibration-form'
import { calibrationOf } from './calibration-sheet'
import { arraysOf, openSource, readSource, valueOf, type Reading, type Source } from './reading'
import { isImage, kindOf, readTableSource } from './table-file'

export function isCalibrationFile(file: UserFile): boolean {
  return !isImage(file) && kindOf(openSource(file)) === 'calibration'
}

/** With `hasCables`, the coax phases come from elsewhere and may be absent. */
export function readCalibrationSource(
  source: Source,
  array: ArrayName,
  choices: Choices = {},
  hasCables = false,
): Reading<ArrayCalibration> {
  return readSource(source, calibrationForm(array, hasCables), { ...choices, array }, (layout, notes) =>
    calibrationOf(layout, array, notes),
  )
}

/** Refuses at once a file that has no sheet to show. */
export function readCalibration(
  file: UserFile,
  array: ArrayName,
  choices: Choices = {},
  hasCables = false,
): Reading<ArrayCalibration> {
  const source = isImage(file) ? null : openSource(file)
  const reading = source && readCalibrationSource(source, array, choices, hasCables)
  if (source && reading && (reading.layout?.fits !== false || !readTableSource(source, { array }).value))
    return reading
  throw new InputError('this is a table, not a calibration', { file: file.name })
}

/** Each array that the file names. One that names none is taken for `unnamed`. */
export function readCalibrations(file: UserFile, unnamed: ArrayName): Partial<Calibration> {
  const readings = ARRAYS.map((array) => ({ array, reading: readCalibration(file, array) }))
  const named = readings.filter(({ array, reading: { layout } }) => {
    const leftOut = layout?.skipped.some(({ why }) => why === 'other array') && layout.rows.length > 0
    return layout && (leftOut || arraysOf(layout).includes(array))
  })
  const wanted = named.length > 0 ? named : readings.filter(({ array }) => array === unnamed)
  return Object.fromEntries(wanted.map(({ array, reading }) => [array, valueOf(reading)]))
}

export function calibrationToCsv(array: ArrayName, calibration: ArrayCalibration): string {
  const rows = calibration.map(
    ({ coaxDeg, radiatedDeg }, at) => `${array},${at + 1},${coaxDeg},${radiatedDeg}\n`,
  )
  return `array,stick,coax_deg,rad_deg\n${rows.join('')}`
}
