/** The native menus, each with its platform's habits. They do nothing themselves: they ask the page. */
import type { ContextMenuParams, FileFilter, MenuItemConstructorOptions as Item } from 'electron'

export interface MenuPorts {
  act(action: string): void
  open(filter: FileFilter): void
  showAbout(): void
  api: { isOn: boolean; toggle(item: { checked: boolean }): void }
}

const separator: Item = { type: 'separator' }
const onlyIf = (isWanted: boolean, item: Item): Item[] => (isWanted ? [item] : [])

export function applicationMenu(platform: NodeJS.Platform, ports: MenuPorts): Item[] {
  const isMac = platform === 'darwin'
  const action = (label: string, name: string, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => ports.act(name),
  })
  const open = (label: string, name: string, extensions: string[]): Item => ({
    label,
    click: () => ports.open({ name, extensions }),
  })
  return [
    ...onlyIf(isMac, { role: 'appMenu' }),
    {
      label: '&File',
      submenu: [
        action('New rehearsal…', 'new-rehearsal', 'CmdOrCtrl+N'),
        action('Rehearsals…', 'rehearsals', 'CmdOrCtrl+O'),
        separator,
        open(
          'Open table or calibration…',
          'Tables',
          'csv tsv txt bin xlsx xlsm md dat prn c h json s2p s9p ts'.split(' '),
        ),
        open('Open procedure…', 'Procedures', ['proc']),
        open('Open scenario…', 'Scenarios', ['yaml', 'yml']),
        separator,
        action('Export dictionary as XTCE…', 'export-xtce'),
        {
          id: 'api',
          label: 'Let scripts in',
          type: 'checkbox',
          checked: ports.api.isOn,
          click: ports.api.toggle,
        },
        separator,
        { role: isMac ? 'close' : 'quit' },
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
    ...onlyIf(isMac, { role: 'windowMenu' }),
    {
      label: '&Help',
      role: 'help',
      submenu: [
        action('Guided pass', 'guided-pass'),
        action('Glossary', 'glossary'),
        action('Keyboard', 'keyboard'),
        ...onlyIf(!isMac, { label: 'About Boresight', click: ports.showAbout }),
      ],
    },
  ]
}

/** For a right click. It is empty where there is no text to act on. */
export function contextMenu({ isEditable, selectionText, editFlags }: ContextMenuParams): Item[] {
  if (!isEditable) return onlyIf(selectionText !== '', { role: 'copy' })
  return [
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    separator,
    { role: 'selectAll', enabled: editFlags.canSelectAll },
  ]
}
