/** Further windows in a browser, which opens them only when asked to. The desktop opens and places its own. */
import { useIntervalFn } from '@vueuse/core'
import { ref, watch, type Ref } from 'vue'
import { WINDOW_PARAMETER, type Place } from '@shared/workspaces/desk'
import { useKeptDesk } from './kept'
import { useDesk } from './store'

/** A browser tells of neither the moving of a window nor the closing of another. */
const LOOK_PERIOD_MS = 500

const opened = new Map<string, Window>()

/** False if the browser blocks it. A browser keeps a window on the screens that there are. */
export function openInBrowser(area: string, place: Place | undefined): boolean {
  const address = new URL(location.href)
  address.searchParams.set(WINDOW_PARAMETER, area)
  const features = place ? `,left=${place.x},top=${place.y},width=${place.width},height=${place.height}` : ''
  const handle = window.open(address, area, `popup${features}`)
  if (handle) opened.set(area, handle)
  return handle !== null
}

/** Gives the desk's windows that are not open. In the main window it tries once to open each. */
export function useBrowserWindows(isMain: boolean): Ref<string[]> {
  const [desk, kept] = [useDesk(), useKeptDesk()]
  const missing = ref<string[]>([])
  const seen = new Set<string>()

  async function look(): Promise<void> {
    for (const [area, { closed }] of opened) {
      if (closed && desk.windows.includes(area)) kept.change({ layouts: { [area]: null } })
      if (closed) opened.delete(area)
    }
    if (!isMain || desk.windows.length + missing.value.length === 0) return
    const { held = [] } = await navigator.locks.query()
    missing.value = desk.windows.filter((area) => {
      const isOpen = opened.has(area) || held.some(({ name }) => name === area)
      const isNew = !seen.has(area)
      seen.add(area)
      return !isOpen && !(isNew && openInBrowser(area, kept.desk.places[area]))
    })
  }
  useIntervalFn(look, LOOK_PERIOD_MS)
  return missing
}

/** In a further window: shows the others that it is open, keeps its place, and closes when it has no panel left. */
export function useOwnBrowserWindow(area: string): void {
  const [desk, kept] = [useDesk(), useKeptDesk()]
  void navigator.locks.request(area, { mode: 'shared' }, () => new Promise(() => undefined))
  const placeNow = (): Place => ({ x: screenX, y: screenY, width: innerWidth, height: innerHeight })
  let last = JSON.stringify(placeNow())
  useIntervalFn(() => {
    const place = placeNow()
    if (JSON.stringify(place) !== last && place.height > 0) kept.change({ places: { [area]: place } })
    last = JSON.stringify(place)
  }, LOOK_PERIOD_MS)
  watch(
    () => kept.isSettled && !desk.windows.includes(area),
    (isOver) => isOver && window.close(),
    { immediate: true },
  )
}
