import { once } from 'node:events'
import { expect, test } from 'vitest'
import { COMMAND_NAMES } from '@shared/dictionary/commands'
import { PARAMETER_NAMES } from '@shared/dictionary/telemetry'
import { eventually, serveDesk } from '../../../support/http'

const START = '2004-10-24T12:00:00Z'

test('the description has every route, with the ranges that validate it', async () => {
  const { get } = await serveDesk()
  const { openapi, servers, paths } = (await get('/openapi.json')).body
  expect([openapi, servers]).toEqual(['3.1.0', [{ url: '/api/v1' }]])
  const routes =
    'dictionary parameters/{name} history commands events alarms stream steps runs runs/{id} clock'
  expect(Object.keys(paths)).toEqual(expect.arrayContaining(routes.split(' ').map((route) => `/${route}`)))
  const bodyOf = (path: string) => paths[path].post.requestBody.content['application/json'].schema
  expect(bodyOf('/clock').properties.speed).toMatchObject({ minimum: 1, maximum: 10_000 })
  expect([bodyOf('/steps').required, bodyOf('/runs').required]).toEqual([['step'], ['text']])
  expect(paths['/history'].get.parameters.map(({ name, required }) => [name, required])).toEqual([
    ['names', true],
    ...['from', 'to', 'points', 'timeBase'].map((name) => [name, false]),
  ])

  const { commands, parameters } = (await get('/dictionary')).body
  expect([commands, parameters].map((list) => list.map(({ name }) => name))).toEqual([
    COMMAND_NAMES,
    PARAMETER_NAMES,
  ])
  expect(commands.find(({ name }) => name === 'PAC_BYPASS_INDEX').arguments).toMatchObject([
    { name: 'table', labels: ['FRONT', 'BACK'] },
    { name: 'index', type: 'integer', min: 0, max: 120 },
  ])
})

test('a value is null once it is stale, and its alarm is told', async () => {
  const { get, post, run } = await serveDesk()
  expect((await get('/parameters/pac_index')).body).toEqual({
    ...{ name: 'PAC_INDEX', value: 45, unit: null },
    ...{ time: START, received: START, stale: false, alarm: null },
  })
  expect((await get('/parameters/GSE_STEER_ERROR')).body).toMatchObject({
    value: null,
    time: null,
    stale: true,
  })
  await post('/steps', { step: 'SSPA_SET sspa=A mode=OFF NOWAIT', confirm: true })
  await post('/steps', { step: 'SSPA_SET sspa=B mode=OFF NOWAIT', confirm: true })
  run(30)
  expect((await get('/parameters?names=PAC_INDEX,DSN_TELEMETRY_LOCK')).body.parameters).toMatchObject([
    { value: null, stale: true },
    { value: 'NO', stale: false, alarm: 'critical' },
  ])
  expect((await get('/alarms')).body.alarms).toContainEqual(
    expect.objectContaining({ name: 'LOCK_LOST', cleared: null }),
  )
  expect((await get(`/events?from=${START}`)).body.events).toContainEqual(
    expect.objectContaining({ source: 'ground' }),
  )
})

test('bad input is 400 and an unknown name 404, each with its cause', async () => {
  const { get } = await serveDesk()
  for (const [path, status, cause] of [
    ['/parameters/PAC_INDX', 404, 'did you mean PAC_INDEX'],
    ['/parameters/constructor', 404, 'unknown parameter'],
    ['/history?names=PAC_INDX', 404, 'did you mean PAC_INDEX'],
    ['/stream?names=PAC_INDX', 404, 'did you mean PAC_INDEX'],
    ['/runs/none', 404, 'no run'],
    ['/none', 404, 'no such route'],
    ['/history', 400, 'names'],
    ['/stream?names=', 400, 'at least one'],
    ['/history?names=PAC_INDEX&from=soon', 400, 'from: '],
    ['/history?names=PAC_INDEX&from=2005-01-01&to=2004-01-01', 400, 'to is before from'],
    ['/history?names=PAC_INDEX&points=0', 400, 'points'],
    ['/history?names=PAC_INDEX&timeBase=mars', 400, 'packet, earth or spacecraft'],
    ['/history?names=PAC_INDEX&timebase=earth', 400, 'timebase'],
    ['/commands?limit=many', 400, 'limit'],
    ['/parameters/%', 400, 'percent'],
  ])
    expect(await get(path), path).toEqual({ status, body: { error: expect.stringContaining(cause) } })
})

