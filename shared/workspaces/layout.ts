/** How panels lie in an area of a window. It is our own form, so that saved files outlast the docking library's. */

/** Along its parent's direction, a part keeps its `rem`, or takes its `share` of what those leave. */
interface Sized {
  share?: number
  rem?: number
}

/** Panels as tabs. Each is a kind's id, with `#` and a tag for one of several of that kind. */
export interface Group extends Sized {
  panels: string[]
  front?: string
}

export interface Split extends Sized {
  split: 'row' | 'column'
  parts: Layout[]
}

export type Layout = Group | Split

export const NO_PANELS: Layout = { panels: [] }

export const kindIdOf = (panelId: string): string => panelId.replace(/#.*/, '')

export const groupsOf = (layout: Layout): Group[] =>
  'panels' in layout ? [layout] : layout.parts.flatMap(groupsOf)

export const panelsOf = (layout: Layout): string[] => groupsOf(layout).flatMap(({ panels }) => panels)

export const holds = (layout: Layout, panelId: string): boolean => panelsOf(layout).includes(panelId)

export function mapGroups(layout: Layout, change: (group: Group) => Layout): Layout {
  if ('panels' in layout) return change(layout)
  return { ...layout, parts: layout.parts.map((part) => mapGroups(part, change)) }
}

/** Without the groups and splits that this empties. */
export function only(layout: Layout, isKept: (panelId: string) => boolean): Layout {
  if ('panels' in layout) return { ...layout, panels: layout.panels.filter(isKept) }
  const parts = layout.parts.map((part) => only(part, isKept)).filter((part) => panelsOf(part).length > 0)
  if (parts.length > 1) return { ...layout, parts }
  return { ...(parts[0] ?? NO_PANELS), share: layout.share, rem: layout.rem }
}

export const without = (layout: Layout, panelId: string): Layout => only(layout, (id) => id !== panelId)

/** As the last tab beside another panel, or of the first group. */
export function withTab(layout: Layout, panelId: string, besideId?: string): Layout {
  const groups = groupsOf(layout)
  const target = groups.find(({ panels }) => panels.some((id) => id === besideId)) ?? groups[0]
  return mapGroups(layout, (group) =>
    group === target ? { ...group, panels: [...group.panels, panelId] } : group,
  )
}

export type Side = 'left' | 'right' | 'top' | 'bottom'

/** In a group of its own, which takes half of another panel's place, or a third of the whole area. */
export function withBeside(layout: Layout, panelId: string, side: Side, besideId?: string): Layout {
  const added = { panels: [panelId] }
  function beside({ share, rem, ...part }: Layout, partShare: number): Layout {
    const parts = [added, { ...part, share: partShare }]
    if (side === 'right' || side === 'bottom') parts.reverse()
    return { split: side === 'left' || side === 'right' ? 'row' : 'column', share, rem, parts }
  }
  if (panelsOf(layout).length === 0) return added
  if (besideId === undefined || !holds(layout, besideId)) return beside(layout, 2)
  return mapGroups(layout, (group) => (holds(group, besideId) ? beside(group, 1) : group))
}

function columnsOf(layout: Layout): number {
  if ('panels' in layout) return 1
  const counts = layout.parts.map(columnsOf)
  return layout.split === 'row' ? counts.reduce((sum, count) => sum + count, 0) : Math.max(...counts)
}

function largestGroup(layout: Layout): Group {
  if ('panels' in layout) return layout
  const size = ({ share = 1, rem }: Layout): number => (rem === undefined ? share : 0)
  return largestGroup(layout.parts.toSorted((a, b) => size(b) - size(a))[0] ?? NO_PANELS)
}

/**
 * At the right edge. The team's own displays share one column there, so that each does not squeeze the rest anew.
 * With no room for that column, it is a tab of the largest group.
 */
export function withAdded(layout: Layout, panelId: string, maxColumns: number): Layout {
  let edge = layout
  while ('parts' in edge && edge.split === 'row') edge = edge.parts.at(-1) ?? NO_PANELS
  const there = panelsOf(edge)
  const last = there.at(-1)
  if (edge === layout || there.some((id) => id === kindIdOf(id)))
    return columnsOf(layout) < maxColumns
      ? withBeside(layout, panelId, 'right')
      : withTab(layout, panelId, largestGroup(layout).panels[0])
  return 'panels' in edge ? withBeside(layout, panelId, 'bottom', last) : withTab(layout, panelId, last)
}

/** In the outermost split of that direction which holds the neighbour, or in a new one around its group. */
function withPart(
  layout: Layout,
  part: Layout,
  neighbour: string,
  split: Split['split'],
  side: 0 | 1,
): Layout {
  const inserted = (parts: Layout[], at: number): Layout[] => [
    ...parts.slice(0, at),
    part,
    ...parts.slice(at),
  ]
  if (!holds(layout, neighbour)) return layout
  if ('panels' in layout) {
    const { share, rem, ...group } = layout
    return { split, share, rem, parts: inserted([group], side) }
  }
  const { parts } = layout
  if (layout.split === split)
    return { ...layout, parts: inserted(parts, parts.findIndex((one) => holds(one, neighbour)) + side) }
  return { ...layout, parts: parts.map((one) => withPart(one, part, neighbour, split, side)) }
}

/** Puts panels that were out of sight during a rearrangement back by the neighbours that they had `before`. */
export function withHidden(layout: Layout, before: Layout, isHidden: (panelId: string) => boolean): Layout {
  if (panelsOf(layout).length === 0) return only(before, isHidden)
  let result = layout
  const placed = (part: Layout): string | undefined => panelsOf(part).find((id) => holds(result, id))

  function visit(node: Layout): void {
    if ('panels' in node) {
      for (const id of node.panels)
        if (isHidden(id) && !holds(result, id)) result = withTab(result, id, placed(node))
      return
    }
    for (const [at, part] of node.parts.entries()) {
      const hidden = only(part, isHidden)
      const earlier = node.parts.slice(0, at).map(placed).filter(Boolean).at(-1)
      const neighbour = earlier ?? placed(node)
      if (placed(part) || !neighbour || panelsOf(hidden).length === 0) visit(part)
      else result = withPart(result, hidden, neighbour, node.split, earlier ? 1 : 0)
    }
  }
  visit(before)
  return result
}
