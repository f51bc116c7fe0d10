/** The HTTP API: routes whose zod schemas both validate them and describe them. */
import type { RequestListener } from 'node:http'
import swagger from '@fastify/swagger'
import fastify, { type FastifyError, type FastifyReply, type FastifySchemaValidationError } from 'fastify'
import { jsonSchemaTransform, serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod'
import { API_PATH } from '@shared/api/scripts'
import { MAX_MESSAGE_BYTES } from '@shared/api/wire'
import { InputError, messageOf } from '@shared/input/errors'
import { version } from '../../../package.json'
import { BoresightError } from '../../api/scripting/errors'
import type { ApiServer } from '../../api/server'
import { Scripts } from '../../console/scripts'
import { byOf, goneSignal, STATUSES } from './requests'
import { actingRoutes } from './routes/acting'
import { readingRoutes } from './routes/reading'
import { streamingRoutes } from './routes/streaming'

function answerError(error: FastifyError, _: unknown, reply: FastifyReply): void {
  const send = (status: number, text: string, more = {}): void =>
    void reply
      .code(status)
      .type('application/json')
      .send(JSON.stringify({ error: text, ...more }))
  if (error instanceof BoresightError)
    return send(
      STATUSES[error.kind],
      error.message,
      error.hazards.length > 0 ? { hazards: error.hazards } : {},
    )
  if (error instanceof InputError) return send(409, error.message)
  if (error.code === 'FST_ERR_CTP_BODY_TOO_LARGE')
    return send(413, `a request may be ${MAX_MESSAGE_BYTES / 1e6} MB at most`)
  // Fastify's own words would quote the address, where a client may have put its token.
  if (error.code === 'FST_ERR_BAD_URL') return send(400, 'the address is not properly percent-encoded')
  if (error.code === 'FST_ERR_MAX_PARAM_LENGTH') return send(404, 'nothing has so long a name')
  if (error.statusCode !== undefined && error.statusCode < 500) return send(400, error.message)
  console.error(error)
  send(500, `Boresight failed here: ${messageOf(error)}`)
}

function describeInvalid([issue]: FastifySchemaValidationError[], part: string): Error {
  const field = issue?.instancePath.slice(1).replaceAll('/', '.') || (part === 'body' ? part : 'query')
  return new BoresightError('input', `${field}: ${issue?.message}`)
}

function readJson(text: string): unknown {
  try {
    return text.trim() === '' ? undefined : JSON.parse(text.replace(/^\ufeff/, ''))
  } catch {
    throw new BoresightError('input', 'the body is not JSON')
  }
}

export async function routeApi(api: ApiServer): Promise<RequestListener> {
  const app = fastify({
    bodyLimit: MAX_MESSAGE_BYTES,
    exposeHeadRoutes: false,
    frameworkErrors: answerError,
    schemaErrorFormatter: describeInvalid,
    schemaController: {
      compilersFactory: {
        buildValidator: () => validatorCompiler,
        buildSerializer: () => serializerCompiler,
      } as never,
    },
  })
  app.setErrorHandler(answerError)
  app.setNotFoundHandler(() => {
    throw new BoresightError('unknown', `there is no such route; GET ${API_PATH}/openapi.json lists them`)
  })
  // `curl -d` calls its JSON a form. No web page gains by this, since none can send the token's header.
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', { parseAs: 'string' }, async (_: unknown, text: string) => readJson(text))
  app.addHook('preHandler', async (request, reply) => {
    void reply.headers({ 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' })
    const gone = goneSignal(reply)
    if (gone.aborted) throw new BoresightError('conflict', 'the client has left')
    gone.addEventListener('abort', Scripts.of(api.desk).attend(byOf(request)))
  })
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Boresight', version },
      servers: [{ url: API_PATH }],
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
      security: [{ token: [] }],
    },
    transform: jsonSchemaTransform,
  })
  for (const routes of [readingRoutes, streamingRoutes, actingRoutes])
    await app.register(async (scope) => routes(scope.withTypeProvider(), api), { prefix: API_PATH })
  await app.ready()
  return app.routing
}
