import { describe, expect, test } from 'vitest'
import { abortUpload, releaseUpload, uploadTable, type UploadPlan } from '@main/ground/tables/upload'
import type { LinkKind } from '@shared/physics/link'
import type { UploadRecord } from '@shared/records/upload'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { fly } from '../../../support/rehearsal'
import { onBoard, variant } from './support'

const words = variant(1)
const BOTH = ['RAM', 'EEPROM'] as const

function uploading(link: LinkKind = 'instant', scenario = 'commissioning') {
  const pilot = fly(scenario, { link })
  const { ground, rehearsal } = pilot
  const task = (plan: Partial<UploadPlan> = {}) =>
    uploadTable(ground, { array: 'BACK', memories: ['RAM'], words, ...plan })
  const record = () => ground.tables.uploads.at(-1) as UploadRecord
  return {
    ...pilot,
    record,
    upload: (plan?: Partial<UploadPlan>) => pilot.finish(task(plan)),
    start: (plan?: Partial<UploadPlan>) => rehearsal.tasks.start(task(plan)),
    runOut() {
      for (let cycle = 0; ground.tables.run && cycle < 10_000; cycle++) pilot.run(1)
    },
    memory: () => onBoard(rehearsal),
    log: () =>
      record()
        .notes.map(({ text }) => text)
        .join('\n'),
    sends: () => record().loads[0]?.blocks.map(({ sends }) => sends),
  }
}

describe.each(['hardline', 'instant', 'real'] as const)('over the %s link', (link) => {
  test('a table reaches RAM and EEPROM, which is then protected', () => {
    const { upload, memory, eventNames } = uploading(link)
    expect(upload({ memories: BOTH })).toMatchObject({ verified: true })
    expect(memory()).toMatchObject({
      ram: { BACK: { words } },
      eeprom: { BACK: { words } },
      eepromWritable: false,
    })
    expect(eventNames()).not.toContain('COMMAND_REJECTED')
  })

  test.each([
    ['UPLINK_DROP', /Blocks 3, 4 were lost/],
    ['UPLINK_CORRUPT', /Blocks 3, 4 arrived corrupt/],
  ])('after %s only the missing blocks are resent', (name, explanation) => {
    const { upload, fault, sends, log } = uploading(link)
    fault(`${name} skip=3 count=2`)
    expect(upload()).toMatchObject({ verified: true })
    expect(sends()).toEqual([1, 1, 2, 2, 1, 1, 1, 1])
    expect(log()).toMatch(explanation)
  })

  // BEGIN, eight blocks, write-enable, COMMIT and DUMP.
  test.each([0, 8, 9, 10, 11])('it survives the loss of packet %i', (skip) => {
    const { upload, fault, memory } = uploading(link)
    fault(`UPLINK_DROP skip=${skip}`)
    expect(upload({ memories: ['EEPROM'] })).toMatchObject({ verified: true })
    expect(memory()).toMatchObject({
      eeprom: { BACK: { words } },
      ram: { BACK: { words: LAUNCH_TABLES.BACK } },
    })
  })

  test('the first upload after a reset succeeds, even if it starts while the processor is down', () => {
    const { upload, send } = uploading(link)
    send('CDH_RESET')
    expect(upload({ memories: BOTH })).toMatchObject({ verified: true })
  })
})

test('blocks are pipelined, so RAM takes two round trips, and the time left is right', () => {
  const { start, runOut, record, read, run } = uploading('real')
  const roundTripS = 2 * Number(read('DSN_LIGHT_TIME'))
  start()
  const { dueS, startedS } = record()
  run(4)
  expect(new Set(record().loads[0]?.blocks.map(({ status }) => status))).toEqual(
    new Set(['inFlight', 'queued']),
  )
  runOut()
  expect(record().status).toBe('verified')
  expect(Number(record().endedS) - startedS).toBeLessThan(2 * roundTripS + 30)
  expect(Math.abs(Number(record().endedS) - dueS)).toBeLessThan(10)
})

test.each([10, 70, 500, 2000])('at %i bit/s nothing is sent twice, and the time left is near', (bps) => {
  const { send, run, start, runOut, record, log } = uploading()
  send(`XPDR_SET_RATE bps=${bps}`)
  run(600)
  start()
  const { dueS, startedS } = record()
  runOut()
  expect(record().status).toBe('verified')
  expect(log()).not.toMatch(/again|resending/)
  expect((dueS - startedS) / (Number(record().endedS) - startedS)).toBeCloseTo(1, 0)
})

test("a load that someone left open is not mistaken for the upload's own", () => {
  const { send, fault, upload, memory } = uploading()
  send('TBL_BEGIN table=FRONT memory=RAM crc=1')
  fault('UPLINK_DROP')
  expect(upload()).toMatchObject({ verified: true })
  expect(memory().ram.FRONT.words).toEqual(LAUNCH_TABLES.FRONT)
})

