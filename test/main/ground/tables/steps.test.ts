import { expect, test } from 'vitest'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { formatWord } from '@shared/text/numbers'
import { BOTH, NEAR_EARTH, uploading, WORDS } from './support'

const CRC = formatWord(tableCrc(WORDS))
const CLOSED = 'standby: The load is closed, and EEPROM is write-protected.'
const BLIND = 'PAC_BYPASS_WORD word=0x0FAABB74'
const all = (text: string) => Array(8).fill(text)

test('a sound upload sends each command once, and records each step', () => {
  const { upload, sent, log, record, blocks, ground } = uploading()
  const startedS = ground.timeS
  expect(upload({ memories: ['EEPROM', 'RAM'], name: 'Rev B' })).toEqual({
    verified: true,
    check: { passed: true, text: expect.stringMatching(/^All 121/) },
  })
  expect([sent(), blocks()]).toEqual(['BEGIN COMMIT DUMP BEGIN ENABLED COMMIT DUMP', all('accepted 1')])
  expect(log()).toEqual(
    BOTH.flatMap((memory) => [
      `standby: All 8 blocks for ${memory} are in the staging buffer.`,
      `standby: Committed to ${memory}.`,
      `normal: The dump of ${memory} equals the table word for word, CRC ${CRC}.`,
    ]),
  )
  const before = { crc: 0x1070e29e, name: 'Back launch table' }
  const load = { before, step: 'compare', hasCommitLeft: true, dumpedBlocks: 8, dumpedCrc: tableCrc(WORDS) }
  expect(record()).toMatchObject({
    id: 1,
    name: 'Rev B',
    startedS,
    endedS: ground.timeS,
    holds: false,
    loads: [load, load],
  })
  expect([record().notes[0]?.level, ground.tables.groundCopy('BACK').table.name]).toEqual(['normal', 'Rev B'])
})

test('an upload that has just started shows its check, its blocks and its time', () => {
  const { start, record, blocks, run, ground } = uploading(NEAR_EARTH)
  const task = start({ memories: BOTH, words: [...WORDS].reverse(), trouble: 'RESET' })
  expect(record()).toMatchObject({
    status: 'running',
    passedCheck: false,
    trouble: 'RESET',
    notes: [{ level: 'caution' }],
  })
  expect(record().loads).toMatchObject([
    { step: 'send', hasCommitLeft: false },
    { step: null, blocks: Array(8).fill({ status: 'unsent', sends: 0 }) },
  ])
  expect(blocks()).toEqual(all('queued 1'))
  const roundTrips = (record().dueS - ground.timeS) / (2 * ground.telemetry.delayS)
  expect([4, 5]).toContain(Math.floor(roundTrips))
  expect(start().result).toMatchObject({ verified: false, reason: expect.stringContaining('another upload') })
  run(14)
  expect([task.status, blocks()]).toEqual(['running', all('inFlight 1')])
})

test.each([
  [
    'UPLINK_DROP skip=3',
    'BEGIN ENABLED COMMIT DUMP',
    'Block 3 was lost on the way up. The staging buffer keeps the rest; resending only it.',
  ],
  [
    'UPLINK_DROP skip=3 count=2',
    'BEGIN ENABLED COMMIT DUMP',
    'Blocks 3, 4 were lost on the way up. The staging buffer keeps the rest; resending only them.',
  ],
  [
    'UPLINK_CORRUPT skip=8',
    'BEGIN ENABLED COMMIT DUMP',
    'Block 8 arrived corrupt, failed the packet CRC and was discarded. The staging buffer keeps the rest; resending only it.',
  ],
  [
    'UPLINK_DROP',
    'BEGIN BEGIN ENABLED COMMIT DUMP',
    'TBL_BEGIN did not arrive, so the blocks had nowhere to go. Starting again.',
  ],
  [
    'UPLINK_CORRUPT',
    'BEGIN BEGIN ENABLED COMMIT DUMP',
    'TBL_BEGIN arrived damaged, so the blocks had nowhere to go. Starting again.',
  ],
  [
    'UPLINK_DROP skip=9',
    'BEGIN ENABLED COMMIT DUMP ENABLED COMMIT DUMP',
    'The write-enable did not arrive; sending it again.',
  ],
  [
    'UPLINK_DROP skip=10',
    'BEGIN ENABLED COMMIT DUMP ENABLED COMMIT DUMP',
    'The commit did not arrive; sending it again.',
  ],
  [
    'UPLINK_DROP skip=11',
    'BEGIN ENABLED COMMIT DUMP DUMP',
    "0 of the dump's 8 blocks came down; asking again.",
  ],
])('after %s it sends %s, and says why', (spoiler, commands, why) => {
  const { fault, upload, sent, log } = uploading()
  fault(spoiler)
  expect(upload({ memories: ['EEPROM'] }, 30)).toMatchObject({ verified: true })
  expect([sent(), log().filter((line) => line.startsWith('caution'))]).toEqual([
    commands,
    [`caution: ${why}`],
  ])
})

