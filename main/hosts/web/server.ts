/** The console for a browser on this computer. */
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { WebSocketServer, type WebSocket } from 'ws'
import { MAX_MESSAGE_BYTES, SOCKET_PATH } from '@shared/api/wire'
import type { ApiServer } from '../../api/server'
import { announceConsole } from '../http/console-file'
import { apiGate, isForApi } from '../http/gate'
import { listen, stopListening, urlOf } from '../http/loopback'
import { isToken, newTokens } from '../http/tokens'
import type { Page } from '../page'

/** Past this backlog a client gets no more views until it catches up. */
const STALLED_BYTES = 256_000
/** Past this it is asking without listening, and is cut off. It can reconnect. */
const MAX_BACKLOG_BYTES = 64_000_000

export interface WebHost {
  /** With the token. */
  address: string
  close(): Promise<void>
}

/** It offers the HTTP API too, under the page's own token. */
export async function serveWeb(api: ApiServer, page: Page, port: number): Promise<WebHost> {
  const tokens = newTokens()
  const gate = apiGate(api, tokens)
  const server = createServer((request, response) => (isForApi(request) ? gate : answer)(request, response))
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES })
  const hasToken = (url: URL): boolean => isToken(url.searchParams.get('token') ?? '', tokens.token)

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

  const url = await listen(server, port)
  const withdraw = announceConsole(api.desk.dataFolder, { url, ...tokens })
  return {
    address: `${url}/?token=${encodeURIComponent(tokens.token)}`,
    async close() {
      withdraw()
      for (const socket of sockets.clients) socket.terminate()
      await stopListening(server)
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
