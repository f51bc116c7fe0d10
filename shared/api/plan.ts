import type { ArrayName } from '../dictionary/hardware'
import type { RunStatus, StepResult } from '../procedure/results'
import type { CommandRecord } from '../records/command'
import type { Timeline } from '../records/forecast'
import type { Finding, StepTimes } from '../records/review'

export const MAX_PLAN_ROWS = 500
export const PLAN_ROW_KINDS = ['command', 'upload', 'step'] as const

export interface RowTiming {
  /** It is held on the ground until then. Null to follow the row before at once. */
  sendS: number | null
  /** It is stored on board, to run then. Null to run on arrival. */
  storedS: number | null
}

/** One step of a plan. */
export interface Row extends RowTiming {
  id: number
  kind: (typeof PLAN_ROW_KINDS)[number]
  /** As on the command line, without AT, SEND or NOWAIT. */
  text: string
  /** Whether the next row waits for this command's answer. */
  awaits: boolean
  /** What an UPLOAD of a file sends. */
  words?: readonly number[] | undefined
  /** The array that the file said it was for. */
  statedArray?: ArrayName | undefined
}

export type RowView = Omit<Row, 'words' | 'statedArray'>

export interface ReleasedRow extends RowView {
  /** Null until it begins, and once the run has been cut off. */
  result: Pick<StepResult, 'status' | 'message' | 'startS' | 'endS'> | null
  record: CommandRecord | null
}

export interface ReleaseView {
  releasedS: number
  /** `stopped` after a rewind, a restart or another rehearsal. */
  status: RunStatus
  /** Why it failed. */
  failure: string | null
  /** Null if this console is not following it. */
  runId: string | null
  rows: ReleasedRow[]
}

export interface PlanView {
  rows: RowView[]
  /** The plan that was released last, until it is put away. A replay has none. */
  release: ReleaseView | null
  canUndo: boolean
  /** Why the plan's file cannot be read. */
  problem: string | null
}

export interface RowFinding extends Omit<Finding, 'line'> {
  rowId: number
  /** By which the operator approves it. */
  key: string
}

/** Of the released rows that have yet to leave, and then the plan's. */
export interface PlanReview {
  timeline: Timeline | null
  findings: RowFinding[]
  times: Record<number, StepTimes>
}
