import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { ServerResponse } from 'node:http'
import { join } from 'node:path'
import { format } from 'node:util'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Archive } from '@main/archive/archive'
import { announceConsole, findConsole } from '@main/hosts/http/console-file'
import { MAX_BACKLOG_BYTES } from '@main/hosts/http/event-stream'
import { MAX_STREAMS } from '@main/hosts/http/routes/streaming'
import { newTokens } from '@main/hosts/http/tokens'
import { MAX_MESSAGE_BYTES } from '@shared/api/wire'
import { scratchFolder } from '../../../support/files'
import { consoleFile, eventually, serveDesk } from '../../../support/http'

const NOOP = { step: 'NOOP NOWAIT' }
const refused = (status: number) => ({ status, body: { error: expect.any(String) } })

test('every route refuses a missing or wrong token and a foreign Host or Origin, and the read token can only GET', async () => {
  const { ask, get, post, url, token, readToken } = await serveDesk()
  const { paths } = (await get('/openapi.json')).body
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => [method.toUpperCase(), path.replace(/\{\w+\}/, 'x')]),
  )
  expect(routes.length).toBeGreaterThan(14)
  for (const [method, path] of routes) {
    const tried = (headers: object, query = '') =>
      ask(method, path + query, method === 'POST' ? NOOP : undefined, headers)
    for (const authorization of [undefined, 'Bearer ', `Bearer ${token}0`, `Bearer ${token.slice(1)}`, token])
      expect(await tried({ authorization })).toEqual(refused(401))
    expect(await tried({ authorization: undefined }, `?token=${token}`)).toEqual(refused(401))
    for (const foreign of [
      { host: `example.test:${new URL(url).port}` },
      { host: '127.0.0.1:1' },
      { origin: 'http://example.test' },
      { origin: 'null' },
    ])
      expect(await tried(foreign)).toEqual(refused(403))
    const { status } = await tried({ authorization: `Bearer ${readToken}` })
    expect(status === 403).toBe(method !== 'GET')
  }
  expect((await get('/commands')).body.commands).toEqual([])
  expect((await post('/steps', NOOP, { origin: url })).status).toBe(200)
})

test('the read token opens neither the page nor its socket, and the printed address holds the other', async () => {
  const { host, url, token, readToken } = await serveDesk()
  expect(host.address).toBe(`${url}/?token=${token}`)
  expect((await fetch(`${url}/?token=${readToken}`)).status).toBe(403)
})

test('an oversized body is refused, whether or not it gives its length', async () => {
  const { begin, get } = await serveDesk()
  const body = JSON.stringify(NOOP) + ' '.repeat(MAX_MESSAGE_BYTES)
  for (const headers of [{}, { 'transfer-encoding': 'chunked' }]) {
    const [response] = await once(begin('POST', '/steps', body, headers), 'response')
    expect(response.statusCode).toBe(413)
  }
  expect((await get('/commands')).body.commands).toEqual([])
})

test('for a client that never reads, only so much is held, and it is told how many rows it missed', async () => {
  const { stream, begin, post } = await serveDesk()
  const write = vi.spyOn(ServerResponse.prototype, 'write')
  onTestFinished(() => write.mockRestore())
  const held = () => Math.max(...[...new Set(write.mock.contexts)].map((one) => one.writableLength))
  // Some 20 MB of rows, which is more than the system's own buffers take.
  const advance = 8000
  const { events, read } = await stream('ALL', false)
  await post('/clock', { advance })
  expect(held()).toBeLessThan(1.1 * MAX_BACKLOG_BYTES)
  read()
  // The system's buffers may grow meanwhile, which makes more than one gap.
  await eventually(() => events.reduce((rows, { missed = 1 }) => rows + missed, 0)).toBe(advance)
  expect(events.some(({ missed }) => missed > 0)).toBe(true)
  await post('/clock', { advance: 1 })
  await eventually(() => events.at(-1).time).toBe('2004-10-24T14:13:21Z')

  write.mockClear()
  const [unread] = await once(begin('GET', '/history?names=ALL'), 'response')
  unread.on('error', () => undefined)
  // A second client reads it all meanwhile, so the first has had the time to be sent it all too.
  const [whole] = await once(begin('GET', '/history?names=ALL'), 'response')
  const wholeBytes = (await whole.toArray()).reduce((sum, { length }) => sum + length, 0)
  const [stalled] = write.mock.contexts
  expect(wholeBytes).toBeGreaterThan(15e6)
  expect(stalled.writableEnded).toBe(false)
  expect(stalled.writableLength).toBeLessThan(MAX_BACKLOG_BYTES)
})

