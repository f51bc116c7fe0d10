import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { PARAMETER_NAMES } from '@shared/dictionary/telemetry'
import { InputError } from '@shared/input/errors'
import { formatIso } from '@shared/time/utc'
import { openDesk } from '../../support/api'
import { scratchFolder } from '../../support/files'
import { pilot } from '../../support/rehearsal'

function plotting() {
  const console = openDesk()
  const startS = console.desk.rehearsal.timeS
  const query = (columns = 1000) =>
    console.call('plots.query', { names: ['PAC_INDEX'], fromS: startS - 600, toS: startS + 100, columns })
  return {
    ...console,
    startS,
    query,
    queue: (text: string) => pilot(console.desk.rehearsal).queue(text),
    async shown() {
      const { series, marks } = await query()
      const commands = marks.filter(({ kind }) => kind === 'command').flatMap(({ items }) => items)
      return {
        indexes: [...new Set(series.PAC_INDEX.lows)],
        commands: commands.map(({ text }) => text.split(':')[0]),
      }
    },
  }
}

test('a scenario starts with ten minutes of history', async () => {
  const { query, startS } = plotting()
  const { timesS } = (await query()).series.PAC_INDEX
  expect([timesS[0], timesS.at(-1), timesS.length]).toEqual([startS - 600, startS, 601])
})

test('series and marks follow the line of history, in a replay and after a rewind', async () => {
  const { desk, run, queue, shown, startS } = plotting()
  const bypass = (index: number) => `PAC_BYPASS_INDEX table=BACK index=${index}`
  for (const index of [46, 47]) {
    queue(bypass(index))
    run(20)
  }
  expect(await shown()).toEqual({ indexes: [45, 46, 47], commands: [bypass(46), bypass(47)] })
  desk.replayAt(startS + 10)
  expect(await shown()).toEqual({ indexes: [45, 46], commands: [bypass(46)] })
  desk.rewind(startS + 10)
  queue(bypass(48))
  run(40)
  expect(await shown()).toEqual({ indexes: [45, 46, 48], commands: [bypass(46), bypass(48)] })
})

test('marks too close to tell apart are counted as one, each record once', async () => {
  const { run, queue, query, call, startS } = plotting()
  for (let count = 0; count < 20; count++) queue('NOOP')
  run(30)
  await call('notes.add', { text: 'Signal steady', timeS: startS + 5 })
  const { marks } = await query(50)
  expect(marks.filter(({ kind }) => kind !== 'event')).toMatchObject([
    { kind: 'command', timeS: startS, count: 20, items: { length: 3 } },
    { kind: 'note', timeS: startS + 5, count: 1, items: [{ text: 'Signal steady' }] },
  ])
})

test('the pages of a CSV export join up, with no row lost or repeated', async () => {
  const { call, startS } = plotting()
  const pages = []
  for (let fromS = startS - 600; fromS !== null; fromS = pages.at(-1).nextS) {
    pages.push(await call('plots.csv', { names: PARAMETER_NAMES, fromS, toS: startS }))
  }
  const times = pages.flatMap(({ text }) => text.match(/^[^,\n]+/gm))
  expect(pages.length).toBeGreaterThan(1)
  expect(times).toEqual(Array.from({ length: 601 }, (_, row) => formatIso(startS - 600 + row)))
})

test('any query gives a result or a message', async () => {
  const { call, startS } = plotting()
  const time = fc.oneof(
    fc.double(),
    fc.integer({ min: startS - 700, max: startS + 9 }),
    fc.double({ min: -1e12, max: 1e12 }),
  )
  const names = fc.array(fc.constantFrom(...PARAMETER_NAMES, '__proto__'), { maxLength: 4 })
  const queries = fc.record({ names, fromS: time, toS: time, columns: fc.integer({ min: 0, max: 4200 }) })
  await fc.assert(
    fc.asyncProperty(queries, fc.constantFrom('plots.query', 'plots.csv'), async (query, method) => {
      await call(method as never, query as never).catch((error) => expect(error).toBeInstanceOf(InputError))
    }),
    { numRuns: 300 },
  )
})

test("the user's layouts and the screen as it was left survive a restart", async () => {
  const first = openDesk()
  const name = '<b>=Pass</b>'
  await first.call('plots.saveLayout', { name, plots: [['DSN_MARGIN']] })
  await first.call('plots.saveLayout', { name: ` ${name.toUpperCase()} `, plots: [['DSN_SEP']] })
  await first.call('plots.saveLayout', { name: 'Spare', plots: [['DSN_SEP']] })
  await first.call('plots.deleteLayout', { name: 'Spare' })
  const desk = { layoutName: 'Link', plots: [['PAC_WORD' as const]], watched: ['BUS_ACTIVE' as const] }
  await first.call('plots.keepDesk', desk)
  await expect(first.call('plots.saveLayout', { name: 'link', plots: [] })).rejects.toThrow(/shipped layout/)
  await expect(first.call('plots.saveLayout', { name: ' ', plots: [] })).rejects.toThrow(/type a name/)
  expect(openDesk('commissioning', {}, first.folder).topic('plotSettings')).toEqual({
    layouts: [{ name: name.toUpperCase(), plots: [['DSN_SEP']] }],
    desk,
    problem: null,
  })
})

test('a damaged file of layouts is reported, and left untouched', async () => {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'plots.json'), '{"version":1')
  const { call, topic } = openDesk('commissioning', {}, folder)
  expect(topic('plotSettings')).toMatchObject({
    desk: { layoutName: 'Steering' },
    problem: expect.stringMatching(/damaged/),
  })
  await expect(call('plots.saveLayout', { name: 'Mine', plots: [] })).rejects.toThrow(/nothing was saved/)
  expect(readFileSync(join(folder, 'plots.json'), 'utf8')).toBe('{"version":1')
})
