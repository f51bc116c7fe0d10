import { formatIso } from '@shared/time/utc'
import type { RunReport } from './summary'

const FORMAT_VERSION = 1

export function jsonReport({ run, scenario, trouble }: RunReport): string {
  const report = {
    passed: run.status === 'passed' && trouble === undefined,
    version: FORMAT_VERSION,
    status: run.status,
    error: trouble,
    procedure: run.name,
    scenario: scenario.name,
    link: scenario.link,
    seed: scenario.seed,
    start: formatIso(run.startS),
    end: formatIso(run.endS),
    stepCount: run.stepCount,
    warnings: run.steps.flatMap(({ line, warnings }) => warnings.map((message) => ({ line, message }))),
    steps: run.steps.map(({ line, text, status, message, startS, endS }) => {
      return { line, text, status, message, start: formatIso(startS), end: formatIso(endS) }
    }),
    records: run.records.map(({ timeS, values }) => ({ time: formatIso(timeS), ...values })),
  }
  return `${JSON.stringify(report, null, 1)}\n`
}
