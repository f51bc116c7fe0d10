/** Serves the API to any number of clients, whatever carries their messages. */
import { z } from 'zod'
import { MAX_MESSAGE_BYTES, type CoreMessage } from '@shared/api/wire'
import { InputError, messageOf } from '@shared/input/errors'
import { quote } from '@shared/text/names'
import { createApi } from '.'
import type { MissionConsole } from '../console/console'
import type { Api } from './feature'

const PUBLISH_PERIOD_MS = 100

const clientMessage = z.union([
  z.object({ id: z.int(), method: z.string(), params: z.unknown().optional() }),
  z.object({ subscribe: z.array(z.string()).max(100) }),
])

export interface Channel {
  send(text: string): void
  /** True while the client is behind. It is then sent no topics, so that nothing piles up for it. */
  isStalled(): boolean
}

export interface Connection {
  receive(text: string): void
  close(): void
}

interface Client {
  channel: Channel
  /** The topics that it wants, each with the JSON that it was last sent. */
  sent: Map<string, string | undefined>
  viewFault: string | null
}

export class ApiServer {
  readonly api: Api
  private readonly clients = new Set<Client>()
  /** With their causes. Each is logged once, and not ten times a second. */
  private readonly failingTopics = new Map<string, string>()
  private timer: NodeJS.Timeout | undefined
  private publishedMs = -Infinity

  constructor(readonly desk: MissionConsole) {
    this.api = createApi(desk)
    desk.watchers.add(() => this.publishSoon())
  }

  connect(channel: Channel): Connection {
    const client: Client = { channel, sent: new Map(), viewFault: null }
    this.clients.add(client)
    return { receive: (text) => void this.receive(client, text), close: () => this.clients.delete(client) }
  }

  private async receive(client: Client, text: string): Promise<void> {
    const message = readMessage(text)
    if (!message) return
    if ('subscribe' in message) {
      const known = message.subscribe.filter((topic) => this.api.topics.has(topic))
      client.sent = new Map(known.map((topic) => [topic, client.sent.get(topic)]))
      return this.publish([client])
    }
    const reply = await this.answer(message.id, message.method, message.params)
    // Views first, so that a caller sees what its call changed. A query changes nothing, and gives a result.
    if (!('result' in reply) || reply.result === undefined) this.publish(this.clients)
    else this.publishSoon()
    if (this.clients.has(client)) client.channel.send(JSON.stringify(reply))
  }

  private async answer(id: number, name: string, params: unknown): Promise<CoreMessage> {
    try {
      const method = this.api.methods.get(name)
      if (!method) throw new InputError(`unknown method ${quote(name)}`)
      return { id, result: await method.call(params) }
    } catch (error) {
      if (error instanceof InputError) return { id, error: { reason: error.reason, place: error.place } }
      console.error(error)
      return { id, error: { reason: `Boresight failed here: ${messageOf(error)}`, place: {} } }
    }
  }

  private publishSoon(): void {
    if (this.timer !== undefined || this.clients.size === 0) return
    const waitMs = this.publishedMs + PUBLISH_PERIOD_MS - performance.now()
    const publishAll = (): void => {
      this.timer = undefined
      this.publishedMs = performance.now()
      this.publish(this.clients)
    }
    this.timer = setTimeout(publishAll, Math.max(0, waitMs)).unref()
  }

  private publish(clients: Iterable<Client>): void {
    const views = new Map<string, string | undefined>()
    const viewOf = (topic: string): string | undefined => {
      if (!views.has(topic)) views.set(topic, this.view(topic))
      return views.get(topic)
    }
    for (const client of clients) {
      const { channel, sent } = client
      if (channel.isStalled()) {
        this.publishSoon()
        continue
      }
      const changed = [...sent.keys()].filter((topic) => viewOf(topic) && viewOf(topic) !== sent.get(topic))
      this.reportViewFault(client)
      if (changed.length === 0) continue
      for (const topic of changed) sent.set(topic, viewOf(topic))
      channel.send(
        `{"topics":{${changed.map((topic) => `${JSON.stringify(topic)}:${viewOf(topic)}`).join(',')}}}`,
      )
    }
  }

  /** A view that silently stood still would pass for live. */
  private reportViewFault(client: Client): void {
    const viewFault = [...this.failingTopics].find(([topic]) => client.sent.has(topic))?.[1] ?? null
    if (viewFault === client.viewFault) return
    client.viewFault = viewFault
    client.channel.send(JSON.stringify({ viewFault } satisfies CoreMessage))
  }

  /** Undefined if it fails, as on a damaged archive. This runs from a timer, where a throw would end the process. */
  private view(topic: string): string | undefined {
    try {
      const json = JSON.stringify(this.api.topics.get(topic)?.() ?? null)
      this.failingTopics.delete(topic)
      return json
    } catch (error) {
      if (!this.failingTopics.has(topic)) console.error(`The view "${topic}" failed:`, error)
      this.failingTopics.set(topic, `the view ${quote(topic)} failed: ${messageOf(error)}`)
      return undefined
    }
  }
}

/** Null for anything that is not a message. It has no id to answer to, so it is dropped. */
function readMessage(text: string): z.output<typeof clientMessage> | null {
  if (text.length > MAX_MESSAGE_BYTES) return null
  try {
    return clientMessage.parse(JSON.parse(text))
  } catch {
    return null
  }
}
