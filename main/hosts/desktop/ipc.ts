/** The only IPC there is. It hears nothing but the console's own page in a window that it opened. */
import type { BrowserWindow, IpcMainEvent } from 'electron'
import { IPC } from '@shared/api/wire'
import type { ApiServer, Connection } from '../../api/server'

export function serveIpc(api: ApiServer, window: BrowserWindow, url: string): void {
  const { webContents } = window
  let connection: Connection | undefined
  let isHung = false

  const isOwnPage = ({ senderFrame }: IpcMainEvent): boolean =>
    senderFrame === webContents.mainFrame && senderFrame.url === url

  // Each load of the page starts afresh.
  webContents.ipc.on(IPC.open, (event) => {
    if (!isOwnPage(event)) return
    connection?.close()
    connection = api.connect({ send: (text) => webContents.send(IPC.message, text), isStalled: () => isHung })
  })
  webContents.ipc.on(IPC.message, (event, text: unknown) => {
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
