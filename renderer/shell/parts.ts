/** What a feature adds to the shell. Each feature's folder exports one of these from its `feature.ts`. */
import type { Component } from 'vue'

export interface Part {
  /** Lower comes first. */
  order: number
  /** Use `defineAsyncComponent` for one that is not on the first screen. */
  component: Component
}

/** Only the chosen one is mounted, so a hidden view neither draws nor subscribes. */
export interface View extends Part {
  id: string
  title: string
  /** A small mark beside the title, such as a count. */
  badge?: Component
  isAvailable?: () => boolean
}

export interface Screen extends View {
  icon: Component
}

export interface Shortcut {
  /** As shown in the help: `Alt+L`, `/`, `F1`. A key without Alt is ignored while the operator types. */
  keys: string
  description: string
  run: () => unknown
}

export interface Feature {
  screens?: Screen[]
  dockTabs?: View[]
  /** Beside the beam, in the middle of the Operate screen. */
  operateViews?: View[]
  /** Down the right of the Operate screen. */
  operateSide?: Part[]
  /** At the foot of the dock. */
  dockFoot?: Part[]
  /** In the status bar: below 50 before the clock, and from 50 at the far end. */
  statusItems?: Part[]
  /** RailButtons, below the screens. */
  railItems?: Part[]
  /** Across the window, under the status bar. */
  banners?: Part[]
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
