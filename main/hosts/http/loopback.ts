/** What the page's server and the API's have in common: they answer this computer alone. */
import { once } from 'node:events'
import type { IncomingMessage, Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { InputError, messageOf } from '@shared/input/errors'

const LOOPBACK = '127.0.0.1'

/** Gives its URL. Port 0 takes any free one. */
export async function listen(server: Server, port: number): Promise<string> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening')
  } catch (error) {
    throw new InputError(`cannot listen on port ${port} (${messageOf(error)}); choose another with --port`)
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`
}

export async function stopListening(server: Server): Promise<void> {
  server.closeAllConnections()
  server.close()
  await once(server, 'close')
}

/** Null unless the request names this server, which defeats DNS rebinding. */
export function urlOf({ headers: { host = '' }, url = '', socket }: IncomingMessage): URL | null {
  const isOwn = [LOOPBACK, 'localhost'].some((name) => host === `${name}:${socket.localPort}`)
  return isOwn && url.startsWith('/') ? new URL(`http://${host}${url}`) : null
}
