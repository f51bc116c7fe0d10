import { z } from 'zod'
import { isUnderWay } from '@shared/procedure/results'
import { formatIso } from '@shared/time/utc'
import { changeClock, readClock } from '../../../api/scripting/clock'
import { BoresightError } from '../../../api/scripting/errors'
import { ScriptRuns, type KeptRun } from '../../../api/scripting/runs'
import type { ApiServer } from '../../../api/server'
import { htmlReport } from '../../../ground/procedures/reports/html'
import { jsonReport } from '../../../ground/procedures/reports/json'
import { junitReport } from '../../../ground/procedures/reports/junit'
import { summarise } from '../../../ground/procedures/reports/summary'
import { byOf, goneSignal, type App } from '../requests'
import { answers, clock, progress, report, stepAnswer } from '../schemas/answers'
import { clockBody, progressQuery, reportQuery, runBody, runId, stepBody } from '../schemas/requests'

const STEPS_PER_PAGE = 2000
const TYPES = { json: 'application/json', html: 'text/html', junit: 'application/xml' }

export function actingRoutes(app: App, api: ApiServer): void {
  const runs = new ScriptRuns(api.desk)

  /** So that a script is never left to wonder why its run stands still. */
  function noteOf(live: KeptRun): string | null {
    const { run } = live
    if (run.prompt !== null) return `waiting for the operator: ${run.prompt}`
    if (run.status === 'paused') return 'the operator has paused it'
    if (!isUnderWay(run.status) || !readClock(api).paused) return runs.whyAborted(live) ?? run.note
    return api.desk.hold.problem ?? 'the clock is paused'
  }

  const reports = {
    html: htmlReport,
    junit: junitReport,
    json: (live: KeptRun) => jsonReport({ ...live, note: noteOf(live) }),
  }

  app.post(
    '/steps',
    {
      schema: {
        summary: 'Runs one step, and answers at its end',
        body: stepBody,
        response: answers(stepAnswer),
      },
    },
    (request, reply) =>
      runs.step(request.body.step, { ...request.body, by: byOf(request) }, goneSignal(reply)),
  )

  app.post(
    '/runs',
    { schema: { summary: 'Starts a procedure', body: runBody, response: answers(runId) } },
    (request) => {
      const set = Object.fromEntries(
        Object.entries(request.body.set).map(([name, value]) => [name, String(value)]),
      )
      return { id: runs.run({ ...request.body, set, by: byOf(request) }) }
    },
  )

  // A report is sent as the text that it already is.
  const reportAnswers = answers<z.ZodType>(report)

  app.get(
    '/runs/:id',
    {
      schema: {
        summary: 'The report so far',
        params: runId,
        querystring: reportQuery,
        response: reportAnswers,
      },
    },
    ({ params, query: { format } }, reply) => {
      const text = reports[format](runs.find(params.id))
      return reply.type(`${TYPES[format]}; charset=utf-8`).send(text)
    },
  )

  app.get(
    '/runs/:id/steps',
    {
      schema: {
        summary: 'A page of its steps, for following a long run',
        params: runId,
        querystring: progressQuery,
        response: answers(progress),
      },
    },
    ({ params, query: { from = 0 } }) => {
      const live = runs.find(params.id)
      const { run } = live
      const isAwaiting =
        run.status !== 'stopped' && run.awaitsNews && runs.isLive(live) && !readClock(api).paused
      return {
        status: run.status,
        note: noteOf(live),
        settled: !isUnderWay(run.status) && !isAwaiting,
        summary: summarise(run),
        steps: run.steps
          .slice(from, from + STEPS_PER_PAGE)
          .map(({ called, endS, ...step }) => ({ ...step, file: called?.name, end: formatIso(endS) })),
      }
    },
  )

  app.delete(
    '/runs/:id',
    { schema: { summary: 'Aborts it, and gives the report so far', params: runId, response: reportAnswers } },
    ({ params }, reply) => {
      const live = runs.find(params.id)
      if (!isUnderWay(live.run.status)) throw new BoresightError('conflict', 'that run has already ended')
      runs.abort(live)
      return reply.type(TYPES.json).send(reports.json(live))
    },
  )

  app.post(
    '/clock',
    { schema: { summary: 'Pauses, paces or advances the clock', body: clockBody, response: answers(clock) } },
    async (request, reply) => {
      const { paused, speed, advance } = request.body
      await changeClock(api, { paused, speed, advance }, byOf(request), goneSignal(reply))
      return readClock(api)
    },
  )
}
