/** Keeps a stack's picture up to date: one query at a time, only on a change, and none while the page is hidden. */
import { useDocumentVisibility } from '@vueuse/core'
import { computed, onScopeDispose, shallowRef, watch, type Ref, type ShallowRef } from 'vue'
import { MAX_COLUMNS } from '@shared/api/plots'
import type { SeriesName } from '@shared/derived/names'
import { messageOf } from '@shared/input/errors'
import { clamp } from '@shared/physics/angles'
import { call, connected, useTopic } from '../api/connection'
import { useClock } from '../shell/clock'
import { derivedDefinitions } from '../telemetry/fields'
import { forecastIn } from './forecast'
import type { Frame } from './frame'
import { useTimeBase } from './time-base'
import { timeTicks } from './time-ticks'
import type { TimeWindow } from './time-window'
import { useForecast } from './use-forecast'

/** No sample comes later than this after its own time: the longest light time and the slowest packet are well within it. */
const LATEST_ARRIVAL_S = 3600
/** Following the clock, it rests for this many times as long as its last query took, to leave the core its time. */
const REST_FACTOR = 2
const MAX_REST_MS = 500
const TICK_SPACING_PX = 56
const MAX_TICKS = 12

export interface FrameRequest {
  names: SeriesName[]
  window: TimeWindow
  widthPx: number
}

export function useFrame(request: () => FrameRequest): {
  frame: Readonly<Ref<Frame | null>>
  problem: Readonly<ShallowRef<string | null>>
} {
  const clock = useClock()
  const visibility = useDocumentVisibility()
  const notes = useTopic('notes')
  const commands = useTopic('commands')
  const timeBase = useTimeBase()
  const foreseen = useForecast(request)
  const measured = shallowRef<(Omit<Frame, 'ticks'> & { heardS: number }) | null>(null)
  const widthPx = computed(() => request().widthPx)
  const frame = computed((): Frame | null => {
    const shown = measured.value
    if (!shown) return null
    return {
      ...shown,
      ticks: timeTicks(shown, clamp(widthPx.value / TICK_SPACING_PX, 2, MAX_TICKS)),
      forecast: foreseen.value ? forecastIn(foreseen.value, shown.base, shown, shown.heardS) : undefined,
    }
  })
  const problem = shallowRef<string | null>(null)
  let due: 'now' | 'soon' | null = null
  let isAsking = false
  let isStopped = false
  let rest: ReturnType<typeof setTimeout> | undefined

  async function refresh(): Promise<void> {
    const { names, window } = request()
    const canAsk = !isAsking && !isStopped && connected.value && visibility.value === 'visible'
    if (!canAsk || due === null || (due === 'soon' && rest !== undefined)) return
    due = null
    isAsking = true
    const { historyId } = clock
    const { base, heardS } = timeBase
    const span = timeBase.spanOf(window)
    const startMs = performance.now()
    try {
      const data = await call('plots.query', {
        names,
        ...span,
        timeBase: base,
        // Not measured yet, it is no wider than the window. So the core can answer while the page is laid out.
        columns: Math.min(MAX_COLUMNS, widthPx.value || innerWidth),
      })
      if (historyId === clock.historyId) measured.value = { ...data, ...span, base, heardS }
      if (data.isPartial) due ??= 'soon'
      problem.value = null
    } catch (error) {
      if (connected.value) problem.value = messageOf(error)
    }
    isAsking = false
    clearTimeout(rest)
    const restMs = Math.min(MAX_REST_MS, REST_FACTOR * (performance.now() - startMs))
    rest = setTimeout(() => ((rest = undefined), void refresh()), restMs)
    void refresh()
  }

  watch(
    () =>
      JSON.stringify([
        request().names,
        request().window,
        timeBase.base,
        timeBase.showsForecast,
        clock.historyId,
        clock.replaying,
        connected.value,
        visibility.value,
        notes.value ?? [],
        derivedDefinitions.value,
      ]),
    () => {
      due = 'now'
      void refresh()
    },
    { immediate: true },
  )
  watch(
    () => clock.timeS,
    (nowS, beforeS) => {
      if (Math.min(nowS, beforeS) > timeBase.spanOf(request().window).toS + LATEST_ARRIVAL_S) return
      due ??= 'soon'
      void refresh()
    },
  )
  // A command's mark changes even while the clock stands. At another width, what is in hand will do for a moment.
  watch([commands, widthPx], () => {
    due ??= 'soon'
    void refresh()
  })
  onScopeDispose(() => (isStopped = true))
  return { frame, problem }
}
