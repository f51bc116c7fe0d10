/** The installed app is also the command line: `boresight run FILE` opens no window. */
import { app } from 'electron'
import { InputError } from '@shared/input/errors'
import { hasDisplay } from './launch'

const QUESTIONS = ['-h', '--help', '-V', '--version']

/** The call's arguments, or null to open the console. Under `electron .` the launcher has seen to calls already. */
export function commandLineCall(): string[] | null {
  const args = process.argv.slice(1).filter((arg) => arg !== '--no-sandbox')
  const [first = ''] = args
  return !process.defaultApp && (/^[a-z]+$/.test(first) || QUESTIONS.includes(first)) ? args : null
}

export async function runCall(args: string[]): Promise<void> {
  // Chromium would crash part of the way through. A question is answered before it gets that far.
  if (!hasDisplay() && !args.some((arg) => QUESTIONS.includes(arg))) {
    throw new InputError(
      'the desktop app needs a display; use xvfb-run, or the npm package, which needs none',
    )
  }
  app.disableHardwareAcceleration()
  const { runCli } = await import('../cli/program')
  await runCli(args)
  await new Promise((resolve) => process.stdout.write('', resolve))
  app.exit(Number(process.exitCode ?? 0))
}
