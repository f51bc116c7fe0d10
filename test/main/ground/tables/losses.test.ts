/** Packets that are lost on the way down, and many on the way up. */
import { expect, test } from 'vitest'
import { holdUpload, releaseUpload } from '@main/ground/tables/upload'
import { NEAR_EARTH, uploading, WORDS } from './support'

test('a dump that lacks a block verifies nothing, and is asked for again once no more can come', () => {
  const { start, run, lose, runOut, record, sent, cautions } = uploading()
  let blocks = 0
  lose((name) => name === 'TABLE_DUMP' && ++blocks === 3)
  start()
  run(25)
  expect(record().loads).toMatchObject([{ step: 'dump', dumpedBlocks: 7, verifiedS: null }])
  expect(sent()).toBe('BEGIN COMMIT DUMP')
  runOut(15)
  expect([record().status, sent(), cautions()]).toEqual([
    'verified',
    'BEGIN COMMIT DUMP DUMP',
    ["7 of the dump's 8 blocks came down; asking again."],
  ])
})

test('a slow dump is waited for, even behind another', () => {
  const { send, start, runUntil, queue, runOut, record, sent } = uploading({ link: 'instant' })
  send('XPDR_SET_RATE bps=500')
  start()
  runUntil(() => record().loads[0]?.step === 'commit')
  queue('TBL_DUMP table=FRONT memory=RAM')
  runUntil(() => record().loads[0]?.dumpedBlocks)
  expect(record().loads[0]?.dumpedBlocks).toBe(1)
  runOut()
  expect([record().status, sent()]).toEqual(['verified', 'BEGIN COMMIT DUMP'])
})

test('a commit whose answer is lost is known by the closed load, and is not sent again', () => {
  const { start, run, lose, unseen, runOut, record, sent, memory } = uploading()
  start()
  run(1)
  lose(() => true)
  run(1)
  // These push its answer out of those that housekeeping repeats.
  for (let count = 0; count < 8; count++) unseen('NOOP')
  lose((name) => name === 'ACKNOWLEDGEMENT' || name === 'COMMAND_LOG')
  runOut(5)
  expect([record().status, sent(), memory().ram.BACK.words]).toEqual(['verified', 'BEGIN COMMIT DUMP', WORDS])
})

test('a commit that is lost is no longer said to have left, and a hold ticked meanwhile stops the next', () => {
  const { start, run, fault, record, ground } = uploading()
  fault('UPLINK_DROP skip=9')
  start()
  run(2)
  holdUpload(ground, true)
  run(5)
  expect(record()).toMatchObject({ status: 'holding', loads: [{ hasCommitLeft: false }] })
})

test.each([
  [10, 'BEGIN COMMIT DUMP', undefined],
  [100, 'BEGIN ABORT DISABLED', expect.stringMatching(/^no telemetry came back/)],
])(
  'released in an outage that lasts %i s more, it commits only on fresh housekeeping',
  (lastsS, commands, cause) => {
    const { start, run, lose, runOut, record, sent, ground } = uploading()
    start({ holds: true })
    run(2)
    lose(() => true)
    run(15)
    releaseUpload(ground)
    run(lastsS)
    lose(() => false)
    runOut()
    expect([sent(), record().problem?.cause]).toEqual([commands, cause])
  },
)

test('a long queue at the station is not taken for silence', () => {
  const { upload, ground } = uploading(NEAR_EARTH)
  // 80 s of the uplink.
  for (let count = 0; count < 10; count++) ground.apply({ kind: 'packet', hex: '00'.repeat(500) })
  expect(upload()).toMatchObject({ verified: true })
})

test('only packets damaged in this try are blamed, and no more blocks than were damaged', () => {
  const { fault, queue, run, upload, cautions } = uploading()
  fault('UPLINK_CORRUPT')
  queue('NOOP')
  run(2)
  fault('UPLINK_DROP skip=3')
  upload()
  expect(cautions()).toEqual([expect.stringMatching(/^Block 3 was lost on the way up/)])
  fault('UPLINK_DROP skip=8')
  fault('UPLINK_CORRUPT skip=2')
  upload()
  expect(cautions()).toEqual([expect.stringMatching(/^Blocks 2, 8 were lost or arrived corrupt\./)])
})

test('a block is tried twelve times after the last that got through, with no pause between', () => {
  const { fault, upload, blocks } = uploading()
  fault('UPLINK_DROP skip=8 count=13')
  expect(upload({}, 60)).toMatchObject({ reason: expect.stringMatching(/^the send step was tried 12 times/) })
  expect(blocks()?.[7]).toBe('lost 13')
})

test('telemetry that stops after the commit to EEPROM warns against a reset', () => {
  const { start, run, lose, runOut, record } = uploading()
  start({ memories: ['EEPROM'] })
  run(2)
  lose(() => true)
  runOut()
  expect(record().problem?.wayOut).toMatch(/^Dump EEPROM .* avoid a reset/)
})

test('a reset that is sent before the dump has come keeps RAM from being verified', () => {
  const { start, runUntil, run, queue, runOut, record } = uploading(NEAR_EARTH)
  start()
  runUntil(() => record().loads[0]?.hasCommitLeft)
  run(5)
  queue('CDH_RESET')
  runOut()
  expect(record().problem?.cause).toMatch(/^RAM has changed since its dump/)
})

test.each([
  [0, 'verified', undefined],
  [Infinity, 'failed', expect.stringMatching(/^RAM may have changed since its dump: its CRC is stale/)],
])('a reset that may have run is waited for until housekeeping rules it out (%#)', (lostS, status, cause) => {
  const { start, runUntil, run, queue, fault, lose, runOut, record } = uploading(NEAR_EARTH)
  start()
  runUntil(() => record().loads[0]?.hasCommitLeft)
  run(10)
  fault('UPLINK_DROP')
  queue('CDH_RESET')
  runUntil(() => record().loads[0]?.verifiedS)
  expect(record().status).toBe('running')
  lose(() => lostS > 0)
  runOut()
  expect([record().status, record().problem?.cause]).toEqual([status, cause])
})

test('a dump that is asked for again puts the end off by a round trip', () => {
  const { start, fault, runUntil, runOut, record, cautions, ground } = uploading(NEAR_EARTH)
  fault('UPLINK_DROP skip=10')
  start()
  runUntil(() => cautions().length)
  const { dueS } = record()
  runOut()
  expect(Math.abs(ground.timeS - dueS)).toBeLessThan(5)
})
