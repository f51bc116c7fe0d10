/** Between our layouts and dockview's grid, whose levels run across and down by turns and whose sizes are pixels. */
import type { SerializedDockview } from 'dockview-vue'
import { groupsOf, NO_PANELS, panelsOf, type Layout, type Split } from '@shared/workspaces/layout'

type Direction = Split['split']
type Grid = SerializedDockview['grid']
type GridNode = Grid['root']
type Leaf = Exclude<GridNode['data'], unknown[]>

export interface Extent {
  width: number
  height: number
}

/** Parts that keep their size leave at least this much of a split to the others. */
const LEAST_SHARED = 0.3

const across = (direction: Direction): Direction => (direction === 'row' ? 'column' : 'row')
const sideAlong = (direction: Direction): keyof Extent => (direction === 'row' ? 'width' : 'height')
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
const rounded = (value: number): number => Math.max(0.001, Math.round(value * 1000) / 1000)

/** The parts that lie along this direction, each with its extent. */
function partsAlong(layout: Layout, direction: Direction, extent: Extent, remPx: number): [Layout, Extent][] {
  if ('panels' in layout || layout.split !== direction) return [[layout, extent]]
  const side = sideAlong(direction)
  const wantedPx = sum(layout.parts.map(({ rem = 0 }) => rem * remPx))
  const shares = sum(layout.parts.map(({ rem, share = 1 }) => (rem ? 0 : share)))
  const keptPx = shares === 0 ? extent[side] : Math.min(wantedPx, extent[side] * (1 - LEAST_SHARED))
  return layout.parts.flatMap((part) => {
    const { rem, share = 1 } = part
    const px = rem ? (keptPx * rem * remPx) / wantedPx : ((extent[side] - keptPx) * share) / shares
    return partsAlong(part, direction, { ...extent, [side]: Math.round(px) }, remPx)
  })
}

export function toGrid(layout: Layout, extent: Extent, remPx: number): Grid {
  function branch(whole: Layout, direction: Direction, within: Extent): GridNode[] {
    return partsAlong(whole, direction, within, remPx).map(([part, own]): GridNode => {
      const size = own[sideAlong(direction)]
      if ('parts' in part) return { type: 'branch', size, data: branch(part, across(direction), own) }
      const activeView = part.panels.find((id) => id === part.front) ?? part.panels[0]
      return { type: 'leaf', size, data: { id: `with ${part.panels[0]}`, views: part.panels, activeView } }
    })
  }
  const direction = 'split' in layout ? layout.split : 'row'
  const data = panelsOf(layout).length === 0 ? [] : branch(layout, direction, extent)
  const orientation = (direction === 'row' ? 'HORIZONTAL' : 'VERTICAL') as Grid['orientation']
  return {
    ...extent,
    orientation,
    root: { type: 'branch', data, size: extent[sideAlong(across(direction))] },
  }
}

/** Each group's extent, by its first panel, in the order in which they lie. */
export function extentsOf(layout: Layout, extent: Extent, remPx: number): [string, Extent][] {
  if ('panels' in layout) return layout.panels.slice(0, 1).map((id) => [id, extent])
  return partsAlong(layout, layout.split, extent, remPx).flatMap(([part, own]) => extentsOf(part, own, remPx))
}

function keptSize(layout: Layout, panelId: string | undefined, direction: Direction): boolean {
  if ('panels' in layout) return false
  const isIt = (part: Layout): boolean =>
    layout.split === direction && part.rem !== undefined && panelsOf(part)[0] === panelId
  return layout.parts.some((part) => isIt(part) || keptSize(part, panelId, direction))
}

/** A part that kept its size `before`, as the window changed, still does. */
export function fromGrid({ root, orientation }: Grid, before: Layout, remPx: number): Layout {
  function read({ type, data }: GridNode, direction: Direction): Layout {
    if (type === 'leaf') return { panels: (data as Leaf).views, front: (data as Leaf).activeView }
    const parts = (data as GridNode[])
      .map((node) => ({ part: read(node, across(direction)), px: node.size ?? 1 }))
      .filter(({ part }) => panelsOf(part).length > 0)
    if (parts.length < 2) return parts[0]?.part ?? NO_PANELS
    const shared = parts.filter(({ part }) => !keptSize(before, panelsOf(part)[0], direction))
    const meanPx = sum(shared.map(({ px }) => px)) / shared.length || 1
    const sized = parts.map((one) => ({
      ...one.part,
      ...(shared.includes(one) ? { share: rounded(one.px / meanPx) } : { rem: rounded(one.px / remPx) }),
    }))
    return { split: direction, parts: sized }
  }
  return read(root, (orientation as string) === 'HORIZONTAL' ? 'row' : 'column')
}

/** The same for layouts that differ only in their sizes, and in which tabs are in front. */
export const shapeOf = (layout: Layout): string =>
  'panels' in layout ? layout.panels.join() : `${layout.split}(${layout.parts.map(shapeOf).join(' ')})`

export const sizesOf = (layout: Layout): string =>
  'panels' in layout ? '' : layout.parts.map((part) => `${part.rem ?? part.share}(${sizesOf(part)})`).join()

export const frontsOf = (layout: Layout): string[] =>
  groupsOf(layout).flatMap(({ panels, front }) => panels.find((id) => id === front) ?? panels[0] ?? [])

/** The panels at the top right. */
export const cornerOf = (layout: Layout): string[] =>
  'panels' in layout ? layout.panels : cornerOf(layout.parts.at(layout.split === 'row' ? -1 : 0) ?? NO_PANELS)
