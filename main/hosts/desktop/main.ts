/** Electron's main process: the core, and the windows onto it. */
import { join } from 'node:path'
import { Command } from 'commander'
import { app, dialog, protocol, type BrowserWindow } from 'electron'
import { InputError, messageOf } from '@shared/input/errors'
import { ApiServer } from '../../api/server'
import { canWriteIn } from '../../library/folders'
import { BAD_INPUT, FAILED } from '../cli/ending'
import { dataFolderOf, openConsole, withConsoleOptions, type ConsoleFlags } from '../open-console'
import { builtPage } from '../page'
import { ownArguments } from './arguments'
import { runCall } from './call'
import { keepFurtherWindows } from './further-windows'
import { serveIpc } from './ipc'
import { READY_LINE } from './launch'
import { installMenus, offerContextMenu } from './menu'
import { keepPrivate } from './privacy'
import { closeOnQuit } from './quit'
import { ApiSwitch } from './scripting'
import { createWindow, PAGE_SCHEME, PAGE_URL } from './window'

const ARGUMENTS = ownArguments(process.argv.slice(1))

/** Null for a call, a question or a mistake, which the command line answers. */
function readFlags(): ConsoleFlags | null {
  const program = withConsoleOptions(new Command()).exitOverride().helpOption(false)
  program.configureOutput({ writeErr: () => undefined })
  // Under `electron .` the launcher has judged the line already, and the app's folder is on it.
  if (process.defaultApp) program.allowUnknownOption().allowExcessArguments()
  try {
    return program.parse(ARGUMENTS, { from: 'user' }).opts()
  } catch {
    return null
  }
}

/** A lock that cannot be written would look like one that is held. Each archive has a lock of its own besides. */
function isOpenAlready(dataFolder: string): boolean {
  const profile = join(dataFolder, 'chromium')
  if (!canWriteIn(profile)) return false
  app.setPath('userData', profile)
  return !app.requestSingleInstanceLock()
}

async function main(flags: ConsoleFlags): Promise<void> {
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

  const api = new ApiServer(opened.desk)
  const scripting = new ApiSwitch(api)
  if (flags.api) await scripting.turn(true)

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
  const serve = (served: BrowserWindow, url: string): void => {
    serveIpc(api, served, url)
    offerContextMenu(served)
  }
  serve(window, PAGE_URL)
  installMenus(window, dataFolder, scripting)
  closeOnQuit(opened, window)
  let isClosing = false
  window.once('close', () => (isClosing = true))
  // Closing the window cuts its load short, and an error box would then keep the app from quitting.
  await window.loadURL(PAGE_URL).catch((error: unknown) => {
    if (!isClosing) throw error
  })
  if (!isClosing) keepFurtherWindows(opened.desk.files.desk, window, serve)
  console.log(READY_LINE)
}

keepPrivate()
const flags = readFlags()
const running = flags ? main(flags) : runCall(ARGUMENTS)
running.catch((error: unknown) => {
  console.error(messageOf(error))
  // Started from an icon, there is no terminal to read that on.
  if (!process.defaultApp && flags && !process.stderr.isTTY)
    dialog.showErrorBox('Boresight cannot start', messageOf(error))
  app.exit(error instanceof InputError ? BAD_INPUT : FAILED)
})
