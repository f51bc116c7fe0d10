import { shallowRef, watch, type ShallowRef } from 'vue'
import type { Timeline } from '@shared/records/forecast'
import { call, useTopic } from '../../api/connection'
import { usePaced } from '../../common/paced'
import { useClock } from '../../shell/clock'

/** What is forecast of every command that is still to run. Null until it has come for the moment on view. */
export function useTimeline(): Readonly<ShallowRef<Timeline | null>> {
  const clock = useClock()
  const timeline = shallowRef<Timeline | null>(null)
  const view = (): string => `${clock.historyId} ${clock.replaying}`

  const refresh = usePaced(async () => {
    const asked = view()
    const answer = await call('forecast.timeline', { untilS: clock.timeS }).catch(() => null)
    if (asked === view()) timeline.value = answer
  })

  watch([view, () => clock.timeS], ([now, nowS], [before, beforeS]) => {
    if (now !== before || nowS < beforeS) timeline.value = null
  })
  watch([view, () => clock.timeS, useTopic('commands')], refresh, { immediate: true })
  return timeline
}
