/** The answers that have no bound. Each goes only as fast as its client reads. */
import { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'
import { z } from 'zod'
import { BoresightError } from '../../../api/scripting/errors'
import { historyBatches, historyQuery, rowsOf } from '../../../api/scripting/history'
import { columnsNamed } from '../../../api/scripting/parameters'
import type { TimedCells } from '../../../api/scripting/thinning'
import type { ApiServer } from '../../../api/server'
import { lineUntil } from '../../../archive/database'
import { csvHeader, type Column } from '../../../archive/queries/export'
import { toCsv } from '../../../exchange/csv'
import { streamSamples } from '../event-stream'
import { goneSignal, type App } from '../requests'
import { answers, row } from '../schemas/answers'
import { namesQuery, rowsQuery } from '../schemas/requests'

/** Each may hold a buffer for a client that has stopped reading. */
export const MAX_STREAMS = 32

type Batches = AsyncIterable<TimedCells[]>

async function* csvText(header: string[], batches: Batches): AsyncGenerator<string> {
  let head = toCsv([header])
  for await (const batch of batches) {
    yield head + toCsv(batch.map(({ cells }) => cells))
    head = ''
  }
}

async function* jsonText(names: Column[], batches: Batches): AsyncGenerator<string> {
  let lead = '{"rows":['
  for await (const batch of batches) {
    if (batch.length === 0) continue
    yield lead + JSON.stringify(rowsOf(names, batch)).slice(1, -1)
    lead = ','
  }
  yield lead === ',' ? ']}' : `${lead}]}`
}

/** Whether `Accept` puts CSV before JSON. */
function prefersCsv(accept = ''): boolean {
  const ranked = accept
    .split(',')
    .map((part) => ({ part, weight: Number(/;\s*q=([\d.]+)/.exec(part)?.[1] ?? 1) }))
    .filter(({ part, weight }) => weight > 0 && /text\/csv|application\/json/i.test(part))
    .sort((a, b) => b.weight - a.weight)
  return /text\/csv/i.test(ranked[0]?.part ?? '')
}

export function streamingRoutes(app: App, { desk }: ApiServer): void {
  let openCount = 0

  function open(reply: FastifyReply): AbortSignal {
    if (openCount >= MAX_STREAMS)
      throw new BoresightError('conflict', `${MAX_STREAMS} streams and histories are open already; close one`)
    const gone = goneSignal(reply)
    if (gone.aborted) throw new BoresightError('conflict', 'the client has left')
    openCount++
    gone.addEventListener('abort', () => openCount--)
    return gone
  }

  const table = {
    content: {
      'application/json': { schema: z.object({ rows: z.array(row) }) },
      'text/csv': { schema: z.string() },
    },
  }
  app.get(
    '/history',
    {
      schema: {
        summary: 'Archived samples, or CSV by Accept',
        querystring: rowsQuery,
        response: answers(table),
      },
    },
    ({ query: { names, ...rest }, headers }, reply) => {
      const query = historyQuery([names], rest, desk.files.derived.named)
      const gone = open(reply)
      const { archive } = desk.history
      // The connection is cut, so that a part is never taken for the whole.
      const batches = historyBatches(archive, desk.rehearsal.timeS, query, () => {
        if (desk.archive !== archive) throw new BoresightError('conflict', 'another rehearsal has begun')
        if (gone.aborted) throw new BoresightError('conflict', 'the client has left')
      })
      const line = lineUntil(archive.line, desk.rehearsal.timeS)
      const [type, text] = prefersCsv(headers.accept)
        ? ['text/csv', csvText(csvHeader(archive.packets, line, query.names), batches)]
        : ['application/json', jsonText(query.names, batches)]
      const body = Readable.from(text, { objectMode: false })
      void reply.type(`${type}; charset=utf-8`).send(body as never)
    },
  )

  const description =
    'A row to each `data:` line. The event `missed` tells a client that fell behind how many rows it lost, and ' +
    '`restarted` that a rewind or another rehearsal has moved the clock.'
  const events = { content: { 'text/event-stream': { schema: row } } }
  app.get(
    '/stream',
    {
      schema: {
        summary: 'Every sample as it comes',
        description,
        querystring: namesQuery,
        response: answers(events),
      },
    },
    ({ query }, reply) => {
      const names = columnsNamed([query.names], desk.files.derived.named)
      const gone = open(reply)
      streamSamples(desk, names, reply.hijack().raw, gone)
    },
  )
}
