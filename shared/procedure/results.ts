/** What a run leaves behind. Times are the ground's. */
import type { DerivedName, SeriesName } from '../derived/names'
import type { StatusLevel } from '../dictionary/events'
import type { Value } from '../dictionary/fields'

export type StepStatus = 'running' | 'passed' | 'failed' | 'aborted'

export interface StepResult {
  line: number
  /** For a step of a called procedure: its name, and the line of the outermost CALL. `line` is then in that file. */
  called?: { name: string; fromLine: number }
  /** With each `$name`'s value put in. */
  text: string
  status: StepStatus
  /** What it saw, or why it failed. */
  message: string
  /** Its hazards, as telemetry showed them when it was sent, and what went wrong or stayed unknown afterwards. */
  warnings: string[]
  /** What the operator did when it had failed. */
  resolution?: 'retried' | 'skipped'
  startS: number
  endS: number
}

export interface RecordedRow {
  timeS: number
  /** Null for a stale or invalid value. */
  values: Partial<Record<SeriesName, Value | null>>
  /** Of its derived parameters, whose definitions may since have changed. */
  units?: Partial<Record<DerivedName, string>>
}

/** `stopped` is a run cut off by a rewind, a restart or another rehearsal. */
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
  /** What it is waiting for between steps, or what cut it off. */
  note: string | null
  isStrict: boolean
  /** The value of each PARAM. */
  params: Readonly<Record<string, string>>
  startS: number
  endS: number
  /** Those that were begun, and those still ahead when it ended. A branch that was not taken is left out. */
  stepCount: number
  /** Those that were begun. */
  steps: readonly StepResult[]
  records: readonly RecordedRow[]
}

export const levelOfStep = ({ status, warnings }: StepResult): StatusLevel =>
  status === 'passed' && warnings.length > 0 ? 'caution' : RUN_LEVELS[status]

export const levelOfRun = ({
  status,
  warningCount,
}: {
  status: RunStatus
  warningCount: number
}): StatusLevel => (status === 'passed' && warningCount > 0 ? 'caution' : RUN_LEVELS[status])

/** `line 3`, or `ram-check line 3` */
export const placeOf = ({ line, called }: Pick<StepResult, 'line' | 'called'>): string =>
  called ? `${called.name} line ${line}` : `line ${line}`

/** A failure that the operator made good by a retry does not count against the run. */
export const isFailure = ({ status, resolution }: StepResult): boolean =>
  status === 'failed' && resolution !== 'retried'
