/** What any value on screen does when it is right-clicked or dragged. One listener serves them all. */
import { useEventListener } from '@vueuse/core'
import { isDerivedName, isSeriesName, type SeriesName } from '@shared/derived/names'
import { formatValue } from '@shared/dictionary/values'
import { useLimits } from '../alarms/limits'
import { menuOf, useMenu, type MenuItem } from '../common/menu'
import { useNotices } from '../common/notices'
import { plot } from '../plots/findables'
import { usePlots } from '../plots/store'
import { useShell } from '../shell/store'
import { carry } from '../telemetry/dragging'
import { useTelemetry } from '../telemetry/store'
import { useDerivedDialog } from './derived-dialog'
import { PANEL_OF } from './use-display'
import { fieldOf } from '../telemetry/fields'

const VALUE = '[data-parameter]'
/** What stands for one value: the value itself, or an element that names one or has one inside. */
const HOLDER = `${VALUE}, [data-holds-value]`

const namesIn = (element: Element): SeriesName[] =>
  [element, ...element.querySelectorAll(HOLDER)]
    .map((one) => one.getAttribute('data-parameter') ?? one.getAttribute('data-holds-value'))
    .filter(isSeriesName)

/** A modal dialog would cover the menu. */
function nameAt(target: EventTarget | null): SeriesName | undefined {
  const holder = target instanceof Element && !target.closest('dialog') ? target.closest(HOLDER) : null
  return holder ? namesIn(holder)[0] : undefined
}

async function copy(text: string): Promise<void> {
  await navigator.clipboard.writeText(text)
  useNotices().show(`Copied ${text}`)
}

function itemsFor(name: SeriesName): MenuItem[] {
  const telemetry = useTelemetry()
  const [field, value] = [fieldOf(name), telemetry.shown(name)]
  return menuOf(
    [
      { label: `Plot ${name}`, run: () => plot(name) },
      { label: 'Plot in a new panel', run: () => useShell().addPanel(PANEL_OF.plots, { plots: [[name]] }) },
    ],
    [
      isDerivedName(name)
        ? { label: 'Formula…', run: () => useDerivedDialog().open(name) }
        : field.kind === 'number' && { label: 'Limits…', run: () => (useLimits().editing = name) },
    ],
    [
      value !== null && {
        label: telemetry.isStale(name) ? 'Copy the stale value' : 'Copy the value',
        run: () => copy(formatValue(field, value)),
      },
      { label: 'Copy the name', run: () => copy(name) },
    ],
  )
}

function open(names: SeriesName[], at: { x: number; y: number }): void {
  const [first] = names
  if (!first) return
  const menu = useMenu()
  menu.open = null
  menu.toggle({
    label: names.length > 1 ? 'Values in this panel' : first,
    items: names.length > 1 ? names.map((name) => ({ label: name, items: itemsFor(name) })) : itemsFor(first),
    anchor: document.activeElement as HTMLElement,
    at,
  })
}

/** Values are no tab stops, so away from one the key lists those of the panel or status bar that has the focus. */
function openByKey(event: KeyboardEvent): void {
  const focused = document.activeElement
  if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return
  if (!focused || focused.closest('dialog, input, textarea, [contenteditable], [role=menu]')) return
  const active = document.getElementById(focused.getAttribute('aria-activedescendant') ?? '') ?? focused
  const [name, panel] = [nameAt(active), active.closest('.dv-groupview') ?? active.closest('header')]
  const names = name ? [name] : [...new Set(panel ? namesIn(panel) : [])]
  if (names.length === 0) return
  event.preventDefault()
  const { left, top, height } = active.getBoundingClientRect()
  open(names, { x: left, y: top + Math.min(height, 32) })
}

export function useValueMenu(): void {
  const plots = usePlots()
  useEventListener('keydown', openByKey)
  useEventListener('contextmenu', (event) => {
    const name = nameAt(event.target)
    // Windows sends this as the menu key comes up, when the menu is open already.
    if (name || (event.target as Element).closest?.('[role=menu]')) event.preventDefault()
    if (name) open([name], { x: event.clientX, y: event.clientY })
  })
  useEventListener('dragstart', (event) => {
    const name = nameAt(event.target)
    if (!name) return
    carry(event, name)
    plots.dragged ??= { name }
  })
  useEventListener('dragend', () => (plots.dragged = null))
}
