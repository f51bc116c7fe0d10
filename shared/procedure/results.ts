/** What a run leaves behind. Times are the ground's. */
import type { StatusLevel } from '../dictionary/events'
import type { Value } from '../dictionary/fields'
import type { ParameterName } from '../dictionary/telemetry'
import { formatGrouped } from '../text/numbers'

export type StepStatus = 'running' | 'passed' | 'failed' | 'aborted'

export interface StepResult {
  line: number
  /** With each loop's value put in. */
  text: string
  status: StepStatus
  /** What it saw, or why it failed. */
  message: string
  /** Its command's hazards, as telemetry showed them when it was sent, and what went wrong afterwards. */
  warnings: string[]
  startS: number
  endS: number
}

export interface RecordedRow {
  timeS: number
  /** Null for a stale or invalid value. */
  values: Partial<Record<ParameterName, Value | null>>
}

/** `stopped` is a run cut off by a rewind or by another rehearsal. */
export type RunStatus = 'running' | 'paused' | 'aborting' | 'passed' | 'failed' | 'aborted' | 'stopped'

export const RUN_LEVELS: Record<RunStatus, StatusLevel> = {
  running: 'standby',
  paused: 'caution',
  aborting: 'serious',
  passed: 'normal',
  failed: 'critical',
  aborted: 'serious',
  stopped: 'off',
}

export const isUnderWay = (status: RunStatus): boolean =>
  status === 'running' || status === 'paused' || status === 'aborting'

export interface RunResults {
  name: string
  status: RunStatus
  startS: number
  endS: number
  /** How many steps the procedure has, whether they ran or not. */
  stepCount: number
  /** Those that were begun. */
  steps: readonly StepResult[]
  records: readonly RecordedRow[]
  /** The warnings that were added to steps after those had ended. */
  lateWarnings: readonly { step: StepResult; warning: string }[]
}

export const counted = (count: number, noun: string): string =>
  `${formatGrouped(count)} ${noun}${count === 1 ? '' : 's'}`

export const levelOfStep = ({ status, warnings }: StepResult): StatusLevel =>
  status === 'passed' && warnings.length > 0 ? 'caution' : RUN_LEVELS[status]
