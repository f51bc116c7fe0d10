/** All that dragging does to a panel, and more, for the keyboard. */
import type { IDockviewPanel } from 'dockview-vue'
import { isWindow, type Place } from '@shared/workspaces/desk'
import { groupsOf, holds, type Side } from '@shared/workspaces/layout'
import { menuOf, type MenuItem } from '../common/menu'
import { useShell } from '../shell/store'
import type { Area } from './area'
import { frontsOf } from './grid'
import { allKinds, isAvailable } from './kinds'
import { addPanel, closePanel, movePanel, moveToNewWindow, type Target } from './panel-moves'
import { useDesk } from './store'

const STEP_PX = 40
/** What a further window has beside its panel, and the least that it starts with. */
const WINDOW = { barsPx: 100, width: 640, height: 520 }
const SIDES: Record<Side, string> = { left: 'Left', right: 'Right', top: 'Top', bottom: 'Bottom' }

function placeOver(element: HTMLElement): Place {
  const { left, top, width, height } = element.getBoundingClientRect()
  return {
    x: Math.round(screenX + left + STEP_PX),
    y: Math.round(screenY + top + STEP_PX),
    width: Math.round(Math.max(width + STEP_PX, WINDOW.width)),
    height: Math.round(Math.max(height + WINDOW.barsPx, WINDOW.height)),
  }
}

export function addingItems(target: Target): MenuItem[] {
  const desk = useDesk()
  return allKinds()
    .filter((kind) => isAvailable(kind))
    .filter(({ id, isRepeatable }) => isRepeatable || !holds(desk.shownLayoutOf(target.area), id))
    .map(({ id, title }) => ({ label: title, run: () => (desk.wantsFocus = addPanel(id, target)) }))
    .sort((a, b) => a.label.localeCompare(b.label))
}

export function panelMenu({ id, group }: IDockviewPanel, { key, keepSizes }: Area): MenuItem[] {
  const desk = useDesk()
  const area = key()
  const groups = groupsOf(desk.shownLayoutOf(area))
  const sibling = group.panels.find((other) => other.id !== id)?.id
  const isAlone = groups.length === 1 && sibling === undefined
  const move = (label: string, target: Target): MenuItem => ({
    label,
    run() {
      movePanel(id, target)
      desk.wantsFocus = id
    },
  })
  const resize = (label: string, side: 'width' | 'height', byPx: number): MenuItem => ({
    label,
    staysOpen: true,
    run() {
      group.api.setSize({ [side]: group.api[side] + byPx })
      keepSizes()
    },
  })
  const otherGroups = [...new Set([...desk.areasHere, ...desk.windows])].flatMap((at) =>
    groupsOf(desk.shownLayoutOf(at))
      .filter((other) => !holds(other, id))
      .flatMap(frontsOf)
      .map((panel) => {
        const where = desk.areasHere.includes(at) ? '' : ', in its window'
        return move(desk.titleOf(panel) + where, { area: at, panel })
      }),
  )
  const edges = Object.entries(SIDES).map(([side, label]) => move(label, { area, side: side as Side }))
  const sizes = [
    resize('Wider', 'width', STEP_PX),
    resize('Narrower', 'width', -STEP_PX),
    resize('Taller', 'height', STEP_PX),
    resize('Shorter', 'height', -STEP_PX),
  ]
  function returnHome(): void {
    closePanel(id, area)
    useShell().show(id)
  }

  return menuOf(
    [
      {
        label: desk.maximised ? 'Restore' : 'Maximise',
        keys: 'Alt+M',
        run: () => (desk.maximised = desk.maximised ? null : id),
      },
      !(isWindow(area) && isAlone) && {
        label: 'Move to a new window',
        run: () => moveToNewWindow(id, placeOver(group.element)),
      },
      isWindow(area) && { label: 'Return to the main window', run: returnHome },
    ],
    [
      sibling !== undefined && move('Split right', { area, panel: sibling, side: 'right' }),
      sibling !== undefined && move('Split down', { area, panel: sibling, side: 'bottom' }),
      { label: 'Make a tab beside', items: otherGroups },
      !isAlone && { label: 'Move to the edge', items: edges },
      groups.length > 1 && !desk.maximised && { label: 'Resize', items: sizes },
    ],
    [
      { label: 'Add a panel', items: addingItems({ area, panel: id }) },
      { label: 'Close', run: () => closePanel(id, area) },
    ],
  )
}
