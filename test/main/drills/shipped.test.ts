import { describe, expect, test } from 'vitest'
import { flyDrill } from '@main/drills/flight'
import { readSource, SHIPPED_DRILLS } from '@main/drills/drill-library'
import { objectiveViews } from '@main/drills/referee'

const SEEDS = [1, 2, 3]

test('ten drills ship, in the order of their numbers', () =>
  expect([...SHIPPED_DRILLS.keys()].map((id) => parseInt(id))).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]))

describe.each([...SHIPPED_DRILLS])('%s', (_, source) => {
  async function fly(seed: number, isSolved: boolean) {
    const drill = readSource(source, seed)
    const { progress, failure, rehearsal } = await flyDrill(drill, { isSolved })
    return { progress, failure, objectives: objectiveViews(drill, progress, rehearsal.timeS) }
  }

  test.each(SEEDS)('the model solution meets every objective with seed %i', async (seed) => {
    const { failure, objectives } = await fly(seed, true)
    expect(failure).toBeNull()
    expect(objectives.filter(({ state }) => state !== 'met')).toEqual([])
  })

  test.each([1])('doing nothing reaches none with seed %i, though the fault shows', async (seed) => {
    const { progress, objectives } = await fly(seed, false)
    const reaching = objectives.filter(({ deadlineS }) => deadlineS !== null)
    expect(new Set(reaching.map(({ state }) => state))).toEqual(new Set(['missed']))
    expect(progress.faults[0]?.shownS).toBeGreaterThan(progress.faults[0]?.timeS ?? Infinity)
  })

  test('the seeds differ', () => {
    expect(new Set(SEEDS.map((seed) => JSON.stringify(readSource(source, seed).drawn))).size).toBe(
      SEEDS.length,
    )
  })
})

test('no title names its fault', () => {
  const titles = [...SHIPPED_DRILLS.values()].map((source) => readSource(source, 1).title)
  expect(titles.join()).not.toMatch(
    /swap|transponder|reset|upset|SSPA|fail|ephemeris|cable|drift|rain|lost|loses/i,
  )
})
