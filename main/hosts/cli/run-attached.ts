/** `run --attach`: the console runs the procedure at its own pace, and this follows it. */
import { basename } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { MAX_PROCEDURE_NAME_LENGTH } from '@shared/api/procedures'
import { messageOf } from '@shared/input/errors'
import type { CheckOptions } from '@shared/procedure/procedure'
import { isUnderWay } from '@shared/procedure/results'
import { parseTime } from '@shared/time/utc'
import { printable, terminalStep } from '../../ground/procedures/reports/terminal'
import type { ConsoleClient } from '../http/client'
import type { Progress } from '../http/schemas/answers'
import { onConsole, type AttachFlags } from './attaching'
import { FAILED, statusAfter } from './ending'
import { filesRead } from './files'
import { requireWritable } from './output'
import { loadProcedure } from './procedure-file'
import type { ReportFiles } from './report-files'
import { filesOfProcedure } from './travelling-files'

const POLL_MS = 100

interface Flags extends AttachFlags, CheckOptions {
  json?: boolean
  junit?: string
  html?: string
}

interface Report {
  passed: boolean
  warnings: { line: number; file?: string; message: string }[]
  steps: (Progress['steps'][number] & { resolution?: string })[]
}

export async function runAttached(
  path: string,
  flags: Flags,
  reports: ReportFiles,
  stop: AbortSignal,
): Promise<void> {
  const { procedure, scenario } = loadProcedure(path, flags)
  const files = filesOfProcedure(
    path,
    [...filesRead].filter((read) => read !== scenario.file?.name),
  )
  reports.inputsAreRead()
  requireWritable(flags.junit, flags.html)
  const name =
    basename(path)
      .replace(/\.proc$/i, '')
      .slice(0, MAX_PROCEDURE_NAME_LENGTH) || undefined
  const { set, strict, confirm, json } = flags
  const print = (text: string): void => void (json || console.log(text))

  await onConsole('run', flags, (client) =>
    reports.reportingFailure(async () => {
      const body = { name, text: procedure.text, files, set, strict, confirm }
      const route = `/runs/${(await client.json<{ id: string }>('POST', '/runs', { body })).id}`
      const { status, summary, shown } = await follow(client, route, print, stop)
      const text = await client.text('GET', route)
      const { passed, warnings, steps } = JSON.parse(text) as Report
      for (const { line, file, message } of warnings.filter(
        (one) => !shown.has(`${one.line} ${one.message}`),
      ))
        print(printable(`warning for ${file ? `${file} ` : ''}line ${line}: ${message}`))
      print(`${status.toUpperCase()}: ${summary}`)
      if (json) process.stdout.write(text)
      await reports.writeFetched((format) => client.text('GET', route, { query: { format } }))
      const failure = steps.find((step) => step.status === 'failed' && step.resolution !== 'retried')
      if (failure)
        console.error(
          printable(`${failure.file ?? path}:${failure.line}: ${failure.text} failed: ${failure.message}`),
        )
      if (!passed) process.exitCode = FAILED
    }),
  )
  if (stop.aborted) process.exitCode = statusAfter(stop.reason)
}

/** Prints each step as it ends. `shown` holds the warnings that were printed with them. */
async function follow(
  client: ConsoleClient,
  route: string,
  print: (text: string) => void,
  stop: AbortSignal,
): Promise<Progress & { shown: Set<string> }> {
  const shown = new Set<string>()
  let lastNote: string | null = null
  for (let from = 0; ;) {
    const progress = await client.json<Progress>('GET', `${route}/steps`, { query: { from } })
    const ended = progress.steps.filter(({ status }) => status !== 'running')
    for (const { file, end, ...step } of ended) {
      const called = file === undefined ? {} : { called: { name: file, fromLine: 0 } }
      print(terminalStep({ ...step, ...called, startS: 0, endS: parseTime(end) }))
      for (const warning of step.warnings) shown.add(`${step.line} ${warning}`)
    }
    from += ended.length
    if (progress.note !== null && progress.note !== lastNote) console.error(printable(progress.note))
    lastNote = progress.note
    if (stop.aborted && isUnderWay(progress.status) && progress.status !== 'aborting') {
      await client.text('DELETE', route).catch((error: unknown) => console.error(messageOf(error)))
    } else if (ended.length === 0) {
      // The console sees an upload's tidying up through by itself.
      if (progress.settled || stop.aborted) return { ...progress, shown }
      await setTimeout(POLL_MS)
    }
  }
}
