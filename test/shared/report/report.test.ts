import { expect, test } from 'vitest'
import { facts, html, reportPage, table } from '@shared/report/html'
import { reportPlot, type ReportSeries } from '@shared/report/plot'

const plot = (points: ReportSeries['points'], label = 'a') =>
  reportPlot({ title: label, xLabel: label, yLabel: label, series: [{ label, points, style: 'line' }] })
    .markup

test("a user's text stays text wherever it goes", () => {
  const text = '"><script>alert(1)</script>'
  const page = reportPage(text, [
    table([text], [[text]]),
    facts([[text, text]]),
    html`<p title="${text}"></p>`,
  ])
  expect(page + plot([[0, 0]], text)).not.toContain('<script')
  expect(page).toContain('&#34;&#62;&#60;script&#62;')
})

test('a plot spans its area, and breaks at a gap', () => {
  expect(
    plot([
      [0, 0],
      [1, 1],
      [2, null],
      [3, NaN],
      [4, 4],
      [6, 6],
    ]),
  ).toContain('d="M92 252L220 212M604 92L860 12"')
})

test.each([[[]], [[5, 5]], [[1e9, 1e9 + 1e-7]], [[Infinity, 1]]])(
  '%j gets a sane axis',
  (values: number[]) => {
    const markup = plot(values.map((value, at) => [at, value]))
    expect(markup).not.toMatch(/NaN|Infinity/)
    expect(markup.match(/text-anchor="end"/g)?.length).toBeGreaterThan(2)
  },
)