test('a dead uplink ends in a failure, not an endless retry', () => {
  const { fault, upload } = uploading()
  fault('UPLINK_DROP count=60000')
  expect(upload()).toMatchObject({ verified: false, reason: expect.stringContaining('in vain') })
})

test('a table that drops the link is not verified and never reaches EEPROM', () => {
  const { upload, memory } = uploading()
  const outcome = upload({ words: LAUNCH_TABLES.BACK.map((word) => (word ^ 0x8888) >>> 0), memories: BOTH })
  expect(outcome).toMatchObject({ verified: false, reason: expect.stringContaining('CDH_RESET') })
  expect(memory().eeprom.BACK.words).toEqual(LAUNCH_TABLES.BACK)
})

test('a torn EEPROM write fails with its cause, and the next upload mends it', () => {
  const { fault, upload, record } = uploading()
  fault('RESET_DURING_WRITE')
  expect(upload({ memories: BOTH })).toMatchObject({
    verified: false,
    reason: expect.stringContaining('torn'),
  })
  expect(record().loads.map(({ verifiedS }) => verifiedS)).toEqual([null, null])
  expect(upload({ memories: BOTH })).toMatchObject({ verified: true })
})

test('an upset between the commit and the dump is found, with its place', () => {
  const { start, run, fault, runOut, record } = uploading()
  fault('UPLINK_DROP skip=10')
  start()
  run(2)
  fault('RAM_UPSET table=BACK index=7 bit=0')
  runOut()
  expect(record()).toMatchObject({
    status: 'failed',
    problem: { cause: expect.stringMatching(/index 7 \(stick 8/) },
  })
})

test('only one upload runs at a time', () => {
  const { start, runOut } = uploading()
  const [first, second] = [start(), start({ array: 'FRONT' })]
  runOut()
  expect(first.result).toMatchObject({ verified: true })
  expect(second.result).toMatchObject({ verified: false, reason: expect.stringContaining('another upload') })
})

test('an upload that holds commits only when released', () => {
  const { start, run, record, ground, memory, runOut } = uploading()
  start({ holds: true })
  run(100)
  expect([record().status, memory().ram.BACK.words]).toEqual(['holding', LAUNCH_TABLES.BACK])
  releaseUpload(ground)
  runOut()
  expect(record().status).toBe('verified')
})

describe.each(['RAM', 'EEPROM'] as const)('an abort of an upload to %s', (target) => {
  const moments = [
    ...[0, 1, 2, 4].map((s) => ['instant', s] as const),
    ...[3, 100, 203, 205, 300].map((s) => ['real', s] as const),
  ]
  test.each(moments)('over the %s link at %i s closes the load, and says what changed', (link, afterS) => {
    const { start, run, runOut, record, memory, ground } = uploading(link)
    const task = start({ memories: [target] })
    run(afterS)
    if (task.status !== 'running') return expect(record().status).toBe('verified')
    const hadLeft = ground.commanding.records.some(
      ({ command, flight }) => command.name === 'TBL_COMMIT' && flight,
    )
    task.abort()
    runOut()
    expect([task.status, record().status]).toEqual(['aborted', 'aborted'])
    expect(memory()).toMatchObject({ load: null, eepromWritable: false })
    expect(memory()[target === 'RAM' ? 'ram' : 'eeprom'].BACK.words).toEqual(
      hadLeft ? words : LAUNCH_TABLES.BACK,
    )
    expect(record().problem?.cause).toMatch(hadLeft ? /had left/ : /before any table changed/)
  })
})

test("the operator's abort recalls a queued commit, and goes on until its own commands get through", () => {
  const { start, run, ground, fault, runOut, memory } = uploading()
  const task = start()
  run(1)
  abortUpload(ground)
  fault('UPLINK_DROP count=3')
  runOut()
  expect(task.result).toMatchObject({ verified: false, reason: expect.stringContaining('aborted') })
  expect(memory()).toMatchObject({ load: null, ram: { BACK: { words: LAUNCH_TABLES.BACK } } })
})

test('1,000 uploads in a row all succeed, and the ground does not grow', () => {
  const { upload, ground } = uploading()
  upload({ memories: ['EEPROM'], words: variant(5000) })
  const sizes = Array.from({ length: 1000 }, (_, count) => {
    expect(upload({ words: variant(count) })).toMatchObject({ verified: true })
    return count === 299 || count === 999 ? JSON.stringify(ground.snapshot()).length : []
  }).flat()
  expect(Number(sizes[1]) / Number(sizes[0])).toBeLessThan(1.05)
  expect(ground.tables.onBoard('BACK', 'EEPROM')).toEqual(variant(5000))
})
