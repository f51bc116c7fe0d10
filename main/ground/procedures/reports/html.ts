import { isDerivedName } from '@shared/derived/names'
import { PARAMETERS } from '@shared/dictionary/telemetry'
import { formatValue } from '@shared/dictionary/values'
import { asPart, atOnce, mapping, type Sliced } from '@shared/input/sliced'
import { levelOfRun, placeOf, RUN_LEVELS, type RecordedRow, type StepResult } from '@shared/procedure/results'
import { code, facts, html, reportPage, status, table, type Content } from '@shared/report/html'
import { reportPlot } from '@shared/report/plot'
import { counted } from '@shared/text/numbers'
import { formatUtc } from '@shared/time/utc'
import { labelOf, recordedNames, recordedPlots } from './plots'
import { countWarnings, stoppingStep, summarise, type RunReport } from './summary'

/** A browser is slow with more. The JSON report has every row. */
const MAX_ROWS = 5000

const mark = (name: keyof typeof RUN_LEVELS, warningCount: number): Content =>
  html`<span style="white-space: nowrap">${status(levelOfRun({ status: name, warningCount }), name)}</span>`
const lineOf = (step: StepResult): Content => (step.called ? placeOf(step) : step.line)

function* section<Row>(
  title: string,
  headers: Content[],
  rows: readonly Row[],
  cellsOf: (row: Row) => Content[],
): Sliced<Content> {
  if (rows.length === 0) return null
  const cells = yield* mapping(rows.slice(-MAX_ROWS), cellsOf)
  const note =
    rows.length > MAX_ROWS &&
    html`<p>The last ${counted(MAX_ROWS, 'row')} of ${rows.length}; the JSON report has all.</p>`
  return html`<h2>${title}</h2>
    ${note}
    <div style="overflow-x: auto">${table(headers, cells)}</div>`
}

const moment = (timeS: number): Content => html`<span style="white-space: nowrap">${formatUtc(timeS)}</span>`

function recordSection(records: readonly RecordedRow[]): Sliced<Content> {
  const names = recordedNames(records)
  const headers = ['Time', ...names.map((name) => labelOf(name, records))]
  return section('Recorded values', headers, records, ({ timeS, values }) => [
    moment(timeS),
    ...names.map((name) => {
      const value = values[name]
      if (value === undefined || value === null) return value === null ? '—' : ''
      return isDerivedName(name) ? String(value) : formatValue(PARAMETERS[name], value)
    }),
  ])
}

function* stepSections(steps: readonly StepResult[]): Sliced<Content> {
  return [
    yield* asPart(
      0,
      0.2,
      section(
        'Warnings',
        ['Line', 'Step', 'Warning'],
        steps.flatMap((step) => step.warnings.map((warning) => ({ step, warning }))),
        ({ step, warning }) => [lineOf(step), code(step.text), status('caution', warning)],
      ),
    ),
    yield* asPart(
      0.2,
      1,
      section('Steps', ['Ended', 'Line', 'Step', 'Result', 'Detail'], steps, (step) => [
        moment(step.endS),
        lineOf(step),
        code(step.text),
        mark(step.status, step.warnings.length),
        step.message,
      ]),
    ),
  ]
}

/** Of the run as it stands when this begins, though it may go on. */
export function* writingHtmlReport({ run, scenario, trouble }: RunReport): Sliced<string> {
  const stop = stoppingStep(run)
  const settings = Object.entries(run.params).map(([name, value]) => `${name}=${value}`)
  const head = facts([
    [
      'Outcome',
      [
        trouble === undefined ? mark(run.status, countWarnings(run)) : status('critical', trouble),
        ` · ${summarise(run)}`,
        run.note && ` · ${run.note}`,
      ],
    ],
    ...(stop
      ? [
          [
            'Stopped at',
            [`${placeOf(stop)}: `, code(stop.text), stop.message && ` · ${stop.message}`],
          ] as const,
        ]
      : []),
    ['Settings', [run.isStrict ? 'strict' : 'not strict', ...settings].join(', ')],
    ['Scenario', `${scenario.name}, ${scenario.link} link, seed ${scenario.seed}`],
    ['Ran', `${formatUtc(run.startS)} to ${formatUtc(run.endS)}`],
  ])
  const [steps, records] = [run.steps.map((step) => ({ ...step })), [...run.records]]
  const recorded = recordedPlots(run)
  yield 0
  const plots = yield* asPart(0, 0.2, mapping(recorded, reportPlot))
  return reportPage(`Procedure report: ${run.name}`, [
    head,
    plots.length > 0 && [html`<h2>Plots</h2>`, plots],
    yield* asPart(0.2, 0.6, recordSection(records)),
    yield* asPart(0.6, 1, stepSections(steps)),
  ])
}

export const htmlReport = (report: RunReport): string => atOnce(writingHtmlReport(report))

export function notRunHtml(name: string, cause: string): string {
  return reportPage(`Procedure report: ${name}`, [
    facts([['Outcome', status('critical', `Not run: ${cause}`)]]),
  ])
}
