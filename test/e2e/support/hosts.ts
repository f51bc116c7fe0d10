/** Starts the built product as a user would, and closes it when the calling test ends. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { _electron, chromium, type Page } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { scratchFolder } from '../../support/files'

export const CLI = resolve('out/main/cli.cjs')
export const CHROMIUM = process.env.CHROMIUM_PATH ?? '/usr/bin/chromium'
export const ELECTRON = join(
  process.env.ELECTRON_OVERRIDE_DIST_PATH ?? 'node_modules/electron/dist',
  'electron',
)
export const hasElectron = existsSync(ELECTRON) && Boolean(process.env.DISPLAY)

export interface HostOptions {
  /** For the command line, such as `--scenario handover`. */
  args?: string[]
  folder?: string
  viewport?: { width: number; height: number }
}

/** Runs the command line until it prints an address. */
export async function startServer(args: string[], env = process.env) {
  const server = spawn(process.execPath, [CLI, ...args], { env, stdio: ['ignore', 'pipe', 'inherit'] })
  const exited = once(server, 'exit')
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    server.kill(signal)
    await exited
  }
  onTestFinished(() => stop())
  let output = ''
  const address = await new Promise<string>((resolve, reject) => {
    server.stdout.on('data', (data) => {
      output += data
      const found = /http:\S+(?=\n)/.exec(output)
      if (found) resolve(found[0])
    })
    exited.then(() => reject(new Error(`the server stopped, having printed: ${output}`)))
  })
  return { address, stop, server, output: () => output }
}

/** Any error in the page fails the test, a breach of the content security policy among them. A failure leaves a picture. */
export function watchForErrors(page: Page) {
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.text().includes('WebSocket connection'))
      errors.push(message.text())
  })
  onTestFinished(async ({ task }) => {
    const path = `out/failures/${task.name.replace(/\W+/g, '-').slice(0, 60)}.png`
    if (task.result?.state === 'fail') await page.screenshot({ path, timeout: 5000 }).catch(() => undefined)
    expect(errors).toEqual([])
  })
  page.setDefaultTimeout(30_000)
}

export async function openPage(address: string, viewport = { width: 1280, height: 720 }) {
  const browser = await chromium.launch({ executablePath: CHROMIUM })
  onTestFinished(() => browser.close())
  const page = await (await browser.newContext({ viewport, timezoneId: 'Asia/Kathmandu' })).newPage()
  watchForErrors(page)
  await page.goto(address)
  await page.getByRole('main').waitFor()
  return page
}

export async function openInBrowser({ args = [], folder = scratchFolder(), viewport }: HostOptions = {}) {
  const server = await startServer(['serve', '--data-dir', folder, ...args])
  return { ...server, folder, page: await openPage(server.address, viewport) }
}

export async function openInElectron({ args = [], folder = scratchFolder() }: HostOptions = {}) {
  const app = await _electron.launch({
    executablePath: ELECTRON,
    args: [resolve('.'), '--data-dir', folder, ...args],
  })
  onTestFinished(() => app.close())
  const page = await app.firstWindow()
  watchForErrors(page)
  await page.getByRole('main').waitFor()
  return { app, folder, page }
}
