import { app, dialog, type BrowserWindow } from 'electron'
import { attempt, messageOf } from '@shared/input/errors'
import { BAD_INPUT, STOP_SIGNALS } from '../cli/ending'
import type { OpenConsole } from '../open-console'

const STAY = 0

/** While the archive cannot be written, quitting would lose what is waiting for it, so the operator is asked. */
export function closeOnQuit({ desk, close }: OpenConsole, window: BrowserWindow): void {
  window.on('close', (event) => {
    const { error } = attempt(() => desk.requireSaved())
    if (!error) return
    const choice = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'The end of this rehearsal is not saved',
      detail: `The clock has stopped: ${error.reason}\n\nQuitting now loses what is still waiting to be written.`,
      buttons: ['Keep running', 'Quit and lose it'],
      defaultId: STAY,
      cancelId: STAY,
    })
    if (choice === STAY) event.preventDefault()
  })
  const end = (): void => {
    try {
      close()
    } catch (error) {
      console.error(messageOf(error))
      app.exit(BAD_INPUT)
    }
  }
  app.once('will-quit', end)
  // At a log-off or a shutdown, Windows ends the app with no other event.
  window.once('session-end', () => {
    end()
    app.exit()
  })
  // Electron's own handler hears one signal, and dies of the next. Ctrl+C comes from the terminal and the launcher.
  for (const signal of STOP_SIGNALS) process.on(signal, () => app.quit())
}
