import { describe, expect, it } from 'vitest'
import { listHazards } from '@main/ground/procedures/hazard-list'
import { junitReport } from '@main/ground/procedures/reports/junit'
import { startProcedure } from '@main/rehearsal/procedures'
import { textFile } from '../../../support/files'
import { compileProcedure, runText } from '../../../support/procedure'
import { fly } from '../../../support/rehearsal'

const lines = (text: string) => text.replaceAll('; ', '\n')
const FAIL = 'CHECK PAC_INDEX == 0'
const files = [
  textFile('steer.proc', lines('SCENARIO handover; PARAM to; SEND PAC_BYPASS_INDEX table=BACK index=$to')),
  textFile('guarded.proc', lines('PARAM want = 45; ON FAIL; PROMPT inner; END; CHECK PAC_INDEX == $want')),
  textFile('count.proc', lines('LET n = 9; PROMPT $n')),
]
const run = (text: string, options = {}) => runText(lines(text), { files, ...options })
/** The texts of the PROMPTs that ran, which mark the way that it took. */
const marksOf = ({ steps }) => steps.flatMap(({ text }) => /^PROMPT (.*)/.exec(text)?.[1] ?? []).join(' ')

it.each([
  ['IF PAC_INDEX == 45; PROMPT a; ELSE; PROMPT b; END; PROMPT c', 'a c'],
  ['IF PAC_INDEX != 45; PROMPT a; ELSE; PROMPT b; END; PROMPT c', 'b c'],
  ['IF PAC_INDEX == 45; ELSE; PROMPT b; END; PROMPT c', 'c'],
  ['IF 1 == 1; IF 1 == 2; PROMPT a; END; ELSE; PROMPT b; END; PROMPT c', 'c'],
  ['IF 1 == 1; IF 1 == 1; PROMPT a; ELSE; PROMPT b; END; ELSE; PROMPT c; END', 'a'],
  ['FOR s IN A B; IF $s == b; PROMPT $s; END; IF $s == XPDR_ACTIVE; PROMPT on; END; END', 'on B'],
  ['LET n = 0; FOR i FROM 1 TO 4; LET n = $n + $i; END; PROMPT $n', '10'],
  ['LET n = 1; CALL count; PROMPT $n', '9 1'],
  ['PARAM a = 2; PARAM b = ${a}5; PROMPT $b', '25'],
  ['ON FAIL; PROMPT never; END; PROMPT a', 'a'],
  ['PROMPT a; ON FAIL; PROMPT never; END', 'a'],
])('%s passes by %j', (text, marks) => {
  const result = run(text)
  expect([result.status, marksOf(result), result.run.stepCount]).toEqual([
    'passed',
    marks,
    result.steps.length,
  ])
})

it.each([
  [`${FAIL}; ON FAIL; PROMPT late; END`, ''],
  [`ON FAIL; PROMPT a; END; ${FAIL}; PROMPT never`, 'a'],
  [`ON FAIL; END; ${FAIL}; PROMPT never`, ''],
  [`ON FAIL; PROMPT a; END; ON FAIL; PROMPT b; END; ${FAIL}`, 'b a'],
  [`ON FAIL; PROMPT a; END; ON FAIL; ${FAIL}; PROMPT never; END; ${FAIL}`, 'a'],
  [`FOR i IN 1 2; ON FAIL; PROMPT $i; END; END; ${FAIL}`, '2'],
  [`IF 1 == 2; ON FAIL; PROMPT never; END; END; ${FAIL}`, ''],
  [`ON FAIL; IF 1 == 2; PROMPT never; END; END; ${FAIL}; PROMPT never`, ''],
  ['ON FAIL; PROMPT outer; END; CALL guarded want=1', 'inner outer'],
  [`CALL guarded; ${FAIL}`, ''],
  [`ON FAIL; CALL guarded; END; ${FAIL}`, ''],
  ['IF GSE_STEER_ERROR < 2 OR PAC_INDEX == 45; PROMPT a; ELSE; PROMPT b; END', ''],
])('%s fails by %j', (text, marks) => {
  const result = run(text)
  expect([result.status, marksOf(result)]).toEqual(['failed', marks])
})

it('an abort runs no ON FAIL', () => {
  const started = startProcedure(
    fly().rehearsal,
    compileProcedure('p', lines('ON FAIL; WAIT 0; END; WAIT 9')),
  )
  started.abort()
  expect([started.status, started.steps.length]).toEqual(['aborted', 1])
})

it('a report names the called file, and the failure before the recovery', () => {
  const { run: ended, flight } = run('WAIT 0; CALL guarded want=1')
  expect(junitReport({ run: ended, scenario: flight.rehearsal.scenario })).toMatch(
    /failures="1".*name="guarded.proc line 5: CHECK PAC_INDEX == 1"/s,
  )
  expect(ended.state.failure?.called).toEqual({ name: 'guarded.proc', fromLine: 2 })
})

