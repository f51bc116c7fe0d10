/** The way to a running console, for the command line and the library. */
import { request, type IncomingMessage } from 'node:http'
import { API_PATH, BY_HEADER } from '@shared/api/scripts'
import { BoresightError, type ErrorKind, type ScriptHazard } from '../../api/scripting/errors'
import { findConsole, noConsole, type ConsoleAddress } from './console-file'

const KINDS: Partial<Record<number, ErrorKind>> = { 404: 'unknown', 409: 'conflict', 500: 'conflict' }

export interface Asking {
  query?: Record<string, string | number | undefined>
  body?: object
  signal?: AbortSignal
}

export class ConsoleClient {
  private readonly address: ConsoleAddress

  constructor(
    private readonly dataFolder: string,
    private readonly by: string,
  ) {
    this.address = findConsole(dataFolder)
  }

  async json<Answer>(method: string, path: string, asking: Asking = {}): Promise<Answer> {
    return JSON.parse(await this.text(method, path, asking)) as Answer
  }

  async text(method: string, path: string, asking: Asking = {}): Promise<string> {
    let response: IncomingMessage
    let text: string
    try {
      response = await this.send(method, path, asking)
      text = (await response.setEncoding('utf8').toArray()).join('')
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ECONNREFUSED') throw noConsole(this.dataFolder)
      const cause = asking.signal?.aborted ? 'it was given up' : 'the connection to the console was lost'
      const doubt = method === 'GET' ? '' : '; what was asked may or may not have been done'
      throw new BoresightError('conflict', `${cause} before the whole answer came${doubt}`)
    }
    const { statusCode = 0, headers } = response
    // A console that was killed leaves its file behind, and another program may have its port by now.
    const isJson = headers['content-type']?.startsWith('application/json')
    if (statusCode === 401 || !(isJson || asking.query?.format)) throw noConsole(this.dataFolder)
    if (statusCode === 200) return text
    const { error, hazards } = JSON.parse(text) as { error: string; hazards?: ScriptHazard[] }
    throw new BoresightError(KINDS[statusCode] ?? 'input', error, hazards)
  }

  /** Not by `fetch`, which gives up on an answer after five minutes. A step can take hours. */
  private send(method: string, path: string, { query = {}, body, signal }: Asking): Promise<IncomingMessage> {
    const url = new URL(API_PATH + path, this.address.url)
    for (const [key, value] of Object.entries(query))
      if (value !== undefined) url.searchParams.set(key, String(value))
    const headers = {
      Authorization: `Bearer ${this.address.token}`,
      [BY_HEADER]: encodeURIComponent(this.by),
      ...(body && { 'Content-Type': 'application/json' }),
    }
    return new Promise((resolve, reject) => {
      request(url, { method, headers, signal, agent: false }, resolve)
        .on('error', reject)
        .end(JSON.stringify(body))
    })
  }
}
