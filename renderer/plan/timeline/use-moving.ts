/** Moving a mark, by pointer or by key. The forecast follows each trial, and the plan changes only at the end. */
import { onScopeDispose, shallowRef, type ShallowRef } from 'vue'
import { call } from '../../api/connection'
import type { PlanSession } from '../session'
import { runningAt } from '../times'
import type { PlannedMark } from './marks'

/** Keys that follow one another this closely are one move, and one step of Undo. */
const KEYS_REST_MS = 400

export interface Moving {
  /** The marks as they stood when it began, so that none jumps from under the pointer. */
  move: Readonly<ShallowRef<{ marks: PlannedMark[]; mark: PlannedMark; runS: number } | null>>
  tryAt(marks: PlannedMark[], mark: PlannedMark, runS: number): void
  finish(): Promise<void>
  finishSoon(): void
  cancel(): void
}

export function useMoving(session: PlanSession): Moving {
  const move: ShallowRef<Moving['move']['value']> = shallowRef(null)
  let timer = 0

  function tryAt(marks: PlannedMark[], mark: PlannedMark, wantedS: number): void {
    window.clearTimeout(timer)
    const runS = Math.max(wantedS, (session.review?.timeline?.horizonS ?? 0) + mark.rows.length)
    const [first] = mark.rows
    if (!first || runS === move.value?.runS) return
    move.value = { marks, mark, runS }
    const { sendS } = runningAt(first.row, first.times, runS)
    // The untimed ones follow the first by themselves.
    session.trial = mark.rows
      .filter(({ row }) => row === first.row || row.sendS !== null || row.storedS !== null)
      .map(({ row, times }) => ({ ...runningAt(row, times, runS), ...(!mark.isStored && { sendS }) }))
  }

  function cancel(): void {
    window.clearTimeout(timer)
    move.value = null
    session.trial = []
  }

  async function finish(): Promise<void> {
    const ended = move.value
    if (!ended) return
    try {
      await call('plan.time', { timings: session.trial })
    } finally {
      if (move.value === ended) cancel()
    }
  }

  onScopeDispose(() => void finish())
  return {
    move,
    tryAt,
    finish,
    cancel,
    finishSoon: () => void (timer = window.setTimeout(finish, KEYS_REST_MS)),
  }
}
