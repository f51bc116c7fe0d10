import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../../../support/files'
import { eventually, serveDesk } from '../../../support/http'

const conflict = (cause: string) => ({ status: 409, body: { error: expect.stringContaining(cause) } })
const failed = (cause: string) => ({
  status: 200,
  body: { status: 'failed', message: expect.stringContaining(cause) },
})
const passed = { status: 200, body: { status: 'passed', message: expect.any(String) } }

test('a step answers at its end, and stands in the history and in a replay under its script', async () => {
  const { get, post, go, operator, topic, desk } = await serveDesk({ link: 'real' })
  await go(10_000)
  expect(
    await post('/steps', { step: 'pac_bypass_index table=BACK index=47 # near', by: 'sweep.py' }),
  ).toEqual(passed)
  expect((await get('/parameters/PAC_INDEX')).body.value).toBe(47)
  expect(await post('/steps', { step: 'AT +1h NOOP' })).toEqual(passed)
  expect(await post('/steps', { step: 'CHECK PAC_INDEX == 48' })).toEqual(failed('47'))
  expect((await get('/commands')).body.commands).toMatchObject([
    { command: 'PAC_BYPASS_INDEX table=BACK index=47', origin: 'script', by: 'sweep.py', effect: 'seen' },
    { name: 'CDH_TIME_TAG', origin: 'script', by: 'unnamed' },
  ])
  expect(topic('scripts').connected).toContainEqual({
    name: 'sweep.py',
    lastAct: 'SEND pac_bypass_index table=BACK index=47',
  })
  expect(await operator('commands.export', { query: 'sweep.py' })).toMatch(
    /,by\n1,[^,]+,script,.*,sweep\.py\n$/,
  )
  desk.replayAt(desk.rehearsal.timeS - 1)
  expect(topic('commands')[0]).toMatchObject({ origin: 'script', by: 'sweep.py' })
})

test("an upload's commands are the script's too, and the operator's beside them are not", async () => {
  const { get, post, go, operator, stepsUnderWay } = await serveDesk()
  await go(1)
  const upload = post('/steps', { step: 'UPLOAD CALIBRATION table=BACK memory=RAM', by: 'ci' })
  await stepsUnderWay(1)
  await operator('commands.send', { lines: ['NOOP'], origin: 'line' })
  await go()
  expect(await upload).toEqual(passed)
  const senders = (await get('/commands')).body.commands.map(
    ({ name, origin, by }) => `${name.slice(0, 3)} ${origin} ${by}`,
  )
  expect(new Set(senders)).toEqual(new Set(['TBL script ci', 'NOO line null']))
})

test('a hazard sends nothing until it is confirmed', async () => {
  const { get, post, go } = await serveDesk()
  await go()
  const hazards = expect.arrayContaining([
    { line: 1, name: 'RESET', text: expect.any(String), step: 'SEND CDH_RESET' },
  ])
  for (const [path, body] of [
    ['/steps', { step: 'CDH_RESET' }],
    ['/steps', { step: 'CDH_RESET', confirm: false }],
    ['/runs', { text: 'SEND CDH_RESET' }],
  ])
    expect(await post(path, body)).toEqual({ status: 409, body: { error: expect.any(String), hazards } })
  expect((await get('/commands')).body.commands).toEqual([])
  expect((await post('/steps', { step: 'CDH_RESET', confirm: true })).body.status).toBe('passed')
  expect(await post('/steps', { step: 'WAIT UNTIL CDH_RESETS == 1 TIMEOUT 2m' })).toEqual(passed)
})

