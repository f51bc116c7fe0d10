import { counted, type RunResults, type StepResult } from '@shared/procedure/results'
import type { Scenario } from '@shared/records/scenario'
import { formatGrouped } from '@shared/text/numbers'
import { formatDuration } from '@shared/time/utc'

export interface RunReport {
  run: RunResults
  scenario: Scenario
  /** What went wrong around the run, such as a full disk. With this it is no pass, whatever its steps did. */
  trouble?: string | undefined
}

/** The step at which a run ended early. */
export function stoppingStep({ steps }: RunResults): StepResult | undefined {
  const last = steps.at(-1)
  return last?.status === 'passed' ? undefined : last
}

/** `12 of 40 steps passed in 3:05 of simulated time, with 1 warning` */
export function summarise({ steps, stepCount, startS, endS }: RunResults): string {
  const passed = steps.filter(({ status }) => status === 'passed').length
  const warnings = steps.reduce((sum, step) => sum + step.warnings.length, 0)
  const share = `${formatGrouped(passed)} of ${counted(stepCount, 'step')} passed`
  const caveat = warnings > 0 ? `, with ${counted(warnings, 'warning')}` : ''
  return `${share} in ${formatDuration(endS - startS)} of simulated time${caveat}`
}
