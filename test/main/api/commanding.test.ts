import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { MAX_TIME_TAGS } from '@shared/dictionary/commands'
import { describeCommand, outcomeOf } from '@shared/records/command'
import { atOnce } from '@shared/input/sliced'
import { openDesk } from '../../support/api'

const origin = 'line'

test('the core holds a command until every one of its hazards is confirmed', async () => {
  const { call, topic, run } = openDesk()
  expect(await call('commands.send', { lines: ['PAC_BYPASS_INDEX table=BACK index=45'], origin })).toEqual({
    held: null,
  })
  run(1)
  const swap = { lines: ['XPDR_SELECT transponder=B'], origin } as const
  for (const confirmed of [[], ['STALE_WORD'], ['RESET', 'LOSES_LOCK']] as const) {
    const { held } = await call('commands.send', {
      ...swap,
      lines: [...swap.lines],
      confirmed: [...confirmed],
    })
    expect(held?.hazards.map(({ name }) => name)).toEqual(['STALE_WORD', 'LOSES_LOCK'])
  }
  expect(topic('commands')).toHaveLength(1)
  await call('commands.send', { ...swap, lines: [...swap.lines], confirmed: ['STALE_WORD', 'LOSES_LOCK'] })
  expect(topic('commands')).toHaveLength(2)
})

test.each(['AT +5m CDH_RESET', 'CDH_RESET NOWAIT', 'CDH_TIME_TAG time=2004-11-01 command=02'])(
  '%s is held too',
  async (line) => {
    const { call, topic } = openDesk()
    expect((await call('commands.send', { lines: [line], origin })).held?.hazards).toMatchObject([
      { name: 'RESET' },
    ])
    expect(topic('commands')).toEqual([])
  },
)

test('the safe sequence goes through OFF only when it must, and needs no confirmation', async () => {
  const { call, topic, run, desk } = openDesk()
  for (const mode of ['LUMPED', 'LUMPED', 'OFF', 'BACK']) {
    await call('commands.send', { lines: [`SSPA_SET sspa=A mode=${mode}`], throughOff: true, origin })
  }
  run(1)
  expect(
    topic('commands').map(({ command, status }) => `${describeCommand(command).slice(21)} ${status}`),
  ).toEqual(['OFF', 'LUMPED', 'LUMPED', 'OFF', 'BACK'].map((mode) => `${mode} accepted`))
  expect(desk.viewed.telemetry.read('SSPA_A_MODE')).toBe('BACK')
})

test('the safe sequence can be time-tagged, and allows for what is stored before it', async () => {
  const { call } = openDesk()
  await call('commands.send', { lines: ['AT +10m SSPA_SET sspa=A mode=OFF'], origin })
  const sequenceAt = async (at: string) =>
    (await call('commands.preview', { lines: [`AT ${at} SSPA_SET sspa=A mode=LUMPED`], throughOff: true }))
      .commands
  expect(await sequenceAt('+5m')).toEqual(
    ['OFF', 'LUMPED'].map((mode) => `AT 2004-10-24T12:05:00Z SEND SSPA_SET sspa=A mode=${mode}`),
  )
  expect(await sequenceAt('+15m')).toHaveLength(1)
})

test('bad input sends nothing, not even the good lines beside it', async () => {
  const { call, topic } = openDesk()
  for (const [line, cause] of [
    ['PAC_INHIBIT seconds=4000', '0 to 3600'],
    ['WAIT 5', 'not a command'],
    ['AT +5m NOOP', 'at one time'],
  ] as const) {
    await expect(call('commands.send', { lines: ['NOOP', line], origin })).rejects.toThrow(cause)
  }
  expect(topic('commands')).toEqual([])
})

test('a refused command is in the history; of a plan with no room, nothing is sent', async () => {
  const { call, topic } = openDesk('commissioning', { link: 'real' })
  await expect(call('commands.send', { lines: ['AT +60 NOOP'], origin })).rejects.toThrow('will be past')
  expect(topic('commands')).toMatchObject([{ status: 'refused' }])
  await call('commands.send', { lines: Array(MAX_TIME_TAGS - 1).fill('AT +1d NOOP'), origin })
  await expect(call('commands.send', { lines: ['AT +1d NOOP', 'AT +1d NOOP'], origin })).rejects.toThrow(
    'room for only 1',
  )
  expect(topic('commands').at(-1)?.id).toBe(MAX_TIME_TAGS)
})

