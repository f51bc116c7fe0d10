/** The native menu. It does nothing itself: it asks the page, which does the same in a browser. */
import { basename } from 'node:path'
import { app, dialog, Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron'
import { IPC, MAX_FILE_BYTES, type MenuRequest } from '@shared/api/wire'
import { attempt } from '@shared/input/errors'
import { readUserFile } from '../cli/files'

export function installMenu(window: BrowserWindow): void {
  const ask = (request: MenuRequest): void => window.webContents.send(IPC.menu, request)
  const action = (label: string, name: string, accelerator?: string): MenuItemConstructorOptions => ({
    label,
    accelerator,
    click: () => ask({ action: name }),
  })
  const open = (label: string, name: string, extensions: string[]): MenuItemConstructorOptions => ({
    label,
    async click() {
      const [path] = (await dialog.showOpenDialog(window, { filters: [{ name, extensions }] })).filePaths
      if (path === undefined) return
      const { value, error } = attempt(() => readUserFile(path, MAX_FILE_BYTES))
      if (error) dialog.showErrorBox('The file was not opened', error.message)
      else ask({ file: { name: basename(path), base64: Buffer.from(value.bytes).toString('base64') } })
    },
  })
  const separator: MenuItemConstructorOptions = { type: 'separator' }
  const template: MenuItemConstructorOptions[] = [
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        action('New rehearsal…', 'new-rehearsal', 'CmdOrCtrl+N'),
        action('Rehearsals…', 'rehearsals', 'CmdOrCtrl+O'),
        separator,
        open('Open table or calibration…', 'Tables', ['csv', 'tsv', 'txt', 'bin']),
        open('Open procedure…', 'Procedures', ['proc']),
        open('Open scenario…', 'Scenarios', ['yaml', 'yml']),
        separator,
        action('Export dictionary as XTCE…', 'export-xtce'),
        separator,
        { role: 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        action('Switch theme', 'switch-theme'),
        separator,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'togglefullscreen' },
        separator,
        { role: 'reload' },
      ],
    },
    {
      label: '&Help',
      submenu: [
        action('Guided pass', 'guided-pass'),
        action('Glossary', 'glossary'),
        action('Keyboard', 'keyboard'),
        { label: 'About Boresight', click: () => app.showAboutPanel() },
      ],
    },
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
