import { app, BrowserWindow, Menu } from 'electron'
import { IPC, type MenuRequest } from '@shared/api/wire'
import { FileDialogs } from './file-dialogs'
import { applicationMenu, contextMenu, type MenuPorts } from './menu-templates'

export function installMenus(window: BrowserWindow, dataFolder: string, api: MenuPorts['api']): void {
  const ask = (request: MenuRequest): void =>
    (BrowserWindow.getFocusedWindow() ?? window).webContents.send(IPC.menu, request)
  const dialogs = new FileDialogs(window, dataFolder)
  const template = applicationMenu(process.platform, {
    act: (action) => ask({ action }),
    open: (filter) => void dialogs.open(filter).then((file) => file && ask({ file })),
    showAbout: () => app.showAboutPanel(),
    api,
  })
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}

export function offerContextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, params) => {
    const items = contextMenu(params)
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window })
  })
}
