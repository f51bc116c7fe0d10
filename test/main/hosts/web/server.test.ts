import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { builtPage } from '@main/hosts/page'
import { serveWeb } from '@main/hosts/web/server'
import { ApiServer } from '@main/api/server'
import { MAX_MESSAGE_BYTES } from '@shared/api/wire'
import { openDesk } from '../../../support/api'

async function serve() {
  const { desk, folder } = openDesk()
  const built = join(folder, 'renderer')
  mkdirSync(join(built, 'assets'), { recursive: true })
  writeFileSync(join(built, 'index.html'), 'the page')
  writeFileSync(join(built, 'assets/app.js'), 'the script')
  writeFileSync(join(folder, 'private.txt'), 'not for the browser')
  const api = new ApiServer(desk)
  const host = await serveWeb(api, builtPage(built), 0)
  onTestFinished(() => host.close())
  const url = new URL(host.address)

  async function get(path: string, headers = {}) {
    const [response] = await once(
      request({ host: url.hostname, port: url.port, path, headers }).end(),
      'response',
    )
    return {
      status: response.statusCode,
      headers: response.headers,
      body: (await response.toArray()).join(''),
    }
  }
  async function open({ search = url.search, origin = url.origin, host = url.host } = {}) {
    const socket = new WebSocket(`ws://${url.host}/api${search}`, { origin, headers: { host } })
    await once(socket, 'open')
    return socket
  }
  return { url, get, open, again: () => serveWeb(api, builtPage(built), Number(url.port)) }
}

test('it listens on loopback, and gives the page only with the token', async () => {
  const { url, get } = await serve()
  expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\da-f]{32}$/)
  const page = await get(`/${url.search}`)
  expect(page).toMatchObject({ status: 200, body: 'the page' })
  expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'/)
  expect(page.headers['content-security-policy']).not.toContain('unsafe')
  for (const search of ['', '?token=', `?token=${'0'.repeat(32)}`, `?token=${'%C3%A9'.repeat(32)}`]) {
    expect((await get(`/${search}`)).status).toBe(403)
  }
})

test('it answers only to its own name', async () => {
  const { url, get } = await serve()
  expect((await get('/assets/app.js', { host: `localhost:${url.port}` })).body).toBe('the script')
  expect((await get(`/${url.search}`, { host: `console.example:${url.port}` })).status).toBe(403)
})

test.each([
  '/../private.txt',
  '/assets/../../private.txt',
  '/assets/..%2f..%2fprivate.txt',
  '//private.txt',
  '/assets',
])('%s reaches no file', async (path) => expect((await (await serve()).get(path)).status).toBe(404))

test('the socket needs the token, the origin and the host', async () => {
  const { url, open } = await serve()
  for (const wrong of [
    { search: '' },
    { origin: 'http://console.example' },
    { origin: '' },
    { host: `console.example:${url.port}` },
  ]) {
    await expect(open(wrong)).rejects.toThrow('403')
  }
  const socket = await open()
  socket.send(JSON.stringify({ subscribe: ['rehearsal'] }))
  const [data] = await once(socket, 'message')
  expect(JSON.parse(data).topics.rehearsal.scenario.name).toBe('commissioning')
})

test('a message that is too large closes its socket, and the server goes on', async () => {
  const { open } = await serve()
  const socket = await open()
  socket.on('error', () => undefined).send('x'.repeat(MAX_MESSAGE_BYTES + 1))
  expect((await once(socket, 'close'))[0]).toBe(1009)
  expect((await open()).readyState).toBe(WebSocket.OPEN)
})

test('a port in use is refused with the way out', async () => {
  await expect((await serve()).again()).rejects.toThrow(/cannot listen on port \d+ .*--port/)
})
