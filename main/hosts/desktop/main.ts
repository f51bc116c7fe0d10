/** Electron's main process: the core, and one window onto it. */
import { join } from 'node:path'
import { Command, CommanderError } from 'commander'
import { app, dialog, protocol } from 'electron'
import { InputError, messageOf } from '@shared/input/errors'
import { ApiServer } from '../../api/server'
import { canWriteIn } from '../../library/folders'
import { dataFolderOf, openConsole, withConsoleOptions, type ConsoleFlags } from '../open-console'
import { builtPage } from '../page'
import { commandLineCall, runCall } from './call'
import { serveIpc } from './ipc'
import { BAD_INPUT_STATUS, READY_LINE } from './launch'
import { installMenu } from './menu'
import { closeOnQuit } from './quit'
import { createWindow, PAGE_SCHEME, PAGE_URL } from './window'

function readFlags(): ConsoleFlags {
  // Chromium's own switches and the app's folder come on the same line.
  const program = withConsoleOptions(new Command('boresight')).allowUnknownOption().allowExcessArguments()
  return program
    .version(app.getVersion())
    .exitOverride()
    .parse(process.argv.slice(1), { from: 'user' })
    .opts()
}

/** A lock that cannot be written would look like one that is held. Each archive has a lock of its own besides. */
function isOpenAlready(dataFolder: string): boolean {
  const profile = join(dataFolder, 'chromium')
  if (!canWriteIn(profile)) return false
  app.setPath('userData', profile)
  return !app.requestSingleInstanceLock()
}

async function main(): Promise<void> {
  const flags = readFlags()
  const dataFolder = dataFolderOf(flags)
  if (isOpenAlready(dataFolder)) {
    console.log(`Boresight is already open on ${dataFolder}.`)
    return app.quit()
  }
  protocol.registerSchemesAsPrivileged([
    { scheme: PAGE_SCHEME, privileges: { standard: true, secure: true } },
  ])
  const [opened] = await Promise.all([openConsole(flags), app.whenReady()])
  app.on('window-all-closed', () => app.quit())

  const page = builtPage()
  protocol.handle(PAGE_SCHEME, ({ url }) => {
    const file = page(new URL(url).pathname)
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 })
  })
  const window = createWindow(dataFolder)
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore()
    window.focus()
  })
  serveIpc(new ApiServer(opened.desk), window)
  installMenu(window)
  closeOnQuit(opened, window)
  let isClosing = false
  window.once('close', () => (isClosing = true))
  // Closing the window cuts its load short, and an error box would then keep the app from quitting.
  await window.loadURL(PAGE_URL).catch((error: unknown) => {
    if (!isClosing) throw error
  })
  console.log(READY_LINE)
}

const call = commandLineCall()
const running = call ? runCall(call) : main()
running.catch((error: unknown) => {
  if (error instanceof CommanderError) return app.exit(error.exitCode && BAD_INPUT_STATUS)
  console.error(messageOf(error))
  // Started from an icon, there is no terminal to read that on.
  if (!process.defaultApp && !call && !process.stderr.isTTY)
    dialog.showErrorBox('Boresight cannot start', messageOf(error))
  app.exit(error instanceof InputError ? BAD_INPUT_STATUS : 1)
})
