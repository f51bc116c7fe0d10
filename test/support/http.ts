import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { ApiServer } from '@main/api/server'
import { MissionConsole } from '@main/console/console'
import { serveWeb } from '@main/hosts/web/server'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { changeScenario, shippedScenario, type ScenarioChanges } from '@main/simulation/scenarios'
import { scratchFolder } from './files'

export const consoleFile = (folder: string) => JSON.parse(readFileSync(join(folder, 'console.json'), 'utf8'))

/** Asks the console of that folder as a script would. A header that is undefined is left out. */
export function scriptOn(folder: string) {
  const { url, token, readToken } = consoleFile(folder)
  function begin(method: string, path: string, body?: unknown, given = {}) {
    const headers = Object.fromEntries(
      Object.entries({ authorization: `Bearer ${token}`, ...given }).filter(
        ([, value]) => value !== undefined,
      ),
    )
    const text = typeof body === 'string' ? body : JSON.stringify(body)
    const sent = request(`${url}/api/v1${path}`, { method, headers, agent: false })
    return sent.on('error', () => undefined).end(text)
  }
  async function ask(...args: Parameters<typeof begin>) {
    const [response] = await once(begin(...args), 'response')
    const text = (await response.setEncoding('utf8').toArray()).join('')
    const isJson = response.headers['content-type']?.includes('json')
    return { status: response.statusCode, body: isJson ? JSON.parse(text) : text }
  }
  /** Gathers a stream's events. One that is not `reading` takes none until `read` is called. */
  async function stream(names: string, reading = true) {
    const [response] = await once(begin('GET', `/stream?names=${names}`), 'response')
    const events = []
    let rest = ''
    const read = () =>
      response.setEncoding('utf8').on('data', (text: string) => {
        const parts = (rest + text).split('\n\n')
        rest = parts.pop()
        for (const part of parts) events.push(JSON.parse(part.slice(part.indexOf('data: ') + 6)))
      })
    response.on('error', () => undefined)
    if (reading) read()
    return { events, read, response }
  }
  return {
    ...{ url, token, readToken, begin, ask, stream },
    get: (path: string, headers = {}) => ask('GET', path, undefined, headers),
    post: (path: string, body: unknown, headers = {}) => ask('POST', path, body, headers),
  }
}

/** A console served as by `boresight serve`, paused. It closes when the calling test ends. */
export async function serveDesk(changes: ScenarioChanges = {}, folder = scratchFolder()) {
  const scenario = changeScenario(shippedScenario(), changes)
  const desk = MissionConsole.open(folder, (archivePath) => Rehearsal.start(scenario, { archivePath }))
  const server = new ApiServer(desk)
  const host = await serveWeb(server, () => undefined, 0)
  let closing: Promise<void> | undefined
  const close = () => (closing ??= host.close().then(() => desk.close()))
  onTestFinished(close)
  const operator = async (method: string, params?: unknown) => server.api.methods.get(method).call(params)
  const topic = (name: string) => server.api.topics.get(name)()
  return {
    ...{ desk, folder, host, close, operator, topic },
    ...scriptOn(folder),
    go: (speed = 1000) => operator('clock.set', { paused: false, speed }),
    run(seconds: number) {
      for (let cycle = 0; cycle < seconds; cycle++) desk.runCycle()
    },
    stepsUnderWay: (count: number) =>
      expect
        .poll(() => topic('procedureRuns').typed.filter(({ status }) => status === 'running'), {
          timeout: 30_000,
          interval: 5,
        })
        .toHaveLength(count),
  }
}

export const eventually = (read: () => unknown) => expect.poll(read, { timeout: 30_000, interval: 5 })
