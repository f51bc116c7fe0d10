import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { WebSocket } from 'ws'
import { DAY_S } from '@shared/time/utc'
import { footprint, moveOut } from '../e2e/support/desk'
import { ELECTRON, hasElectron, openInBrowser } from '../e2e/support/hosts'
import { operator } from '../e2e/support/operator'
import { scratchFolder } from '../support/files'
import { report } from './figures'

const clockS = async (page: Page) =>
  Date.parse((await page.locator('header time').getAttribute('datetime')) ?? '') / 1000

/** From a click on a clock button until the frame after the page first matches. */
function clickUntilPainted(page: Page, label: string, selector: string, text: string) {
  return page.evaluate(
    async (wanted) => {
      const startMs = performance.now()
      document.querySelector<HTMLElement>(`header [aria-label=${wanted.label}]`)?.click()
      do await new Promise(requestAnimationFrame)
      while (!document.querySelector(wanted.selector)?.textContent?.includes(wanted.text))
      await new Promise((painted) => setTimeout(painted))
      return performance.now() - startMs
    },
    { label, selector, text },
  )
}

test.skipIf(!hasElectron)('desktop start', async () => {
  const samples: number[] = []
  for (let run = 0; run < 5; run++) {
    const startMs = Date.now()
    const args = ['--no-sandbox', '--remote-debugging-port=0', resolve('.'), '--data-dir', scratchFolder()]
    const app = spawn(ELECTRON, args)
    let output = ''
    for (const stream of [app.stdout, app.stderr]) stream.on('data', (data) => (output += data))
    await expect.poll(() => output, { interval: 10 }).toContain('Boresight is open')
    samples.push((await paintedAtMs(/ws:\/\/([^/]+)/.exec(output)?.[1] ?? '')) - startMs)
    app.kill()
    await once(app, 'exit')
  }
  report('Desktop start to live plot', samples, 'ms')
})

/** Asks the page directly, since attaching a driver would take longer than the start itself. */
async function paintedAtMs(debugHost: string) {
  const [target] = await (await fetch(`http://${debugHost}/json`)).json()
  const socket = new WebSocket(target.webSocketDebuggerUrl)
  await once(socket, 'open')
  const expression = `(async () => {
    do await new Promise(requestAnimationFrame); while (!(document.querySelector('canvas[data-points]')?.dataset.points > 0))
    await new Promise((painted) => setTimeout(painted)); return Date.now() })()`
  socket.send(
    JSON.stringify({ id: 1, method: 'Runtime.evaluate', params: { expression, awaitPromise: true } }),
  )
  const [reply] = await once(socket, 'message')
  socket.close()
  return JSON.parse(reply).result.result.value as number
}

test('from a cycle to its effect, and a pause at full speed', async () => {
  const { page } = await openInBrowser({ viewport: { width: 1440, height: 900 } })
  const { type, pause, setSpeed } = operator(page)
  await pause()
  const effects: number[] = []
  for (let index = 40; index <= 50; index++) {
    await type(`PAC_BYPASS_INDEX table=BACK index=${index}`)
    await page.waitForTimeout(500)
    // Step runs the cycle at once, so this is the cycle and all that follows it.
    effects.push(await clickUntilPainted(page, 'Step', '[data-parameter=PAC_INDEX]', String(index)))
  }
  report('Cycle to its effect on screen', effects, 'ms')

  await setSpeed(10_000)
  const pauses: number[] = []
  const speeds: number[] = []
  for (let run = 0; run < 11; run++) {
    const [fromS, fromMs] = [await clockS(page), performance.now()]
    await page.getByRole('group', { name: 'Clock' }).getByRole('button', { name: 'Run' }).click()
    await page.waitForTimeout(2000)
    pauses.push(await clickUntilPainted(page, 'Pause', 'header [aria-label=Run]', ''))
    speeds.push((1000 * ((await clockS(page)) - fromS)) / (performance.now() - fromMs))
  }
  report('Pause at 10,000×', pauses, 'ms')
  report('Speed reached at 10,000×, start and pause included', speeds, '× real time')
})

test.skipIf(process.platform !== 'linux')('memory over 30 days of tracks, in three windows', async () => {
  const { page, server } = await openInBrowser({
    args: ['--scenario', 'dsn-week'],
    viewport: { width: 1440, height: 900 },
  })
  await page.getByRole('radio', { name: '1d' }).check()
  const windows = [page, await moveOut(page, 'Beam'), await moveOut(page, 'Live plots')]
  await operator(page).show('Pass')
  const startS = await clockS(page)
  await operator(page).setSpeed(10_000)
  for (const day of [1, 2, 5, 10, 20, 30]) {
    await expect
      .poll(() => clockS(page), { timeout: 600_000, interval: 500 })
      .toBeGreaterThan(startS + day * DAY_S)
    const heaps = await Promise.all(windows.map(footprint))
    const residentKb = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))?.[1])
    report(`Day ${day}, core's resident memory`, [residentKb / 1000], 'MB')
    report(
      `Day ${day}, largest heap of a window`,
      [Math.max(...heaps.map(({ heapBytes }) => heapBytes)) / 1e6],
      'MB',
    )
  }
})
