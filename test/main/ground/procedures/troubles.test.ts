import { describe, expect, it } from 'vitest'
import { listHazards } from '@main/ground/procedures/hazard-list'
import { htmlReport } from '@main/ground/procedures/reports/html'
import { jsonReport } from '@main/ground/procedures/reports/json'
import { junitReport } from '@main/ground/procedures/reports/junit'
import { terminalStep, terminalVerdict } from '@main/ground/procedures/reports/terminal'
import { startProcedure } from '@main/rehearsal/procedures'
import { ARRAYS } from '@shared/dictionary/hardware'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableToCsv } from '@shared/tables/table-file'
import { textFile } from '../../../support/files'
import { compileProcedure, runText } from '../../../support/procedure'
import { fly } from '../../../support/rehearsal'

const files = [
  textFile('reversed.csv', tableToCsv([...LAUNCH_TABLES.FRONT].reverse())),
  textFile('mislabelled.csv', `# BACK array\n${tableToCsv(LAUNCH_TABLES.FRONT)}`),
  textFile('back-as-front.csv', `# FRONT array\n${tableToCsv(LAUNCH_TABLES.BACK)}`),
  textFile(
    'both.csv',
    ARRAYS.map((array) => `# ${array} array\n${tableToCsv(LAUNCH_TABLES[array])}`).join('\n'),
  ),
  textFile('strict.proc', 'STRICT\nSEND SSPA_SET sspa=A mode=FRONT NOWAIT'),
]
const BLIND = 'SEND PAC_BYPASS_INDEX table=BACK index=100 NOWAIT\nWAIT 10'
const run = (text: string, options = {}) => runText(text, { files, toTheLastNews: true, ...options })
const warningsOf = ({ steps }) => steps.flatMap(({ warnings }) => warnings)
const tookS = ({ run }) => run.endS - run.startS

describe.each([
  ['a lost NOWAIT', 'FAULT UPLINK_DROP\nSEND NOOP NOWAIT', 2, 'unconfirmed'],
  ['a time tag erased by a reset', 'AT +10m SEND NOOP\nFAULT RESET\nWAIT 10m', 1, 'erased on board'],
  ['a time tag rejected at its time', 'AT +5m SEND SSPA_SET sspa=A mode=FRONT\nWAIT 5m', 1, 'rejected'],
  [
    'a last SEND with a wrong echo',
    'FAULT STUCK_BIT sspa=A bit=0 value=1\nFAULT STUCK_BIT sspa=A bit=1 value=0\nFAULT STUCK_BIT sspa=B bit=16 value=1\nSEND PAC_BYPASS_WORD word=0x02',
    4,
    'effect not seen',
  ],
  ['a table that fails its check', 'UPLOAD reversed.csv table=FRONT memory=RAM', 1, 'fails its check'],
  [
    'a good table whose file names the other array',
    'UPLOAD mislabelled.csv table=FRONT memory=RAM',
    1,
    'fails its check',
  ],
])('%s', (name, text, line, words) => {
  const links = name.includes('echo') ? ['hardline'] : ['instant', 'real']

  it.each(links)('is a warning in every report, on the %s link', (link) => {
    const result = run(text, { link })
    const report = { run: result.run, scenario: result.flight.rehearsal.scenario }
    expect(JSON.parse(jsonReport(report))).toMatchObject({
      passed: true,
      strict: false,
      warnings: [{ line, message: expect.stringContaining(words) }],
    })
    for (const shown of [junitReport(report), htmlReport(report), result.steps.map(terminalStep).join()])
      expect(shown).toContain(words)
    expect(terminalVerdict(report)).toMatch(/^PASSED: .*, with 1 warning$/)
  })

  it.each(links)('fails a strict run, on the %s link', (link) => {
    expect(run(text, { link, strict: true }).failure).toMatch(new RegExp(`^${line}: .*${words}`))
    expect(run(`STRICT\n${text}`, { link }).run.status).toBe('failed')
  })
})

