import fc from 'fast-check'
import { expect, test } from 'vitest'
import { only, panelsOf, withAdded, withBeside, withHidden, without } from '@shared/workspaces/layout'
import { layouts, row, column, tabs } from '../../support/layouts'

test('a split that is left with one part gives that part its own size', () => {
  const layout = row({ ...column(tabs('a'), { ...tabs('b'), rem: 6 }), share: 2 }, tabs('c'))
  expect(without(layout, 'a')).toEqual(row({ ...tabs('b'), share: 2 }, tabs('c')))
  expect(only(layout, () => false)).toEqual(tabs())
})

test('a panel goes beside another, or along the edge of all', () => {
  const layout = row(tabs('a'), { ...tabs('b'), rem: 20 })
  expect(withBeside(layout, 'c', 'top', 'b')).toEqual(
    row(tabs('a'), { ...column(tabs('c'), { ...tabs('b'), share: 1 }), rem: 20 }),
  )
  expect(withBeside(layout, 'c', 'bottom')).toEqual(column({ ...layout, share: 2 }, tabs('c')))
})

test('added displays share one column, and then its tabs, so that the rest is squeezed only once', () => {
  const layout = row(tabs('a'), tabs('b'))
  expect(['x#1', 'x#2', 'x#3'].reduce((all, id) => withAdded(all, id, 3), layout)).toEqual(
    row({ ...layout, share: 2 }, column({ ...tabs('x#1'), share: 1 }, tabs('x#2', 'x#3'))),
  )
  expect(withAdded(tabs('x#1'), 'x#2', 3)).toEqual(row({ ...tabs('x#1'), share: 2 }, tabs('x#2')))
})

test('with no room for another column, an added display is a tab of the largest group', () => {
  const around = (...middle: string[]) =>
    row({ ...tabs('a'), rem: 23 }, { ...tabs(...middle), share: 1.2 }, column(tabs('c'), tabs('d')))
  expect(withAdded(around('b'), 'x#1', 3)).toEqual(around('b', 'x#1'))
})

test('panels that were away during a rearrangement go back by their neighbours', () => {
  const before = row(
    { ...tabs('away'), rem: 23 },
    tabs('a', 'away-tab'),
    column(tabs('b'), tabs('away-below')),
  )
  const now = row(tabs('a'), tabs('new'), tabs('b'))
  expect(withHidden(now, before, (id) => id.startsWith('away'))).toEqual(
    row(
      { ...tabs('away'), rem: 23 },
      tabs('a', 'away-tab'),
      tabs('new'),
      column(tabs('b'), tabs('away-below')),
    ),
  )
})

test('no rearrangement loses or doubles a hidden panel, or moves a shown one', () => {
  fc.assert(
    fc.property(layouts, layouts, fc.func(fc.boolean()), (before, after, choose) => {
      const isHidden = (id: string) => choose(id)
      const now = only(after, (id) => !isHidden(id))
      const result = panelsOf(withHidden(now, before, isHidden))
      expect(result.filter((id) => !isHidden(id))).toEqual(panelsOf(now))
      expect(result.filter(isHidden).sort()).toEqual(panelsOf(before).filter(isHidden).sort())
    }),
  )
})
