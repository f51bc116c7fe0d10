/** The stretch of time on view: all of the plan, a chosen length from now, or wherever the wheel has gone. */
import { computed, ref, shallowRef, watch, watchEffect, type ComputedRef, type Ref } from 'vue'
import type { PlotSpan } from '@shared/api/methods/plots'
import { clamp } from '@shared/physics/angles'
import { LONGEST_FORECAST_S } from '@shared/records/forecast'
import { DAY_S } from '@shared/time/utc'
import { useClock } from '../../shell/clock'
import type { PlanSession } from '../session'

export const REACHES_S = { Fit: 0, '1 h': 3600, '6 h': 6 * 3600, '1 d': DAY_S, '7 d': LONGEST_FORECAST_S }
export type Reach = keyof typeof REACHES_S

const LEAST_AHEAD_S = 900
const SHORTEST_S = 60
const ZOOM_PER_PIXEL = 0.002

export function useSpan(session: PlanSession): {
  reach: Ref<Reach | ''>
  span: ComputedRef<PlotSpan>
  onWheel(event: WheelEvent, fraction: number): void
} {
  const clock = useClock()
  const reach = ref<Reach | ''>('Fit')
  const own = shallowRef<PlotSpan | null>(null)

  const span = computed<PlotSpan>((before) => {
    const { timeline, times = {} } = session.review ?? {}
    if (reach.value === '' && own.value) return own.value
    // The axis must not slide under a mark that is being dragged.
    if (before && (session.trial.length > 0 || !timeline)) return before
    if (!timeline) return { fromS: 0, toS: 1 }
    const { nowS, horizonS, commands } = timeline
    const fromS = nowS - (horizonS - nowS)
    const lastS = [
      ...commands.map(({ heardS }) => heardS),
      ...Object.values(times).map(({ endS }) => endS),
    ].reduce(
      (last, timeS) => (timeS < nowS + LONGEST_FORECAST_S ? Math.max(last, timeS) : last),
      horizonS + LEAST_AHEAD_S,
    )
    const toS = nowS + (REACHES_S[reach.value || 'Fit'] || Math.min(1.3 * (lastS - nowS), LONGEST_FORECAST_S))
    return { fromS: Math.floor(fromS - 0.03 * (toS - fromS)), toS: Math.ceil(toS) }
  })

  /** It zooms about the pointer. Sideways, or with Shift, it pans. */
  function onWheel({ deltaX, deltaY, shiftKey }: WheelEvent, fraction: number): void {
    const { fromS, toS } = span.value
    const pans = shiftKey || Math.abs(deltaX) > Math.abs(deltaY)
    const lengthS = clamp(
      (toS - fromS) * Math.exp(pans ? 0 : deltaY * ZOOM_PER_PIXEL),
      SHORTEST_S,
      LONGEST_FORECAST_S,
    )
    const startS =
      fromS + fraction * (toS - fromS - lengthS) + (pans ? ((deltaX + deltaY) * lengthS) / 1000 : 0)
    const keptS = Math.round(
      clamp(startS, clock.timeS - lengthS / 2, clock.timeS + LONGEST_FORECAST_S - lengthS),
    )
    own.value = { fromS: keptS, toS: keptS + Math.round(lengthS) }
    reach.value = ''
  }

  watchEffect(() => (session.untilS = span.value.toS))
  watch(
    () => clock.historyId,
    () => (reach.value ||= 'Fit'),
  )
  return { reach, span, onWheel }
}
