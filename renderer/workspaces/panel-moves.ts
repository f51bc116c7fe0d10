/** Showing, adding, moving and closing panels. Each changes the desk, and every window draws what follows. */
import { nextTick } from 'vue'
import { InputError } from '@shared/input/errors'
import { isWindow, MAX_WINDOWS, type Place } from '@shared/workspaces/desk'
import { holds, kindIdOf, panelsOf, withAdded, withBeside, withTab, without } from '@shared/workspaces/layout'
import type { Layout, Side } from '@shared/workspaces/layout'
import { connected } from '../api/connection'
import { useShell } from '../shell/store'
import { openInBrowser } from './browser-windows'
import { useKeptDesk } from './kept'
import { kindOf, newTag } from './kinds'
import { useDesk } from './store'

/** Narrower than this, a plot or the beam is too small to read. */
const LEAST_COLUMN_PX = 380

/** Without a side, as a tab. Without a panel, in the first group or at the area's edge. */
export interface Target {
  area: string
  panel?: string
  /** `free` leaves the place to the layout. */
  side?: Side | 'free'
}

function placed(layout: Layout, panelId: string, { panel, side }: Target): Layout {
  const rest = without(layout, panelId)
  if (side === 'free') return withAdded(rest, panelId, Math.floor(innerWidth / LEAST_COLUMN_PX))
  return side ? withBeside(rest, panelId, side, panel) : withTab(rest, panelId, panel)
}

export function bringForward(panelId: string, area: string): void {
  const [desk, shell] = [useDesk(), useShell()]
  desk.bringForward(area, panelId)
  if (area === desk.dock) shell.dockOpen = true
  void nextTick(() => shell.isOnView(panelId) || (desk.maximised = null))
}

/** From wherever it is in this window, or from a further one. */
export function movePanel(panelId: string, target: Target): void {
  const desk = useDesk()
  // Leaving the main window, it keeps its place there.
  const sources = isWindow(target.area) ? desk.windows : [...desk.areasHere, ...desk.windows]
  for (const area of new Set(sources))
    if (area !== target.area && holds(desk.layoutOf(area), panelId))
      desk.arrange(area, without(desk.layoutOf(area), panelId))
  desk.arrange(target.area, placed(desk.layoutOf(target.area), panelId, target))
  desk.maximised = null
  bringForward(panelId, target.area)
}

/** One more of a kind that repeats; otherwise the only one. Gives its id. */
export function addPanel(kindId: string, target: Target, settings?: unknown): string {
  const panelId = kindOf(kindId)?.isRepeatable ? `${kindId}#${newTag()}` : kindId
  if (settings !== undefined) useKeptDesk().change({ settings: { [panelId]: settings } })
  movePanel(panelId, target)
  return panelId
}

export function closePanel(panelId: string, area: string): void {
  const desk = useDesk()
  const rest = without(desk.layoutOf(area), panelId)
  desk.arrange(area, rest)
  desk.maximised = null
  desk.wantsFocus = panelsOf(desk.shownLayoutOf(area))[0] ?? null
  const isGone = !isWindow(area) && panelId !== kindIdOf(panelId)
  if (isGone) useKeptDesk().change({ settings: { [panelId]: null } })
}

export function moveToNewWindow(panelId: string, place: Place): void {
  const desk = useDesk()
  if (!connected.value) throw new InputError('no window can open while the connection is lost')
  if (desk.windows.length >= MAX_WINDOWS)
    throw new InputError(`at most ${MAX_WINDOWS} further windows can be open; close one first`)
  const area = `window-${newTag()}`
  if (!window.boresight && !openInBrowser(area, place))
    throw new InputError('the browser blocked the new window; allow pop-ups for this address')
  const from = desk.windowOf(panelId)
  useKeptDesk().change({ layouts: { [area]: { panels: [panelId] } }, places: { [area]: place } })
  if (from) desk.arrange(from, without(desk.layoutOf(from), panelId))
  desk.maximised = null
}