test('only so many streams are open at once, and one that closes makes room', async () => {
  const { stream, get, desk } = await serveDesk()
  const streams = await Promise.all(Array.from({ length: MAX_STREAMS }, () => stream('PAC_INDEX')))
  expect(await get('/history?names=PAC_INDEX')).toEqual(refused(409))
  for (const { response } of streams) response.destroy()
  await eventually(() => desk.telemetryTaps.size).toBe(0)
  expect((await get('/history?names=PAC_INDEX')).status).toBe(200)
})

test('no token is in an answer, a report, the archive or the log', async () => {
  const logged = []
  for (const level of ['log', 'warn', 'error'] as const) {
    const spy = vi.spyOn(console, level).mockImplementation((...parts) => logged.push(format(...parts)))
    onTestFinished(() => spy.mockRestore())
  }
  const { get, post, close, desk, folder, token, readToken } = await serveDesk()
  const { id } = (await post('/runs', { text: 'SEND NOOP\nRECORD PAC_INDEX', by: 'ci' })).body
  await post('/clock', { advance: 5 })
  const paths = ['json', 'html', 'junit'].map((one) => `/runs/${id}?format=${one}`)
  paths.push('/openapi.json', '/commands', '/events', `/none?token=${token}`, `/clock?token=${token}`)
  paths.push(`/parameters/%?token=${token}`, `/parameters/${'A'.repeat(200)}?token=${token}`)
  const answers = await Promise.all([
    ...paths.map((path) => get(path)),
    post('/clock', {}, { authorization: `Bearer ${readToken}` }),
  ])
  const { path } = desk.archive
  await close()

  const archive = Archive.read(path)
  const unpacked = [archive.inputs(archive.line), archive.snapshotBefore(archive.line, archive.endS)]
  archive.close()
  const files = readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((one) => statSync(one).isFile())
  const all =
    JSON.stringify([answers, logged, unpacked]) + files.map((one) => readFileSync(one, 'latin1')).join()
  expect(all).toContain('"by":"ci"')
  expect([token, readToken].filter((secret) => all.includes(secret))).toEqual([])
})

test("console.json is its owner's alone, belongs to the newer of two consoles, and goes with it", async () => {
  const folder = scratchFolder()
  const path = join(folder, 'console.json')
  writeFileSync(path, 'left by a crash', { mode: 0o644 })
  const older = await serveDesk({}, folder)
  expect(Object.keys(consoleFile(folder))).toEqual(['url', 'token', 'readToken'])
  expect(statSync(path).mode & 0o777).toBe(0o600)
  const newer = await serveDesk({}, folder)
  expect(newer.url).not.toBe(older.url)
  await older.close()
  expect(consoleFile(folder).url).toBe(newer.url)
  await newer.close()
  expect(existsSync(path)).toBe(false)
})

test('a console is found in a data folder that nothing else has made yet', () => {
  const folder = join(scratchFolder(), 'new')
  const address = { url: 'http://127.0.0.1:4000', ...newTokens() }
  onTestFinished(announceConsole(folder, address))
  expect(findConsole(folder)).toEqual(address)
})

test('a console.json that is damaged or leads off this computer is refused without being quoted', () => {
  const folder = scratchFolder()
  for (const text of [
    '{"token": "secret"',
    '{"url": "http://example.test:80", "token": "secret", "readToken": "b"}',
  ]) {
    writeFileSync(join(folder, 'console.json'), text)
    expect(() => findConsole(folder)).toThrow(/console\.json: it is damaged; start the console again$/)
  }
})

test('BORESIGHT_TOKEN fixes the token, if it can go in a header', async () => {
  vi.stubEnv('BORESIGHT_TOKEN', 'a+b&c')
  onTestFinished(() => void vi.unstubAllEnvs())
  const { get, host, token } = await serveDesk()
  expect([token, new URL(host.address).searchParams.get('token')]).toEqual(['a+b&c', 'a+b&c'])
  expect((await get('/clock')).status).toBe(200)
  expect(() => newTokens('two words')).toThrow(/^BORESIGHT_TOKEN must be(?!.*two words)/)
})
