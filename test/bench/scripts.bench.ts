import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { startServer } from '../e2e/support/hosts'
import { scratchFolder } from '../support/files'
import { scriptOn } from '../support/http'
import { percentile, report } from './figures'

const ROWS = 1_000_000
const SPEED = 1000
const NAMES = 'DSN_RX_POWER,PAC_INDEX'
const secondsOf = (time: string) => Date.parse(time) / 1000

async function timedMs(work: () => Promise<unknown>) {
  const startMs = performance.now()
  await work()
  return performance.now() - startMs
}

test('the HTTP API of a served console, with a new connection for each request', async () => {
  const folder = scratchFolder()
  await startServer(['serve', '--data-dir', folder, '--link', 'hardline'])
  const { get, post, begin, stream } = scriptOn(folder)
  const clockS = async () => secondsOf((await get('/clock')).body.time)

  report('First request, which loads the API', [await timedMs(clockS)], 'ms')
  const valuesMs = []
  for (let run = 0; run < 1000; run++)
    valuesMs.push(await timedMs(async () => expect((await get('/parameters/PAC_INDEX')).body.value).toBe(45)))
  report('A value', valuesMs, 'ms')
  report('A value, 99th percentile', [percentile(valuesMs, 0.99)], 'ms')

  await post('/clock', { paused: true })
  const { events, response } = await stream(NAMES)
  const fromS = await clockS()
  await post('/clock', { paused: false, speed: SPEED })
  await setTimeout(20_000)
  const toS = secondsOf((await post('/clock', { paused: true })).body.time)
  await expect.poll(() => secondsOf(events.at(-1).time)).toBe(toS)
  response.destroy()
  const heard = new Set(events.map(({ time }) => time).filter(Boolean))
  report(`Samples missed by a stream at 1,000×, of ${toS - fromS}`, [toS - fromS - heard.size], 'samples')

  const { time: to } = (await post('/clock', { advance: ROWS - (toS - fromS) })).body
  const path = `/history?names=${NAMES}&from=${new Date((fromS + 1) * 1000).toISOString()}&to=${to}`
  await post('/clock', { paused: false })
  for (const [accept, mark] of [
    ['application/json', '}'],
    ['text/csv', '\n'],
  ]) {
    const [timesS, speeds] = [[], []]
    for (let run = 0; run < 3; run++) {
      const startS = await clockS()
      let chunks: Buffer[] = []
      const tookMs = await timedMs(async () => {
        chunks = await (await once(begin('GET', path, undefined, { accept }), 'response'))[0].toArray()
      })
      speeds.push((1000 * ((await clockS()) - startS)) / tookMs)
      timesS.push(tookMs / 1000)
      // One more closes the JSON, or ends the CSV's header.
      expect(chunks.reduce((sum, chunk) => sum + chunk.toString().split(mark).length - 1, 0)).toBe(ROWS + 1)
    }
    report(`A million rows of two parameters, as ${accept}`, timesS, 's')
    report("The clock's speed meanwhile, set to 1,000×", speeds, '×')
  }
})
