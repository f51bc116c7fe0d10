import { LayoutDashboard } from '@lucide/vue'
import { defineStore } from 'pinia'
import { computed, ref, shallowReactive, watchEffect } from 'vue'
import { isWindow, windowsOn, type SavedWorkspace } from '@shared/workspaces/desk'
import { holds, mapGroups, NO_PANELS, only, panelsOf, type Layout } from '@shared/workspaces/layout'
import { OWN_WINDOW } from '../shell/between-windows'
import type { Workspace } from '../shell/parts'
import { useShell } from '../shell/store'
import { useKeptDesk } from './kept'
import { isAvailable, kindOf, shippedDock, shippedWorkspaces } from './kinds'

const SHARED_DOCK = 'dock'

export interface ListedWorkspace extends Workspace {
  saved?: SavedWorkspace
}

export const dockOf = ({ id, dock }: Workspace): string => (dock ? `dock:${id}` : SHARED_DOCK)

/** What is where: the shipped and saved workspaces, with the operator's changes over them. */
export const useDesk = defineStore('desk', () => {
  const kept = useKeptDesk()
  const shell = useShell()

  const workspaces = computed((): ListedWorkspace[] => [
    ...shippedWorkspaces().filter(isAvailable),
    ...kept.saved.map(({ name, workspace: saved }) => ({
      id: `saved:${name}`,
      title: name,
      icon: LayoutDashboard,
      order: Infinity,
      layout: () => saved.layout,
      dock: () => saved.dock,
      settings: saved.settings,
      saved,
    })),
  ])
  const workspace = computed(() => {
    const wanted = shell.workspace || kept.desk.shown
    return workspaces.value.find(({ id }) => id === wanted) ?? (workspaces.value[0] as ListedWorkspace)
  })
  watchEffect(() => kept.isReady && (shell.workspace ||= kept.desk.shown ?? workspace.value.id))

  const windows = computed(() => windowsOn(kept.desk))
  /** The tabs last chosen in each area, the latest first. Choosing one is no change to a workspace. */
  const fronts = shallowReactive(new Map<string, string[]>())

  function startingLayout(area: string): Layout {
    if (area === SHARED_DOCK) return shippedDock()
    const owner = workspaces.value.find((one) => area === one.id || area === dockOf(one))
    return (area === owner?.id ? owner.layout() : owner?.dock?.()) ?? NO_PANELS
  }

  function layoutOf(area: string): Layout {
    return mapGroups(kept.desk.layouts[area] ?? startingLayout(area), (group) => ({
      ...group,
      front: fronts.get(area)?.find((id) => group.panels.includes(id)) ?? group.front,
    }))
  }

  const windowOf = (panelId: string): string | undefined =>
    windows.value.find((area) => holds(layoutOf(area), panelId))

  /** A panel that is away in a window keeps its place, and is back in it when that window closes. */
  const isHidden = (panelId: string, area: string): boolean =>
    !isAvailable(kindOf(panelId)) || (!isWindow(area) && windowOf(panelId) !== undefined)

  const settingsOf = (panelId: string): unknown =>
    kept.desk.settings[panelId] ??
    [workspace.value, ...workspaces.value].find(({ settings }) => settings?.[panelId])?.settings?.[panelId]

  const shownLayoutOf = (area: string): Layout => only(layoutOf(area), (id) => !isHidden(id, area))
  const titleOf = (panelId: string): string =>
    kindOf(panelId)?.titleFor?.(settingsOf(panelId)) || (kindOf(panelId)?.title ?? panelId)

  /** A window lasts for as long as it has a panel. */
  function arrange(area: string, layout: Layout): void {
    const isOver = isWindow(area) && panelsOf(layout).length === 0
    const shown = area === workspace.value.id ? area : undefined
    kept.change({ shown, layouts: { [area]: isOver ? null : layout } })
  }

  const dock = computed(() => dockOf(workspace.value))
  const areasHere = computed(() => (OWN_WINDOW ? [OWN_WINDOW] : [workspace.value.id, dock.value]))
  /** A panel of the group that fills this window. */
  const maximised = ref<string | null>(null)
  watchEffect(() => {
    const id = maximised.value
    if (id !== null && !areasHere.value.some((area) => holds(shownLayoutOf(area), id))) maximised.value = null
  })

  return {
    workspaces,
    workspace,
    dock,
    windows,
    areasHere,
    dockPx: computed(() => kept.desk.docksPx[dock.value] ?? workspace.value.saved?.dockPx),
    fronts,
    maximised,
    /** Until that panel's tab has taken the focus. */
    wantsFocus: ref<string | null>(null),
    isSaving: ref(false),
    startingLayout,
    layoutOf,
    shownLayoutOf,
    windowOf,
    isHidden,
    settingsOf,
    titleOf,
    titleOfArea: (area: string) => panelsOf(shownLayoutOf(area)).map(titleOf).join(', '),
    arrange,
    bringForward(area: string, ...panelIds: string[]): void {
      const before = fronts.get(area) ?? []
      const isThere = (id: string): boolean => holds(layoutOf(area), id)
      fronts.set(area, [...new Set([...panelIds, ...before.filter(isThere)])])
    },
  }
})