test('bad input is 400, with its cause, and sends nothing', async () => {
  const { get, post } = await serveDesk()
  for (const [path, body, cause] of [
    ['/steps', '{step', 'not JSON'],
    ['/steps', undefined, 'body'],
    ['/steps', { step: 'NOOP', confirm: 'true' }, 'confirm'],
    ['/steps', { step: 'NOOP', confirmed: true }, 'confirmed'],
    ['/steps', { step: 'NOOP', by: 'a\nb' }, 'by'],
    ['/steps', { step: '' }, 'type a command'],
    ['/steps', { step: 'NOOP # and\nSEND CDH_RESET' }, 'one line'],
    ['/steps', { step: 'NOP' }, 'did you mean NOOP'],
    ['/steps', { step: 'PAC_INHIBIT seconds=9999' }, '0 to 3600'],
    ['/steps', { step: 'UPLOAD ../console.json table=BACK memory=RAM' }, 'not attached'],
    ['/runs', { text: 'SEND NOOP\nWAIT soon' }, 'script:2: '],
    ['/runs', { text: 'PARAM a\nWAIT $a' }, 'no value'],
    ['/runs', { text: 'WAIT 1', set: { b: 1 } }, 'no PARAM'],
    ['/clock', { speed: 0 }, 'speed'],
    ['/clock', { advance: -1 }, 'advance'],
  ])
    expect(await post(path, body), cause).toEqual({
      status: 400,
      body: { error: expect.stringContaining(cause) },
    })
  expect((await get('/commands')).body.commands).toEqual([])
})

test('on a paused clock a step that needs time is refused, and a run waits and says why', async () => {
  const folder = scratchFolder()
  mkdirSync(join(folder, 'procedures'))
  writeFileSync(join(folder, 'procedures/point.proc'), 'PARAM at\nSEND PAC_BYPASS_INDEX table=BACK index=$at')
  const { get, post, ask, topic } = await serveDesk({}, folder)
  for (const step of ['NOOP', 'WAIT 5']) expect(await post('/steps', { step })).toEqual(conflict('paused'))
  expect(await post('/steps', { step: 'CHECK PAC_INDEX == 45' })).toEqual(passed)
  expect((await get('/commands')).body.commands).toEqual([])

  const text = 'SCENARIO handover\nPARAM i\nCALL point at=$i\nRECORD PAC_INDEX\nWAIT 1h'
  const { status, body } = await post('/runs', { text, set: { i: 46 }, by: 'ci' })
  expect([status, Object.keys(body)]).toEqual([200, ['id']])
  const path = `/runs/${body.id}`
  expect((await get(path)).body).toMatchObject({
    passed: false,
    status: 'running',
    note: 'the clock is paused',
  })
  expect(topic('procedureRuns').underWay).toMatchObject({ name: 'script', by: 'ci' })
  expect((await post('/clock', { advance: 60 })).body).toEqual({
    time: '2004-10-24T12:01:00Z',
    paused: true,
    speed: 1,
  })
  expect((await get(path)).body).toMatchObject({ scenario: 'commissioning', records: [{ PAC_INDEX: 46 }] })
  const abort = () => ask('DELETE', path, undefined, { 'content-type': 'application/json' })
  expect(await abort()).toMatchObject({ status: 200, body: { passed: false, status: 'aborted' } })
  expect(await abort()).toEqual(conflict('already ended'))
})

test("two scripts' steps run beside each other and beside the operator's procedure, but a second procedure does not", async () => {
  const { post, go, operator, topic, stepsUnderWay } = await serveDesk()
  await operator('procedures.start', { name: 'mine', text: 'PROMPT Ready?', files: [] })
  await go(1)
  const steps = ['one', 'two'].map((by) => post('/steps', { step: 'WAIT 100', by }))
  await stepsUnderWay(2)
  expect(
    topic('scripts')
      .connected.map(({ name }) => name)
      .sort(),
  ).toEqual(['one', 'two'])
  expect(await post('/runs', { text: 'WAIT 1' })).toEqual(conflict('mine is still under way'))
  await operator('procedures.control', {
    id: topic('procedureRuns').typed.find(({ by }) => by === 'one').id,
    action: 'abort',
  })
  await go()
  expect(await Promise.all(steps)).toEqual([failed('the operator aborted it'), passed])
  expect(topic('procedureRuns').underWay.name).toBe('mine')
})

