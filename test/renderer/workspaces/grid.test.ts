import fc from 'fast-check'
import { expect, test } from 'vitest'
import { extentsOf, fromGrid, toGrid } from '@renderer/workspaces/grid'
import { column, layouts, row, tabs } from '../../support/layouts'

const REM_PX = 10
const layout = row(
  { ...tabs('a'), rem: 20 },
  { ...tabs('b'), share: 3 },
  column(tabs('c'), { ...tabs('d'), rem: 6 }),
)

test('some parts keep their size, and the others share what is left', () => {
  expect(extentsOf(layout, { width: 1000, height: 500 }, REM_PX)).toEqual([
    ['a', { width: 200, height: 500 }],
    ['b', { width: 600, height: 500 }],
    ['c', { width: 200, height: 440 }],
    ['d', { width: 200, height: 60 }],
  ])
})

test('in a narrow window a part that keeps its size gives way', () => {
  const widths = extentsOf(layout, { width: 200, height: 500 }, REM_PX).map(([, { width }]) => width)
  expect(widths).toEqual([140, 45, 15, 15])
})

test('a part that was dragged wider keeps that size in a larger window', () => {
  const grid = toGrid(layout, { width: 1000, height: 500 }, REM_PX)
  Object.assign(grid.root.data[0], { size: 400 })
  Object.assign(grid.root.data[1], { size: 400 })
  const widths = extentsOf(fromGrid(grid, layout, REM_PX), { width: 1600, height: 500 }, REM_PX)
  expect(widths.map(([, { width }]) => width)).toEqual([400, 800, 400, 400])
})

test('any layout comes back from the grid with its panels where they were', () => {
  const extent = { width: 2700, height: 2700 }
  fc.assert(
    fc.property(layouts, (drawn) => {
      const read = fromGrid(toGrid(drawn, extent, REM_PX), drawn, REM_PX)
      const near = (px: number) => expect.closeTo(px, -1)
      expect(extentsOf(read, extent, REM_PX)).toEqual(
        extentsOf(drawn, extent, REM_PX).map(([id, { width, height }]) => [
          id,
          { width: near(width), height: near(height) },
        ]),
      )
    }),
  )
})
