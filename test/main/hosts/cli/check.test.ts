import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { boresight } from '../../../support/cli'
import { scratchFolder } from '../../../support/files'

function written(text: string, beside: Record<string, string> = {}) {
  const folder = scratchFolder()
  for (const [name, content] of Object.entries({ ...beside, 'a.proc': text }))
    writeFileSync(join(folder, name), content)
  return join(folder, 'a.proc')
}

async function check(path: string, ...flags: string[]) {
  const { stdout, status } = await boresight('check', path, '--json', ...flags)
  return { status, ...JSON.parse(stdout) }
}

const NULL = 'SEND PAC_BYPASS_INDEX table=BACK index=100'
const NEAR = 'SEND PAC_BYPASS_INDEX table=BACK index=47'

describe('it foresees the step at which a run fails, or that it passes', () => {
  const cases: [string, string, number | null][] = [
    ['an effect', `${NEAR}\nCHECK PAC_INDEX == 47`, null],
    ['an effect that has not been heard', `${NEAR} NOWAIT\nCHECK PAC_INDEX == 47`, 2],
    ['an answer that cannot come', `${NULL}\nSEND PAC_GNC`, 1],
    [
      'a retune',
      'SEND XPDR_SELECT transponder=B\nCHECK XPDR_ACTIVE == B AND DSN_TELEMETRY_LOCK == YES',
      null,
    ],
    [
      'a slow rate',
      'SEND XPDR_SET_RATE bps=40\nSEND PAC_INHIBIT seconds=900\nCHECK PAC_INHIBIT_LEFT > 0',
      null,
    ],
    ['the interlock', 'SEND NOOP\nSEND SSPA_SET sspa=A mode=FRONT', 2],
    ['an expected rejection', 'SEND SSPA_SET sspa=A mode=FRONT EXPECT REJECTED', null],
    ['a range', 'SEND PAC_BYPASS_INDEX table=BACK index=200 UNCHECKED EXPECT REJECTED', null],
    ['a rejection that does not come', 'SEND NOOP EXPECT REJECTED', 1],
    ['a stored command', `AT +10m ${NEAR}\nWAIT UNTIL PAC_INDEX == 47 TIMEOUT 15m`, null],
    ['a time-out', `AT +20m ${NEAR}\nWAIT UNTIL PAC_INDEX == 47 TIMEOUT 5m`, 2],
    ['a hold', `AT +10m ${NEAR}\nCHECK PAC_MODE == GNC FOR 15m`, 2],
    ['a reading without lock', `${NULL} NOWAIT\nWAIT 10m\nCHECK PAC_INDEX == 100`, 3],
    ['a reset', `${NEAR}\nSEND CDH_RESET\nCHECK PAC_MODE == GNC`, null],
    [
      'a computed value',
      'LET i = PAC_INDEX + 2\nSEND PAC_BYPASS_INDEX table=BACK index=$i\nCHECK PAC_INDEX == 47',
      null,
    ],
    ['one that does not fit', 'LET i = PAC_INDEX * 3\nSEND PAC_BYPASS_INDEX table=BACK index=$i', 2],
    ['a branch', `IF PAC_MODE == GNC\n${NEAR}\nELSE\n${NULL}\nEND\nCHECK PAC_INDEX == 45`, 6],
    ['an upload', 'UPLOAD CALIBRATION table=BACK memory=RAM\nCHECK DSN_MARGIN > 0', null],
  ]
  it.each(
    cases.flatMap(([name, ...rest]) => ['instant', 'real'].map((link) => [name, link, ...rest] as const)),
  )('%s, on the %s link', async (_, link, text, line) => {
    const path = written(text)
    const { hazards } = await check(path, '--link', link)
    expect(hazards.find(({ kind }) => kind === 'failure')?.line ?? null).toBe(line)
    const { stderr } = await boresight('run', path, '--link', link)
    expect(Number(/a\.proc:(\d+):/.exec(stderr)?.[1]) || null).toBe(line)
  })
})

it.each(['commissioning', 'array-handover', 'transponder-swap', 'table-update', 'beam-check', 'ram-check'])(
  'foresees no failure in %s',
  async (name) => {
    const { hazards } = await check(name)
    expect(hazards.filter(({ kind }) => kind === 'failure')).toEqual([])
  },
)

it('gives a hazard the line of its CALL and its time on board, by the values that are set', async () => {
  const path = written('PARAM to = 47\nWAIT UNTIL 2004-10-24T13:00:00Z\nCALL point index=$to', {
    'point.proc': 'PARAM index\nSEND PAC_BYPASS_INDEX table=BACK index=$index NOWAIT',
  })
  expect(await check(path)).toEqual({ status: 0, hazards: [], notes: [], doubts: [] })
  expect(await check(path, '--set', 'to=100')).toMatchObject({
    status: 1,
    hazards: [
      {
        line: 3,
        time: '2004-10-24T13:00:01Z',
        name: 'LOSES_LOCK',
        text: expect.stringContaining('telemetry stops'),
      },
    ],
  })
  expect((await boresight('check', path, '--set', 'to=100')).stdout).toMatch(
    /a\.proc:3: hazard, 2004-298 13:00:01 on board.*1 hazard\./s,
  )
})

it('judges both branches of an IF that it cannot foresee', async () => {
  expect(await check(written(`IF CDH_REJECTED == 0\nSEND NOOP\nELSE\n${NULL} NOWAIT\nEND`))).toMatchObject({
    hazards: [{ line: 4, text: expect.stringContaining('line 1 taken as false') }],
    notes: [{ line: 1, text: expect.stringContaining('CDH_REJECTED') }],
  })
})

it.each([
  ['FOR i IN 1 2 3\nCHECK CDH_REJECTED == 9\nEND', 'does not give CDH_REJECTED'],
  ['LET n = CDH_REJECTED\nSEND PAC_INHIBIT seconds=$n', 'value of $n'],
  ['FAULT RESET\nCHECK PAC_INDEX == 1', 'nothing of faults'],
  [`WAIT 8d\n${NULL}`, 'a week'],
  [`AT +8d ${NULL}`, 'beyond the end'],
  [`ON FAIL\n${NULL}\nEND\nSEND NOOP`, 'only after a failure'],
])('says what it cannot foresee in %j', async (text, words) => {
  const { notes, hazards } = await check(written(text))
  expect(notes.filter((note) => note.text.includes(words))).toHaveLength(1)
  expect(hazards.filter(({ kind }) => kind === 'failure')).toEqual([])
})

it('fails a check on the part that it can foresee', async () => {
  const { hazards } = await check(written('CHECK CDH_REJECTED == 0 AND PAC_INDEX == 1'))
  expect(hazards).toMatchObject([{ name: 'STEP_FAILS', text: 'PAC_INDEX should be 45.' }])
})

it.each([
  ['SEND NOPE', []],
  ['PARAM a\nSEND NOOP', []],
  ['SEND NOOP', ['--set', 'b=1']],
  ['SEND NOOP', ['--at', '1999-01-01']],
])('exits with 2 for %j %j', async (text, flags) => {
  expect(await boresight('check', written(text), ...flags)).toMatchObject({ status: 2, stdout: '' })
})
