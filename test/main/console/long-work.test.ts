import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { openDesk } from '../../support/api'
import { send } from '../../support/flights'

// Every look at the clock finds the slice used up.
beforeEach(() => {
  let nowMs = performance.now()
  vi.spyOn(performance, 'now').mockImplementation(() => (nowMs += 1000))
})
afterEach(() => void vi.restoreAllMocks())

const rowsOf = (csv: string) => csv.trim().split('\n').slice(1)

it('exports what there was when it was asked, once and in order, while the clock runs', async () => {
  const { call, topic, desk, run } = openDesk()
  for (let count = 0; count < 250; count++) send(desk.rehearsal, 'PAC_GNC')
  for (let count = 1; count <= 1001; count++)
    desk.rehearsal.ground.events.report('PROBE', 'normal', `${count}`)
  const commands = call('commands.export', { query: '' })
  const events = call('events.export', { query: 'probe', timeBase: 'earth' })
  expect(topic('longWork').map(({ title }) => title)).toEqual([
    'Exporting the commands',
    'Exporting the events',
  ])
  run(2)
  send(desk.rehearsal, 'PAC_GNC')
  desk.requireSaved()

  const upTo = (length: number) => Array.from({ length }, (_, at) => `${at + 1}`)
  expect(rowsOf(await commands).map((row) => row.split(',')[0])).toEqual(upTo(250))
  expect(rowsOf(await events).map((row) => row.split(',').at(-1))).toEqual(upTo(1001))
  expect(topic('longWork')).toEqual([])
})

it('gives no half of an export whose history was rewound meanwhile', async () => {
  const { call, topic, desk, run } = openDesk()
  run(5)
  const commands = call('commands.export', { query: '' })
  desk.rewind(desk.rehearsal.timeS - 2)
  await expect(commands).rejects.toThrow('was stopped: the rehearsal was rewound or replaced')
  expect(topic('longWork')).toEqual([])
})
