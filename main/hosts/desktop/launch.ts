/** Starts Electron from the command line, or finds out quickly why it cannot start. */
import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { dirname, join } from 'node:path'
import { messageOf } from '@shared/input/errors'
import { BAD_INPUT, FAILED, hearingStop } from '../cli/ending'
import { findElectron } from './find-electron'

/** It prints this once its window is up. A failure before that is Electron's own. */
export const READY_LINE = 'Boresight is open.'

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

const linesOf = (complaints: string): string[] => complaints.trim().split('\n')
/** Chromium's lines begin with its process, time and source file. */
const withoutPrefix = (line = ''): string => line.replace(/^\[.*?\] /, '').trim()

/** The last line is often a helper process's, which says only that its parent has gone. */
export function startFailure(complaints: string, electronPath: string): string {
  if (/SUID sandbox helper|No usable sandbox/.test(complaints)) {
    const helper = `'${join(dirname(electronPath), 'chrome-sandbox').replaceAll("'", "'\\''")}'`
    const remedy = `sudo chown root ${helper} && sudo chmod 4755 ${helper}`
    return `this system allows no user namespaces, and chrome-sandbox is not set up in their place; to mend that: ${remedy}`
  }
  const lines = linesOf(complaints)
  return (
    withoutPrefix(lines.find((line) => /^\[.*?:FATAL:/.test(line)) ?? lines.at(-1)) || 'it stopped at once'
  )
}

/** On Windows a signal would kill it outright. `taskkill` asks its window to close. */
function askToQuit(child: ChildProcess): void {
  if (process.platform !== 'win32') child.kill('SIGTERM')
  else spawn('taskkill', ['/pid', String(child.pid)], { stdio: 'ignore' }).on('error', () => child.kill())
}

async function runElectron(path: string, args: string[], stop: AbortSignal): Promise<void> {
  // Chromium refuses to run as root with its operating-system sandbox.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const child = spawn(path, [...switches, join(__dirname, '../..'), ...args], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  stop.addEventListener('abort', () => askToQuit(child))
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
  if (status === BAD_INPUT) console.error(withoutPrefix(linesOf(complaints).at(-1)))
  else if (!isOpen && !stop.aborted && status !== 0) throw new Error(startFailure(complaints, path))
  process.exitCode = status ?? FAILED
}

/** Runs the desktop console until it is closed, and gives null; or gives what stands in its way. */
export async function launchDesktop(args: string[]): Promise<string | null> {
  try {
    if (!hasDisplay()) return 'there is no display'
    const path = await findElectron()
    await hearingStop((stop) => runElectron(path, args, stop))
    return null
  } catch (error) {
    return messageOf(error)
  }
}
