import { describe, expect, it } from 'vitest'
import { MAX_LISTED_COMMANDS } from '@main/ground/procedures/hazard-list'
import { shippedScenario } from '@main/simulation/scenarios'
import type { StartRequest } from '@shared/api/methods/procedures'
import type { RunAction } from '@shared/api/procedures'
import { openDesk } from '../../support/api'
import { runText } from '../../support/procedure'

function operate() {
  const opened = openDesk()
  const { call, topic, desk } = opened
  const view = () => topic('procedureRuns').procedure
  return {
    ...opened,
    view,
    start: (text: string, more: Partial<StartRequest> = {}) =>
      call('procedures.start', { name: 'p', text, files: [], ...more }),
    control: (action: RunAction) => call('procedures.control', { id: view()?.id ?? '', action }),
    sent: () =>
      desk.rehearsal.ground.commanding.records.map(({ command, status }) => `${command.name} ${status}`),
  }
}

describe('a run in the console', () => {
  it('stops at a failed step, with the very results of a run without it', async () => {
    const text =
      'SEND PAC_BYPASS_INDEX table=BACK index=44\nRECORD DSN_RX_POWER\nCHECK PAC_INDEX == 45\nSEND PAC_GNC'
    const { start, run, view, call, sent } = operate()
    await start(text)
    run(10)
    expect(view()).toMatchObject({ status: 'failed', current: { line: 3 } })
    expect(sent()).toEqual(['PAC_BYPASS_INDEX accepted'])
    expect((await call('procedures.steps', { from: 0 })).steps).toEqual(runText(text).steps)
  })

  it('steps, pauses and resumes between steps', async () => {
    const { start, run, view, control } = operate()
    await start('CHECK PAC_INDEX == 45\nCHECK PAC_MODE == GNC\nWAIT 5\nWAIT 5', { stepwise: true })
    expect(view()).toMatchObject({ status: 'paused', stepsBegun: 1, nextLine: 2 })
    await control('step')
    expect(view()).toMatchObject({ status: 'paused', stepsBegun: 2, nextLine: 3 })
    await control('resume')
    await control('pause')
    run(60)
    expect(view()).toMatchObject({ status: 'paused', current: { line: 3, status: 'passed' } })
    await control('resume')
    run(5)
    expect(view()?.status).toBe('passed')
  })

  it('waits at a PROMPT, beside which a typed step can run but no second procedure', async () => {
    const { start, run, view, control, topic } = operate()
    await start('PROMPT Ready?')
    run(100)
    await expect(start('WAIT 1')).rejects.toThrow('still under way')
    await start('CHECK PAC_INDEX == 1', { typed: true })
    expect(topic('procedureRuns')).toMatchObject({
      procedure: { prompt: 'Ready?' },
      typed: [{ status: 'failed' }],
    })
    await control('answer')
    expect(view()).toMatchObject({ status: 'passed', prompt: null })
  })

  it('takes back a command that an abort finds still queued', async () => {
    const { start, run, view, control, sent } = operate()
    await start('SEND NOOP\nSEND PAC_GNC')
    await control('abort')
    run(5)
    expect([view()?.status, sent()]).toEqual(['aborted', ['NOOP cancelled']])
  })

  it('lets an aborted upload tidy up', async () => {
    const { start, run, view, control, desk, sent } = operate()
    await start('FAULT UPLINK_DROP skip=2\nUPLOAD CALIBRATION table=BACK memory=RAM\nSEND NOOP')
    run(1)
    expect(desk.viewed.telemetry.read('TBL_STATE')).toBe('LOADING')
    await control('abort')
    run(120)
    expect([view()?.status, desk.viewed.telemetry.read('TBL_STATE')]).toEqual(['aborted', 'IDLE'])
    expect(sent().join()).not.toContain('NOOP')
  })

  it('is stopped by another rehearsal, and its report says so', async () => {
    const { start, view, desk, call, topic } = operate()
    await start('PROMPT Ready?')
    await start('RECORD PAC_INDEX', { typed: true })
    desk.start(shippedScenario('handover'))
    expect(topic('procedureRuns').typed).toEqual([])
    expect(view()).toMatchObject({ status: 'stopped', prompt: null, current: { status: 'aborted' } })
    expect(await call('procedures.report', { format: 'junit' })).toContain('errors="1"')
  })

  it('is stopped by a rewind, and sends no more', async () => {
    const { start, run, view, desk, call, sent } = operate()
    await start('WAIT 20\nSEND NOOP')
    run(10)
    await call('replay.rewind', { timeS: desk.rehearsal.timeS - 5 })
    run(30)
    expect([view()?.status, sent()]).toEqual(['stopped', []])
  })

  it('cannot reach the simulator in a drill, whether that began before or after it', async () => {
    const { start, run, view, desk } = operate()
    await start('WAIT 1\nFAULT EPHEMERIS_LOST')
    desk.instructorLock = 'a drill is running'
    run(1)
    expect(view()).toMatchObject({ status: 'failed', current: { message: 'a drill is running' } })
    await expect(start('SEND NOOP\nCLEAR BUS_DEAD')).rejects.toThrow('line 2: a drill is running')
    expect(desk.rehearsal.simulation?.faults).toEqual([])
  })
})

