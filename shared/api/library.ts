import type { ArrayName } from '../dictionary/hardware'
import type { Scenario } from '../records/scenario'
import type { ArrayCalibration } from '../tables/calibration'

/** The folders of the data folder that hold people's work. */
export const SHELVES = ['procedures', 'tables', 'scenarios', 'drills', 'workspaces', 'displays'] as const
export type Shelf = (typeof SHELVES)[number]
/** How long a deleted document, or an earlier version of one, is kept. */
export const KEPT_DAYS = 30

export interface Deleted {
  id: string
  shelf: Shelf
  name: string
  /** By the computer's clock. */
  deletedS: number
}

export interface DataFolderView {
  path: string
  /** Each changes when a file on its shelf does. */
  revisions: Record<Shelf, string>
  /** The newest first. */
  deleted: Deleted[]
}

export interface SavedCalibration {
  /** From the data folder. */
  path: string
  name: string
  /** Null if the file does not say. */
  array: ArrayName | null
  sticks: ArrayCalibration
  savedS: number
  /** What had to be inferred or passed over in reading its file. */
  account: string[]
}

export interface SavedScenario {
  path: string
  scenario: Scenario
}
