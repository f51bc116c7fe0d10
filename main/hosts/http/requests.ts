/** What every route needs to know of its request. */
import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import { unescape } from 'node:querystring'
import type { FastifyBaseLogger, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import { BY_HEADER, UNNAMED_SCRIPT } from '@shared/api/scripts'
import { BoresightError, type ErrorKind } from '../../api/scripting/errors'
import { scriptName } from './schemas/requests'

export type App = FastifyInstance<Server, IncomingMessage, ServerResponse, FastifyBaseLogger, ZodTypeProvider>

export const STATUSES: Record<ErrorKind, number> = { input: 400, unknown: 404, conflict: 409, failed: 409 }

export function byOf({ body, headers }: Pick<FastifyRequest, 'body' | 'headers'>): string {
  const given = (body as { by?: unknown } | undefined)?.by ?? unescape(String(headers[BY_HEADER] ?? ''))
  const { data, error } = scriptName.safeParse(given)
  if (error) throw new BoresightError('input', `${BY_HEADER}: ${error.issues[0]?.message}`)
  return data || UNNAMED_SCRIPT
}

/** Aborted once the answer has been sent, or can no longer be. */
export function goneSignal({ raw: response }: Pick<FastifyReply, 'raw'>): AbortSignal {
  const controller = new AbortController()
  // An answer that waits behind another on its connection is not told when that closes.
  const { socket } = response.req
  const abort = (): void => {
    socket.off('close', abort)
    controller.abort()
  }
  if (socket.destroyed) abort()
  else for (const emitter of [response, socket]) emitter.once('close', abort)
  return controller.signal
}
