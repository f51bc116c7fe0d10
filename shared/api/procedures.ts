import type { RunStatus, StepResult } from '../procedure/results'

export const MAX_PROCEDURE_NAME_LENGTH = 80
export const MAX_ATTACHED_FILES = 20
/** All of one procedure's files together, so that with its text they fit in a message. */
export const MAX_ATTACHED_BYTES = 1_000_000
export const RUN_ACTIONS = ['pause', 'resume', 'step', 'answer', 'abort', 'retry', 'skip'] as const
export type RunAction = (typeof RUN_ACTIONS)[number]
export const REPORT_FORMATS = ['html', 'json', 'junit'] as const
export type ReportFormat = (typeof REPORT_FORMATS)[number]

export interface LibraryEntry {
  name: string
  shipped: boolean
  summary: string
}

export interface ProcedureCheck {
  /** Line 0 is the file as a whole. */
  problems: { line: number; reason: string }[]
  stepCount: number
}

/** One kind of hazard on one line, however often a loop repeats it. */
export interface ListedHazard {
  key: string
  line: number
  /** The first step that has it. */
  text: string
  consequence: string
  count: number
}

/** What the operator must settle before the start: first the scenario, and then the hazards there. */
export interface StartQuestion {
  hazards: ListedHazard[]
  /** The procedure's SCENARIO, if that is not this rehearsal's and could be started. */
  otherScenario: string | null
}

/** One file of the call stack, and its `$names` as they stand. */
export interface StackEntry {
  name: string
  line: number
  values: Record<string, string>
}

/** All of a run but its steps and rows. */
export interface RunState {
  name: string
  /** The name of the script that started it. */
  by?: string
  status: RunStatus
  /** What it is waiting for between steps, or what cut it off. */
  note: string | null
  isStrict: boolean
  params: Record<string, string>
  startS: number
  /** Null while it is under way. */
  endS: number | null
  prompt: string | null
  stepsBegun: number
  stepCount: number
  passedCount: number
  warningCount: number
  recordCount: number
  /** When this changes, a step that had ended has changed. */
  lateWarningCount: number
  /** The step in hand, or else the last. */
  current: StepResult | null
  /** The step that made it fail. */
  failure: StepResult | null
  /** Whether that step can be retried or skipped. */
  canGoOn: boolean
  /** Where a paused run will go on. */
  nextLine: number | null
  /** Innermost first. Empty once it has passed. */
  stack: StackEntry[]
}

export interface RunView extends RunState {
  id: string
}

export type RunSummary = Pick<RunView, 'id' | 'name' | 'status' | 'startS' | 'warningCount'>

export interface RunsView {
  /** The latest, as it stood at the moment on view. */
  procedure: RunView | null
  /** Those of this attempt up to that moment, newest first. */
  kept: RunSummary[]
  /** The one that is going on now, even behind a replay. */
  underWay: RunView | null
  /** Single steps: the operator's newest, the newest from a script, and any still under way. */
  typed: RunView[]
}