test('the operator stops all that scripts do, and they can only read until allowed again', async () => {
  const { get, post, go, operator, stepsUnderWay, desk } = await serveDesk()
  const { id } = (await post('/runs', { text: 'WAIT 100d\nSEND NOOP' })).body
  await go(1)
  const step = post('/steps', { step: 'WAIT 100d' })
  await stepsUnderWay(1)
  const advance = post('/clock', { advance: 5e6 })
  await eventually(() => desk.runAhead.progress).not.toBeNull()
  expect(await post('/clock', { advance: 1 })).toEqual(conflict('already running flat out'))
  await operator('scripts.stop')
  expect([await step, await advance]).toEqual([
    failed('the operator stopped scripts'),
    conflict('stopped short'),
  ])
  expect((await get(`/runs/${id}`)).body.status).toBe('aborted')
  for (const [path, body] of Object.entries({
    steps: { step: 'NOOP NOWAIT' },
    runs: { text: 'WAIT 1' },
    clock: { paused: false },
  }))
    expect(await post(`/${path}`, body)).toEqual(conflict('the operator has stopped scripts'))

  await operator('scripts.allow')
  expect(await post('/steps', { step: 'NOOP NOWAIT' })).toEqual(passed)
  await operator('commands.send', { lines: ['NOOP'], origin: 'line' })
  await operator('scripts.stop')
  expect((await get('/commands')).body.commands.map(({ status }) => status)).toEqual(['cancelled', 'queued'])
})

test('a step and an advance end when their script hangs up', async () => {
  const { begin, go, stepsUnderWay, desk } = await serveDesk()
  await go(1)
  const requests = [begin('POST', '/steps', { step: 'WAIT 100d' })]
  await stepsUnderWay(1)
  requests.push(begin('POST', '/clock', { advance: 5e6 }))
  await eventually(() => desk.runAhead.progress).not.toBeNull()
  for (const request of requests) request.destroy()
  await stepsUnderWay(0)
  await eventually(() => desk.pacer.paused).toBe(true)
})

test('behind a replay a script reads the present, and cannot act', async () => {
  const { get, post, run, desk } = await serveDesk()
  await post('/steps', { step: 'PAC_BYPASS_INDEX table=BACK index=46 NOWAIT' })
  run(20)
  desk.replayAt(desk.rehearsal.timeS - 30)
  expect((await get('/parameters/PAC_INDEX')).body.value).toBe(46)
  expect((await get('/clock')).body.time).toBe('2004-10-24T12:00:20Z')
  expect((await get('/history?names=PAC_INDEX')).body.rows.at(-1).PAC_INDEX).toBe(46)
  expect((await get('/commands')).body.commands).toHaveLength(1)
  for (const [path, body] of Object.entries({
    steps: { step: 'NOOP NOWAIT' },
    runs: { text: 'WAIT 1' },
    clock: { advance: 1 },
  }))
    expect(await post(`/${path}`, body)).toEqual(conflict('replay'))
})

test("a drill's lock keeps a script from the faults", async () => {
  const { post, operator } = await serveDesk()
  expect(await post('/steps', { step: 'FAULT BUS_DEAD bus=A' })).toEqual(passed)
  const [{ id }] = await operator('drills.list', { seed: 1 })
  await operator('drills.start', { id, seed: 1 })
  expect(await post('/steps', { step: 'CLEAR BUS_DEAD' })).toEqual(conflict('drill'))
  expect(await post('/runs', { text: 'WAIT 1\nFAULT RESET', confirm: true })).toEqual(conflict('drill'))
})

test.each([
  ['a rewind', (desk) => desk.rewind(desk.rehearsal.timeS - 5)],
  ['another scenario', (desk) => desk.start(desk.rehearsal.scenario)],
])('%s cuts off a step and a run, and they say so', async (_, cut) => {
  const { get, post, go, stepsUnderWay, desk } = await serveDesk()
  await go(1)
  const { id } = (await post('/runs', { text: 'WAIT 1h' })).body
  const step = post('/steps', { step: 'WAIT 1h' })
  await stepsUnderWay(1)
  cut(desk)
  expect(await step).toEqual(failed('cut off by a rewind or another rehearsal'))
  expect((await get(`/runs/${id}`)).body).toMatchObject({
    passed: false,
    status: 'stopped',
    note: expect.stringContaining('cut off'),
  })
  await go()
  expect(await post('/steps', { step: 'NOOP' })).toEqual(passed)
})
