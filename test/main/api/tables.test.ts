import { describe, expect, test } from 'vitest'
import type { UploadRequest } from '@shared/api/methods/uploads'
import { parseCommand } from '@shared/dictionary/command-text'
import type { LinkKind } from '@shared/physics/link'
import { LAUNCH_CALIBRATION, LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { openDesk } from '../../support/api'
import { variant } from '../ground/tables/support'

/** It differs from the launch table at index 45, the entry in use. */
const words = variant(1 << 12)
const REQUEST = { array: 'BACK', memories: ['RAM'], name: 'Rev B', words } as const

function tablesDesk(link: LinkKind = 'instant') {
  const api = openDesk('commissioning', { link })
  const { desk, call, topic, run } = api
  async function upload(changes: Partial<UploadRequest> = {}) {
    await call('tables.upload', { ...REQUEST, ...changes })
    for (let cycle = 0; desk.rehearsal.ground.tables.run && cycle < 5000; cycle++) run(1)
    return topic('tableUpload')
  }
  function send(text: string) {
    desk.rehearsal.ground.commanding.send(parseCommand(text), 'line')
    run(20)
  }
  const findings = () => topic('tableMap').findings
  async function remedy(label: RegExp) {
    const chosen = findings()
      .flatMap(({ remedies }) => remedies)
      .find((one) => label.test(one.label))
    if (!chosen) throw new Error(`${label} is not offered`)
    if ('command' in chosen) return send(chosen.command)
    const table = topic('knownTables').find(({ crc }) => crc === chosen.crc)
    await upload({ ...table, array: chosen.array, memories: [chosen.memory] })
  }
  return {
    ...api,
    upload,
    send,
    remedy,
    said: () =>
      findings()
        .map(({ text }) => text)
        .join('\n'),
    back: () => topic('tableMap').arrays.BACK,
  }
}

describe.each(['instant', 'real'] as const)('trouble over the %s link is explained', (link) => {
  test.each([
    ['LOST_BLOCK', 'verified', /Block 4 was lost/],
    ['CORRUPT_BLOCK', 'verified', /Block 6 arrived corrupt/],
    ['RESET_IN_LOAD', 'failed', /reset during the load/],
    ['RESET_IN_WRITE', 'failed', /image is torn/],
  ] as const)('%s, even with the table that is already on board', async (trouble, status, explanation) => {
    const { upload } = tablesDesk(link)
    const record = await upload({ trouble, memories: ['RAM', 'EEPROM'], words: LAUNCH_TABLES.BACK })
    expect(record?.status).toBe(status)
    expect(JSON.stringify(record)).toMatch(explanation)
    expect((await upload({ memories: ['RAM', 'EEPROM'] }))?.status).toBe('verified')
  })
})

test('trouble that an abort forestalled does not strike the next upload', async () => {
  const { call, run, upload } = tablesDesk()
  await call('tables.upload', { ...REQUEST, memories: ['EEPROM'], trouble: 'RESET_IN_WRITE' })
  await call('tables.abort')
  run(5)
  expect((await upload({ memories: ['EEPROM'] }))?.status).toBe('verified')
})

test('trouble is refused during a drill, and a second upload during the first', async () => {
  const { desk, call } = tablesDesk()
  desk.instructorLock = 'a drill is running'
  await expect(call('tables.upload', { ...REQUEST, trouble: 'LOST_BLOCK' })).rejects.toThrow('a drill')
  await expect(call('tables.upset', { array: 'BACK' })).rejects.toThrow('a drill')
  await expect(call('tables.upload', { ...REQUEST, words: words.slice(1) })).rejects.toThrow('words')
  await call('tables.upload', REQUEST)
  await expect(call('tables.upload', REQUEST)).rejects.toThrow('another upload')
})

test('the map says what a reset would change, and its remedies work', async () => {
  const { upload, said, remedy, back } = tablesDesk()
  expect(said()).toBe('A reset now would change neither table.')
  await upload()
  expect(said()).toBe('A reset now would put Back launch table in BACK RAM, changing 15 entries.')
  expect(back()).toMatchObject({
    ground: { name: 'Rev B' },
    RAM: { name: 'Rev B' },
    EEPROM: { name: 'Back launch table' },
  })
  await remedy(/Bring EEPROM in line/)
  expect(back().EEPROM.crc).toBe(tableCrc(words))
  await remedy(/Go back to Back launch table/)
  expect(back().RAM.crc).toBe(tableCrc(LAUNCH_TABLES.BACK))
})

test('the map warns while a bypass or an inhibit keeps the new table from the SSPAs', async () => {
  const { upload, said, remedy, send } = tablesDesk()
  send('PAC_BYPASS_INDEX table=BACK index=45')
  expect(said()).not.toMatch(/SSPAs/)
  await upload()
  expect(said()).toMatch(/bypass writes only once, .* they hold 0x0FAA33FC, not 0x0FAA33FD/)
  await remedy(/Write index 45 again/)
  expect(said()).not.toMatch(/SSPAs/)
  send('PAC_GNC')
  send('PAC_INHIBIT seconds=600')
  await upload({ words: LAUNCH_TABLES.BACK })
  expect(said()).toMatch(/Writes are inhibited/)
})

test('an upset is located, stays flagged once dumped, and is mended from the right table', async () => {
  const { upload, call, run, said, remedy, back } = tablesDesk()
  await upload()
  await call('tables.upset', { array: 'BACK' })
  run(1)
  await remedy(/Dump RAM/)
  expect(said()).toMatch(/bit 23 of index 45 flipped \(stick 3\)/)
  expect(back().RAM).toMatchObject({ level: 'serious', name: 'Dump of BACK RAM' })
  await remedy(/Reload Rev B/)
  expect(back().RAM).toMatchObject({ level: 'normal', crc: tableCrc(words) })
})

test('a torn image, an open load and write-enable each show until they are put right', async () => {
  const { upload, said, remedy, send, back } = tablesDesk()
  await upload({ memories: ['EEPROM'], trouble: 'RESET_IN_WRITE' })
  send('EEPROM_WRITE state=ENABLED')
  send('TBL_BEGIN table=BACK memory=RAM crc=1')
  expect(back()).toMatchObject({ staging: { crc: 1, blocks: 0 }, EEPROM: { name: 'Torn image' } })
  for (const label of [/Protect EEPROM/, /Discard the load/, /Bring EEPROM in line/]) await remedy(label)
  expect(said()).toBe('A reset now would change neither table.')
})

test('without telemetry nothing in the map stays green', () => {
  const { send, back } = tablesDesk()
  send('PAC_BYPASS_INDEX table=BACK index=110')
  send('PAC_BYPASS_WORD word=0x0FAABB74')
  expect([back().RAM.level, back().EEPROM.level]).toEqual(['off', 'off'])
})

test('the report stands alone, has the facts, and keeps names as text', async () => {
  const { upload, call } = tablesDesk()
  const name = '<script>alert(1)</script>'
  await call('tables.saveVersion', { array: 'BACK', name, words, notes: 'Stick 8 & co', calibration: null })
  await upload({ name, trouble: 'LOST_BLOCK' })
  const report = await call('tables.report')
  for (const fact of [
    'Verified',
    '0x1070E29E',
    '1 (block 4)',
    '15 of 121 entries differ',
    'stick 8: 12→13',
    'Stick 8 &#38; co',
    '2004-298 12:00:00',
  ])
    expect(report).toContain(fact)
  expect(report).not.toMatch(/<script|src=|href=/)
})

test('versions and the workbench are kept between starts', async () => {
  const { call, folder } = tablesDesk()
  const draft = { name: 'Rev B', words, calibration: { name: 'Lab', sticks: LAUNCH_CALIBRATION.BACK } }
  const workbench = { array: 'FRONT', drafts: { FRONT: draft, BACK: draft } } as const
  const version = { ...draft, array: 'BACK', notes: 'First try' } as const
  await call('tables.keepWorkbench', workbench)
  await call('tables.saveVersion', version)
  await expect(call('tables.saveVersion', version)).rejects.toThrow('already a version "Rev B"')
  const later = openDesk('commissioning', {}, folder)
  expect(await later.call('tables.workbench')).toEqual(workbench)
  expect(later.topic('tableVersions').versions).toMatchObject([version])
  await later.call('tables.deleteVersion', { id: 1 })
  expect(later.topic('tableVersions').versions).toEqual([])
})

test("adopting a calibration changes that array's alone", async () => {
  const { call, topic } = tablesDesk()
  await call('tables.adoptCalibration', { array: 'BACK', calibration: LAUNCH_CALIBRATION.FRONT })
  expect(topic('calibration')).toEqual({ FRONT: LAUNCH_CALIBRATION.FRONT, BACK: LAUNCH_CALIBRATION.FRONT })
})

test('a replay shows an upload as it stood, and a rewind into it leaves it interrupted but not in the way', async () => {
  const { upload, call, topic, desk } = tablesDesk('real')
  const timeS = desk.rehearsal.timeS + 150
  await upload()
  await call('replay.seek', { timeS })
  expect(topic('tableUpload')).toMatchObject({ status: 'running', loads: [{ step: 'send' }] })
  await expect(call('tables.upload', REQUEST)).rejects.toThrow('replay')
  await call('replay.rewind', { timeS })
  expect(topic('tableUpload')?.status).toBe('interrupted')
  expect((await upload())?.status).toBe('verified')
})

test('a replay of the time after such a rewind shows the upload as interrupted', async () => {
  const { upload, call, topic, desk, run } = tablesDesk('real')
  const timeS = desk.rehearsal.timeS + 150
  await upload()
  await call('replay.rewind', { timeS })
  run(60)
  await call('replay.seek', { timeS: timeS + 30 })
  expect(topic('tableUpload')?.status).toBe('interrupted')
  expect(topic('events').filter(({ name }) => name === 'UPLOAD_INTERRUPTED')).toMatchObject([{ timeS }])
  await call('replay.seek', { timeS: timeS - 1 })
  expect(topic('tableUpload')?.status).toBe('running')
})
