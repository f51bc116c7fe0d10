import type { ParameterReader } from '@shared/dictionary/telemetry'
import type { ArrayName } from '@shared/dictionary/hardware'
import { gainLossDb } from '@shared/tables/analysis'
import type { ArrayCalibration } from '@shared/tables/calibration'
import { wordAt, type PhaseTable } from '@shared/tables/phase-table'
import { formatSigned } from '@shared/text/numbers'

export interface TableChange {
  array: ArrayName
  ram: PhaseTable | null
  words: PhaseTable
  calibration: ArrayCalibration
}

/** What putting a table in RAM would do to the signal. Null when G&C is not steering by that array's table. */
export function effectOnSignal(
  read: ParameterReader,
  { array, ram, words, calibration }: TableChange,
): string | null {
  const index = read('PAC_INDEX')
  if (
    !ram ||
    index === null ||
    index >= ram.length ||
    read('PAC_MODE') !== 'GNC' ||
    read('PAC_TABLE') !== array
  )
    return null
  const [before = 0, after = 0] = [ram, words].map((table) =>
    gainLossDb(wordAt(table, index), index, calibration),
  )
  if (Math.abs(before - after) < 0.05)
    return `In RAM it leaves the signal as it is at index ${index}, now in use.`
  const isLost = (read('DSN_MARGIN') ?? Infinity) < after - before
  return `In RAM it changes the signal by ${formatSigned(before - after, 1)} dB at index ${index}, now in use${isLost ? ', which is more than the margin' : ''}.`
}
