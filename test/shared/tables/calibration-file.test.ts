import { expect, test } from 'vitest'
import { calibrationToCsv, isCalibrationFile } from '@shared/tables/calibration-file'
import { readCalibrationFile } from '../../support/calibrations'
import { textFile } from '../../support/files'

const STICKS = [1, 2, 3, 4, 5, 6, 7, 8]
const EXPECTED = STICKS.map((stick) => ({ coaxDeg: stick + 0.25, radiatedDeg: -stick - 0.125 }))
const sheet = (header: string, row: (stick: number) => string) => [header, ...STICKS.map(row)].join('\n')
const PLAIN = sheet('array,stick,coax_deg,rad_deg', (n) => `BACK,${n},${n}.25,-${n}.125`)
const read = (text: string) => readCalibrationFile(textFile('c.csv', text), 'BACK')

test.each([
  ['plain CSV', PLAIN],
  ['its own CSV', calibrationToCsv('BACK', EXPECTED)],
  ['a file of both arrays', `${PLAIN}\n${sheet('', (n) => `front,${n},0,0`)}`],
  ['a file without the array', sheet('Radiated (°)\tStick\tCoax (deg)', (n) => `–${n}.125\t${n}\t+${n}.25°`)],
  ['decimal commas', sheet('stick;coax_deg;rad_deg', (n) => `${n};${n},25;−${n},125`)],
  ['quoted decimal commas', sheet('stick,coax_deg,rad_deg', (n) => `${n},"${n},25","-${n},125"`)],
])('a calibration is read from %s', (_, text) => {
  expect(read(text)).toEqual(EXPECTED)
  expect(isCalibrationFile(textFile('c.csv', text))).toBe(true)
})

test.each([
  [PLAIN.replace('BACK,3,3.25,-3.125\n', ''), /stick 3 of the BACK array is missing/],
  [PLAIN.replace('BACK,3', 'BACK,2'), /c.csv:4: stick 2 is also on line 3/],
  [PLAIN.replace('BACK,3', 'BACK,9'), /c.csv:4: stick 9 is not a whole number from 1 to 8/],
  [PLAIN.replace('BACK,3', 'SIDE,3'), /c.csv:4: unknown array "SIDE"/],
  [PLAIN.replaceAll('BACK', 'FRONT'), /c.csv: there are no rows for the BACK array/],
  [PLAIN.replace('3.25', ''), /c.csv:4: coax phase is empty/],
  [PLAIN.replace('3.25', '1e300'), /c.csv:4: coax phase .* is outside/],
  [PLAIN.replace('3.25', '3,25'), /c.csv:4: .* with decimal commas, separate the columns by semicolons/],
  [
    PLAIN.replace('3.25', '"1,234"'),
    /c.csv:4: coax phase "1,234" could have a decimal mark or a thousands mark/,
  ],
  [
    PLAIN.replace('coax_deg', 'coax (ps)'),
    /c.csv:1: the header lacks the column coax_deg; not understood: "coax \(ps\)"/,
  ],
])('a faulty calibration is refused (%#)', (text, message) => {
  expect(() => read(text)).toThrow(message)
  expect(isCalibrationFile(textFile('c.csv', text))).toBe(true)
})
