/** A PAC look-up table: one phase word for each degree of scan (paper, equations 9 and 10). */
import crc32 from 'crc/calculators/crc32'
import { STICKS } from '../dictionary/hardware'
import { modulo, sinDeg } from '../physics/angles'
import { STICK_SPACING_DEG } from '../physics/pattern'
import { scanAngleOfDeg } from '../physics/steering'
import { pathPhaseDeg, type ArrayCalibration } from './calibration'
import { PHASE_STATES, PHASE_STEP_DEG, statesToWord } from './phase-word'

export type PhaseTable = readonly number[]

export const TABLE_ENTRIES = 121
export const WORD_BYTES = 4
export const IMAGE_BYTES = TABLE_ENTRIES * WORD_BYTES

/** Equation 9. */
export function phaseIncrementDeg(scanAngleDeg: number): number {
  return STICK_SPACING_DEG * sinDeg(scanAngleDeg)
}

/** sin 30° is a hair under 0.5 in binary, which must not tip an exact half downward. */
const HALF_STEP = 0.5 + 1e-9

/** Equation 10. The paper does not say how to round; this takes the nearest state, halves up. */
function phaseState(stick: number, incrementDeg: number, pathDeg: number): number {
  return modulo(Math.floor(((stick - 1) * incrementDeg - pathDeg) / PHASE_STEP_DEG + HALF_STEP), PHASE_STATES)
}

export function buildTable(calibration: ArrayCalibration): PhaseTable {
  return Array.from({ length: TABLE_ENTRIES }, (_, index) => {
    const incrementDeg = phaseIncrementDeg(scanAngleOfDeg(index))
    return statesToWord(
      STICKS.map((stick) => phaseState(stick, incrementDeg, pathPhaseDeg(calibration, stick))),
    )
  })
}

export function wordAt(table: PhaseTable, index: number): number {
  const word = table[index]
  if (word === undefined) throw new RangeError(`the table has no entry ${index}`)
  return word
}

/** Big-endian, as in the spacecraft's memory. */
export function wordsToBytes(words: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(words.length * WORD_BYTES))
  words.forEach((word, at) => view.setUint32(at * WORD_BYTES, word))
  return new Uint8Array(view.buffer)
}

export function bytesToWords(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  return Array.from({ length: bytes.length / WORD_BYTES }, (_, at) => view.getUint32(at * WORD_BYTES))
}

/** zlib's CRC-32 of the 484-byte image. */
export function tableCrc(table: PhaseTable): number {
  return crc32(wordsToBytes(table)) >>> 0
}
