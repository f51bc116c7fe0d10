/** One test case to a step, timed in simulated seconds. */
import { create } from 'xmlbuilder2'
import { formatIso } from '@shared/time'
import type { RunReport } from './summary'

/** XML 1.0 cannot carry most control characters even escaped, and the builder takes `&lt;` as already escaped. */
const xmlText = (text: string): string =>
  text.replace(/[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd').replaceAll('&', '&amp;')

export function junitReport({ run, scenario }: RunReport): string {
  const name = xmlText(run.name)
  const failures = run.status === 'failed' ? 1 : 0
  const isCutShort = run.status !== 'passed' && run.status !== 'failed'
  const totals = {
    name,
    tests: run.steps.length + Number(isCutShort),
    failures,
    errors: Number(isCutShort),
    time: run.endS - run.startS,
  }
  const root = create({ version: '1.0', encoding: 'UTF-8' }).ele('testsuites', totals)
  const suite = root.ele('testsuite', { ...totals, timestamp: formatIso(run.startS).replace('Z', '') })
  const properties = suite.ele('properties')
  for (const [key, value] of Object.entries({
    scenario: scenario.name,
    link: scenario.link,
    seed: scenario.seed,
  })) {
    properties.ele('property', { name: key, value: xmlText(String(value)) })
  }
  for (const { line, text, status, message, warnings, startS, endS } of run.steps) {
    const test = suite.ele('testcase', {
      name: xmlText(`line ${line}: ${text}`),
      classname: name,
      time: endS - startS,
    })
    if (status === 'failed') {
      test
        .ele('failure', { message: xmlText(message) })
        .txt(xmlText(`${run.name}:${line}: ${text}: ${message}`))
    } else if (status !== 'passed') test.ele('skipped')
    if (warnings.length > 0)
      test.ele('system-out').txt(xmlText(warnings.map((text) => `warning: ${text}`).join('\n')))
  }
  if (isCutShort) {
    suite
      .ele('testcase', { name: 'the run ends', classname: name })
      .ele('error', { message: `the run is ${run.status}` })
  }
  return `${root.end({ prettyPrint: true })}\n`
}
