/** What an upload leaves behind when it is held, aborted or cut off, and how it is taken up. */
import { expect, test } from 'vitest'
import { viewOf } from '@main/ground/tables/lapses'
import { abortUpload, holdUpload, interruptUpload, releaseUpload } from '@main/ground/tables/upload'
import type { UploadRecord } from '@shared/records/upload'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { BOTH, NEAR_EARTH, uploading, WORDS } from './support'

const UNCONFIRMED = expect.stringMatching(
  /^serious: TBL_ABORT and EEPROM_WRITE state=DISABLED are unconfirmed/,
)

test('an abort calls back the blocks that are still queued, and says when the load will be closed', () => {
  const { start, run, ground, runOut, record, blocks } = uploading(NEAR_EARTH)
  start()
  run(2)
  abortUpload(ground)
  run(1)
  const { dueS } = record()
  runOut()
  expect(blocks()?.at(-1)).toBe('unsent 1')
  expect(Math.abs(ground.timeS - dueS)).toBeLessThan(5)
})

test('an abort closes the load of either memory, and does not claim a table that was there before', () => {
  const { start, run, ground, runOut, record, memory } = uploading()
  start({ memories: BOTH, holds: true, words: LAUNCH_TABLES.BACK })
  run(3)
  abortUpload(ground)
  runOut()
  expect([memory().load, record().problem?.cause]).toEqual([null, 'it was aborted before any table changed'])
})

test('an abort goes on until EEPROM is protected, though the load is closed', () => {
  const { send, start, run, ground, fault, runOut, sent, memory } = uploading()
  send('EEPROM_WRITE state=ENABLED')
  start({ holds: true })
  run(3)
  fault('UPLINK_DROP skip=1')
  abortUpload(ground)
  runOut()
  expect([sent(), memory().eepromWritable]).toEqual(['BEGIN ABORT DISABLED DISABLED', false])
})

test('an abort waits out a write, and names both memories', () => {
  const { start, runUntil, ground, runOut, record, sent } = uploading()
  start({ memories: BOTH })
  runUntil(() => record().loads[1]?.hasCommitLeft)
  abortUpload(ground)
  runOut()
  expect(sent()).toBe('BEGIN COMMIT DUMP BEGIN ENABLED COMMIT ABORT DISABLED')
  expect(record().problem?.cause).toContain('the commit to RAM and EEPROM had left')
})

test('an abort with the second load in flight says that the first memory has changed already', () => {
  const { start, runUntil, run, ground, record, log } = uploading(NEAR_EARTH)
  start({ memories: BOTH })
  runUntil(() => record().loads[1]?.step)
  run(2)
  abortUpload(ground)
  expect(log().at(-1)).toBe('caution: Aborted. BACK RAM now holds the new table.')
})

test('an abort over a dead uplink gives up after twelve tries, and says so', () => {
  const { start, run, ground, fault, runOut, sent, log } = uploading()
  start({ holds: true })
  run(3)
  fault('UPLINK_DROP count=1000')
  abortUpload(ground)
  runOut(60)
  expect([sent().match(/ABORT/g)?.length, log().at(-1)]).toEqual([12, UNCONFIRMED])
})

test('an abort whose own commands are cancelled ends, and says that the load may be open', () => {
  const { start, run, ground, runOut, record, log } = uploading()
  start({ holds: true })
  run(3)
  abortUpload(ground)
  run(1)
  ground.apply({ kind: 'cancel', id: Number(ground.commanding.records.at(-2)?.id) })
  runOut(5)
  expect([record().status, log().at(-1)]).toEqual(['aborted', UNCONFIRMED])
})

test('a hold that calls back the commit protects EEPROM again if the write-enable has left', () => {
  const { start, run, runUntil, ground, record, sent, memory } = uploading(NEAR_EARTH)
  start({ memories: ['EEPROM'], holds: true })
  runUntil(() => record().status === 'holding')
  // At 500 bit/s these leave room in the second for one packet more.
  ground.apply({ kind: 'packet', hex: '00'.repeat(120) })
  releaseUpload(ground)
  runUntil(() => sent() === 'BEGIN ENABLED')
  holdUpload(ground, true)
  run(20)
  expect([record().status, sent(), memory().eepromWritable]).toEqual([
    'holding',
    'BEGIN ENABLED DISABLED',
    false,
  ])
})

test('a hold that is unticked leaves a queued commit alone', () => {
  const { start, run, ground, record, runOut } = uploading()
  start()
  run(1)
  holdUpload(ground, false)
  runOut(5)
  expect(record().status).toBe('verified')
})

test('a hold that is ticked during the write calls nothing back', () => {
  const { start, run, ground, record, runOut } = uploading()
  start({ memories: ['EEPROM'] })
  run(3)
  holdUpload(ground, true)
  expect(record().status).toBe('running')
  runOut(15)
  expect(record().status).toBe('verified')
})

test('a hold that is ticked again after a release asks again', () => {
  const { start, run, ground, record, sent } = uploading()
  start({ holds: true })
  run(3)
  releaseUpload(ground)
  holdUpload(ground, true)
  run(3)
  expect([record().status, sent()]).toEqual(['holding', 'BEGIN'])
})

