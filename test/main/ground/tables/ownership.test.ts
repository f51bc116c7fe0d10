import { expect, test } from 'vitest'
import { holdUpload, releaseUpload } from '@main/ground/tables/upload'
import { formatCommand } from '@shared/dictionary/command-text'
import { toBlocks } from '@shared/tables/blocks'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { NEAR_EARTH, uploading, variant, WORDS } from './support'

const OTHER = variant(2)
const FRONT_LOAD = [
  `TBL_BEGIN table=FRONT memory=EEPROM crc=${tableCrc(OTHER)}`,
  ...toBlocks(OTHER).map((args) => formatCommand({ name: 'TBL_DATA', args })),
]

test('table commands from elsewhere are held while an upload runs, and no others', () => {
  const { start, queue, store, runOut, record, memory } = uploading()
  start({ memories: ['EEPROM'] })
  const held = [...FRONT_LOAD, 'TBL_COMMIT', 'TBL_ABORT', 'EEPROM_WRITE state=ENABLED'].map(queue)
  for (const { status, reason } of [...held, store(900, 'TBL_COMMIT')])
    expect([status, reason]).toEqual([
      'refused',
      expect.stringContaining('upload to BACK EEPROM has the staging'),
    ])
  for (const { status } of [queue('TBL_DUMP table=FRONT memory=RAM'), store(5, 'NOOP')])
    expect(status).toBe('queued')
  runOut()
  expect([record().status, memory().eeprom.FRONT.words]).toEqual(['verified', LAUNCH_TABLES.FRONT])
  expect(queue('TBL_ABORT').status).toBe('queued')
})

test('an upload from an archive of release 0.1.0 holds nothing, so that it replays as it ran', () => {
  const { start, ground, record, queue } = uploading()
  start()
  ground.apply({ kind: 'table', upload: { ...record(), ownsBuffer: undefined } })
  expect(queue('TBL_ABORT').status).toBe('queued')
})

test("another system's load, still in flight when the blocks are confirmed, stops the commit", () => {
  const { start, run, outside, runOut, record, memory, sent } = uploading(NEAR_EARTH)
  start({ memories: ['EEPROM'] })
  run(25)
  FRONT_LOAD.forEach(outside)
  runOut()
  expect(record()).toMatchObject({
    status: 'failed',
    problem: {
      cause: expect.stringMatching(/^TBL_BEGIN came from another system/),
      wayOut: expect.stringMatching(/^Leave/),
    },
  })
  expect([sent(), memory().eeprom.FRONT.words]).toEqual(['BEGIN ABORT DISABLED', LAUNCH_TABLES.FRONT])
})

test("what another system sent before the upload's start is no obstacle", () => {
  const { outside, upload } = uploading()
  FRONT_LOAD.forEach(outside)
  expect(upload()).toMatchObject({ verified: true })
})

test.each(['TBL_COMMIT', 'EEPROM_WRITE state=ENABLED'])(
  'a stored %s that is due keeps it from starting',
  (text) => {
    const { store, upload, log, sent, run, send, memory } = uploading()
    send('EEPROM_WRITE state=ENABLED')
    store(20, text)
    expect(upload()).toMatchObject({
      verified: false,
      reason: `a stored ${text.split(' ')[0]} for 12:00:21 would act on this load. Cancel it or let it run, and upload again.`,
    })
    expect([sent(), log(), memory().eepromWritable]).toEqual(['', ['standby: Nothing was sent.'], true])
    run(22)
    expect(upload()).toMatchObject({ verified: true })
  },
)

test('a stored commit that is far off is no obstacle, but ends a hold before it can act on the load', () => {
  const { store, start, run, runOut, record, memory } = uploading()
  store(100, 'TBL_COMMIT')
  start({ holds: true })
  run(60)
  expect(record().status).toBe('holding')
  runOut(20)
  run(40)
  expect([record().problem?.cause, memory().ram.BACK.words]).toEqual([
    expect.stringContaining('stored'),
    LAUNCH_TABLES.BACK,
  ])
})

