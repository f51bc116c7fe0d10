/** A review of the plan's procedure, told by its rows. */
import type { PlanReview, Row } from '@shared/api/plan'
import { asPart, type Sliced } from '@shared/input/sliced'
import type { Basis } from '../../ground/forecast/basis'
import { reviewing } from '../../ground/review/review'
import { writingPlan } from './as-procedure'

export function* reviewingRows(ground: Basis, rows: readonly Row[], untilS = 0): Sliced<PlanReview> {
  const written = rows.length > 0 ? yield* asPart(0, 0.05, writingPlan(rows)) : null
  const { findings, timeline, times } = yield* asPart(
    0.05,
    1,
    reviewing(ground, written?.procedure.steps ?? [], untilS),
  )
  const lineOf = ({ id }: Row): number => written?.lines.get(id) ?? 0
  return {
    timeline,
    findings: findings.flatMap(({ line, ...finding }) => {
      const row = rows.find((one) => lineOf(one) >= line)
      return row ? [{ ...finding, step: row.text, rowId: row.id, key: `${row.id} ${finding.name}` }] : []
    }),
    times: Object.fromEntries(
      rows.flatMap((row) => {
        const foreseen = times.get(lineOf(row))
        return foreseen ? [[row.id, foreseen]] : []
      }),
    ),
  }
}

/** When the last of the plan's commands can be heard of: if it runs in an outage, that is when lock is back. */
export function lastNewsS(rows: readonly Row[], { timeline, times }: PlanReview): number | null {
  const commands = rows.filter(({ kind }) => kind === 'command')
  if (commands.length === 0) return null
  const heardS = Math.max(...commands.map(({ id, storedS }) => times[id]?.endS ?? storedS ?? 0))
  const outage = timeline?.outages.find(
    ({ lost, back }) => (lost?.receivedS ?? 0) <= heardS && heardS < (back?.receivedS ?? 0),
  )
  const isStored = commands.some(({ storedS }) => storedS !== null)
  // STRICT waits by itself for a command that is due, while there is lock.
  return outage?.back || isStored ? Math.ceil(outage?.back?.receivedS ?? heardS) : null
}
