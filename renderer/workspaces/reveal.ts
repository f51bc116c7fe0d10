/** Answers a feature's wish to have something seen, in whichever window and workspace that is. */
import { holds, panelsOf } from '@shared/workspaces/layout'
import { OWN_WINDOW, useChannel } from '../shell/between-windows'
import { useShell, type Wanted } from '../shell/store'
import { isAvailable, kindOf, shippedDock } from './kinds'
import { addPanel, bringForward } from './panel-moves'
import { useDesk } from './store'
import { showWorkspace } from './workspace-moves'

export function useReveal(): void {
  const desk = useDesk()
  const areaHereOf = (id: string): string | undefined =>
    desk.areasHere.find((area) => holds(desk.shownLayoutOf(area), id))

  function open({ id, settings }: Wanted): void {
    if (!isAvailable(kindOf(id))) return
    const isForDock = !OWN_WINDOW && panelsOf(shippedDock()).includes(id)
    const area = OWN_WINDOW ?? desk.workspace.id
    const added = addPanel(id, isForDock ? { area: desk.dock } : { area, side: 'free' }, settings)
    // Only the operator adds a display, and will go on to fill it.
    if (settings !== undefined || desk.wantsFocus === id) desk.wantsFocus = added
  }

  function reveal(wanted: Wanted): void {
    const { id } = wanted
    if (wanted.settings !== undefined) return open(wanted)
    if (!areaHereOf(id)) {
      const away = desk.windowOf(id)
      if (away || OWN_WINDOW) return tell({ id, window: away ?? null })
      const home =
        desk.workspaces.find((one) => one.id === id) ??
        desk.workspaces.find((one) => holds(desk.layoutOf(one.id), id))
      if (home && !holds(shippedDock(), id)) showWorkspace(home)
    }
    const area = areaHereOf(id)
    if (area) bringForward(id, area)
    else open(wanted)
  }

  const tell = useChannel<{ id: string; window: string | null }>('reveal', ({ id, window: asked }) => {
    if (asked !== OWN_WINDOW) return
    reveal({ id })
    window.focus()
  })
  useShell().onWanted(reveal)
}
