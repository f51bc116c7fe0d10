import { InputError, locating } from '../errors'
import { STICKS, type ArrayName } from '../hardware'
import { decodeText, type UserFile } from '../text/decode'
import { numberCell, readSheet } from '../text/sheet'
import type { ArrayCalibration } from './calibration'

/** Reads one array's rows. A file without an `array` column serves either array. */
export function readCalibrationFile(file: UserFile, array: ArrayName): ArrayCalibration {
  return locating({ file: file.name }, () => {
    const rows = readSheet(decodeText(file.bytes), ['stick', 'coax_deg', 'rad_deg']).filter(
      ({ cells }) => (cells.array ?? array).toUpperCase() === array,
    )
    return STICKS.map((stick) => {
      const [row, repeat] = rows.filter((candidate) => numberCell(candidate, 'stick') === stick)
      if (!row) throw new InputError(`no row for stick ${stick} of the ${array} array`)
      if (repeat) throw new InputError(`stick ${stick} is given twice`, { line: repeat.line })
      return { coaxDeg: numberCell(row, 'coax_deg'), radiatedDeg: numberCell(row, 'rad_deg') }
    })
  })
}
