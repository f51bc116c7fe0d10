/** What an upload leaves behind when it is held, aborted or cut off, and how it is taken up. */
import { expect, test } from 'vitest'
import { abortUpload, holdUpload, interruptUpload, releaseUpload } from '@main/ground/tables/upload'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { BOTH, NEAR_EARTH, uploading } from './support'

const CLOSED = 'standby: The load is closed, and EEPROM is write-protected.'
const all = (text: string) => Array(8).fill(text)
const UNCONFIRMED = expect.stringMatching(
  /^serious: TBL_ABORT and EEPROM_WRITE state=DISABLED are unconfirmed/,
)

test('an abort before the commit has left changes nothing, and goes on until the load is closed', () => {
  const { start, run, ground, fault, runOut, sent, log, record } = uploading()
  const task = start()
  run(1)
  abortUpload(ground)
  abortUpload(ground)
  fault('UPLINK_DROP')
  expect(record().status).toBe('tidying')
  runOut()
  expect(task.result).toMatchObject({
    verified: false,
    reason: 'it was aborted before any table changed. Upload again when ready.',
  })
  expect([record().status, sent(), log().slice(1)]).toEqual([
    'aborted',
    'BEGIN ABORT DISABLED ABORT DISABLED',
    ['caution: Aborted.', CLOSED],
  ])
})

test.each(['by the operator', 'with its procedure'])(
  'an abort %s after the commit has left says at once that the table will change',
  (how) => {
    const { start, runUntil, ground, runOut, record, log } = uploading(NEAR_EARTH)
    const task = start({ memories: ['EEPROM'] })
    runUntil(() => record().loads[0]?.hasCommitLeft)
    if (how === 'by the operator') abortUpload(ground)
    else task.abort()
    const cause = 'it was aborted after the commit to EEPROM had left, which cannot be called back'
    const will = 'BACK EEPROM will change to the new table, unless the commit is lost.'
    expect([record().problem, log().at(-1)]).toEqual([
      { cause, wayOut: `${will} The memory map offers the previous table.` },
      `caution: Aborted. ${will}`,
    ])
    if (how === 'with its procedure') task.abort()
    runOut()
    expect(record().problem).toEqual({
      cause,
      wayOut: expect.stringMatching(/^BACK EEPROM now holds the new table/),
    })
    expect(task.status).toBe(how === 'by the operator' ? 'done' : 'aborted')
  },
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

test.each([
  [1, 'RAM', 'before any commit', 'BEGIN COMMIT DUMP'],
  [1, 'EEPROM', 'before any commit', 'BEGIN ENABLED COMMIT DUMP'],
  [3, 'EEPROM', 'after the commit to EEPROM had left', 'BEGIN ENABLED COMMIT DUMP'],
] as const)(
  'cut off after %i s, an upload to %s says so, and is taken up with nothing sent twice',
  (afterS, memory, when, commands) => {
    const { start, run, cutOff, ground, record, upload, sent, blocks } = uploading()
    start({ memories: [memory] })
    run(afterS)
    expect(interruptUpload(ground)).toBeNull()
    cutOff()
    expect(interruptUpload(ground)?.id).toBe(1)
    expect(record()).toMatchObject({
      status: 'interrupted',
      endedS: ground.timeS,
      problem: {
        cause: `a rewind or a restart cut it off ${when}`,
        wayOut: expect.stringContaining('Take it up'),
      },
    })
    expect(upload({ memories: [memory], resumes: 1 })).toMatchObject({ verified: true })
    expect([record().id, record().resumes, sent()]).toEqual([2, 1, commands])
    expect(blocks()).toEqual(all(afterS === 1 ? 'accepted 0' : 'unsent 0'))
  },
)

test('an upload that is taken up waits to see the blocks that were in flight', () => {
  const { start, run, cutOff, ground, upload, sent, blocks } = uploading(NEAR_EARTH)
  start()
  run(5)
  cutOff()
  expect(upload({ resumes: 1 })).toMatchObject({ verified: true })
  expect([sent(), blocks()]).toEqual(['BEGIN COMMIT DUMP', all('accepted 0')])
  expect(ground.tables.uploads[0]?.loads[0]?.blocks.map(({ status }) => status)).toEqual(all('unconfirmed'))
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
