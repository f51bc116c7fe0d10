import { spawn } from 'node:child_process'
import { hasDisplay } from '../desktop/launch'

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
}

/** `BROWSER` names the program, or is `none`. Without it, only a person at a terminal with a screen gets one. */
function findOpener(): string[] {
  const { BROWSER } = process.env
  if (BROWSER) return BROWSER === 'none' ? [] : [BROWSER]
  return process.stdout.isTTY && hasDisplay() ? (OPENERS[process.platform] ?? ['xdg-open']) : []
}

/** The address has been printed, so a failure here loses nothing. */
export function openBrowser(address: string): void {
  const [program, ...args] = findOpener()
  if (program === undefined) return
  spawn(program, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => console.log('No browser could be started; open that address in one.'))
    .unref()
}