test('a dump older than the request verifies nothing', () => {
  const { upload, fault, sent } = uploading()
  upload()
  fault('UPLINK_DROP skip=10 count=1000')
  expect(upload()).toMatchObject({
    reason: 'the dump step was tried 12 times in vain. Check that a NOOP is accepted, then upload again.',
  })
  expect(sent().match(/DUMP/g)).toHaveLength(14)
})

test('an upset before the dump is found, with its place', () => {
  const { start, run, fault, runOut, record } = uploading()
  start()
  run(2)
  for (const index of [7, 9]) fault(`RAM_UPSET table=BACK index=${index} bit=0`)
  runOut()
  expect(record().problem).toEqual({
    cause: expect.stringMatching(
      /^the dump of RAM differs from the table at index 7 \(stick 8.*\) and 1 more entries$/,
    ),
    wayOut: expect.stringContaining('changed after the commit'),
  })
})

test('RAM that changes during the load of EEPROM fails the upload', () => {
  const { start, run, fault, runOut, record } = uploading()
  start({ memories: BOTH })
  run(6)
  fault('RAM_UPSET table=BACK index=7 bit=0')
  runOut()
  expect(record().problem).toEqual({
    cause: expect.stringMatching(/^RAM has changed since its dump/),
    wayOut: 'Upload again.',
  })
  expect(record().loads.map(({ verifiedS }) => verifiedS !== null)).toEqual([false, true])
})

test('a reset in the write tears the image, even of the table that was there', () => {
  const { fault, upload, log } = uploading()
  fault('RESET_DURING_WRITE')
  expect(upload({ memories: ['EEPROM'], words: LAUNCH_TABLES.BACK })).toMatchObject({
    reason: expect.stringMatching(/image is torn.*Until EEPROM is rewritten/),
  })
  expect(log().slice(-2)).toEqual([CLOSED, 'standby: BACK EEPROM does not hold the new table.'])
})

test('a commit that a reset swallowed is not taken for done because RAM already matched', () => {
  const { start, run, fault, runOut, record } = uploading()
  start({ words: LAUNCH_TABLES.BACK })
  run(1)
  fault('RESET')
  runOut()
  expect(record().problem?.cause).toMatch(/reset during the load/)
})

test.each([
  [
    0,
    /^no telemetry came back.*has not committed to RAM/,
    'serious: TBL_ABORT and EEPROM_WRITE state=DISABLED are unconfirmed; see the memory map.',
  ],
  [
    1,
    /^telemetry stopped after the commit, so BACK RAM is not verified.*CDH_RESET blind/,
    'standby: What BACK RAM holds is unknown.',
  ],
])('telemetry that stops after %i s leaves it unverified', (afterS, reason, lastLine) => {
  const { start, run, queue, runOut, log } = uploading()
  if (afterS === 0) queue(BLIND)
  const task = start()
  run(afterS)
  queue(BLIND)
  runOut()
  expect([task.result, log().at(-1)]).toMatchObject([{ reason: expect.stringMatching(reason) }, lastLine])
})

test('a command of its own that the operator cancels ends it', () => {
  const { start, run, ground, runOut, sent } = uploading()
  const task = start({ memories: ['EEPROM'] })
  run(1)
  ground.apply({ kind: 'cancel', id: Number(ground.commanding.records.at(-1)?.id) })
  runOut(5)
  expect([task.result, sent()]).toMatchObject([
    { reason: 'TBL_COMMIT was cancelled. Upload again.' },
    'BEGIN ENABLED ABORT DISABLED',
  ])
})
