import { onScopeDispose, shallowRef, watch, type ShallowRef, type WatchSource } from 'vue'
import { messageOf } from '@shared/input/errors'
import { useClock } from '../shell/clock'

const REFRESH_MS = 1000

/**
 * Keeps the answer to a question fresh: at once when its subject changes, and once a second while the clock runs.
 * An answer about another subject, another history or a later moment is never shown.
 */
export function useAnswer<Answer>(
  subject: WatchSource<unknown>,
  ask: () => Promise<Answer> | null,
): { answer: ShallowRef<Answer | null>; problem: ShallowRef<string | null> } {
  const clock = useClock()
  const [answer, problem] = [shallowRef<Answer | null>(null), shallowRef<string | null>(null)]
  let [era, timer, isAsking, isDue] = [0, 0, false, false]

  async function refresh(): Promise<void> {
    const askedIn = era
    ;[timer, isAsking, isDue] = [0, true, false]
    try {
      const given = await ask()
      if (askedIn === era) [answer.value, problem.value] = [given, null]
    } catch (error) {
      if (askedIn === era) [answer.value, problem.value] = [null, messageOf(error)]
    }
    isAsking = false
    if (isDue) want(askedIn === era ? REFRESH_MS : 0)
  }

  function want(afterMs: number): void {
    isDue = true
    if (isAsking || (timer && afterMs > 0)) return
    window.clearTimeout(timer)
    timer = window.setTimeout(refresh, afterMs)
  }

  function startOver(): void {
    era++
    answer.value = null
    want(0)
  }

  watch([subject, () => clock.historyId], startOver, { immediate: true })
  watch(
    () => clock.timeS,
    (timeS, beforeS) => (timeS < beforeS ? startOver() : want(clock.paused ? 0 : REFRESH_MS)),
  )
  onScopeDispose(() => {
    isDue = false
    window.clearTimeout(timer)
  })
  return { answer, problem }
}
