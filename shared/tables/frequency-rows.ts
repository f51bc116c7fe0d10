/** A calibration holds for one frequency, and a bench's sheet may have a column of several. */
import { STICKS } from '../dictionary/hardware'
import { InputError } from '../input/errors'
import { DOWNLINK_HZ } from '../physics/link-budget'
import type { Layout } from '../sheets/form'
import { plainHeader } from '../sheets/units'
import { readNumber } from '../text/numbers'

/** Within this of the downlink, a phase moves by a small part of a state. */
export const MAX_OFFSET_HZ = 5e6
const FREQUENCY = /^(?:freq(?:uency)?(?:_[gmk]?hz)?|(?:f_)?[gmk]?hz)$/

export const megahertz = (frequencyHz: number): string => `${Number((frequencyHz / 1e6).toFixed(3))} MHz`

/** The size of the number gives its unit, since these are microwaves. */
function hertzOf(cell: string): number | undefined {
  const value = readNumber(cell.replace(/ ?[gmk]?hz$/i, '').replace(',', '.')) ?? NaN
  return [1, 1e3, 1e6, 1e9].map((scale) => value * scale).find((hz) => hz >= 1e8 && hz < 1e11)
}

/** Moves the rows of other frequencies among those skipped. An empty cell repeats the one above. */
export function keepDownlink(layout: Layout, notes: string[]): void {
  const at = layout.columns.findIndex(({ role, header }) => !role && FREQUENCY.test(plainHeader(header)))
  const { rows } = layout
  let above: number | undefined
  const frequenciesHz = rows.flatMap(({ cells }) => (above = cells[at] ? hertzOf(cells[at]) : above) ?? [])
  if (frequenciesHz.length < rows.length) return
  const offset = (hz: number): number => Math.abs(hz - DOWNLINK_HZ)
  const nearestHz = frequenciesHz.reduce((best, hz) => (offset(hz) < offset(best) ? hz : best))
  const isFar = offset(nearestHz) > MAX_OFFSET_HZ
  const others = rows.filter((_, place) => frequenciesHz[place] !== nearestHz)
  if (rows.length <= STICKS.length || others.length === 0) {
    if (isFar)
      notes.push(
        `the phases were measured at ${megahertz(nearestHz)}, and may not hold at the downlink's ${megahertz(DOWNLINK_HZ)}`,
      )
    return
  }
  if (isFar)
    throw new InputError(
      `the rows are for several frequencies, and none is the downlink's ${megahertz(DOWNLINK_HZ)}; keep the rows of one`,
    )
  layout.rows = rows.filter((_, place) => frequenciesHz[place] === nearestHz)
  layout.skipped.push(...others.map((row) => ({ row, why: 'other frequency' as const })))
  notes.push(`took the rows for ${megahertz(nearestHz)}, and left out those of other frequencies`)
}
