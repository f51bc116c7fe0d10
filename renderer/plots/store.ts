import { useEventListener, watchDebounced } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { PlotSettings } from '@shared/api/methods/plots'
import type { SeriesName } from '@shared/derived/names'
import type { ValueRanges } from '@shared/displays/display'
import { SHIPPED_LAYOUTS, type Plots } from '@shared/plots/layouts'
import { call, connected, useTopic } from '../api/connection'
import { useClock } from '../shell/clock'
import type { SeriesPlace } from './arrange'
import { LAST_TEN_MINUTES } from './time-window'

const KEEP_AFTER_MS = 400

/** The Plots screen. It outlives a visit to another screen, and the core keeps it over a reload or a restart. */
export const usePlots = defineStore('plots', () => {
  const clock = useClock()
  const settings = useTopic('plotSettings')
  const isReady = ref(false)
  const layoutName = ref('')
  const plots = shallowRef<Plots>([])
  const ranges = shallowRef<ValueRanges>({})
  const watched = shallowRef<SeriesName[]>([])
  const window = shallowRef(LAST_TEN_MINUTES)
  const dragged = shallowRef<SeriesPlace | null>(null)

  const ownLayouts = computed(() => settings.value?.layouts ?? [])
  const layouts = computed((): PlotSettings['layouts'] => [...SHIPPED_LAYOUTS, ...ownLayouts.value])
  const plotted = computed(() => [...new Set(plots.value.flat())])
  /** A range leaves with its series, so that none is fixed unseen. */
  const fixed = computed(() => {
    const entries = Object.entries(ranges.value).filter(([name]) =>
      plotted.value.includes(name as SeriesName),
    )
    return entries.length > 0 ? (Object.fromEntries(entries) as ValueRanges) : undefined
  })
  watch(plotted, () => (ranges.value = fixed.value ?? {}))
  const isChanged = computed(() => {
    const saved = layouts.value.find(({ name }) => name === layoutName.value)
    return JSON.stringify([saved?.plots, saved?.ranges]) !== JSON.stringify([plots.value, fixed.value])
  })

  watch(
    settings,
    (kept) => {
      if (!kept || isReady.value) return
      ;({ layoutName: layoutName.value, plots: plots.value, watched: watched.value } = kept.desk)
      ranges.value = kept.desk.ranges ?? {}
      isReady.value = true
    },
    { immediate: true },
  )
  async function keep(): Promise<void> {
    const desk = {
      layoutName: layoutName.value,
      plots: plots.value,
      watched: watched.value,
      ranges: fixed.value,
    }
    const canKeep = isReady.value && connected.value && settings.value?.problem === null
    if (canKeep && JSON.stringify(desk) !== JSON.stringify(settings.value?.desk))
      await call('plots.keepDesk', desk)
  }
  watchDebounced([layoutName, plots, ranges, watched, connected], keep, { debounce: KEEP_AFTER_MS })
  // A reload must not lose what is still waiting.
  useEventListener('pagehide', keep)
  // Another rehearsal has other dates.
  watch(
    () => clock.scenario?.startS,
    () => (window.value = { ...window.value, endS: null }),
  )

  function showLayout(wanted: string): void {
    const layout = layouts.value.find(({ name }) => name === wanted)
    if (layout)
      [layoutName.value, plots.value, ranges.value] = [layout.name, layout.plots, layout.ranges ?? {}]
  }

  async function saveLayout(name: string): Promise<void> {
    await call('plots.saveLayout', { name, plots: plots.value, ranges: fixed.value })
    layoutName.value = name.trim()
    await keep()
  }

  function toggleWatched(name: SeriesName): void {
    const others = watched.value.filter((other) => other !== name)
    watched.value = others.length < watched.value.length ? others : [...others, name]
  }

  return {
    isReady,
    problem: computed(() => settings.value?.problem ?? null),
    layoutName,
    ownLayouts,
    isChanged,
    plots,
    plotted,
    ranges,
    watched,
    window,
    dragged,
    showLayout,
    saveLayout,
    toggleWatched,
  }
})
