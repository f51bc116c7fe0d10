import { isDerivedName } from '@shared/derived/names'
import { PARAMETERS } from '@shared/dictionary/telemetry'
import { formatValue } from '@shared/dictionary/values'
import {
  counted,
  levelOfRun,
  placeOf,
  RUN_LEVELS,
  type RecordedRow,
  type StepResult,
} from '@shared/procedure/results'
import { code, facts, html, reportPage, status, table, type Content } from '@shared/report/html'
import { reportPlot } from '@shared/report/plot'
import { formatUtc } from '@shared/time/utc'
import { labelOf, recordedNames, recordedPlots } from './plots'
import { countWarnings, stoppingStep, summarise, type RunReport } from './summary'

/** A browser is slow with more. The JSON report has every row. */
const MAX_ROWS = 5000

const mark = (name: keyof typeof RUN_LEVELS, warningCount: number): Content =>
  html`<span style="white-space: nowrap">${status(levelOfRun({ status: name, warningCount }), name)}</span>`
const lineOf = (step: StepResult): Content => (step.called ? placeOf(step) : step.line)

function section(title: string, headers: Content[], rows: Content[][]): Content {
  if (rows.length === 0) return null
  const note =
    rows.length > MAX_ROWS &&
    html`<p>The last ${counted(MAX_ROWS, 'row')} of ${rows.length}; the JSON report has all.</p>`
  return html`<h2>${title}</h2>
    ${note}
    <div style="overflow-x: auto">${table(headers, rows.slice(-MAX_ROWS))}</div>`
}

const moment = (timeS: number): Content => html`<span style="white-space: nowrap">${formatUtc(timeS)}</span>`

function recordSection(records: readonly RecordedRow[]): Content {
  const names = recordedNames(records)
  const rows = records.map(({ timeS, values }) => [
    moment(timeS),
    ...names.map((name) => {
      const value = values[name]
      if (value === undefined || value === null) return value === null ? '—' : ''
      return isDerivedName(name) ? String(value) : formatValue(PARAMETERS[name], value)
    }),
  ])
  return section('Recorded values', ['Time', ...names.map((name) => labelOf(name, records))], rows)
}

function stepSections(steps: readonly StepResult[]): Content {
  return [
    section(
      'Warnings',
      ['Line', 'Step', 'Warning'],
      steps.flatMap((step) =>
        step.warnings.map((warning) => [lineOf(step), code(step.text), status('caution', warning)]),
      ),
    ),
    section(
      'Steps',
      ['Ended', 'Line', 'Step', 'Result', 'Detail'],
      steps.map((step) => [
        moment(step.endS),
        lineOf(step),
        code(step.text),
        mark(step.status, step.warnings.length),
        step.message,
      ]),
    ),
  ]
}

export function htmlReport({ run, scenario, trouble }: RunReport): string {
  const stop = stoppingStep(run)
  const settings = Object.entries(run.params).map(([name, value]) => `${name}=${value}`)
  const plots = recordedPlots(run).map(reportPlot)
  return reportPage(`Procedure report: ${run.name}`, [
    facts([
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
    ]),
    plots.length > 0 && [html`<h2>Plots</h2>`, plots],
    recordSection(run.records),
    stepSections(run.steps),
  ])
}

export function notRunHtml(name: string, cause: string): string {
  return reportPage(`Procedure report: ${name}`, [
    facts([['Outcome', status('critical', `Not run: ${cause}`)]]),
  ])
}