test('history has both its ends, words as numbers, and CSV by Accept', async () => {
  const { get, post, run } = await serveDesk()
  await post('/steps', { step: 'PAC_BYPASS_WORD word=0x10 NOWAIT', confirm: true })
  run(5)
  const path = '/history?names=pac_word,PAC_MODE,PAC_INDEX&from=2004-10-24T12:00:01Z&to=2004-298T12:00:02'
  const times = ['2004-10-24T12:00:01Z', '2004-10-24T12:00:02Z']
  const { rows } = (await get(path)).body
  expect(rows).toEqual(
    times.map((time) => ({ time, PAC_WORD: 16, PAC_MODE: 'BYPASS_WORD', PAC_INDEX: null })),
  )
  expect((await get(path, { accept: 'application/json;q=0.5, text/csv' })).body).toBe(
    `time,PAC_WORD,PAC_MODE,PAC_INDEX\n${times.map((time) => `${time},0x00000010,BYPASS_WORD,\n`).join('')}`,
  )
  expect((await get('/history?names=PAC_INDEX&from=2030-01-01&to=&points=')).body).toEqual({ rows: [] })
})

test('with points, history keeps real rows, and among them the briefest peak and trough', async () => {
  const { get, post, run } = await serveDesk()
  const text =
    'WAIT 777\nSEND PAC_BYPASS_INDEX table=BACK index=46\nSEND PAC_BYPASS_INDEX table=BACK index=44\nSEND PAC_GNC'
  await post('/runs', { text, confirm: true })
  run(3000)
  const path = '/history?names=PAC_INDEX,DSN_RX_POWER'
  const all = new Map((await get(path)).body.rows.map((row) => [row.time, row]))
  for (const points of [1, 3, 4, 41]) {
    const { rows } = (await get(`${path}&points=${points}`)).body
    expect(rows.length).toBeLessThanOrEqual(points)
    expect(rows.length).toBeGreaterThan(points / 4)
    expect(rows).toEqual(
      rows
        .map(({ time }) => time)
        .sort()
        .map((time) => all.get(time)),
    )
    if (points >= 4) expect(rows.map(({ PAC_INDEX }) => PAC_INDEX)).toEqual(expect.arrayContaining([44, 46]))
  }
  expect((await get(`${path}&points=100000`)).body.rows).toHaveLength(all.size)
})

test('on the real link a stream has every sample, and a time base puts a cause beside its effect', async () => {
  const { get, post, run, stream } = await serveDesk({ link: 'real' })
  const { events } = await stream('PAC_INDEX')
  await post('/steps', { step: 'PAC_BYPASS_INDEX table=BACK index=49 NOWAIT', confirm: true })
  run(400)
  await eventually(() => events.length).toBeGreaterThanOrEqual(399)
  expect((await get(`/history?names=PAC_INDEX&from=${events[0].time}`)).body.rows).toEqual(events)

  const { rows } = (await get(`/history?names=PAC_INDEX,DSN_RX_POWER&from=${START}&timeBase=earth`)).body
  const at = rows.findIndex(({ PAC_INDEX }) => PAC_INDEX === 49)
  expect(rows[at - 1].DSN_RX_POWER - rows[at].DSN_RX_POWER).toBeGreaterThan(0.7)
})

test('a stream has the rows of history, goes on through a rewind, and says so', async () => {
  const { get, run, stream, desk } = await serveDesk()
  const names = 'PAC_WORD,DSN_RX_POWER,GND_PREDICTED_POWER'
  const { events } = await stream(names)
  run(10)
  const { rows } = (await get(`/history?names=${names}&from=2004-10-24T12:00:01Z`)).body
  desk.rewind(desk.rehearsal.timeS - 8)
  run(1)
  await eventually(() => events).toEqual([...rows, { restarted: '2004-10-24T12:00:02Z' }, rows[2]])
})

test('a history that another rehearsal cuts short never looks whole', async () => {
  const { begin, run, desk } = await serveDesk()
  run(2000)
  const [response] = await once(
    begin('GET', '/history?names=ALL', undefined, { accept: 'text/csv' }),
    'response',
  )
  desk.start(desk.rehearsal.scenario)
  await expect(response.toArray()).rejects.toThrow('aborted')
})

test('records come by time range and in pages, from the attempt in hand', async () => {
  const { get, post, run, desk } = await serveDesk()
  const send = async () => (await post('/steps', { step: 'NOOP NOWAIT' }), run(10))
  for (let count = 0; count < 4; count++) await send()
  desk.rewind(desk.rehearsal.timeS - 15)
  for (let count = 0; count < 2; count++) await send()
  const seconds = []
  for (let after = ''; after !== null;) {
    const { commands, next } = (await get(`/commands?limit=2&after=${after}`)).body
    seconds.push(commands.map(({ time }) => time.slice(17, 19)))
    after = next
  }
  expect(seconds).toEqual([['00', '10'], ['20', '25'], ['35']])
  expect(
    (await get('/commands?from=2004-10-24T12:00:10Z&to=2004-10-24T12:00:25Z')).body.commands,
  ).toHaveLength(3)
})
