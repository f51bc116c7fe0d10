/** The operator's desk as it stands, and the workspaces that are saved from it. */
import type { Layout } from './layout'

export const MAX_WORKSPACE_NAME_LENGTH = 40
/** Beside the main one. */
export const MAX_WINDOWS = 8

/** Where a window is, in the pixels of the whole desktop. */
export interface Place {
  x: number
  y: number
  width: number
  height: number
}

export interface SavedWorkspace {
  layout: Layout
  dock: Layout
  dockPx?: number
  windows: { layout: Layout; place?: Place }[]
  /** By panel. */
  settings: Record<string, unknown>
}

/** Only what differs from the shipped and saved workspaces. An area is a workspace, a dock or a further window. */
export interface Desk {
  /** The workspace to start on. */
  shown: string | null
  /** The saved workspace whose windows were opened last. */
  windowsOf: string | null
  /** By area, as are the next two. */
  layouts: Record<string, Layout>
  places: Record<string, Place>
  docksPx: Record<string, number>
  /** By panel. */
  settings: Record<string, unknown>
}

type Entries = 'layouts' | 'places' | 'docksPx' | 'settings'

/** Entry by entry, so that windows never undo each other's changes. Null removes one. */
export type DeskChange = Partial<Omit<Desk, Entries>> & {
  [Name in Entries]?: Record<string, Desk[Name][string] | null>
}

export const UNTOUCHED_DESK: Desk = {
  shown: null,
  windowsOf: null,
  layouts: {},
  places: {},
  docksPx: {},
  settings: {},
}

/** In the address of a further window, where it gives that window's area. */
export const WINDOW_PARAMETER = 'window'

export const isWindow = (area: string): boolean => /^window-[a-z0-9]+$/.test(area)

export const windowsOn = (desk: Desk): string[] => Object.keys(desk.layouts).filter(isWindow)

function merged<Value>(kept: Record<string, Value>, change?: Record<string, Value | null>): typeof kept {
  if (!change) return kept
  const entries = Object.entries({ ...kept, ...change })
  return Object.fromEntries(entries.filter((entry): entry is [string, Value] => entry[1] !== null))
}

export function changed(desk: Desk, change: DeskChange): Desk {
  const layouts = merged(desk.layouts, change.layouts)
  const places = Object.entries(merged(desk.places, change.places)).filter(([area]) => area in layouts)
  return {
    shown: change.shown === undefined ? desk.shown : change.shown,
    windowsOf: change.windowsOf === undefined ? desk.windowsOf : change.windowsOf,
    layouts,
    places: Object.fromEntries(places),
    docksPx: merged(desk.docksPx, change.docksPx),
    settings: merged(desk.settings, change.settings),
  }
}
