import type { RunStatus, StepResult } from '../procedure/results'

export const MAX_PROCEDURE_NAME_LENGTH = 80
export const MAX_ATTACHED_FILES = 20
/** All of one procedure's files together, so that with its text they fit in a message. */
export const MAX_ATTACHED_BYTES = 1_000_000
export const RUN_ACTIONS = ['pause', 'resume', 'step', 'answer', 'abort'] as const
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

export interface RunView {
  id: string
  name: string
  status: RunStatus
  prompt: string | null
  stepsBegun: number
  stepCount: number
  recordCount: number
  /** When this rises, a step that had ended has changed. */
  lateWarningCount: number
  /** The step in hand, or else the last. */
  current: StepResult | null
  /** Where a paused run will go on. */
  nextLine: number | null
}
