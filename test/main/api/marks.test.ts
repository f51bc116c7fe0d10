import { expect, test } from 'vitest'
import { parseCommand } from '@shared/dictionary/command-text'
import { timeTagged } from '@shared/packets/command-packet'
import { formatIso } from '@shared/time/utc'
import { openDesk } from '../../support/api'

function open(link = 'real') {
  const api = openDesk('commissioning', { link })
  const { desk, call } = api
  const startS = desk.rehearsal.timeS
  const query = (timeBase, fromS = startS - 200, toS = startS + 600, columns = 4000) =>
    call('plots.query', { names: ['PAC_INDEX', 'DSN_RX_POWER'], fromS, toS, columns, timeBase })
  return {
    ...api,
    startS,
    query,
    lightS: Math.round(desk.viewed.telemetry.delayS),
    queue(text: string, atS?: number) {
      const command = parseCommand(text)
      return desk.rehearsal.ground.commanding.send(atS ? timeTagged(atS, command) : command, 'line')
    },
    commands: async (...args: Parameters<typeof query>) =>
      (await query(...args)).marks.filter(({ kind }) => kind === 'command'),
  }
}

test("a command's mark stands on its effect in both bases, and tells when it left, arrived and was heard", async () => {
  const { queue, run, query, commands, startS, lightS, desk } = open()
  queue('PAC_BYPASS_INDEX table=BACK index=49')
  run(10)
  const stages = async () => (await commands('earth')).map(({ stage }) => stage)
  expect(await stages()).toEqual(['leaving', 'expected'])
  run(250)
  for (const base of ['earth', 'spacecraft']) {
    const { series, marks, delaysS } = await query(base)
    const { PAC_INDEX: index, DSN_RX_POWER: power } = series
    const stepS = index.timesS[index.lows.indexOf(49)]
    const arrivalS = stepS - (base === 'earth' ? lightS : 0)
    expect(power.timesS[power.lows.findIndex((dbm) => dbm < power.lows[0] - 0.5)]).toBe(stepS)
    expect(marks).toMatchObject([
      { kind: 'command', stage: 'leaving', timeS: startS },
      {
        kind: 'command',
        timeS: stepS,
        items: [{ journey: { leftS: startS, arrivalS, heardS: arrivalS + lightS, isAnswered: true } }],
      },
      { kind: 'event', timeS: stepS },
    ])
    expect(delaysS).toEqual([lightS, lightS])
  }
  expect(await stages()).toEqual(['leaving', undefined])
  desk.replayAt(startS + 100)
  expect(await stages()).toEqual(['leaving', 'expected'])
  desk.rewind(startS + 100)
  expect(await stages()).toEqual(['leaving', 'expected'])
  run(150)
  expect(await stages()).toEqual(['leaving', undefined])
})

test('a stored command is marked at its time, however long before it was sent', async () => {
  const { queue, run, commands, startS, lightS } = open()
  const dueS = startS + 86_400
  expect(await commands('spacecraft', dueS - 200, dueS + 200)).toEqual([])
  queue('NOOP', dueS)
  run(200)
  expect(await commands('earth', dueS - 200, dueS + 200)).toMatchObject([
    { stage: 'expected', timeS: dueS + lightS, items: [{ journey: { dueS } }] },
  ])
})

test('a mark follows a change made within one second', async () => {
  const { queue, commands, call } = open()
  const { id } = queue('NOOP')
  const text = async () => (await commands('earth'))[0].items[0].text
  expect(await text()).toBe('NOOP: queued')
  await call('commands.cancel', { id })
  expect(await text()).toBe('NOOP: cancelled')
})

test.each([undefined, 'earth'])('routine items do not hide a rejection, in base %s', async (base) => {
  const { queue, run, query, startS } = open('instant')
  for (let count = 0; count < 5; count++) queue(`PAC_INHIBIT seconds=${100 + count}`)
  queue('TBL_COMMIT')
  run(10)
  const { marks } = await query(base, startS - 600, startS + 10, 1)
  expect(marks.map(({ count, items }) => [count, items.length, items.at(-1).text])).toEqual([
    [6, 3, expect.stringMatching(/^TBL_COMMIT: rejected/)],
    [6, 3, expect.stringMatching(/^TBL_COMMIT rejected/)],
  ])
})

test('events are filtered by level, in a search and in an export', async () => {
  const { call, desk } = open()
  for (const level of ['normal', 'caution', 'serious', 'critical'] as const)
    desk.rehearsal.ground.events.report('PROBE', level, `A ${level} one`)
  const found = async (levels?: ('caution' | 'critical')[]) =>
    (await call('events.search', { query: 'probe', limit: 2, levels })).map(({ level }) => level)
  expect(await found()).toEqual(['critical', 'serious'])
  expect(await found(['caution', 'critical'])).toEqual(['critical', 'caution'])
  expect(await found([])).toEqual([])
  const csv = await call('events.export', { query: 'probe', levels: ['serious'], timeBase: 'earth' })
  expect(csv.trim().split('\n').slice(1)).toEqual([expect.stringContaining('A serious one')])
})

test('events have both times, reach back past the newest 200, and export in either', async () => {
  const { queue, run, call, lightS, startS, desk, topic } = open()
  queue('XPDR_SELECT transponder=B', startS + 100)
  queue('PAC_INHIBIT seconds=50')
  run(300)
  const search = (query: string, limit = 1000) => call('events.search', { query, limit })
  const [{ timeS, timesS }] = await search('inhibit_started')
  expect(timesS).toEqual({ spacecraft: timeS, earth: timeS + lightS })
  expect((await search('', 2)).map(({ id }) => id)).toEqual([0, 1].map((n) => topic('events').at(-1).id - n))
  for (let count = 0; count < 200; count++) desk.rehearsal.ground.events.report('OTHER', 'normal', 'Other')
  expect(await search('LOST station')).toMatchObject([
    { name: 'LOCK_LOST', timesS: { spacecraft: startS + 100, earth: startS + 100 + lightS } },
  ])
  expect(await call('events.export', { query: 'lock_lost', timeBase: 'spacecraft' })).toBe(
    `time,time_base,source,level,name,text\n${formatIso(startS + 100)},spacecraft,ground,serious,LOCK_LOST,The station lost telemetry lock\n`,
  )
  desk.replayAt(startS + 100 + lightS - 1)
  expect(await search('lock_lost')).toEqual([])
})
