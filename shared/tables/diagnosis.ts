/** Names the likely mistake in a table: the fewest known slips whose undoing makes it point true. */
import { otherArray, STICKS, type ArrayName } from '../dictionary/hardware'
import { atan2Deg, cosDeg, sinDeg, wrapDeg } from '../physics/angles'
import { scanAngleOfDeg } from '../physics/steering'
import { formatSigned } from '../text/numbers'
import { gainLossDb, MAX_GAIN_LOSS_DB } from './analysis'
import { pathPhaseDeg, type ArrayCalibration, type Calibration } from './calibration'
import { bytesToWords, phaseIncrementDeg, TABLE_ENTRIES, wordsToBytes, type PhaseTable } from './phase-table'
import { PHASE_STEP_DEG, statesToWord, stickState, wordForTransponder, wordToStates } from './phase-word'

export interface Diagnosis {
  text: string
  /** The table with the slips undone, and the array that it then suits. Null where there is no such repair. */
  repair: { words: PhaseTable; array: ArrayName } | null
}

interface Slip {
  text: (array: ArrayName) => string
  undo: (table: PhaseTable) => PhaseTable
}

const eachWord =
  (change: (word: number) => number): Slip['undo'] =>
  (table) =>
    table.map(change)

const OTHER_ARRAY: Slip = {
  text: (array) => `it is the other array's (${otherArray(array)}) table`,
  undo: (table) => table,
}
/** In the order of undoing: how the words were stored comes off before what was done to them. */
const SLIPS: Slip[] = [
  OTHER_ARRAY,
  {
    text: () => 'the entries are reversed, running from +60° to −60°',
    undo: (table) => [...table].reverse(),
  },
  {
    text: () => 'the halves of each word are swapped',
    undo: eachWord((word) => ((word << 16) | (word >>> 16)) >>> 0),
  },
  {
    text: () => 'the bytes of each word are in little-endian order',
    undo: (table) => bytesToWords(wordsToBytes(table).reverse()).reverse(),
  },
  {
    text: () => 'the sticks run from 8 to 1',
    undo: eachWord((word) => statesToWord(wordToStates(word).reverse())),
  },
  {
    text: () => "it already has transponder B's inversion, which the flight software applies itself",
    undo: eachWord((word) => wordForTransponder(word, 'B')),
  },
]

/** Every choice of one slip, then of two. */
const EXPLANATIONS = [
  ...SLIPS.map((slip) => [slip]),
  ...SLIPS.flatMap((first, at) => SLIPS.slice(at + 1).map((second) => [first, second])),
]

/** A slip spoils nearly every entry; this many may be bad for reasons of their own. */
const STRAY_ENTRIES = 12

function countLossy(table: PhaseTable, calibration: ArrayCalibration): number {
  return table.filter((word, index) => gainLossDb(word, index, calibration) > MAX_GAIN_LOSS_DB).length
}

/** Null for a table that is sound, or that is wrong in no way known here. */
export function diagnose(table: PhaseTable, array: ArrayName, calibration: Calibration): Diagnosis | null {
  if (countLossy(table, calibration[array]) <= STRAY_ENTRIES) return null
  for (const slips of EXPLANATIONS) {
    const repair = {
      words: slips.reduce((words, { undo }) => undo(words), table),
      array: slips.includes(OTHER_ARRAY) ? otherArray(array) : array,
    }
    if (countLossy(repair.words, calibration[repair.array]) > STRAY_ENTRIES) continue
    return { text: slips.map(({ text }) => text(array)).join(', and '), repair }
  }
  return steadyOffsets(table, calibration[array])
}

/** Rounding spreads a stick's phase over one state, which leaves its mean phasor longer than this. */
const STEADY_LENGTH = 0.9

/** Sticks that are off by the same angle in every entry show a table made from another calibration. */
function steadyOffsets(table: PhaseTable, calibration: ArrayCalibration): Diagnosis | null {
  const offsets = STICKS.map((stick) => {
    const errorsDeg = table.map(
      (word, index) =>
        PHASE_STEP_DEG * stickState(word, stick) +
        pathPhaseDeg(calibration, stick) -
        (stick - 1) * phaseIncrementDeg(scanAngleOfDeg(index)),
    )
    const mean = (part: (angleDeg: number) => number): number =>
      errorsDeg.reduce((sum, errorDeg) => sum + part(errorDeg), 0) / TABLE_ENTRIES
    const [real, imaginary] = [mean(cosDeg), mean(sinDeg)]
    return { stick, meanDeg: wrapDeg(atan2Deg(imaginary, real)), length: Math.hypot(real, imaginary) }
  })
  const off = offsets.filter(({ meanDeg }) => Math.abs(meanDeg) > PHASE_STEP_DEG / 2)
  if (off.length === 0 || offsets.some(({ length }) => length < STEADY_LENGTH)) return null
  const list = off.map(({ stick, meanDeg }) => `stick ${stick} by ${formatSigned(meanDeg, 0)}°`).join(', ')
  return { text: `it was built from another calibration, being off throughout at ${list}`, repair: null }
}
