/** The only IPC there is. It hears nothing but the console's own page in its own window. */
import { ipcMain, type BrowserWindow, type IpcMainEvent } from 'electron'
import { IPC } from '@shared/api/wire'
import type { ApiServer, Connection } from '../../api/server'
import { PAGE_URL } from './window'

export function serveIpc(api: ApiServer, window: BrowserWindow): void {
  const { webContents } = window
  let connection: Connection | undefined
  let isHung = false

  const isOwnPage = ({ sender, senderFrame }: IpcMainEvent): boolean =>
    sender === webContents && senderFrame === webContents.mainFrame && senderFrame.url === PAGE_URL

  // Each load of the page starts afresh.
  ipcMain.on(IPC.open, (event) => {
    if (!isOwnPage(event)) return
    connection?.close()
    connection = api.connect({ send: (text) => webContents.send(IPC.message, text), isStalled: () => isHung })
  })
  ipcMain.on(IPC.message, (event, text: unknown) => {
    if (isOwnPage(event) && typeof text === 'string') connection?.receive(text)
  })
  webContents.on('unresponsive', () => (isHung = true))
  webContents.on('responsive', () => (isHung = false))
  webContents.on('render-process-gone', () => {
    isHung = false
    connection?.close()
  })
  webContents.on('destroyed', () => connection?.close())
}
