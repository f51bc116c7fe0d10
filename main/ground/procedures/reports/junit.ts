/** One test case to a step, timed in simulated seconds. */
import { isFailure, placeOf, type RunResults, type StepResult } from '@shared/procedure/results'
// HTML's numeric escapes are XML's too.
import { html as xml, type Html } from '@shared/report/html'
import { formatIso } from '@shared/time/utc'
import type { RunReport } from './summary'

/** XML 1.0 cannot carry these, even escaped. */
const FORBIDDEN = /[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

function testCase({ name }: RunResults, step: StepResult): Html {
  const { line, called, text, status, message, warnings, startS, endS } = step
  const inside = [
    isFailure(step) &&
      xml`<failure message="${message}">${called?.name ?? name}:${line}: ${text}: ${message}</failure>`,
    !isFailure(step) && status !== 'passed' && xml`<skipped/>`,
    warnings.length > 0 &&
      xml`<system-out>${warnings.map((warning) => `warning: ${warning}\n`)}</system-out>`,
  ]
  return xml`    <testcase name="${placeOf(step)}: ${text}" classname="${name}" time="${endS - startS}">${inside}</testcase>\n`
}

const errorCase = (name: string, cause: string): Html =>
  xml`    <testcase name="the run ends" classname="${name}"><error message="${cause}"/></testcase>\n`

export function notRunJunit(name: string, cause: string): string {
  const totals = xml`name="${name}" tests="1" failures="0" errors="1" time="0"`
  return xml`<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${totals}>
  <testsuite ${totals}>
${errorCase(name, cause)}  </testsuite>
</testsuites>
`.markup.replace(FORBIDDEN, '\ufffd')
}

export function junitReport({ run, scenario, trouble }: RunReport): string {
  const { name, status, steps, startS, endS } = run
  // Without a case of its own, a run that was cut short would look like a pass.
  const errors = trouble === undefined && (status === 'passed' || status === 'failed') ? 0 : 1
  const cutShort = errorCase(name, trouble ?? `the run is ${status}${run.note ? `: ${run.note}` : ''}`)
  const totals = xml`name="${name}" tests="${steps.length + errors}" failures="${steps.filter(isFailure).length}" errors="${errors}" time="${endS - startS}"`
  return xml`<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${totals}>
  <testsuite ${totals} timestamp="${formatIso(startS).replace('Z', '')}">
    <properties>
      <property name="scenario" value="${scenario.name}"/>
      <property name="link" value="${scenario.link}"/>
      <property name="seed" value="${scenario.seed}"/>
    </properties>
${steps.map((step) => testCase(run, step))}${errors > 0 && cutShort}  </testsuite>
</testsuites>
`.markup.replace(FORBIDDEN, '\ufffd')
}
