/** Keeps an X–Y plot's points up to date: one query at a time, only on a change, and none while the page is hidden. */
import { useDocumentVisibility } from '@vueuse/core'
import { computed, shallowRef, watch, type ShallowRef } from 'vue'
import type { Pair } from '@shared/api/plots'
import type { XyDisplay } from '@shared/displays/display'
import { messageOf } from '@shared/input/errors'
import { call, connected } from '../api/connection'
import { usePaced } from '../common/paced'
import { useTimeBase } from '../plots/time-base'
import { useClock } from '../shell/clock'
import { derivedDefinitions } from '../telemetry/fields'

const REST_MS = 800

export function usePairs(request: () => Pick<XyDisplay, 'x' | 'y' | 'spanS'>): {
  pairs: Readonly<ShallowRef<Pair[]>>
  problem: Readonly<ShallowRef<string | null>>
} {
  const [clock, timeBase, visibility] = [useClock(), useTimeBase(), useDocumentVisibility()]
  const pairs = shallowRef<Pair[]>([])
  const problem = shallowRef<string | null>(null)
  const subject = computed(() =>
    JSON.stringify([request(), clock.historyId, clock.replaying, derivedDefinitions.value]),
  )

  const refresh = usePaced(async () => {
    const { x, y, spanS } = request()
    if (!x || !y || !connected.value || visibility.value !== 'visible') return
    const [asked, toS] = [subject.value, timeBase.heardS]
    try {
      const found = await call('plots.pairs', { x, y, fromS: toS - spanS, toS, timeBase: timeBase.base })
      if (asked === subject.value) pairs.value = found
      problem.value = null
    } catch (error) {
      if (connected.value) problem.value = messageOf(error)
    }
  }, REST_MS)

  // Other parameters' points must not stand under these axes.
  watch(subject, () => (pairs.value = []))
  watch([subject, () => timeBase.heardS, () => timeBase.base, connected, visibility], refresh, {
    immediate: true,
  })
  return { pairs, problem }
}
