import { call } from '../api/connection'
import { shortcutOf } from '../common/keys'
import { deskShortcuts } from '../workspaces/keyboard'
import { useClock } from './clock'
import { FEATURES } from './features'
import type { Shortcut } from './parts'
import { useShell } from './store'

export function allShortcuts(): Shortcut[] {
  const shell = useShell()
  const clock = useClock()
  return [
    ...deskShortcuts(),
    {
      keys: 'Alt+P',
      description: 'Pause or run the clock',
      run: () => call('clock.set', { paused: !clock.paused }),
    },
    { keys: 'Alt+S', description: 'Step one second', run: () => call('clock.step') },
    { keys: 'Alt+J', description: 'Fold or open the dock', run: () => (shell.dockOpen = !shell.dockOpen) },
    ...FEATURES.flatMap(({ shortcuts = [] }) => shortcuts),
    { keys: '?', description: 'Show these keys', run: () => (shell.keyboardHelpOpen = true) },
  ]
}

function isTyping(event: KeyboardEvent): boolean {
  const [target] = event.composedPath()
  return (
    target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea, select'))
  )
}

export function runShortcut(event: KeyboardEvent): void {
  const pressed = shortcutOf(event, isTyping(event))
  if (pressed === null || event.defaultPrevented || document.querySelector('dialog:modal')) return
  const shortcut = allShortcuts().find(({ keys }) => keys.toUpperCase() === pressed.toUpperCase())
  if (!shortcut) return
  event.preventDefault()
  shortcut.run()
}