test("a cut-off cancels the upload's queued commit, and not another system's or the tidying", () => {
  const { start, run, outside, cutOff, ground } = uploading()
  const queued = () =>
    ground.commanding.records.filter(({ status }) => status === 'queued').map(({ command }) => command.name)
  start({ memories: ['EEPROM'] })
  run(1)
  outside('TBL_COMMIT')
  expect(queued()).toEqual(['EEPROM_WRITE', 'TBL_COMMIT', 'TBL_COMMIT'])
  cutOff()
  interruptUpload(ground)
  expect(queued()).toEqual(['TBL_COMMIT'])
  run(2)
  start({ holds: true })
  run(3)
  abortUpload(ground)
  run(1)
  cutOff()
  interruptUpload(ground)
  expect(queued()).toEqual(['TBL_ABORT', 'EEPROM_WRITE'])
})

test('cut off in the second write, it names both commits, and is taken up by two dumps', () => {
  const { start, runUntil, cutOff, ground, record, upload, log } = uploading()
  start({ memories: BOTH })
  runUntil(() => record().loads[1]?.hasCommitLeft)
  cutOff()
  interruptUpload(ground)
  expect(record().problem?.cause).toContain('after the commit to RAM and EEPROM had left')
  expect(upload({ memories: BOTH, resumes: 1 }, 10)).toMatchObject({ verified: true })
  expect(log().filter((line) => line.startsWith('standby'))).toEqual(
    BOTH.map((memory) => `standby: ${memory} already has the table's CRC, so it is only dumped.`),
  )
})

test('taken up, it waits for the commit in flight, but not for other commands or stored ones', () => {
  const { store, start, runUntil, run, cutOff, queue, ground, record, runOut, sent } = uploading(NEAR_EARTH)
  store(5000, 'TBL_ABORT')
  start()
  runUntil(() => record().loads[0]?.hasCommitLeft)
  cutOff()
  const heardS = ground.timeS + 2 * ground.telemetry.delayS
  run(10)
  queue('NOOP')
  start({ resumes: 1 })
  runUntil(() => record().loads[0]?.step === 'dump')
  expect(Math.abs(ground.timeS - heardS)).toBeLessThan(4)
  runOut()
  expect([record().status, sent()]).toEqual(['verified', 'BEGIN COMMIT DUMP DUMP'])
})

test('taken up with no telemetry, it sends nothing on the strength of the old', () => {
  const { start, run, fault, cutOff, lose, upload, sent } = uploading()
  fault('UPLINK_DROP')
  start()
  cutOff()
  run(2)
  lose(() => true)
  run(15)
  expect(upload({ resumes: 1 })).toMatchObject({ reason: expect.stringMatching(/^no telemetry came back/) })
  expect(sent()).toBe('BEGIN')
})

test('a verified EEPROM is said to be written, then torn; a torn EEPROM takes nothing from RAM', () => {
  const { upload, start, run, fault, runOut, record, ground } = uploading()
  const lapses = (at: number) =>
    viewOf(ground, ground.tables.uploads[at] as UploadRecord).lapses.map(({ text }) => text)
  upload({ memories: ['EEPROM'] })
  fault('RESET_DURING_WRITE')
  start({ memories: ['EEPROM'], words: LAUNCH_TABLES.BACK })
  run(3)
  expect(lapses(0)).toEqual(['BACK EEPROM no longer holds it: it is being written.'])
  runOut()
  expect([lapses(0), lapses(1)]).toEqual([['BACK EEPROM no longer holds it: its image is torn.'], []])
  expect(upload()).toMatchObject({ verified: true })
  expect(viewOf(ground, record()).lapses).toEqual([])
})

test.each([
  ['table=BACK memory=RAM', 1],
  ['table=FRONT memory=RAM', 0],
  ['table=BACK memory=EEPROM', 0],
])('a load of %s that housekeeping cannot show yet makes %i doubts of BACK RAM', (target, doubts) => {
  const { upload, queue, run, lose, record, ground } = uploading()
  upload()
  lose(() => true)
  for (const text of [`TBL_BEGIN ${target} crc=1`, 'TBL_DUMP table=BACK memory=RAM', 'TBL_COMMIT'])
    queue(text)
  run(1)
  expect(viewOf(ground, record()).lapses).toHaveLength(doubts)
})

test('a commit of the other array, or one that housekeeping has shown, makes no doubt', () => {
  const { upload, send, queue, run, lose, record, ground } = uploading()
  upload()
  send('TBL_BEGIN table=BACK memory=RAM crc=1')
  queue('TBL_COMMIT')
  run(1)
  expect(viewOf(ground, record()).lapses).toEqual([])
  send('TBL_BEGIN table=FRONT memory=RAM crc=1')
  lose(() => true)
  queue('TBL_COMMIT')
  run(1)
  expect(viewOf(ground, record()).lapses).toEqual([])
})

test('a reset is not blamed for a change of EEPROM, and each upload keeps its own name', () => {
  const { upload, fault, run, record, ground } = uploading()
  upload({ memories: ['EEPROM'], words: WORDS })
  const first = record()
  upload({ memories: ['EEPROM'], words: LAUNCH_TABLES.BACK, name: 'Way back' })
  fault('RESET')
  run(15)
  expect([first.name, record().name]).toEqual([expect.stringMatching(/^Table 0x/), 'Way back'])
  expect(viewOf(ground, first).lapses).toMatchObject([
    { text: expect.stringMatching(/has been loaded since/) },
  ])
})
