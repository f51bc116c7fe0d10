import { asPart, atOnce, mapping, type Sliced } from '@shared/input/sliced'
import { formatIso } from '@shared/time/utc'
import type { RunReport } from './summary'

const FORMAT_VERSION = 1

/** Of the run as it stands when this begins. `note` stands in for the run's own, where more is known of what it waits for. */
export function* writingJsonReport({
  run,
  scenario,
  trouble,
  note = run.note,
}: RunReport & { note?: string | null }): Sliced<string> {
  const [steps, records] = [run.steps.map((step) => ({ ...step })), [...run.records]]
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
    steps: yield* asPart(
      0,
      0.7,
      mapping(steps, ({ line, called, text, status, message, resolution, startS, endS }) => {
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
    ),
    records: yield* asPart(
      0.7,
      1,
      mapping(records, ({ timeS, values }) => ({ time: formatIso(timeS), ...values })),
    ),
  }
  return `${JSON.stringify(report, null, 1)}\n`
}

export const jsonReport = (...given: Parameters<typeof writingJsonReport>): string =>
  atOnce(writingJsonReport(...given))
