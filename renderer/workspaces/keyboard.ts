/** The keys that move among panels, and act on the one with the focus. */
import { nextTick } from 'vue'
import { OWN_WINDOW } from '../shell/between-windows'
import type { Shortcut } from '../shell/parts'
import { useDesk } from './store'
import { showWorkspace } from './workspace-moves'

const DIGITS = 9

const groupsOnView = (): Element[] => [...document.querySelectorAll('.dv-groupview:has([data-panel])')]
const focusedGroup = (): Element | null | undefined => document.activeElement?.closest('.dv-groupview')
const inGroup = (selector: string): HTMLElement | null | undefined =>
  (focusedGroup() ?? groupsOnView()[0])?.querySelector(selector)

function focusNextGroup(): void {
  const groups = groupsOnView()
  const at = groups.findIndex((group) => group === focusedGroup())
  groups[(at + 1) % groups.length]?.querySelector<HTMLElement>('.dv-active-tab')?.focus()
}

/** For after the panels have been drawn anew. A focus in the dock or the like has stayed, and is left there. */
export async function regainFocus(): Promise<void> {
  await nextTick()
  requestAnimationFrame(() => {
    if (document.activeElement === document.body) focusNextGroup()
  })
}

export function deskShortcuts(): Shortcut[] {
  const desk = useDesk()
  const workspaces = OWN_WINDOW ? [] : desk.workspaces.slice(0, DIGITS)
  return [
    ...workspaces.map((workspace, at) => ({
      keys: `Alt+${at + 1}`,
      description: `Show ${workspace.title}`,
      run() {
        showWorkspace(workspace)
        return regainFocus()
      },
    })),
    { keys: 'F6', description: 'Go to the next panel', run: focusNextGroup },
    { keys: 'Alt+W', description: "Open the panel's menu", run: () => inGroup('.panel-menu')?.click() },
    {
      keys: 'Alt+M',
      description: 'Maximise or restore the panel',
      run: () => (desk.maximised = desk.maximised ? null : (inGroup('[data-front]')?.dataset.front ?? null)),
    },
  ]
}