describe('a strict run', () => {
  it.each(['instant', 'real'])('may take back its own time tags, on the %s link', (link) => {
    for (const eraser of [
      'SEND CDH_CANCEL_TAG tag=1',
      'SEND CDH_CLEAR_TAGS NOWAIT',
      'AT +5m SEND CDH_CLEAR_TAGS',
    ]) {
      const result = run(`STRICT\nAT +20m SEND NOOP\n${eraser}\nWAIT 20m`, { link })
      expect([result.failure, warningsOf(result)], eraser).toEqual([
        null,
        [expect.stringContaining('removed it')],
      ])
    }
  })

  it('fails on a time tag that someone else erased, whatever it has cancelled itself', () => {
    const { rehearsal } = fly()
    const text =
      'STRICT\nSEND CDH_CLEAR_TAGS\nAT +5m SEND NOOP\nAT +5m SEND NOOP\nSEND CDH_CANCEL_TAG tag=1\nWAIT 5m'
    const started = startProcedure(rehearsal, compileProcedure('p', text))
    for (let cycle = 0; cycle < 400; cycle++) {
      if (cycle === 60) rehearsal.ground.commanding.send({ name: 'CDH_CLEAR_TAGS', args: {} }, 'line')
      rehearsal.step()
    }
    expect(started.state.failure?.message).toMatch(/^line 4, .*CDH_CLEAR_TAGS removed it/)
  })

  it('waits at its end for what is in flight, where another ends at once', () => {
    const [strict, other] = [true, false].map((strict) =>
      run('SEND PAC_GNC NOWAIT', { link: 'real', strict }),
    )
    expect([strict.status, warningsOf(strict), strict.steps.length]).toEqual(['passed', [], 1])
    expect(Math.abs(tookS(strict) - 2 * strict.flight.read('DSN_LIGHT_TIME'))).toBeLessThan(3)
    expect([tookS(other), warningsOf(other)]).toEqual([0, []])
  })

  it('does not wait for a command that is stored for later', () => {
    const result = run('STRICT\nAT +1h SEND NOOP')
    expect([result.status, tookS(result), warningsOf(result)]).toEqual(['passed', 1, []])
  })

  it('stops at the first news of a trouble, and runs its ON FAIL', () => {
    const { steps, run: ended } = run(
      'STRICT\nON FAIL\nSEND PAC_GNC\nEND\nSEND SSPA_SET sspa=A mode=FRONT NOWAIT\nWAIT 2\nSEND NOOP',
    )
    expect(steps.map(({ text, status }) => `${text.slice(0, 12)} ${status}`)).toEqual([
      'SEND SSPA_SE passed',
      'WAIT 2 passed',
      'STRICT failed',
      'SEND PAC_GNC passed',
    ])
    expect([ended.status, ended.stepCount, ended.canGoOn]).toEqual(['failed', 5, false])
  })

  it('lets a blind command be in doubt until the link is back, and keeps hazards as warnings', () => {
    const result = run(`STRICT\n${BLIND}\nSEND BUS_SELECT bus=B NOWAIT\nWAIT 5m\nSEND PAC_GNC NOWAIT`)
    expect([result.failure, warningsOf(result)]).toEqual([null, [expect.stringContaining('telemetry stops')]])
  })

  it('fails if it ends blind, and soon', () => {
    const result = run(`STRICT\n${BLIND}`)
    expect([result.failure, tookS(result)]).toEqual([
      expect.stringMatching(/^2: STRICT: line 2.*unconfirmed/),
      50,
    ])
  })

  it("holds a called file's commands to its STRICT, and not the caller's", () => {
    expect(run('CALL strict').steps.at(-1)).toMatchObject({
      status: 'failed',
      called: { name: 'strict.proc' },
    })
    expect(run('FAULT UPLINK_DROP\nSEND NOOP NOWAIT\nWAIT 1m\nCALL ram-check').failure).toBeNull()
  })
})

