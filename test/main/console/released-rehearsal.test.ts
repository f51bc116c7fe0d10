/** The rehearsal in release 0.1.0's data folder: a drill on the real link, stopped with a command in flight. */
import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { tableCrc } from '@shared/tables/phase-table'
import { readTableFile } from '@shared/tables/table-file'
import { openDesk } from '../../support/api'
import { releasedFolder } from '../../support/released'

const START_S = Date.parse('2004-10-24T12:00:00Z') / 1000
const FORK_S = START_S + 595
const END_S = FORK_S + 30
const ROUND_TRIP_S = 200
const LAUNCH_CRC = 0x1070e29e
const bytes = readFileSync('resources/procedures/example-back-table.csv')
const UPLOADED_CRC = tableCrc(readTableFile({ name: 'table.csv', bytes }))

async function reopen() {
  const opened = openDesk('commissioning', {}, releasedFolder())
  const { entries } = await opened.call('rehearsals.list')
  const { id, details } = entries.find(({ use }) => use === 'closed')
  await opened.call('rehearsals.open', { id, replay: false })
  return { ...opened, details, read: (name) => opened.desk.viewed.telemetry.read(name) }
}

const bypasses = (topic) => topic('commands').filter(({ command }) => command.name === 'PAC_BYPASS_INDEX')

it('opens with all that was in it', async () => {
  const { call, topic, read, details } = await reopen()
  expect(details).toMatchObject({ name: 'Fixture', attempt: 2, startS: START_S, endS: END_S })
  expect(topic('rehearsal').scenario.link).toBe('real')
  expect([read('TBL_BACK_RAM_CRC'), read('TBL_BACK_EEPROM_CRC')]).toEqual([UPLOADED_CRC, LAUNCH_CRC])
  expect(topic('tableUpload')).toMatchObject({ name: 'Trial 1/2', status: 'verified', crc: UPLOADED_CRC })
  expect(topic('storedCommands')).toMatchObject([{ timeS: START_S + 1500, command: { args: { index: 46 } } }])
  expect(bypasses(topic)).toMatchObject([{ status: 'inFlight', command: { args: { index: 44 } } }])
  expect(topic('notes').map(({ text }) => text)).toEqual(['The new table is in RAM', 'Second attempt'])
  expect(topic('drill')).toMatchObject({ id: 'far.yaml', seed: 7, endS: null, hintsLeft: 0 })
  const alarm = (wanted) => topic('alarms').find(({ name }) => name === wanted)
  expect(alarm('BUS_RETRIES').acknowledgedS).toBe(START_S + 398)
  expect(alarm('RAM_NOT_IN_EEPROM').shelvedUntilS).toBe(START_S + 398 + 3600)
  const { records } = await call('commands.search', { query: 'NOOP', limit: 10 })
  expect(records).toContainEqual(expect.objectContaining({ origin: 'procedure', status: 'accepted' }))
  expect(await call('tables.report')).toContain('Trial 1/2')
})

it('replays every part of it', async () => {
  const { call, topic, read } = await reopen()
  await call('replay.seek', { timeS: START_S + 250 })
  expect(read('TBL_BACK_RAM_CRC')).toBe(LAUNCH_CRC)
  expect(topic('tableUpload').status).toBe('running')
  expect(topic('storedCommands')).toHaveLength(2)
  for (let timeS = START_S; timeS <= END_S; timeS += 25) {
    await call('replay.seek', { timeS })
    expect([topic('clock').timeS, read('PAC_INDEX')]).toEqual([timeS, 45])
  }
  expect(read('TBL_BACK_RAM_CRC')).toBe(UPLOADED_CRC)
  const span = { fromS: START_S, toS: END_S }
  const { series } = await call('plots.query', { names: ['DSN_RX_POWER'], ...span, columns: 1000 })
  expect(series.DSN_RX_POWER.timesS.length).toBeGreaterThan(600)
})

it('flies on: the command in flight arrives, the stored one runs, and the drill is passed', async () => {
  const { topic, run, read } = await reopen()
  run(ROUND_TRIP_S)
  expect(read('PAC_INDEX')).toBe(44)
  expect(bypasses(topic)).toMatchObject([{ status: 'accepted', effect: 'seen' }])
  run(START_S + 1500 + ROUND_TRIP_S - topic('clock').timeS)
  expect(read('PAC_INDEX')).toBe(46)
  expect(topic('storedCommands')).toEqual([])
  expect(topic('drill').objectives).toMatchObject([{ state: 'met' }])
})

it('returns to its first attempt, and rewinds into the middle of the upload', async () => {
  const { call, topic, run, read } = await reopen()
  await call('rehearsals.returnTo', { attempt: 1 })
  expect(read('PAC_INDEX')).toBe(47)

  await call('replay.rewind', { timeS: START_S + 100 })
  expect(topic('tableUpload').status).toBe('interrupted')
  const lines = ['PAC_BYPASS_INDEX table=BACK index=44']
  const { hazards } = await call('commands.preview', { lines })
  await call('commands.send', { lines, origin: 'line', confirmed: hazards.map(({ name }) => name) })
  run(2 * ROUND_TRIP_S)
  expect([read('PAC_INDEX'), read('TBL_BACK_RAM_CRC')]).toEqual([44, LAUNCH_CRC])
  expect(topic('clock').problem).toBeNull()
})
