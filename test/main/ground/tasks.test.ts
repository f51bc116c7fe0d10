import { expect, test } from 'vitest'
import { Aborted, Tasks, wait, waitUntil, type Task } from '@main/ground/tasks'

function bench() {
  const clock = { timeS: 0 }
  const tasks = new Tasks()
  function run(seconds: number) {
    for (let cycle = 0; cycle < seconds; cycle++) {
      clock.timeS++
      tasks.step()
    }
  }
  return { clock, tasks, run }
}

test('a wait ends in the cycle that its time is up', () => {
  const { clock, tasks, run } = bench()
  const waiting = tasks.start(wait(clock, 3))
  run(2)
  expect(waiting.status).toBe('running')
  run(1)
  expect(waiting.status).toBe('done')
})

test('a condition that comes true at the last moment is in time', () => {
  const { clock, tasks, run } = bench()
  const inTime = tasks.start(waitUntil(clock, () => clock.timeS === 5, 5))
  const late = tasks.start(waitUntil(clock, () => clock.timeS === 6, 5))
  run(10)
  expect([inTime.result, late.result]).toEqual([true, false])
})

test('an aborted task may tidy up over further cycles, and a stopped one may not', () => {
  const { clock, tasks, run } = bench()
  function* tidy(): Task<string> {
    try {
      yield* wait(clock, 100)
      return 'finished'
    } catch (error) {
      expect(error).toBeInstanceOf(Aborted)
      yield* wait(clock, 2)
      return `tidied at ${clock.timeS}`
    }
  }
  const [aborted, stopped, plain] = [tasks.start(tidy()), tasks.start(tidy()), tasks.start(wait(clock, 9))]
  run(1)
  aborted.abort()
  plain.abort()
  run(3)
  tasks.stopAll()
  run(200)
  expect([aborted.result, plain.status, stopped.status, stopped.result]).toEqual([
    'tidied at 3',
    'aborted',
    'stopped',
    undefined,
  ])
})

test('a task that fails costs the others no cycle', () => {
  const { clock, tasks, run } = bench()
  function* failing(): Task {
    yield
    throw new Error('a fault in one task')
  }
  const [failed, other] = [tasks.start(failing()), tasks.start(wait(clock, 1))]
  expect(() => run(1)).toThrow('a fault in one task')
  expect([failed.status, other.status]).toEqual(['stopped', 'done'])
})
