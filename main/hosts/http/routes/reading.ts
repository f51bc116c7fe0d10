/** A script always reads the live ground, even while the operator looks at a replay. */
import { z } from 'zod'
import { keysOf } from '@shared/text/names'
import { readClock } from '../../../api/scripting/clock'
import { dictionary } from '../../../api/scripting/dictionary'
import { spanOf } from '../../../api/scripting/history'
import { columnNamed, columnsNamed, readingOf } from '../../../api/scripting/parameters'
import { recordPage } from '../../../api/scripting/records'
import type { ApiServer } from '../../../api/server'
import type { App } from '../requests'
import { answers, clock, dictionaryAnswer, ENTRIES, reading } from '../schemas/answers'
import { namesQuery, pageQuery } from '../schemas/requests'

export function readingRoutes(app: App, api: ApiServer): void {
  const { desk } = api

  app.get('/openapi.json', { schema: { summary: 'This description' } }, () => app.swagger())

  app.get(
    '/dictionary',
    { schema: { summary: 'Every command and parameter', response: answers(dictionaryAnswer) } },
    dictionary,
  )

  app.get(
    '/parameters/:name',
    {
      schema: {
        summary: 'A latest value',
        params: z.object({ name: z.string() }),
        response: answers(reading),
      },
    },
    ({ params }) => readingOf(desk.rehearsal.ground, columnNamed(params.name, desk.files.derived.named)),
  )

  app.get(
    '/parameters',
    {
      schema: {
        summary: 'Several latest values, all as they stand in one second',
        querystring: namesQuery,
        response: answers(z.object({ parameters: z.array(reading) })),
      },
    },
    ({ query }) => ({
      parameters: columnsNamed([query.names], desk.files.derived.named).map((column) =>
        readingOf(desk.rehearsal.ground, column),
      ),
    }),
  )

  for (const kind of keysOf(ENTRIES)) {
    const next = z.int().nullable().describe('Give it as `after` for the next page; null on the last')
    const page: z.ZodType = z.object({ [`${kind}s`]: z.array(ENTRIES[kind]), next })
    app.get(
      `/${kind}s`,
      { schema: { summary: `The ${kind}s, oldest first`, querystring: pageQuery, response: answers(page) } },
      ({ query: { after = -1, limit = 1000, ...span } }) => {
        const query = { ...spanOf(span), afterId: after, limit }
        const { entries, ...rest } = recordPage(desk.history.archive, desk.rehearsal.timeS, kind, query)
        return { [`${kind}s`]: entries, ...rest }
      },
    )
  }

  app.get('/clock', { schema: { summary: 'The clock', response: answers(clock) } }, () => readClock(api))
}