describe('finding a fault in the console', () => {
  it('pauses at a breakpoint on each pass, and shows the calls and their values', async () => {
    const text = 'PARAM n\nLET at = PAC_INDEX + $n\nFOR i IN 1 2\nCALL inner by=$at\nEND\nWAIT 0'
    const inner = { name: 'inner.proc', base64: btoa('PARAM by\nWAIT 0\nPROMPT $by') }
    const { start, view, control, call } = operate()
    await start(text, { set: { N: '2' }, breakpoints: [4], files: [inner] })
    expect(view()).toMatchObject({ status: 'paused', nextLine: 4, stepsBegun: 1 })
    await control('step')
    expect(view()?.stack).toEqual([
      { name: 'inner', line: 3, values: { by: '47' } },
      { name: 'p', line: 4, values: { n: '2', i: '1', at: '47' } },
    ])
    await control('resume')
    expect(view()?.prompt).toBe('47')
    await control('answer')
    expect(view()).toMatchObject({ status: 'paused', stack: [{ values: { i: '2' } }] })
    await call('procedures.breakpoints', { id: view()?.id, lines: [6] })
    await control('resume')
    await control('answer')
    expect(view()).toMatchObject({ status: 'paused', nextLine: 6 })
  })

  it('runs from a line, with the ON FAIL above it armed, and the report says so', async () => {
    const text = 'ON FAIL\nRECORD PAC_INDEX\nEND\nSEND CDH_RESET\n# here\nCHECK PAC_INDEX == 1'
    const { start, call, sent } = operate()
    await expect(start(text, { fromLine: 7 })).rejects.toThrow('no step to start at')
    expect(await start(text, { fromLine: 5 })).toBeNull()
    expect(JSON.parse(await call('procedures.report', { format: 'json' }))).toMatchObject({
      warnings: [{ message: expect.stringContaining('began at line 5') }],
      steps: [{ line: 6, status: 'failed' }, { line: 2 }],
    })
    expect(sent()).toEqual([])
  })

  it('passes after a retry, with the failure in the report', async () => {
    const { start, run, view, control, call } = operate()
    await start('FAULT UPLINK_DROP\nSEND NOOP\nWAIT 0', { breakpoints: [2] })
    await control('resume')
    await expect(control('retry')).rejects.toThrow('no failed step')
    run(40)
    expect(view()).toMatchObject({ status: 'failed', canGoOn: true, failure: { line: 2 } })
    await control('retry')
    run(2)
    expect(view()).toMatchObject({ status: 'passed', failure: null, passedCount: 3, warningCount: 1 })
    const junit = await call('procedures.report', { format: 'junit' })
    expect(junit).toMatch(/failures="0".*the operator retried it/s)
  })

  it('goes on after a skip, past both branches of an IF, and has still failed', async () => {
    const { start, view, control, call } = operate()
    await start('IF GSE_STEER_ERROR < 2\nWAIT 1\nELSE\nWAIT 2\nEND\nRECORD PAC_INDEX')
    await control('skip')
    expect(view()).toMatchObject({ status: 'failed', canGoOn: false, failure: { line: 1 } })
    expect(JSON.parse(await call('procedures.report', { format: 'json' }))).toMatchObject({
      passed: false,
      steps: [{ status: 'failed', resolution: 'skipped' }, { line: 6 }],
    })
  })

  it('forgets the old value of a LET that was skipped', async () => {
    const { start, view, control } = operate()
    await start('LET x = 1\nLET x = GSE_STEER_ERROR\nWAIT $x')
    await control('skip')
    expect(view()?.failure?.message).toBe('$x has no value, since its LET has not run')
  })
})

