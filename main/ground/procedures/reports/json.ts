import { formatIso } from '@shared/time/utc'
import type { RunReport } from './summary'

const FORMAT_VERSION = 1

/** `note` stands in for the run's own, where more is known of what it waits for. */
export function jsonReport({
  run,
  scenario,
  trouble,
  note = run.note,
}: RunReport & { note?: string | null }): string {
  const report = {
    passed: run.status === 'passed' && trouble === undefined,
    version: FORMAT_VERSION,
    status: run.status,
    error: trouble,
    note: note ?? undefined,
    procedure: run.name,
    strict: run.isStrict,
    set: run.params,
    scenario: scenario.name,
    link: scenario.link,
    seed: scenario.seed,
    start: formatIso(run.startS),
    end: formatIso(run.endS),
    stepCount: run.stepCount,
    warnings: run.steps.flatMap(({ line, called, warnings }) =>
      warnings.map((message) => ({ line, file: called?.name, message })),
    ),
    steps: run.steps.map(({ line, called, text, status, message, resolution, startS, endS }) => {
      return {
        line,
        file: called?.name,
        text,
        status,
        message,
        resolution,
        start: formatIso(startS),
        end: formatIso(endS),
      }
    }),
    records: run.records.map(({ timeS, values }) => ({ time: formatIso(timeS), ...values })),
  }
  return `${JSON.stringify(report, null, 1)}\n`
}
