/** Commands as the timeline draws them. Those that go together are one mark. */
import type { PlotSpan } from '@shared/api/methods/plots'
import type { PlanReview, RowView } from '@shared/api/plan'
import type { StepTimes } from '@shared/records/review'
import { fractionAt } from './axis'
import { formatNear } from '../times'

/** The uplink takes about this long over a handful of commands. */
const TOGETHER_S = 3

export interface Mark {
  label: string
  /** Null for one that was sent before the forecast begins. */
  sentS: number | null
  runS: number
  heardS: number
  isStored: boolean
  isHazard: boolean
}

export interface PlannedMark extends Mark {
  rows: { row: RowView; times: StepTimes }[]
}

export const labelOf = (first: string, count: number): string =>
  count > 1 ? `${first} +${count - 1}` : first

export function describeMark({ sentS, runS, heardS, isStored }: Mark, nowS: number): string {
  const leaves = sentS === null ? '' : `${sentS < nowS ? 'left' : 'leaves'} at ${formatNear(sentS, nowS)}, `
  return `${isStored ? 'stored, ' : ''}${leaves}runs at ${formatNear(runS, nowS)}, heard at ${formatNear(heardS, nowS)}`
}

export function plannedMarks(rows: readonly RowView[], { times: all, findings }: PlanReview): PlannedMark[] {
  const flagged = new Set(findings.filter(({ kind }) => kind !== 'unforeseen').map(({ rowId }) => rowId))
  const marks: PlannedMark[] = []
  for (const row of rows) {
    const times = all[row.id]
    if (!times || times.runS === null) continue
    const { startS: sentS, runS, endS: heardS } = times
    const [isStored, isHazard] = [row.storedS !== null, flagged.has(row.id)]
    const last = marks.at(-1)
    const first = last?.rows[0]?.row
    if (
      last &&
      first &&
      last.isStored === isStored &&
      Math.abs(runS - last.runS) <= (isStored ? 0 : TOGETHER_S)
    ) {
      last.rows.push({ row, times })
      Object.assign(last, {
        label: labelOf(first.text, last.rows.length),
        isHazard: last.isHazard || isHazard,
      })
    } else marks.push({ label: row.text, sentS, runS, heardS, isStored, isHazard, rows: [{ row, times }] })
  }
  return marks
}

/** Neighbours go on different levels. `room` is the share of the lane up to the next mark on the same one. */
export function staggered<One extends Mark>(
  marks: One[],
  span: PlotSpan,
  levels: number,
): { mark: One; level: number; room: number }[] {
  const inOrder = [...marks].sort((a, b) => a.runS - b.runS)
  return inOrder.map((mark, at) => {
    const nextS = inOrder.reduce(
      (first, { runS }, other) =>
        other % levels === at % levels && runS > mark.runS ? Math.min(first, runS) : first,
      span.toS,
    )
    return { mark, level: at % levels, room: fractionAt(span, nextS) - fractionAt(span, mark.runS) }
  })
}
