import { expect, test } from 'vitest'
import { auditSeed, describeFailure, joinBatches } from './batch'
import { generateWithTracks } from './scripts/tracks'

const SEEDS_A_TEST = 25
const FIRST_SEEDS = [1, 26, 51, 76, 101, 126]

test.each(FIRST_SEEDS)('no claim is false in the rehearsals from seed %i', (first) => {
  const { failures, judged } = joinBatches(
    Array.from({ length: SEEDS_A_TEST }, (_, at) => auditSeed(first + at)),
  )
  const cases = Object.entries(failures).map(([kind, [seed = 0]]) => describeFailure(kind, seed))
  expect(cases.join('\n\n')).toBe('')
  for (const kind of [
    'command effect seen',
    'command erased',
    'upload verified',
    'check true',
    'alarm raised',
  ])
    expect(judged[kind], kind).toBeGreaterThan(0)
})

test('no claim is false in some rehearsals with tracks', () => {
  const { failures, judged } = joinBatches(
    [1, 2, 3, 5, 10, 14, 41].map((seed) => auditSeed(seed, generateWithTracks)),
  )
  expect(failures).toEqual({})
  for (const kind of ['command carried over', 'upload carried over'])
    expect(judged[kind], kind).toBeGreaterThan(0)
})
