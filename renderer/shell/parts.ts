/** What a feature adds to the shell. Each feature's folder exports one of these from its `feature.ts`. */
import type { Component } from 'vue'
import type { Layout } from '@shared/workspaces/layout'

export interface Part {
  /** Lower comes first. */
  order: number
  /** Use `defineAsyncComponent` for one that is not on the first screen. */
  component: Component
}

/** A kind of panel. It is mounted only while it is in sight, so a hidden one neither draws nor subscribes. */
export interface View extends Part {
  /** In lower case, with hyphens. Saved workspaces hold it, so it never changes. */
  id: string
  title: string
  /** A small mark beside the title, such as a count. */
  badge?: Component
  /** In its header, before what it puts there itself through `PanelActions`. */
  status?: Component
  isAvailable?: () => boolean
  /** It draws its own titled cards, so it gets no frame, and shows a tab only beside other panels. */
  hasOwnCards?: boolean
  /** There may be any number of it. Each keeps its own settings, through `usePanelSettings`. */
  isRepeatable?: boolean
  /** The title of one with these settings. They come from a file, and may be anything. */
  titleFor?: (settings: unknown) => string | undefined
}

/** A panel that is also a workspace, which it fills. */
export interface Screen extends View {
  icon: Component
}

/** Panels laid out for one job, with a button on the rail. */
export interface Workspace {
  id: string
  title: string
  icon: Component
  order: number
  badge?: Component
  isAvailable?: () => boolean
  /** Panels that do not exist, or are not available, are left out. */
  layout: () => Layout
  /** In the place of the dock that the others share. */
  dock?: () => Layout
  /** What its panels start with, by their ids in the layout, as in `live-plots#power`. */
  settings?: Record<string, unknown>
}

export interface Banner extends Part {
  mainWindowOnly?: boolean
}

export interface Shortcut {
  /** As shown in the help: `Alt+L`, `/`, `F1`. A key without Alt is ignored while the operator types. */
  keys: string
  description: string
  run: () => unknown
}

/** Status items from this order on are at the far end of the bar. */
export const FAR_END_ORDER = 50

export interface Feature {
  workspaces?: Workspace[]
  /** Those that start in none of the places below: a workspace names them, or the operator adds them. */
  panels?: View[]
  screens?: Screen[]
  dockTabs?: View[]
  /** Beside the beam, in the middle of the Operate screen. */
  operateViews?: View[]
  /** Down the right of the Operate screen. Those without a height share what the rest leave. */
  operateSide?: (View & { heightRem?: number })[]
  /** At the foot of the dock. */
  dockFoot?: Part[]
  /** In the status bar: below 50 before the clock, and from 50 at the far end. */
  statusItems?: Part[]
  /** RailButtons, below the screens. */
  railItems?: Part[]
  /** Across the window, under the status bar. */
  banners?: Banner[]
  /** Always mounted: each shows its dialog when its store says so. */
  overlays?: Part[]
  /** Stores that start with the shell, so that the first page is drawn once, with their views in it. */
  earlyStores?: (() => unknown)[]
  shortcuts?: Shortcut[]
  /** By the names that the desktop's menu sends. */
  actions?: Record<string, () => unknown>
  /** Takes a file that was dropped on the window or opened from the menu. */
  files?: {
    extensions: string[]
    /** By its content, whatever its name. */
    recognises?: (file: File) => Promise<boolean>
    open: (file: File) => unknown
  }[]
}
