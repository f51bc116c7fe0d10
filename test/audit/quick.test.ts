import { expect, test } from 'vitest'
import { auditSeed, describeFailure, joinBatches } from './batch'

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
