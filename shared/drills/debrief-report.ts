/** The debrief as one self-contained HTML file. */
import { facts, html, reportPage, status, table, type Html } from '../report/html'
import { reportPlot } from '../report/plot'
import { formatClock, formatDuration, formatUtc } from '../time/utc'
import { comparisons, describeOutcome, LANES, type Debrief, type Performance } from './debrief'
import { describeScore, OBJECTIVE_STATES, type ObjectiveView } from './objective'
import { paragraphsOf } from './paragraphs'

const prose = (text: string): Html[] => paragraphsOf(text).map((paragraph) => html`<p>${paragraph}</p>`)

export function debriefReport(debrief: Debrief): string {
  const { startS, endS, operator, model, timeline } = debrief
  const outcome = (objective: ObjectiveView | undefined): Html | undefined =>
    objective && status(OBJECTIVE_STATES[objective.state].level, describeOutcome(objective, startS))
  const minutes = ({ link }: Performance): [number, number | null][] =>
    link.power.map(([timeS, dbm]) => [(timeS - startS) / 60, dbm])
  const since = (timeS: number | null): string => (timeS === null ? '—' : formatDuration(timeS - startS))

  const summary = facts([
    ['Result', describeScore(operator.objectives)],
    ['Flown', `${formatUtc(startS)}, for ${formatDuration(endS - startS)}`],
    ['Seed', debrief.seed],
    ['Hints taken', debrief.hintsTaken],
  ])
  const objectives = table(
    ['Objective', 'Deadline', 'You', 'Model solution'],
    operator.objectives.map((own, at) => [
      own.reason ? `${own.text} (not met: ${own.reason})` : own.text,
      since(own.deadlineS),
      outcome(own),
      outcome(model.objectives[at]),
    ]),
  )
  const faults = table(
    ['Fault', 'What happened', 'At', 'First in telemetry'],
    debrief.faults.map(({ text, timeS, shownS }, at) => [at + 1, text, since(timeS), since(shownS)]),
  )
  const power = reportPlot({
    title: 'Received power',
    xLabel: 'Minutes into the drill',
    yLabel: 'dBm',
    series: [
      { label: 'You', points: minutes(operator), style: 'line' },
      { label: 'Model solution', points: minutes(model), style: 'line' },
    ],
  })
  const moments = table(
    ['UTC', 'Elapsed', ...Object.values(LANES)],
    timeline.map(({ timeS, lane, level, text }) => [
      formatClock(timeS),
      since(timeS),
      ...Object.keys(LANES).map((column) => column === lane && status(level, text)),
    ]),
  )
  return reportPage(`Debrief: ${debrief.title}`, [
    summary,
    html`<h2>Briefing</h2>`,
    prose(debrief.briefing),
    html`<h2>Objectives</h2>`,
    objectives,
    debrief.faults.length > 0 && [html`<h2>Hidden faults</h2>`, faults],
    html`<h2>Against the model solution</h2>`,
    table(['Measure', 'You', 'Model solution', 'Difference'], comparisons(debrief)),
    power,
    html`<h2>Timeline</h2>`,
    moments,
    debrief.lesson !== '' && [html`<h2>Lesson</h2>`, prose(debrief.lesson)],
    html`<h2>Model solution</h2>`,
    debrief.solutionFailure !== null &&
      html`<p>${status('serious', `It failed: ${debrief.solutionFailure}`)}</p>`,
    html`<pre><code>${debrief.solutionText}</code></pre>`,
  ])
}
