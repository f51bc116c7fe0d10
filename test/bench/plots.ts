/**
 * The plots in Chromium, measured as the peer's benchmark measures Open MCT: eight series on four stacked plots at
 * 1440×900, a fresh context for each run, and timed until the canvases are rasterised and the next frame has begun.
 */
import { execFileSync } from 'node:child_process'
import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium, type Browser, type Page } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { SPANS_S } from '@renderer/plots/time-window'
import { CHROMIUM, CLI, startServer } from '../e2e/support/hosts'
import { operator } from '../e2e/support/operator'
import { scratchFolder } from '../support/files'
import { percentile } from './figures'

export interface Figure {
  work: string
  samples: number[]
  unit: string
}

type SpanChange = [label: string, spanS: number, ageMs: number]

/** All eight keep changing, and three are noisy. */
const PLOTS = [
  ['DSN_RX_POWER', 'GND_PREDICTED_POWER'],
  ['DSN_MARGIN', 'GND_POWER_RESIDUAL'],
  ['GNC_EARTH_AZ', 'GNC_SPE'],
  ['GNC_MOMENTUM_X', 'GNC_MOMENTUM_Z'],
]
const LIVE_MS = 6000
const FRAME_MS = 1000 / 60
/** The peer is first ready at about this age, when Chromium has finished setting up the new window. */
const SETTLED_AGE_MS = 3000
const PEER_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
]

/** Runs in the page, from its first moment. The page opens on the Plots screen, as after a reload there. */
function instrument() {
  sessionStorage.setItem('screen', 'plots')
  const frame = () => new Promise(requestAnimationFrame)
  async function painted(spanS: number) {
    const isDrawn = () =>
      document.querySelector(`[aria-label=Plots] [data-span="${spanS}"]`) &&
      [...document.querySelectorAll<HTMLElement>('[data-points]')].filter(
        ({ dataset }) => Number(dataset.points) > 400,
      ).length === 4
    for (const limitMs = performance.now() + 100_000; !isDrawn(); await frame()) {
      if (performance.now() > limitMs) throw new Error('the plots were never drawn')
    }
    for (const canvas of document.querySelectorAll('canvas')) canvas.getContext('2d').getImageData(0, 0, 1, 1)
    await frame()
    return performance.now()
  }
  async function frameGaps(forMs: number) {
    await frame()
    const gaps = []
    for (let lastMs = performance.now(), endMs = lastMs + forMs; lastMs < endMs; lastMs += gaps.at(-1)) {
      await frame()
      gaps.push(performance.now() - lastMs)
    }
    return gaps
  }
  async function changeSpan([label, spanS, ageMs]: SpanChange) {
    await frameGaps(Math.max(300, ageMs - performance.now()))
    const startMs = performance.now()
    document.querySelector<HTMLElement>(`input[value="${label}"]`).click()
    return (await painted(spanS)) - startMs
  }
  Object.assign(window, { bench: { loadMs: painted(600), changeSpan, frameGaps } })
}
declare const bench: {
  loadMs: Promise<number>
  changeSpan(change: SpanChange): Promise<number>
  frameGaps(forMs: number): Promise<number[]>
}

/** Set PLOTS_ARCHIVE to a 30-day archive to save flying one. It is copied, never changed. */
function prepare(folder: string) {
  const archive = join(folder, 'month.boresight')
  const desk = { layoutName: 'Benchmark', plots: PLOTS, watched: [] }
  writeFileSync(join(folder, 'plots.json'), JSON.stringify({ version: 1, content: { layouts: [], desk } }))
  writeFileSync(join(folder, 'month.proc'), 'WAIT 30d\n')
  if (process.env.PLOTS_ARCHIVE) copyFileSync(process.env.PLOTS_ARCHIVE, archive)
  else execFileSync(process.execPath, [CLI, 'run', join(folder, 'month.proc'), '--archive', archive])
  return archive
}

async function inFreshPage<Result>(
  browser: Browser,
  address: string,
  ratio: number,
  act: (page: Page) => Promise<Result>,
) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor: ratio })
  await page.addInitScript(instrument)
  await page.goto(address)
  await page.evaluate(() => bench.loadMs)
  const result = await act(page)
  await page.close()
  return result
}

const changeSpan = (page: Page, label: string, ageMs = SETTLED_AGE_MS) =>
  page.evaluate((change) => bench.changeSpan(change), [label, SPANS_S[label], ageMs] as SpanChange)

async function watchLive(page: Page) {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable')
  const metrics = async () =>
    Object.fromEntries(
      (await session.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]),
    )
  const axis = () => page.locator('[data-span]').getAttribute('aria-label')
  await page.waitForTimeout(1000)
  const [axisBefore, before] = [await axis(), await metrics()]
  const gaps = await page.evaluate((forMs) => bench.frameGaps(forMs), LIVE_MS)
  const after = await metrics()
  if ((await axis()) === axisBefore) throw new Error('the plots did not follow the clock')
  return {
    busyPercent: (100 * (after.TaskDuration - before.TaskDuration)) / (after.Timestamp - before.Timestamp),
    frameP95Ms: percentile(gaps, 0.95),
    droppedFrames: Math.max(0, Math.round(LIVE_MS / FRAME_MS) - gaps.length),
  }
}

/** Call it from a test, which then owns the server and the browser. */
export async function measurePlots(runs = Number(process.env.RUNS ?? 5)): Promise<Figure[]> {
  const folder = scratchFolder()
  const { address } = await startServer(['serve', '--data-dir', folder, '--resume', prepare(folder)])
  const browser = await chromium.launch({
    executablePath: CHROMIUM,
    args: PEER_ARGS,
    headless: !process.env.DISPLAY,
  })
  onTestFinished(() => browser.close())
  const figures: Figure[] = []
  const once = <Result>(act: (page: Page) => Promise<Result>, ratio = 1) =>
    inFreshPage(browser, address, ratio, act)
  async function measure(work: string, unit: string, act: (page: Page) => Promise<number>, ratio = 1) {
    const samples = []
    for (let run = 0; run < runs; run++) samples.push(await once(act, ratio))
    figures.push({ work, samples, unit })
  }

  await measure('Page load to eight series painted', 'ms', (page) => page.evaluate(() => bench.loadMs))
  await measure(
    "Live at 1×, share of the page's main thread",
    '%',
    async (page) => (await watchLive(page)).busyPercent,
  )
  await once((page) => operator(page).setSpeed(1000))
  // The peer's window holds 600,000 samples at this rate, which is a week. In ten minutes every point is new each time.
  for (const label of ['10m', '7d']) {
    const dropped: number[] = []
    await measure(`Live at 1,000× over ${label}, 95th percentile frame`, 'ms', async (page) => {
      await changeSpan(page, label)
      const { frameP95Ms, droppedFrames } = await watchLive(page)
      dropped.push(droppedFrames)
      return frameP95Ms
    })
    figures.push({ work: `Live at 1,000× over ${label}, frames dropped`, samples: dropped, unit: 'of 360' })
  }
  await once((page) => operator(page).pause())
  for (const ratio of [1, 2]) {
    for (const label of ['1h', '1d', '7d', '30d']) {
      await measure(
        `Change span to ${label}, pixel ratio ${ratio}`,
        'ms',
        (page) => changeSpan(page, label),
        ratio,
      )
    }
    await measure(
      `Change span to 7d just after loading, pixel ratio ${ratio}`,
      'ms',
      (page) => changeSpan(page, '7d', 0),
      ratio,
    )
  }
  return figures
}
