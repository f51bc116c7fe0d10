import { expect, it } from 'vitest'
import { ProcedureRun } from '@main/ground/procedures/run'
import { Tasks } from '@main/ground/tasks'
import { compileProcedure } from '../../../support/procedure'
import { scripted } from '../../../support/scripted'

/** Each of `cycles` lists the values of CDH_TAGS in the housekeeping that comes in it. */
function held(cycles: number[][], rateBps = 4000) {
  const { ground, hear, housekeeping } = scripted()
  const tasks = new Tasks()
  hear(housekeeping({ XPDR_RATE: rateBps, CDH_TAGS: 0 }))
  const procedure = compileProcedure('p', `CHECK CDH_TAGS == 0 FOR ${cycles.length}`)
  const run = new ProcedureRun(procedure, { ground, tasks }, { instruct() {}, endS: Infinity })
  let madeS = 1
  for (const values of cycles) {
    hear(values.map((CDH_TAGS) => housekeeping({ CDH_TAGS }, ++madeS)))
    tasks.step()
  }
  return run.steps[0]
}

it('fails on a sample that another follows in the same second', () => {
  expect(held([[], [0, 0], [0]])).toMatchObject({ status: 'passed', warnings: [] })
  expect(held([[], [7, 0], [0]])).toMatchObject({ status: 'failed', message: 'after 0:02, CDH_TAGS is 7' })
})

it('warns when housekeeping is so slow that no sample came', () => {
  const silence = Array.from({ length: 10 }, () => [])
  expect(held(silence, 10)).toMatchObject({
    status: 'passed',
    warnings: [expect.stringContaining('No sample of CDH_TAGS')],
  })
  expect(held([...silence, [0]], 10)).toMatchObject({ status: 'passed', warnings: [] })
})
