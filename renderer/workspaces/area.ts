/** Keeps one dockview and its area of the desk in step, whichever of them changes. */
import { useResizeObserver } from '@vueuse/core'
import type { DockviewApi } from 'dockview-vue'
import { computed, onScopeDispose, shallowReactive, watch, watchEffect } from 'vue'
import type { ComputedRef, InjectionKey, Ref } from 'vue'
import { groupsOf, holds, panelsOf, withHidden, type Layout } from '@shared/workspaces/layout'
import { useShell } from '../shell/store'
import { extentsOf, fromGrid, frontsOf, shapeOf, sizesOf, toGrid } from './grid'
import { useKeptDesk } from './kept'
import { useDesk } from './store'

/** Room for a header. */
const LEAST = { minimumWidth: 90, minimumHeight: 28 }

export interface Area {
  name: 'View' | 'Dock'
  key: () => string
  layout: ComputedRef<Layout>
  /** The panels that are in sight. No other is mounted. */
  onView: ComputedRef<string[]>
  /** For each panel, its room in the grid. */
  places: Map<string, HTMLElement>
  /** For each panel in front, the place in its header for its controls. */
  actionPlaces: Map<string, HTMLElement>
  attach(api: DockviewApi): void
  /** After a change of sizes alone, which is otherwise taken for the window's. */
  keepSizes(): void
}

export const AREA: InjectionKey<Area> = Symbol('area')

/** Offers an element as a panel's place, for as long as both last. */
export function usePlace(
  places: Map<string, HTMLElement>,
  panelId: () => string,
  place: Readonly<Ref<HTMLElement | null>>,
): void {
  watchEffect((onCleanup) => {
    const [id, element] = [panelId(), place.value]
    if (!element) return
    places.set(id, element)
    onCleanup(() => places.get(id) === element && places.delete(id))
  })
}

const remPx = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize)

export function useArea(name: Area['name'], key: () => string, element: Ref<HTMLElement | null>): Area {
  const [desk, kept, shell] = [useDesk(), useKeptDesk(), useShell()]
  const layout = computed(() => desk.shownLayoutOf(key()))
  const describe = (): string => [key(), shapeOf(layout.value), sizesOf(layout.value)].join('\n')
  let api: DockviewApi | undefined
  let drawn = { description: '', shape: '' }

  const onView = computed(() => {
    const { maximised } = desk
    if (maximised === null) return name === 'Dock' && !shell.dockOpen ? [] : frontsOf(layout.value)
    return groupsOf(layout.value).flatMap((group) => (holds(group, maximised) ? frontsOf(group) : []))
  })
  watchEffect(() => (shell.onView[name] = onView.value))

  const read = (from: DockviewApi): Layout => fromGrid(from.toJSON().grid, layout.value, remPx())

  function draw(): void {
    if (!api) return
    if (describe() !== drawn.description) {
      const { width, height } = api
      const panels = panelsOf(layout.value).map((id) => ({ id, contentComponent: 'panel', ...LEAST }))
      api.exitMaximizedGroup()
      api.fromJSON(
        {
          grid: toGrid(layout.value, { width, height }, remPx()),
          panels: Object.fromEntries(panels.map((one) => [one.id, { ...one, title: desk.titleOf(one.id) }])),
        },
        { reuseExistingPanels: true },
      )
      drawn = { description: describe(), shape: shapeOf(read(api)) }
    }
    for (const panel of frontsOf(layout.value).map((id) => api?.getPanel(id)))
      if (panel && panel.group.activePanel !== panel)
        panel.group.model.openPanel(panel, { skipSetGroupActive: true })
    const maximised = api.getPanel(desk.maximised ?? '')
    if (!maximised) api.exitMaximizedGroup()
    else if (!maximised.api.isMaximized()) maximised.api.maximize()
  }
  watch(() => [describe(), frontsOf(layout.value), desk.maximised].join('\n'), draw)

  /** What the operator did in dockview itself. */
  function takeChanges(hasNewSizes = false): void {
    if (!api || drawn.description !== describe()) return
    const fronts = api.groups.flatMap(({ activePanel }) => activePanel?.id ?? [])
    const hasNewFront = fronts.some((id) => !frontsOf(layout.value).includes(id))
    if (hasNewFront) desk.bringForward(key(), ...fronts)
    // Reading the grid would end the maximising for a moment.
    if (api.hasMaximizedGroup() && api.panels.length === panelsOf(layout.value).length) return
    const now = read(api)
    const isRearranged = hasNewSizes || shapeOf(now) !== drawn.shape
    if (isRearranged)
      desk.arrange(
        key(),
        withHidden(now, desk.layoutOf(key()), (id) => desk.isHidden(id, key())),
      )
    else if (hasNewFront && key() in kept.desk.layouts) desk.arrange(key(), desk.layoutOf(key()))
    drawn = { description: describe(), shape: shapeOf(now) }
  }

  useResizeObserver(element, ([entry]) => {
    const [width = 0, height = 0] = [entry?.contentRect.width, entry?.contentRect.height].map((px) =>
      Math.round(px ?? 0),
    )
    if (!api || height === 0 || (width === api.width && height === api.height)) return
    api.layout(width, height)
    if (api.hasMaximizedGroup() || api.groups.length < 2) return
    for (const [id, extent] of extentsOf(layout.value, { width, height }, remPx()))
      api.getPanel(id)?.group.api.setSize(extent)
  })

  let listener: { dispose(): void } | undefined
  onScopeDispose(() => listener?.dispose())
  return {
    name,
    key,
    layout,
    onView,
    places: shallowReactive(new Map()),
    actionPlaces: shallowReactive(new Map()),
    keepSizes: () => takeChanges(true),
    attach(attached) {
      api = attached
      draw()
      listener = api.onDidLayoutChange(() => takeChanges())
    },
  }
}
