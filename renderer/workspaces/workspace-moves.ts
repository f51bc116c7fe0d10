/** Showing, saving and resetting whole workspaces. */
import type { DeskChange, SavedWorkspace } from '@shared/workspaces/desk'
import { kindIdOf, mapGroups, only, panelsOf, type Layout } from '@shared/workspaces/layout'
import { call } from '../api/connection'
import { useNotices } from '../common/notices'
import { useShell } from '../shell/store'
import { useKeptDesk } from './kept'
import { newTag } from './kinds'
import { dockOf, useDesk, type ListedWorkspace } from './store'

/** File names take no notice of letter case on Windows and macOS. */
export const isNamed = ({ title }: ListedWorkspace, name: string): boolean =>
  title.normalize().toUpperCase() === name.normalize().trim().toUpperCase()

/** A saved workspace's windows, in the place of those that are open. */
function windowsOf(id: string, saved: SavedWorkspace): DeskChange {
  const windows = saved.windows.map((one) => ({ ...one, area: `window-${newTag()}` }))
  return {
    windowsOf: id,
    layouts: Object.fromEntries([
      ...useDesk().windows.map((area) => [area, null] as const),
      ...windows.map(({ area, layout }) => [area, layout] as const),
    ]),
    places: Object.fromEntries(windows.map(({ area, place }) => [area, place ?? null])),
  }
}

/** Further windows stay open, unless this workspace was saved with its own. */
export function showWorkspace({ id, saved }: ListedWorkspace): void {
  const kept = useKeptDesk()
  useShell().workspace = id
  useDesk().maximised = null
  // A desk that nobody has arranged starts on Operate.
  const shown = saved || id in kept.desk.layouts ? id : null
  if (shown !== kept.desk.shown) kept.change({ shown })
  if (saved?.windows.length && kept.desk.windowsOf !== id) kept.change(windowsOf(id, saved))
}

/** Forgets the changes to its layout, its dock and its panels' settings. */
function forgetChanges(workspace: ListedWorkspace): string[] {
  const desk = useDesk()
  const areas = [workspace.id, dockOf(workspace)]
  const own = areas.flatMap((area) => panelsOf(desk.startingLayout(area)))
  const added = areas.flatMap((area) => panelsOf(desk.layoutOf(area))).filter((id) => id !== kindIdOf(id))
  const starting = {
    ...Object.fromEntries([...own, ...added].map((id) => [id, null])),
    ...workspace.settings,
  }
  useKeptDesk().change({
    layouts: Object.fromEntries(areas.map((area) => [area, null])),
    docksPx: { [dockOf(workspace)]: null },
    settings: starting,
  })
  for (const area of areas) desk.fronts.delete(area)
  return [...own, ...added]
}

/** As it was shipped or saved, with its panels back from other windows. */
export function resetWorkspace(): void {
  const desk = useDesk()
  const { id, saved } = desk.workspace
  const panels = forgetChanges(desk.workspace)
  if (saved) useKeptDesk().change(windowsOf(id, saved))
  else
    for (const area of desk.windows)
      desk.arrange(
        area,
        only(desk.layoutOf(area), (panel) => !panels.includes(panel)),
      )
  useShell().dockOpen = true
  showWorkspace(desk.workspace)
}

/** All that is on view. Under a new name, a panel of a kind that repeats is a copy, with settings of its own. */
function snapshot(isCopy: boolean): SavedWorkspace {
  const [desk, kept] = [useDesk(), useKeptDesk()]
  const tag = newTag()
  const before = [desk.workspace.id, desk.dock, ...desk.windows].flatMap((at) => panelsOf(desk.layoutOf(at)))
  const renamed = (id: string): string =>
    isCopy && id !== kindIdOf(id) ? `${kindIdOf(id)}#${tag}-${before.indexOf(id)}` : id
  const copy = (area: string): Layout =>
    mapGroups(desk.layoutOf(area), (group) => ({
      ...group,
      panels: group.panels.map(renamed),
      front: group.front && renamed(group.front),
    }))
  return {
    layout: copy(desk.workspace.id),
    dock: copy(desk.dock),
    dockPx: desk.dockPx,
    windows: desk.windows.map((area) => ({ layout: copy(area), place: kept.desk.places[area] })),
    settings: Object.fromEntries(before.map((id) => [renamed(id), desk.settingsOf(id)])),
  }
}

/** The changes go into the saved workspace, and the one that it was made from is again as it started. */
export async function saveWorkspace(typedName: string, replace: boolean): Promise<void> {
  const [desk, kept] = [useDesk(), useKeptDesk()]
  const from = desk.workspace.id
  const workspace = snapshot(!desk.workspace.saved || !isNamed(desk.workspace, typedName))
  const openWindows = desk.windows
  await call('workspaces.save', { name: typedName, workspace, replace })
  const saved = desk.workspaces.find((one) => one.saved && isNamed(one, typedName))
  if (!saved) return
  for (const one of new Set([desk.workspaces.find(({ id }) => id === from), saved]))
    if (one) forgetChanges(one)
  const layouts = openWindows.map((area, at) => [area, workspace.windows[at]?.layout ?? null] as const)
  kept.change({ windowsOf: saved.id, layouts: Object.fromEntries(layouts) })
  showWorkspace(saved)
}

export async function deleteWorkspace(workspace: ListedWorkspace): Promise<void> {
  forgetChanges(workspace)
  await call('workspaces.delete', { name: workspace.title })
  showWorkspace(useDesk().workspace)
  useNotices().show(`${workspace.title} is in the trash, which opens from Save workspace.`)
}
