/** Keeps a stack's forecast fresh. It costs more than a query, so it is asked for at its own, slower pace. */
import { useDocumentVisibility } from '@vueuse/core'
import { shallowRef, watch, type ShallowRef } from 'vue'
import { isDerivedName, type SeriesName } from '@shared/derived/names'
import { messageOf } from '@shared/input/errors'
import { isForecastable, LONGEST_FORECAST_S, type ForecastSeries } from '@shared/records/forecast'
import { call, connected, useTopic } from '../api/connection'
import { usePaced } from '../common/paced'
import { useClock } from '../shell/clock'
import { useTimeBase } from './time-base'
import type { TimeWindow } from './time-window'

/** Of the span: it reaches this much further, for the plot to scroll into. */
const SLACK = 0.25

const noForecast = (doubt: string): ForecastSeries => ({
  onBoardS: [],
  receivedS: [],
  values: {},
  doubts: [doubt],
})

/** Null while the forecast is off, or the window lies in the past. */
export function useForecast(
  request: () => { names: SeriesName[]; window: TimeWindow },
): Readonly<ShallowRef<ForecastSeries | null>> {
  const clock = useClock()
  const timeBase = useTimeBase()
  const visibility = useDocumentVisibility()
  const commands = useTopic('commands')
  const foreseen = shallowRef<ForecastSeries | null>(null)
  let history = 0

  const isWanted = (): boolean =>
    timeBase.showsForecast && connected.value && timeBase.spanOf(request().window).toS > timeBase.heardS

  async function ask(): Promise<ForecastSeries> {
    const { names, window } = request()
    const wantedS = Math.ceil(timeBase.spanOf(window).toS + SLACK * window.spanS)
    const untilS = Math.min(wantedS, clock.timeS + LONGEST_FORECAST_S)
    try {
      const series = await call('forecast.series', {
        names: names.flatMap((name) => (!isDerivedName(name) && isForecastable(name) ? name : [])),
        untilS,
      })
      return series ?? noForecast('There is no housekeeping to start from.')
    } catch (error) {
      return noForecast(`It cannot be made: ${messageOf(error)}.`)
    }
  }

  const update = usePaced(async () => {
    if (!isWanted()) return
    const asked = history
    const series = await ask()
    if (asked === history && isWanted()) foreseen.value = series
  })

  function refresh(): void {
    if (!isWanted()) foreseen.value = null
    else if (visibility.value === 'visible') update()
  }

  // Another history's forecast must not linger, nor one made at a later moment of a replay.
  watch(
    [() => clock.historyId, () => clock.replaying, () => clock.timeS],
    ([id, replaying, nowS], before) => {
      if (id === before[0] && replaying === before[1] && nowS >= before[2]) return
      history++
      foreseen.value = null
    },
  )
  watch(
    [
      () => JSON.stringify([request(), isWanted(), timeBase.heardS, clock.historyId, clock.replaying]),
      commands,
      visibility,
    ],
    refresh,
    { immediate: true },
  )
  return foreseen
}
