import { isFailure, type RunResults, type StepResult } from '@shared/procedure/results'
import type { Scenario } from '@shared/records/scenario'
import { counted, formatGrouped } from '@shared/text/numbers'
import { formatDuration } from '@shared/time/utc'

export interface RunReport {
  run: RunResults
  scenario: Scenario
  /** What went wrong around the run, such as a full disk. With this it is no pass, whatever its steps did. */
  trouble?: string | undefined
}

/** The step that made a run fail, or at which it was cut short. */
export function stoppingStep({ steps }: RunResults): StepResult | undefined {
  const last = steps.at(-1)
  const failure = steps.find((step) => isFailure(step) && !step.resolution) ?? steps.findLast(isFailure)
  return failure ?? (last?.status === 'passed' ? undefined : last)
}

export const countWarnings = ({ steps }: RunResults): number =>
  steps.reduce((sum, step) => sum + step.warnings.length, 0)

/** `12 of 40 steps passed in 3:05 of simulated time, with 1 warning` */
export function summarise(run: RunResults): string {
  const { steps, stepCount, startS, endS } = run
  const passed = steps.filter(({ status }) => status === 'passed').length
  const warnings = countWarnings(run)
  const share = `${formatGrouped(passed)} of ${counted(stepCount, 'step')} passed`
  const caveat = warnings > 0 ? `, with ${counted(warnings, 'warning')}` : ''
  return `${share} in ${formatDuration(endS - startS)} of simulated time${caveat}`
}
