import fc from 'fast-check'
import { mapGroups, type Layout } from '@shared/workspaces/layout'

export const tabs = (...panels: string[]): Layout => ({ panels })
export const row = (...parts: Layout[]): Layout => ({ split: 'row', parts })
export const column = (...parts: Layout[]): Layout => ({ split: 'column', parts })

function part(depth: number): fc.Arbitrary<Layout> {
  const group = fc.constantFrom(tabs('x'), tabs('x', 'x'))
  if (depth === 0) return group
  const parts = fc.array(part(depth - 1), { minLength: 2, maxLength: 3 })
  return fc.oneof(group, fc.record({ split: fc.constantFrom('row', 'column'), parts }))
}

/** Of the panels p0, p1 and so on. */
export const layouts = part(3).map((layout) => {
  let count = 0
  return mapGroups(layout, ({ panels }) => tabs(...panels.map(() => `p${count++}`)))
})
