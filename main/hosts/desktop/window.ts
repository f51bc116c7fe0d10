/** Every window is sandboxed and unable to navigate. The main one is as large as it was last time. */
import { join } from 'node:path'
import { app, BrowserWindow, nativeImage, screen, type BrowserWindowConstructorOptions } from 'electron'
import { z } from 'zod'
import iconUrl from '@resources/icon.png?inline'
import { attempt } from '@shared/input/errors'
import { StoredDocument } from '../../library/stored-document'
import { fittedTo } from './placement'

export const PAGE_SCHEME = 'app'
export const PAGE_URL = `${PAGE_SCHEME}://boresight/`

const placement = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().min(1), height: z.int().min(1) }).nullable(),
  maximized: z.boolean(),
})

export function guardedWindow(options: BrowserWindowConstructorOptions): BrowserWindow {
  const window = new BrowserWindow({
    ...options,
    title: 'Boresight',
    icon: nativeImage.createFromDataURL(iconUrl),
    backgroundColor: '#101923',
    webPreferences: {
      preload: join(__dirname, '../preload/bridge.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  const { webContents } = window
  webContents.on('will-navigate', (event) => event.preventDefault())
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  // The spacecraft runs here, in the main process, so a new page simply picks up where the old one was.
  webContents.on('render-process-gone', (_, { reason }) => {
    if (reason !== 'clean-exit' && reason !== 'launch-failed') webContents.reload()
  })
  return window
}

export function createWindow(dataFolder: string): BrowserWindow {
  const initial = { bounds: null, maximized: false }
  const stored = new StoredDocument(dataFolder, {
    fileName: 'window.json',
    version: 1,
    schema: placement,
    initial,
  })
  const { bounds, maximized } = stored.content
  const window = guardedWindow({
    ...(bounds ? fittedTo(screen.getDisplayMatching(bounds).workArea, bounds) : { width: 1440, height: 900 }),
    minWidth: 1024,
    minHeight: 640,
  })
  // An installed app has its own; from a clone the Dock would show Electron's.
  if (!app.isPackaged) app.dock?.setIcon(nativeImage.createFromDataURL(iconUrl))
  if (maximized) window.maximize()
  // A read-only folder must not keep the window from closing.
  window.on('close', () =>
    attempt(() => stored.save({ bounds: window.getNormalBounds(), maximized: window.isMaximized() })),
  )
  return window
}
