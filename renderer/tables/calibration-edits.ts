import { InputError } from '@shared/input/errors'
import { STICKS } from '@shared/dictionary/hardware'
import type { ArrayCalibration } from '@shared/tables/calibration'
import { phaseCell } from '@shared/tables/calibration-sheet'
import { cleanText } from '@shared/text/decode'

export const PHASES = [
  { key: 'coaxDeg', title: 'Coax' },
  { key: 'radiatedDeg', title: 'Radiated' },
] as const

/** One typed phase, or a spreadsheet's cells going down and right from that place. */
export function enterPhases(
  calibration: ArrayCalibration,
  stick: number,
  column: number,
  text: string,
): ArrayCalibration {
  const rows = cleanText(text)
    .trimEnd()
    .split('\n')
    .map((row) => row.split('\t'))
  if (stick - 1 + rows.length > STICKS.length || rows.some((row) => column + row.length > PHASES.length))
    throw new InputError(`the pasted cells do not fit from stick ${stick}`)
  return calibration.map((phases, at) =>
    PHASES.reduce((changed, { key, title }, place) => {
      const cell = rows[at + 1 - stick]?.[place - column]?.trim()
      if (cell === undefined) return changed
      const name = `stick ${at + 1} ${title.toLowerCase()}`
      return { ...changed, [key]: phaseCell({ line: 0, cells: { [name]: cell }, decimalComma: false }, name) }
    }, phases),
  )
}
