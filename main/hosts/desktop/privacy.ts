/** Chromium asks nothing of the network, and the page is granted nothing but writing to the clipboard. */
import { app } from 'electron'

const isGranted = (permission: string): boolean => permission === 'clipboard-sanitized-write'

/** Before the app is ready. The core's own sockets are Node's, and are not affected. */
export function keepPrivate(): void {
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND')
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('session-created', (session) => {
    // A checker that is off still downloads a dictionary for each of its languages.
    session.setSpellCheckerEnabled(false)
    session.setSpellCheckerLanguages([])
    session.setPermissionCheckHandler((_, permission) => isGranted(permission))
    session.setPermissionRequestHandler((_, permission, decide) => decide(isGranted(permission)))
    session.setDevicePermissionHandler(() => false)
  })
}