describe('a computed value', () => {
  it('stands for an argument, through a CALL too, and for a duration', () => {
    const { failure, steps } = run('LET i = PAC_INDEX - 2; CALL steer to=$i; CHECK PAC_INDEX == $i; WAIT $i')
    expect([failure, steps[1]?.text]).toEqual([null, 'SEND PAC_BYPASS_INDEX table=BACK index=43'])
    expect(steps[3].endS - steps[3].startS).toBe(43)
  })

  it('may be a label, or the delay of a time tag', () => {
    const text = 'LET was = BUS_ACTIVE; LET s = 20; SEND BUS_SELECT bus=B; AT +$s SEND BUS_SELECT bus=$was'
    expect(run(`${text}; WAIT 19; CHECK BUS_ACTIVE == $was`).failure).toBeNull()
  })

  it.each([
    ['LET i = PAC_INDEX * 3; CALL steer to=$i', '0 to 120, not "135"'],
    ['LET i = PAC_INDEX / 2; CALL steer to=$i', 'a whole number'],
    ['LET s = -PAC_INDEX; WAIT $s', 'not a duration'],
    ['LET i = 1 / (PAC_INDEX - 45)', 'PAC_INDEX is 45: it divides by zero'],
    ['CHECK PAC_INDEX != 1 / CDH_RESETS', 'divides by zero'],
    ['LET i = GSE_STEER_ERROR', 'unknown: GSE_STEER_ERROR is not measured'],
    ['IF 1 == 2; LET i = 1; END; CALL steer to=$i', '$to has no value'],
  ])('fails %s, and nothing is sent', (text, message) => {
    const { failure, flight } = run(text)
    expect([failure, flight.ground.commanding.records]).toEqual([expect.stringContaining(message), []])
  })

  it('has its hazards judged when it is sent', () => {
    expect(run('LET i = 100; CALL steer to=$i').steps[1]?.warnings).toEqual([
      expect.stringContaining('telemetry stops'),
    ])
  })
})

describe('a held check', () => {
  const blip = 'AT +10 SEND BUS_SELECT bus=B NOWAIT; AT +11 SEND BUS_SELECT bus=A NOWAIT'

  it('passes only once its time is up', () => {
    expect(run(`${blip}; CHECK BUS_ACTIVE == A FOR 9`).steps[2]?.message).toBe(
      'held for 0:09, BUS_ACTIVE is A',
    )
  })

  it.each([10, 60])('fails on one bad sample within %i s', (seconds) => {
    expect(run(`${blip}; CHECK BUS_ACTIVE == A FOR ${seconds}`).failure).toContain(
      'after 0:10, BUS_ACTIVE is B',
    )
  })

  it('is unknown through an outage', () => {
    const { failure } = run('AT +5 SEND XPDR_SELECT transponder=B; CHECK PAC_MODE == GNC FOR 1m')
    expect(failure).toContain('unknown: PAC_MODE is stale')
  })
})

it("WAIT UNTIL a time goes by the ground's clock, and a past one passes at once", () => {
  const { steps } = run('WAIT UNTIL 2004-298T12:01:00; WAIT UNTIL 2004-10-24 12:00Z; WAIT UNTIL 2100-001', {
    link: 'real',
  })
  expect(steps.map(({ status, startS, endS }) => `${status} ${endS - startS}`)).toEqual([
    'passed 60',
    'passed 0',
    'failed 0',
  ])
})

it('WAIT UNTIL is content with one side of an OR', () => {
  expect(run('WAIT UNTIL GSE_STEER_ERROR < 2 OR PAC_INDEX == 45 TIMEOUT 1').failure).toBeNull()
})

describe('the list of hazards', () => {
  const listed = (text: string) =>
    listHazards(fly().ground, compileProcedure('p', lines(text), files).steps).map(({ key }) => key)
  const off = (sspa: string) => `SEND SSPA_SET sspa=${sspa} mode=OFF`

  it.each([
    [`IF PAC_INDEX == 1; ${off('A')}; ELSE; ${off('B')}; END`, []],
    [`IF PAC_INDEX == 1; ${off('A')}; END; IF PAC_INDEX == 2; ELSE; ${off('B')}; END`, ['6 LAST_SSPA']],
    ['IF 1 == 2; SEND CDH_RESET; END', []],
    ['ON FAIL; SEND CDH_RESET; END; WAIT 1', ['2 RESET']],
    ['CALL steer to=100; CALL steer to=45', ['1 steer.proc 3 LOSES_LOCK']],
    ['LET i = 45; CALL steer to=$i; AT +$i SEND NOOP', ['2 steer.proc 3 COMPUTED']],
  ])('of %s', (text, keys) => expect(listed(text)).toEqual(keys))
})
