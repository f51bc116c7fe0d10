/** The panels and workspaces that the features declare. Nothing is gathered until they have all loaded. */
import { createGlobalState } from '@vueuse/core'
import { kindIdOf, type Layout } from '@shared/workspaces/layout'
import { partsOf } from '../shell/features'
import type { View, Workspace } from '../shell/parts'
import StaleBadge from '../telemetry/StaleBadge.vue'

export const allKinds = createGlobalState((): View[] => [
  ...partsOf(({ screens }) => screens).map((screen) => ({ hasOwnCards: true, ...screen })),
  ...partsOf(({ operateViews }) => operateViews).map((view) => ({ status: StaleBadge, ...view })),
  ...partsOf(({ operateSide }) => operateSide),
  ...partsOf(({ panels }) => panels),
  ...partsOf(({ dockTabs }) => dockTabs),
])

export const shippedWorkspaces = createGlobalState((): Workspace[] =>
  partsOf(({ workspaces = [], screens = [] }) => [
    ...workspaces,
    ...screens.map((screen) => ({ ...screen, layout: () => ({ panels: [screen.id] }) })),
  ]),
)

export const shippedDock = (): Layout => ({ panels: partsOf(({ dockTabs }) => dockTabs).map(({ id }) => id) })

export const isAvailable = (part: View | Workspace | undefined): boolean =>
  part !== undefined && (part.isAvailable?.() ?? true)

/** Undefined for one from a newer Boresight. */
export const kindOf = (panelId: string): View | undefined =>
  allKinds().find(({ id }) => id === kindIdOf(panelId))

export const newTag = (): string => crypto.randomUUID().slice(0, 8)
