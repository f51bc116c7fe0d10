import { expect, test } from 'vitest'
import { staggered, type Mark } from '../../../renderer/plan/timeline/marks'

test('marks that are neighbours in time go on different levels, whatever the order of their rows', () => {
  const marks = [100, 900, 102, 950].map((runS) => ({ runS }) as Mark)
  const placed = staggered(marks, { fromS: 0, toS: 1000 }, 2)
  expect(placed.map(({ mark, level }) => [mark.runS, level])).toEqual([
    [100, 0],
    [102, 1],
    [900, 0],
    [950, 1],
  ])
  expect(placed[0].room).toBeCloseTo(0.8)
})
