/** The installed app is also the command line: `boresight run FILE` opens no window. */
import { app } from 'electron'
import { InputError } from '@shared/input/errors'
import { STOP_SIGNALS, statusAfter } from '../cli/ending'
import { hasDisplay } from './launch'

/**
 * As it gets ready, Electron takes the signals for itself, and would quit with status 0. Adding a first listener takes
 * one back, and removing it leaves the signal as Node.js has it.
 */
async function getReady(): Promise<void> {
  // Chromium would crash part of the way through. Help and a wrong option are answered before it gets that far.
  if (!hasDisplay()) {
    throw new InputError(
      'the desktop app needs a display; use xvfb-run, or the npm package, which needs none',
    )
  }
  await app.whenReady()
  const listener = (): void => undefined
  for (const signal of STOP_SIGNALS) process.on(signal, listener).off(signal, listener)
}

export async function runCall(args: string[]): Promise<void> {
  app.disableHardwareAcceleration()
  // The system asks so at log-off, and Electron does for a signal that comes before it is ready.
  app.on('before-quit', (event) => {
    event.preventDefault()
    if (!process.emit('SIGTERM', 'SIGTERM')) app.exit(statusAfter('SIGTERM'))
  })
  const { runCli } = await import('../cli/program')
  await runCli(args, getReady)
  app.exit(Number(process.exitCode ?? 0))
}
