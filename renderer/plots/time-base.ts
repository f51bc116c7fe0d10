import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { LONGEST_FORECAST_S } from '@shared/records/forecast'
import { BASE_ABBREVIATIONS, BASE_NAMES, type AlignedBase } from '@shared/time/bases'
import { useSharedRef } from '../shell/between-windows'
import { useClock } from '../shell/clock'
import { useTelemetry } from '../telemetry/store'
import { spanOf, type TimeWindow } from './time-window'

/** The one time base of every window's plots, cursor, events and exports. It is not kept, so each start is alike. */
export const useTimeBase = defineStore('timeBase', () => {
  const clock = useClock()
  const telemetry = useTelemetry()
  const chosen = useSharedRef<AlignedBase>('time-base')
  const base = computed({ get: () => chosen.value ?? 'earth', set: (wanted) => (chosen.value = wanted) })
  const showsForecast = ref(false)

  const delayS = computed(() =>
    clock.scenario?.link === 'real' ? Math.round(telemetry.read('DSN_LIGHT_TIME') ?? 0) : 0,
  )
  /** The newest second that the station has heard. */
  const heardS = computed(() => clock.timeS - (base.value === 'earth' ? 0 : delayS.value))

  /** Where a window that follows the clock ends: at that second, or with the forecast half of the window later. */
  const edgeS = ({ spanS }: TimeWindow): number =>
    heardS.value + (showsForecast.value ? Math.min(Math.round(spanS / 2), LONGEST_FORECAST_S) : 0)

  return {
    base,
    name: computed(() => BASE_NAMES[base.value]),
    abbreviation: computed(() => BASE_ABBREVIATIONS[base.value]),
    showsForecast,
    heardS,
    edgeS,
    spanOf: (window: TimeWindow) => spanOf(window, edgeS(window)),
  }
})
