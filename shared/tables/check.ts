/** The check that a table gets before it is sent, alike on the screen, in an upload and on the command line. */
import type { ArrayName } from '../dictionary/hardware'
import { formatFixed, formatSigned } from '../text/numbers'
import { assessTable, MAX_GAIN_LOSS_DB, MAX_POINTING_ERROR_DEG, type EntryAssessment } from './analysis'
import type { Calibration } from './calibration'
import { diagnose, type Diagnosis } from './diagnosis'
import { TABLE_ENTRIES, type PhaseTable } from './phase-table'

export interface TableCheck {
  entries: EntryAssessment[]
  flagged: EntryAssessment[]
  diagnosis: Diagnosis | null
  /** One sentence, with the worst figures. */
  summary: string
}

export function checkTable(table: PhaseTable, array: ArrayName, calibration: Calibration): TableCheck {
  const entries = assessTable(table, calibration[array])
  const flagged = entries.filter(({ isFlagged }) => isFlagged)
  const worstErrorDeg = Math.max(...entries.map(({ errorDeg }) => Math.abs(errorDeg)))
  const worstLossDb = Math.max(...entries.map(({ lossDb }) => lossDb))
  const verdict =
    flagged.length === 0
      ? `All ${TABLE_ENTRIES} entries are within ${MAX_POINTING_ERROR_DEG}° and ${MAX_GAIN_LOSS_DB} dB`
      : `${flagged.length} of ${TABLE_ENTRIES} entries ${flagged.length === 1 ? 'is' : 'are'} more than ${MAX_POINTING_ERROR_DEG}° or ${MAX_GAIN_LOSS_DB} dB off`
  return {
    entries,
    flagged,
    diagnosis: diagnose(table, array, calibration),
    summary: `${verdict} (at worst ${formatFixed(worstErrorDeg, 1)}° and ${formatFixed(worstLossDb, 2)} dB).`,
  }
}

export function describeCheck({ summary, diagnosis }: TableCheck): string {
  return diagnosis ? `${summary} Likely cause: ${diagnosis.text}.` : summary
}

export function describeEntry({ errorDeg, lossDb }: EntryAssessment): string {
  return `points ${formatSigned(errorDeg, 1)}° off, loses ${formatFixed(lossDb, 2)} dB`
}
