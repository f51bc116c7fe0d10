import fc from 'fast-check'
import { expect, test } from 'vitest'
import { foresee } from '@main/ground/forecast/forecast'
import { parseCommand } from '@shared/dictionary/command-text'
import { DAY_S } from '@shared/time/utc'
import { commandsFor } from '../main/ground/forecast/flown-plans'
import { runOn } from '../support/procedure'
import { fly } from '../support/rehearsal'
import { report } from './figures'

const mercury = () => fly('mercury-orbit', { link: 'real' })

function timed(work: () => void) {
  const startMs = performance.now()
  work()
  return performance.now() - startMs
}

test("a day's plan of 200 commands at Mercury, judged again after each edit", () => {
  const { ground } = mercury()
  const lines = fc.sample(fc.noBias(commandsFor(ground.telemetry)), { seed: 1, numRuns: 200 })
  const plan = lines.map((line, at) => ({
    sendS: ground.timeS + (at * DAY_S) / 200,
    command: parseCommand(line),
  }))
  const samples = Array.from({ length: 30 }, (_, edit) => {
    plan[6 * edit].sendS += 60
    return timed(() => expect(foresee(ground, { plan }).timeline.commands).toHaveLength(200))
  })
  report("Forecast, a day's plan of 200 commands", samples.slice(10), 'ms')
})

test('a quiet week at Mercury', () => {
  const { ground } = mercury()
  const week = () =>
    expect(foresee(ground, { untilS: Infinity }).timeline.untilS).toBe(ground.timeS + 7 * DAY_S)
  report('Forecast, a week', Array.from({ length: 15 }, () => timed(week)).slice(5), 'ms')
})

test.each(['NOOP', 'PAC_GNC'])('one %s NOWAIT a second at Mercury', (command) => {
  for (const count of [250, 250, 500, 1000, 2000]) {
    const { rehearsal } = mercury()
    const text = `FOR i FROM 1 TO ${count}\nSEND ${command} NOWAIT\nWAIT 1\nEND`
    const elapsedMs = timed(() => expect(runOn(rehearsal, text).status).toBe('passed'))
    report(`${count} ${command}, one a second`, [elapsedMs / count], 'ms each')
  }
})
