import { spawn } from 'node:child_process'
import { InputError } from '@shared/input/errors'

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' }
/** An opener that has not failed by now has become the file manager. */
const PATIENCE_MS = 1500

export function showFolder(path: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new InputError(`no file manager could be started; the folder is ${path}`))
    spawn(OPENERS[process.platform] ?? 'xdg-open', [path], { stdio: 'ignore', detached: true })
      .on('error', fail)
      // Explorer's status is 1 even when it has worked.
      .on('exit', (status) => (status && process.platform !== 'win32' ? fail() : resolve()))
      .unref()
    setTimeout(resolve, PATIENCE_MS).unref()
  })
}
