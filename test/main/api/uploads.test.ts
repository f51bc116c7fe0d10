import { expect, test } from 'vitest'
import { parseCommand } from '@shared/dictionary/command-text'
import { openDesk } from '../../support/api'
import { NEAR_EARTH, variant } from '../ground/tables/support'

/** It differs from the launch table at index 45, the entry in use. */
const words = variant(1 << 12)
const REQUEST = { array: 'BACK', memories: ['RAM'], name: 'Rev B', words } as const

function uploadsDesk(changes = {}) {
  const api = openDesk('commissioning', changes)
  return {
    ...api,
    async upload(changes = {}) {
      await api.call('tables.upload', { ...REQUEST, ...changes })
      for (let cycle = 0; api.desk.rehearsal.ground.tables.run && cycle < 500; cycle++) api.run(1)
    },
    send: (text: string) => api.desk.rehearsal.ground.commanding.send(parseCommand(text), 'line'),
    said: () =>
      api
        .topic('tableMap')
        .findings.map(({ text }) => text)
        .join('\n'),
    offered: () =>
      api.topic('tableMap').findings.flatMap(({ remedies }) => remedies.map(({ label }) => label)),
  }
}

test('every upload is listed with its own report, and a replay lists those of its time', async () => {
  const { upload, call, desk } = uploadsDesk()
  await upload()
  const timeS = desk.rehearsal.timeS
  for (let count = 2; count <= 12; count++) await upload({ words: variant(count), name: `Rev ${count}` })
  const listed = await call('tables.uploads')
  expect(listed.map(({ id, lapses }) => [id, lapses.length])).toEqual(
    [12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1].map((id) => [id, Number(id < 12)]),
  )
  expect(await call('tables.report', { id: 1 })).toMatch(
    /Upload of Rev B.*Rev 12 has been loaded since.*15 of 121 entries differ/s,
  )
  await expect(call('tables.report', { id: 13 })).rejects.toThrow('no upload 13')
  await call('replay.seek', { timeS: timeS - 1 })
  expect(await call('tables.uploads')).toMatchObject([{ id: 1, status: 'running' }])
  // Release 0.1.0 wrote no such records.
  await call('replay.seek', { timeS: desk.rehearsal.timeS })
  desk.archive.database.exec("DELETE FROM records WHERE kind = 'upload'")
  expect(await call('tables.uploads')).toEqual(listed)
})

test('a replay shows the map as it was; a rewind into trouble leaves none armed, and the upload is taken up', async () => {
  const { upload, call, topic, desk, run, said } = uploadsDesk(NEAR_EARTH)
  const timeS = desk.rehearsal.timeS + 38
  await upload({ memories: ['EEPROM'], trouble: 'RESET_IN_WRITE' })
  await call('replay.seek', { timeS })
  expect([topic('tableMap').arrays.BACK.staging?.memory, said()]).toEqual([
    'EEPROM',
    'A reset now would change neither table.',
  ])
  await call('replay.rewind', { timeS })
  expect([topic('tableUpload')?.status, desk.rehearsal.simulation?.faults]).toEqual(['interrupted', []])
  run(1)
  await expect(call('tables.upload', { ...REQUEST, words: variant(3), resumes: 1 })).rejects.toThrow(
    'not an interrupted',
  )
  await upload({ memories: ['EEPROM'], resumes: 1 })
  expect(topic('tableUpload')).toMatchObject({ status: 'verified', resumes: 1, lapses: [] })
})

test('a table command that is typed during an upload is refused with the way out', async () => {
  const { call } = uploadsDesk()
  await call('tables.upload', REQUEST)
  await expect(call('commands.send', { lines: ['TBL_COMMIT'], origin: 'line' })).rejects.toThrow(
    'abort it on the Tables screen',
  )
})

test('the map offers either direction, the newer first, and never to keep an upset', async () => {
  const { upload, offered, call, run, send } = uploadsDesk()
  await upload({ memories: ['EEPROM'] })
  expect(offered()).toEqual(['Bring RAM in line', 'Put Back launch table back in EEPROM'])
  await upload({ words: variant(2), name: 'Rev C' })
  expect(offered().slice(0, 2)).toEqual(['Bring EEPROM in line', 'Go back to Rev B'])
  await call('tables.upset', { array: 'BACK' })
  send('TBL_DUMP table=BACK memory=RAM')
  run(3)
  expect(offered()).toEqual(['Reload Rev C'])
})

test('an inhibit that has ended since the last housekeeping is not reported', async () => {
  const { upload, send, said, run, desk } = uploadsDesk(NEAR_EARTH)
  const endS = desk.rehearsal.timeS + 16 + 300
  send('PAC_INHIBIT seconds=300')
  await upload({ words: variant(0x7fff) })
  expect(said()).toMatch(/Writes are inhibited/)
  run(endS + 3 - desk.rehearsal.timeS)
  expect(desk.viewed.telemetry.read('PAC_INHIBIT_LEFT')).toBeGreaterThan(0)
  expect(said()).not.toMatch(/inhibited/)
})
