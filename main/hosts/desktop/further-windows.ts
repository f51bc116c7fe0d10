/** A window for each that the desk has. The page cannot open one itself: it can only put panels on the desk. */
import { app, screen, type BrowserWindow } from 'electron'
import { WINDOW_PARAMETER, windowsOn } from '@shared/workspaces/desk'
import type { KeptDesk } from '../../library/kept-desk'
import { fittedTo } from './placement'
import { guardedWindow, PAGE_URL } from './window'

const LEAST = { minWidth: 360, minHeight: 240 }
const SETTLE_MS = 500

/** `serve` connects a new window to the core, for the page at that address alone. */
export function keepFurtherWindows(
  desk: KeptDesk,
  main: BrowserWindow,
  serve: (window: BrowserWindow, url: string) => void,
): void {
  const windows = new Map<string, BrowserWindow>()
  let isQuitting = false

  function keepPlace(area: string, window: BrowserWindow): void {
    if (!window.isDestroyed() && !window.isMinimized())
      desk.change({ places: { [area]: window.getBounds() } })
  }

  function open(area: string): void {
    const place = desk.content.places[area]
    const window = guardedWindow({
      ...(place && fittedTo(screen.getDisplayMatching(place).workArea, place)),
      ...LEAST,
    })
    windows.set(area, window)
    let timer: NodeJS.Timeout | undefined
    const moved = (): void => {
      clearTimeout(timer)
      timer = setTimeout(() => keepPlace(area, window), SETTLE_MS)
    }
    window.on('move', moved).on('resize', moved)
    window.on('close', () => {
      keepPlace(area, window)
      windows.delete(area)
      // Closed by hand, it gives its panels back. Closed by a quit, it opens at the next start.
      if (!isQuitting) desk.change({ layouts: { [area]: null } })
    })
    const url = `${PAGE_URL}?${WINDOW_PARAMETER}=${area}`
    serve(window, url)
    window.loadURL(url).catch((error: unknown) => windows.has(area) && console.error(error))
  }

  function follow(): void {
    if (isQuitting) return
    const wanted = windowsOn(desk.content)
    for (const [area, window] of windows) {
      if (wanted.includes(area)) continue
      windows.delete(area)
      window.destroy()
    }
    for (const area of wanted) if (!windows.has(area)) open(area)
  }

  // Not at once, since the change may be a request of the very window that it ends.
  desk.watchers.add(() => setImmediate(follow))
  app.on('before-quit', () => (isQuitting = true))
  main.on('close', (event) => {
    isQuitting = !event.defaultPrevented
    if (isQuitting) for (const window of windows.values()) window.close()
    else setImmediate(follow)
  })
  follow()
}
