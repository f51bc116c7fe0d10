/** Every request to the API passes here first. Fastify is loaded only once one has been let through. */
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http'
import { API_PATH } from '@shared/api/scripts'
import { messageOf } from '@shared/input/errors'
import type { ApiServer } from '../../api/server'
import { announceConsole } from './console-file'
import { listen, stopListening, urlOf } from './loopback'
import { isToken, newTokens, type Tokens } from './tokens'

export const isForApi = ({ url = '' }: IncomingMessage): boolean =>
  url.startsWith(API_PATH) && /^(?:$|[/?])/.test(url.slice(API_PATH.length))

function refusalOf(request: IncomingMessage, { token, readToken }: Tokens): [number, string] | null {
  const { origin, authorization = '' } = request.headers
  const url = urlOf(request)
  if (!url) return [403, 'the Host must be 127.0.0.1 or localhost, with this port']
  if (origin !== undefined && origin !== url.origin)
    return [403, 'a page from another origin may not use this API']
  const given = /^Bearer +(\S+)$/i.exec(authorization)?.[1]
  if (given === undefined) return [401, 'give "Authorization: Bearer" and the token from console.json']
  if (isToken(given, token)) return null
  if (!isToken(given, readToken)) return [401, "this is not the console's token; see its console.json"]
  return request.method === 'GET' ? null : [403, 'the read token can only GET']
}

function refuse(response: ServerResponse, status: number, error: string): void {
  if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer')
  response
    .writeHead(status, { 'Content-Type': 'application/json; charset=utf-8' })
    .end(JSON.stringify({ error }))
}

export function apiGate(api: ApiServer, tokens: Tokens): RequestListener {
  let routing: Promise<RequestListener> | undefined
  return (request, response) => {
    const refusal = refusalOf(request, tokens)
    if (refusal) return refuse(response, ...refusal)
    routing ??= import('./old-node').then(() => import('./app')).then(({ routeApi }) => routeApi(api))
    routing.then(
      (route) => route(request, response),
      (error: unknown) => refuse(response, 500, `the API could not start: ${messageOf(error)}`),
    )
  }
}

/** The API without the page, for the desktop. It gives what ends it, which takes `console.json` away at once. */
export async function serveApi(api: ApiServer): Promise<() => Promise<void>> {
  const tokens = newTokens()
  const server = createServer(apiGate(api, tokens))
  const withdraw = announceConsole(api.desk.dataFolder, { url: await listen(server, 0), ...tokens })
  return () => {
    withdraw()
    return stopListening(server)
  }
}
