/** The renderer's one way to the core: `call` a method, or follow a topic with `useTopic`. */
import { onScopeDispose, ref, shallowRef, type ShallowRef } from 'vue'
import type { Methods, Topics } from '@shared/api'
import { MAX_MESSAGE_BYTES, type ClientMessage, type CoreMessage } from '@shared/api/wire'
import { InputError } from '@shared/input/errors'
import { openTransport } from './transport'

export const connected = ref(false)
/** Why a topic has stopped changing, if one has. */
export const viewFault = ref<string | null>(null)

let sendText: (text: string) => void = () => undefined
let lastId = 0
let isSubscriptionDue = false
const calls = new Map<number, { resolve(result: never): void; reject(error: Error): void }>()
const topics = new Map<string, { view: ShallowRef<unknown>; users: number }>()

const send = (message: ClientMessage): void => sendText(JSON.stringify(message))

export function connect(): void {
  openTransport({
    opened(sender) {
      sendText = sender
      connected.value = true
      subscribe()
    },
    received: (text) => receive(JSON.parse(text) as CoreMessage),
    closed() {
      connected.value = false
      viewFault.value = null
      for (const { reject } of calls.values())
        reject(new InputError('the connection was lost before an answer came'))
      calls.clear()
    },
  })
}

function receive(message: CoreMessage): void {
  if ('viewFault' in message) return void (viewFault.value = message.viewFault)
  if ('topics' in message) {
    for (const [name, view] of Object.entries(message.topics)) {
      const topic = topics.get(name)
      if (topic) topic.view.value = view
    }
    return
  }
  const { id, result, error } = message
  if (error) calls.get(id)?.reject(new InputError(error.reason, error.place))
  else calls.get(id)?.resolve(result as never)
  calls.delete(id)
}

/** Rejects with an InputError that says why. Nothing is held back to be sent later. */
export function call<Name extends keyof Methods>(
  method: Name,
  ...[params]: Parameters<Methods[Name]>
): Promise<ReturnType<Methods[Name]>> {
  return new Promise((resolve, reject) => {
    if (!connected.value) throw new InputError('the console is not connected to its core; nothing was sent')
    const text = JSON.stringify({ id: ++lastId, method, params })
    if (new TextEncoder().encode(text).length > MAX_MESSAGE_BYTES)
      throw new InputError('this is too large to send')
    calls.set(lastId, { resolve, reject })
    sendText(text)
  })
}

function subscribe(): void {
  isSubscriptionDue = false
  for (const [name, { users }] of topics) if (users === 0) topics.delete(name)
  if (connected.value) send({ subscribe: [...topics.keys()] })
}

/** One message for all the components that come and go together. */
function subscribeSoon(): void {
  if (!isSubscriptionDue) queueMicrotask(subscribe)
  isSubscriptionDue = true
}

/** Follows a topic for as long as the calling component or store lives. Undefined until its first view comes. */
export function useTopic<Name extends keyof Topics>(
  name: Name,
): Readonly<ShallowRef<Topics[Name] | undefined>> {
  const topic = topics.get(name) ?? { view: shallowRef(), users: 0 }
  topics.set(name, topic)
  if (topic.users++ === 0) subscribeSoon()
  onScopeDispose(() => {
    if (--topic.users === 0) subscribeSoon()
  })
  return topic.view as ShallowRef<Topics[Name] | undefined>
}
