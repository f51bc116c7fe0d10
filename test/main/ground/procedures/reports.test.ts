import { describe, expect, it } from 'vitest'
import { create } from 'xmlbuilder2'
import { htmlReport } from '@main/ground/procedures/reports/html'
import { junitReport } from '@main/ground/procedures/reports/junit'
import { recordedPlots } from '@main/ground/procedures/reports/plots'
import { terminalStep } from '@main/ground/procedures/reports/terminal'
import { runText } from '../../../support/procedure'

function reportOf(text: string) {
  const { run, flight } = runText(text)
  return { run, scenario: flight.rehearsal.scenario }
}

describe("a user's text", () => {
  const report = reportOf('PROMPT <script>"a" &lt; & ]]> \x1b[2J\nCHECK PAC_INDEX < 3\nWAIT 1')

  it('stays text in JUnit, which counts the failure', () => {
    const xml = junitReport(report)
    expect(xml).toContain('PROMPT &#60;script&#62;&#34;a&#34; &#38;lt; &#38; ]]&#62; \ufffd[2J')
    expect(create(xml).end({ format: 'object' })).toMatchObject({
      testsuites: {
        testsuite: {
          '@tests': '2',
          '@failures': '1',
          testcase: [{}, { failure: { '@message': 'PAC_INDEX is 45' } }],
        },
      },
    })
  })

  it('stays text in HTML, which loads nothing', () => {
    const page = htmlReport(report)
    expect(page).toContain('&#60;script&#62;')
    expect(page).toContain('PAC_INDEX is 45')
    expect(page).not.toMatch(/<script|src=|href=/)
  })

  it('cannot drive the terminal', () => {
    expect(report.run.steps.map(terminalStep).join()).not.toContain('\x1b')
  })
})

describe('plots', () => {
  const report = reportOf(`FOR i IN 43 45 47
    SEND PAC_BYPASS_INDEX table=BACK index=$i
    RECORD PAC_MODE PAC_INDEX DSN_RX_POWER GND_PREDICTED_POWER PAC_WORD GSE_STEER_ERROR
    END`)
  const plots = recordedPlots(report.run)

  it('share a unit, and leave out words, labels and values that never came', () => {
    expect(plots.map(({ title, series }) => [title, series.length])).toEqual([
      ['Predicted against received power', 2],
      ['Values in dBm against PAC_INDEX', 2],
      ['PAC_INDEX against time', 1],
      ['Values in dBm against time', 2],
    ])
    expect(htmlReport(report).match(/<svg/g)).toHaveLength(4)
  })

  it('put each value where it was recorded', () => {
    const pairs = report.run.records.map(({ values }) => [values.DSN_RX_POWER, values.GND_PREDICTED_POWER])
    expect(plots[0]?.series[0]?.points).toEqual(pairs)
    expect(plots[2]?.series[0]?.points).toEqual([
      [1, 43],
      [2, 45],
      [3, 47],
    ])
  })
})
