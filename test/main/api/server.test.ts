import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { createApi } from '@main/api'
import { ApiServer } from '@main/api/server'
import { InputError } from '@shared/input/errors'
import { openDesk } from '../../support/api'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

function connect() {
  vi.useFakeTimers()
  const { desk, run } = openDesk()
  const client = { stalled: false, heard: [] as Record<string, never>[] }
  const connection = new ApiServer(desk).connect({
    send: (text) => client.heard.push(JSON.parse(text)),
    isStalled: () => client.stalled,
  })
  async function say(message: unknown) {
    connection.receive(typeof message === 'string' ? message : JSON.stringify(message))
    await vi.advanceTimersByTimeAsync(0)
    return client.heard.splice(0)
  }
  async function runAndPublish(seconds: number) {
    run(seconds)
    desk.changed()
    await vi.advanceTimersByTimeAsync(100)
  }
  return { desk, client, say, runAndPublish }
}

test('a topic is sent on subscription, and then only when it changes', async () => {
  const { client, say, runAndPublish } = connect()
  const [first] = await say({ subscribe: ['clock', 'settings', 'no such topic'] })
  expect(Object.keys(first.topics)).toEqual(['clock', 'settings'])
  await runAndPublish(0)
  expect(client.heard).toEqual([])
  await runAndPublish(1)
  expect(client.heard.map(({ topics }) => Object.keys(topics))).toEqual([['clock']])
})

test('a caller sees what its call changed before it gets the answer', async () => {
  const { say } = connect()
  await say({ subscribe: ['clock'] })
  expect(await say({ id: 7, method: 'clock.set', params: { speed: 100 } })).toMatchObject([
    { topics: { clock: { speed: 100 } } },
    { id: 7 },
  ])
})

test('nothing piles up for a stalled client, and it then gets the present', async () => {
  const { desk, client, say, runAndPublish } = connect()
  await say({ subscribe: ['clock'] })
  client.stalled = true
  for (let round = 0; round < 20; round++) await runAndPublish(1)
  expect(client.heard).toEqual([])
  client.stalled = false
  await vi.advanceTimersByTimeAsync(100)
  expect(client.heard).toMatchObject([{ topics: { clock: { timeS: desk.rehearsal.timeS } } }])
})

test('a bad call gets its cause, and what is no message is dropped', async () => {
  const { say } = connect()
  expect(await say({ id: 1, method: 'constructor' })).toMatchObject([
    { error: { reason: 'unknown method "constructor"' } },
  ])
  expect(await say({ id: 2, method: 'clock.set', params: { speed: 1e9 } })).toMatchObject([
    { error: { place: { field: 'speed' } } },
  ])
  for (const text of ['', '{', 'null', '[]', '{"id":"1"}']) expect(await say(text)).toEqual([])
})

test('no method fails but with a message, whatever it is given', async () => {
  const { methods } = createApi(openDesk().desk)
  const params = fc.sample(fc.oneof(fc.jsonValue(), fc.constant({})), 20)
  for (const method of methods.values()) {
    for (const value of params) {
      await expect(
        Promise.resolve()
          .then(() => method.call(value))
          .then(
            () => new InputError('accepted'),
            (error) => error,
          ),
      ).resolves.toBeInstanceOf(InputError)
    }
  }
})

test('a view that fails is reported once, and the others and the answers go on', async () => {
  const { desk, client, say, runAndPublish } = connect()
  const report = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  await say({ subscribe: ['events', 'clock'] })
  const fault = vi.spyOn(desk.viewed.events, 'recent', 'get').mockImplementation(() => {
    throw new Error('a fault in one view')
  })
  await runAndPublish(1)
  expect(client.heard.splice(0)).toEqual([
    { viewFault: 'the view "events" failed: a fault in one view' },
    { topics: { clock: expect.anything() } },
  ])
  expect(await say({ id: 1, method: 'clock.step' })).toMatchObject([{ topics: { clock: {} } }, { id: 1 }])
  expect(report.mock.calls).toHaveLength(1)

  fault.mockReturnValue([{ text: 'mended' }])
  await runAndPublish(0)
  expect(client.heard).toEqual([{ viewFault: null }, { topics: { events: [{ text: 'mended' }] } }])
})