describe('before the start', () => {
  it('lists the hazards that earlier steps create, and sends nothing until all are approved', async () => {
    const text =
      'SEND PAC_BYPASS_INDEX table=BACK index=45\nSEND XPDR_SELECT transponder=B NOWAIT\nFOR i IN 1 2\nSEND CDH_RESET EXPECT REJECTED\nEND'
    const { start, sent } = operate()
    const { hazards = [] } = (await start(text)) ?? {}
    expect(hazards).toContainEqual(
      expect.objectContaining({ line: 2, consequence: expect.stringContaining('null') }),
    )
    expect(hazards).toContainEqual(expect.objectContaining({ line: 4, count: 2 }))
    const approved = hazards.map(({ key }) => key)
    expect(await start(text, { approved: approved.slice(1) })).not.toBeNull()
    expect(sent()).toEqual([])
    expect(await start(text, { approved })).toBeNull()
    expect(sent()).toHaveLength(1)
  })

  it('says so when there are too many commands to judge', async () => {
    const asked = await operate().start(
      `FOR i FROM 1 TO ${MAX_LISTED_COMMANDS}\nSEND NOOP\nEND\nSEND CDH_RESET`,
    )
    expect(asked?.hazards).toMatchObject([
      { line: 4, consequence: expect.stringContaining('leaves out 1 command') },
    ])
  })

  it('asks where to run a procedure for another scenario', async () => {
    const text = 'SCENARIO ground-test\nCHECK GSE_BACK_BEAM == YES'
    const { start, view } = operate()
    expect(await start(text)).toEqual({ hazards: [], otherScenario: 'ground-test' })
    await start(text, { where: 'here' })
    expect(view()?.status).toBe('failed')
    await start(text, { where: 'scenario' })
    expect(view()?.status).toBe('passed')
  })

  it('takes a table as content, never as a path', async () => {
    await expect(
      operate().start('UPLOAD resources/procedures/example-back-table.csv table=BACK memory=RAM'),
    ).rejects.toThrow('not attached')
  })
})

describe('the library', () => {
  it('serves a CALL with its own tables, and refuses one that comes back to its caller', async () => {
    const { call } = openDesk()
    const copy = await call('procedures.read', { name: 'table-update', shipped: true })
    await call('procedures.save', { ...copy, name: 'mine', replaces: null })
    await call('procedures.save', { name: 'loop', text: 'CALL loop.proc', files: [], replaces: null })
    const { problems } = await call('procedures.check', {
      name: 'p',
      text: 'CALL MINE\nCALL loop',
      files: [],
    })
    expect(problems).toEqual([{ line: 2, reason: expect.stringContaining('would call itself') }])
  })

  it('keeps a procedure with its files between starts, and overwrites no other', async () => {
    const { call, folder } = openDesk()
    const copy = { ...(await call('procedures.read', { name: 'table-update', shipped: true })), name: 'mine' }
    await call('procedures.save', { ...copy, replaces: null })
    for (const name of ['MINE', 'ram-check']) {
      await expect(call('procedures.save', { ...copy, name, replaces: null })).rejects.toThrow('already has')
    }
    await call('procedures.save', { ...copy, text: `${copy.text}WAIT 1`, replaces: 'mine' })

    const again = openDesk('commissioning', {}, folder)
    const kept = await again.call('procedures.read', { name: 'mine', shipped: false })
    expect(await again.call('procedures.check', kept)).toEqual({ problems: [], stepCount: 14 })
    await again.call('procedures.delete', { name: 'mine' })
    expect(again.topic('procedureLibrary').entries.filter(({ shipped }) => !shipped)).toEqual([])
  })
})

it("a procedure's abort does not cut short the tidying of an upload that was aborted first", async () => {
  const { start, run, view, control, call, desk } = operate()
  const { read } = desk.rehearsal.ground.telemetry
  const text = 'UPLOAD CALIBRATION table=FRONT memory=EEPROM'
  const question = await start(text)
  await start(text, { approved: question?.hazards.map(({ key }) => key) })
  run(1)
  expect(read('TBL_STATE')).toBe('LOADING')
  await call('faults.inject', { text: 'UPLINK_DROP count=2' })
  await call('tables.abort')
  run(1)
  await control('abort')
  run(200)
  expect([view()?.status, read('TBL_STATE')]).toEqual(['aborted', 'IDLE'])
})
