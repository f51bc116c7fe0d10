/** The console for a browser on this computer. */
import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { WebSocketServer, type WebSocket } from 'ws'
import { MAX_MESSAGE_BYTES, SOCKET_PATH } from '@shared/api/wire'
import { InputError, messageOf } from '@shared/input/errors'
import type { ApiServer } from '../../api/server'
import type { Page } from '../page'

const LOOPBACK = '127.0.0.1'
/** Past this backlog a client gets no more views until it catches up. */
const STALLED_BYTES = 256_000
/** Past this it is asking without listening, and is cut off. It can reconnect. */
const MAX_BACKLOG_BYTES = 64_000_000

export interface WebHost {
  /** With the token. */
  address: string
  close(): Promise<void>
}

export async function serveWeb(api: ApiServer, page: Page, port: number): Promise<WebHost> {
  const token = randomBytes(16).toString('hex')
  const server = createServer(answer)
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES })
  const ownHosts = (): string[] =>
    [LOOPBACK, 'localhost'].map((name) => `${name}:${(server.address() as AddressInfo).port}`)

  /** Null unless the request names this server, which defeats DNS rebinding. */
  function urlOf({ headers: { host = '' }, url = '' }: IncomingMessage): URL | null {
    return ownHosts().includes(host) && url.startsWith('/') ? new URL(`http://${host}${url}`) : null
  }

  function hasToken(url: URL): boolean {
    const given = Buffer.from(url.searchParams.get('token') ?? '')
    return given.length === token.length && timingSafeEqual(given, Buffer.from(token))
  }

  function answer(request: IncomingMessage, response: ServerResponse): void {
    const refuse = (status: number, text: string): void => {
      response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`)
    }
    const url = urlOf(request)
    if (!url || (url.pathname === '/' && !hasToken(url))) {
      return refuse(403, 'Open the whole address that Boresight printed, with its token.')
    }
    const file = request.method === 'GET' ? page(url.pathname) : undefined
    if (!file) return refuse(404, 'Not found.')
    response.writeHead(200, file.headers).end(file.body)
  }

  server.on('upgrade', (request, stream, head) => {
    const url = urlOf(request)
    stream.on('error', () => stream.destroy())
    if (url?.pathname === SOCKET_PATH && request.headers.origin === url.origin && hasToken(url)) {
      sockets.handleUpgrade(request, stream, head, (socket) => attach(api, socket))
    } else stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n')
  })

  try {
    await once(server.listen(port, LOOPBACK), 'listening')
  } catch (error) {
    throw new InputError(`cannot listen on port ${port} (${messageOf(error)}); choose another with --port`)
  }
  return {
    address: `http://${ownHosts()[0]}/?token=${token}`,
    async close() {
      for (const socket of sockets.clients) socket.terminate()
      server.closeAllConnections()
      await once(server.close(), 'close')
    },
  }
}

function attach(api: ApiServer, socket: WebSocket): void {
  const connection = api.connect({
    send: (text) => (socket.bufferedAmount > MAX_BACKLOG_BYTES ? socket.terminate() : socket.send(text)),
    isStalled: () => socket.bufferedAmount > STALLED_BYTES,
  })
  socket.on('message', (data) => connection.receive(data.toString()))
  socket.on('close', () => connection.close())
  // An over-long or malformed frame: ws has already closed the socket with the reason.
  socket.on('error', () => connection.close())
}