test('a radiated command cannot be cancelled', async () => {
  const { call, topic, run } = openDesk()
  await call('commands.send', { lines: ['NOOP', 'PAC_GNC'], origin })
  await call('commands.cancel', { id: 1 })
  run(1)
  await expect(call('commands.cancel', { id: 2 })).rejects.toThrow('no longer queued')
  expect(topic('commands').map(({ status }) => status)).toEqual(['cancelled', 'accepted'])
})

test('search and export reach commands that memory has let go', async () => {
  const { call, run } = openDesk()
  await call('commands.send', { lines: ['PAC_BYPASS_WORD word=0x0FAA33FC', 'TBL_COMMIT'], origin: 'form' })
  for (const count of [150, 150]) {
    run(1)
    await call('commands.send', { lines: Array(count).fill('NOOP'), origin })
  }
  expect(await call('commands.search', { query: 'REJECTED no load', limit: 5 })).toMatchObject({
    total: 1,
    records: [{ id: 2 }],
  })
  expect(await call('commands.search', { query: 'noop', limit: 2 })).toMatchObject({
    total: 300,
    records: [{ id: 302 }, { id: 301 }],
  })
  const { data } = Papa.parse((await call('commands.export', { query: 'form' })).trim(), { header: true })
  expect(data).toMatchObject([
    {
      queued: '2004-10-24T12:00:00Z',
      origin: 'form',
      command: 'PAC_BYPASS_WORD word=0x0FAA33FC',
      outcome: 'effect seen',
      verified: '2004-10-24T12:00:01Z',
      packet: expect.stringMatching(/^0x1065C0000006120FAA33FC[\dA-F]{4}$/),
    },
    { outcome: 'rejected', reason: expect.stringContaining('TBL_BEGIN'), verified: '' },
  ])
})

async function busyDesk() {
  const opened = openDesk('commissioning', { link: 'real' })
  const { call, run } = opened
  for (const line of [
    'PAC_BYPASS_INDEX table=BACK index=47',
    'AT +10m PAC_GNC',
    'TBL_COMMIT',
    'AT +1 NOOP',
  ]) {
    await call('commands.send', { lines: [line], origin }).catch(() => undefined)
    run(70)
  }
  await call('commands.send', { lines: ['PAC_INHIBIT seconds=30', 'NOOP'], origin: 'panel' })
  await call('commands.cancel', { id: 6 })
  run(5)
  return opened
}

test('after a restart each command has its time, origin, arguments, bytes and outcome, and goes on from there', async () => {
  const { desk, folder, topic, call, run } = await busyDesk()
  const [before, exported] = [topic('commands'), await call('commands.export', { query: '' })]
  expect(before.map(outcomeOf)).toEqual([
    'effect seen',
    'stored on board',
    'in flight',
    'refused',
    'in flight',
    'cancelled',
  ])
  const [file = ''] = readdirSync(join(folder, 'rehearsals')).sort()
  desk.start(desk.rehearsal.scenario)
  atOnce(desk.reopening(join(folder, 'rehearsals', file)))
  expect([topic('commands'), await call('commands.export', { query: '' })]).toEqual([before, exported])
  run(600)
  expect(topic('commands').map(outcomeOf)).toEqual([
    'effect seen',
    'effect seen',
    'rejected',
    'refused',
    'effect seen',
    'cancelled',
  ])
})

test('a replay shows each command as it then stood, and cannot send one', async () => {
  const { desk, topic, call, run } = await busyDesk()
  const [timeS, then, stored] = [desk.viewed.timeS, topic('commands'), topic('storedCommands')]
  run(600)
  desk.replayAt(timeS)
  expect([topic('commands'), topic('storedCommands')]).toEqual([then, stored])
  await expect(call('commands.send', { lines: ['NOOP'], origin })).rejects.toThrow('replay')
})