it('a doubt at the end is a warning only until the news comes', () => {
  const { run: ended, flight } = runText('SEND PAC_GNC NOWAIT', { link: 'real' })
  expect([warningsOf(ended), ended.awaitsNews]).toEqual([
    [expect.stringContaining('not known (queued)')],
    true,
  ])
  flight.run(300)
  expect([warningsOf(ended), ended.awaitsNews, ended.state.warningCount]).toEqual([[], false, 0])
})

it("does not call a NOWAIT sent while it waits in the station's queue", () => {
  const { steps, flight } = runText('SCENARIO dsn-pass\nSEND NOOP NOWAIT', { link: 'real' })
  flight.run(10)
  expect(flight.ground.commanding.records).toMatchObject([{ status: 'queued' }])
  expect(steps[0]?.message).toMatch(/^put in the station's queue/)
})

describe("the table's check", () => {
  const upload = 'UPLOAD reversed.csv table=FRONT memory=RAM'
  const hazards = (text: string) => listHazards(fly().ground, compileProcedure('p', text, files).steps)

  it('is in the list of hazards', () => {
    expect(hazards(upload)).toMatchObject([
      { line: 1, consequence: expect.stringContaining('fails its check') },
    ])
    expect(hazards(`STRICT\n${upload}`)[0]?.consequence).toContain('send none of it')
    expect(hazards(`${upload} UNCHECKED`)).toEqual([])
  })

  it('holds a file to the array that it names, also when the step computes its own', () => {
    const mislabelled = 'UPLOAD mislabelled.csv table=FRONT memory=RAM'
    expect(hazards(mislabelled)[0]?.consequence).toContain('for the BACK array, not the FRONT')
    expect(hazards(`${mislabelled} UNCHECKED`)).toEqual([])
    for (const array of ARRAYS) expect(hazards(`UPLOAD both.csv table=${array} memory=RAM`)).toEqual([])
    const computed = run('STRICT\nLET side = GNC_TABLE\nUPLOAD back-as-front.csv table=$side memory=RAM')
    expect(computed.steps[1]?.warnings).toEqual([
      expect.stringContaining('for the FRONT array, not the BACK'),
    ])
    expect(computed.flight.ground.commanding.records).toEqual([])
  })

  it('lets nothing go under STRICT, unless the step is UNCHECKED', () => {
    expect(run(`STRICT\n${upload}`).flight.ground.commanding.records).toEqual([])
    expect(run(`STRICT\n${upload} UNCHECKED`).steps).toMatchObject([
      { status: 'passed', warnings: [], message: expect.stringContaining('not checked') },
    ])
  })

  it('is in the result of a table that passes it', () => {
    expect(run('UPLOAD CALIBRATION table=BACK memory=RAM').steps[0]?.message).toContain('All 121 entries')
  })
})

describe('an UNCHECKED command', () => {
  it.each([
    'PAC_BYPASS_INDEX table=BACK index=200 UNCHECKED EXPECT REJECTED',
    'XPDR_SET_RATE bps=0 EXPECT REJECTED UNCHECKED',
    'GNC_ROTATE_Z rate=1e300 EXPECT REJECTED UNCHECKED',
    'TBL_DATA first=0 count=17 words=00 EXPECT REJECTED UNCHECKED',
  ])('%s is rejected by the spacecraft, with no hazard', (text) => {
    const result = run(`STRICT\nSEND ${text}\nCHECK CDH_REJECTED == 1`)
    expect([result.failure, warningsOf(result)]).toEqual([null, []])
  })

  it.each(['index=256', 'index=-1', 'index=1.5'])('must still fit %s in its field', (pair) => {
    expect(() => run(`SEND PAC_BYPASS_INDEX table=BACK ${pair} UNCHECKED`)).toThrow('from 0 to 255')
  })
})
