/** Starts Electron from the command line, or finds out quickly why it cannot start. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { messageOf } from '@shared/input/errors'

const DOWNLOAD_SITE = 'https://github.com/electron/electron/releases/'
/** Electron's installer can wait minutes on a blocked network. */
const PROBE_TIMEOUT_MS = 3000
/** The desktop host exits with this on bad input, having said why. */
export const BAD_INPUT_STATUS = 2
/** It prints this once its window is up. A failure before that is Electron's own. */
export const READY_LINE = 'Boresight is open.'

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

function packageFolder(): string {
  try {
    return dirname(createRequire(__filename).resolve('electron/package.json'))
  } catch {
    throw new Error('it is not installed')
  }
}

function installedPath(folder: string): string | null {
  const pathFile = join(folder, 'path.txt')
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron'
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(folder, 'dist'), name)
  return existsSync(path) ? path : null
}

async function isSiteReachable(): Promise<boolean> {
  const { ELECTRON_MIRROR, HTTPS_PROXY, https_proxy, ELECTRON_GET_USE_PROXY } = process.env
  // This probe cannot go through a proxy, and the installer can.
  if (ELECTRON_GET_USE_PROXY && (HTTPS_PROXY ?? https_proxy)) return true
  const request = fetch(ELECTRON_MIRROR ?? DOWNLOAD_SITE, {
    method: 'HEAD',
    signal: AbortSignal.timeout(PROBE_TIMEOUT_MS),
  })
  return request.then(
    () => true,
    () => false,
  )
}

async function findElectron(): Promise<string> {
  if (!hasDisplay()) throw new Error('there is no display')
  const folder = packageFolder()
  const installed = installedPath(folder)
  if (installed !== null) return installed
  if (!(await isSiteReachable())) throw new Error('its download is out of reach')
  const notice = setTimeout(() => console.log('Downloading Electron, once…'), PROBE_TIMEOUT_MS)
  await once(spawn(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore' }), 'close')
  clearTimeout(notice)
  const downloaded = installedPath(folder)
  if (downloaded === null) throw new Error('its download failed')
  return downloaded
}

async function runElectron(path: string, args: string[]): Promise<void> {
  // Chromium refuses to run as root with its operating-system sandbox.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const child = spawn(path, [...switches, join(__dirname, '../..'), ...args], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal))
  let isOpen = false
  let complaints = ''
  child.stdout.on('data', (data: Buffer) => {
    isOpen ||= data.includes(READY_LINE)
    process.stdout.write(data)
  })
  child.stderr.on('data', (data: Buffer) => {
    if (isOpen) process.stderr.write(data)
    else complaints += data.toString()
  })
  const [status] = (await once(child, 'close')) as [number | null]
  const lastLine = complaints
    .trim()
    .split('\n')
    .at(-1)
    ?.replace(/^\[.*?\] /, '')
  if (!isOpen && !child.killed && status !== 0 && status !== BAD_INPUT_STATUS)
    throw new Error(lastLine || 'it stopped at once')
  if (status === BAD_INPUT_STATUS) console.error(lastLine)
  process.exitCode = status ?? 1
}

/** Runs the desktop console until it is closed, and gives null; or gives what stands in its way. */
export async function launchDesktop(args: string[]): Promise<string | null> {
  try {
    await runElectron(await findElectron(), args)
    return null
  } catch (error) {
    return messageOf(error)
  }
}