test('stored commands that did not go through this ground count too', () => {
  const { store, ground, run, upload } = uploading()
  const hex = (afterS: number, text: string) => {
    const other = uploading()
    const record = other.store(afterS, text)
    other.run(1)
    return String(record.flight?.hex)
  }
  store(500, 'NOOP')
  for (const [afterS, text] of [
    [20, 'NOOP'],
    [80, 'TBL_COMMIT'],
  ] as const)
    ground.apply({ kind: 'packet', hex: hex(afterS, text) })
  run(3)
  expect(upload()).toMatchObject({ verified: true })
  run(55)
  expect(upload()).toMatchObject({ reason: expect.stringContaining('a stored TBL_COMMIT for 12:01:20') })
})

test('it does not commit while housekeeping counts stored commands that the ground has not seen', () => {
  const { ground, start, runOut, record, sent, rehearsal, store, run } = uploading()
  const other = uploading()
  const tag = other.store(5000, 'NOOP')
  other.run(1)
  store(5000, 'NOOP')
  ground.apply({ kind: 'packet', hex: String(tag.flight?.hex) })
  run(3)
  Object.defineProperty(rehearsal.ground.timeTags, 'stored', { value: [] })
  start()
  runOut()
  expect([sent(), record().problem]).toEqual([
    'BEGIN ABORT DISABLED',
    { cause: expect.stringContaining('has not seen'), wayOut: expect.stringContaining('Stored list') },
  ])
})

test('an outside commit of a held load fails the upload, which says that the table changed', () => {
  const { start, run, outside, runOut, log, record } = uploading()
  start({ holds: true })
  run(3)
  outside('TBL_COMMIT')
  runOut()
  expect([record().status, log().at(-1)]).toEqual(['failed', 'standby: BACK RAM now holds the new table.'])
})

test.each([
  ['blocks are in flight', NEAR_EARTH, 10],
  ['the commit is queued', {}, 1],
])('a hold that is ticked while %s holds', (_, link, afterS) => {
  const { start, run, ground, record, sent, runOut, memory } = uploading(link)
  start({ memories: ['EEPROM'] })
  run(afterS)
  holdUpload(ground, true)
  expect(record().holds).toBe(true)
  run(50)
  holdUpload(ground, false)
  run(2)
  expect([record().status, record().loads[0]?.step, sent()]).toEqual(['holding', 'commit', 'BEGIN'])
  releaseUpload(ground)
  expect(record().status).toBe('running')
  runOut()
  expect([record().status, memory().eeprom.BACK.words]).toEqual(['verified', WORDS])
})

test('a hold asks before each memory, but not again for a commit that was lost', () => {
  const { start, run, ground, record, sent, fault } = uploading()
  start({ memories: ['RAM', 'EEPROM'], holds: true })
  releaseUpload(ground)
  run(3)
  expect(record().status).toBe('holding')
  fault('UPLINK_DROP')
  releaseUpload(ground)
  run(20)
  expect([record().status, sent()]).toEqual(['holding', 'BEGIN COMMIT DUMP COMMIT DUMP BEGIN'])
})

test('a hold that is ticked after the commit has left calls nothing back', () => {
  const { start, run, ground, record, runOut } = uploading()
  start()
  run(2)
  holdUpload(ground, true)
  runOut()
  expect(record().status).toBe('verified')
  holdUpload(ground, false)
  releaseUpload(ground)
  expect(record()).toMatchObject({ status: 'verified', holds: true })
})

test('a reset during a hold ends it, and nothing is committed', () => {
  const { start, run, fault, runOut, record, sent } = uploading()
  start({ holds: true })
  run(3)
  fault('RESET')
  runOut()
  expect([sent(), record().problem]).toEqual([
    'BEGIN',
    { cause: expect.stringContaining('reset during the load'), wayOut: 'Upload again.' },
  ])
})
