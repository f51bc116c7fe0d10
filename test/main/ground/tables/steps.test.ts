import { expect, test } from 'vitest'
import { abortUpload, interruptUpload } from '@main/ground/tables/upload'
import { viewOf } from '@main/ground/tables/lapses'
import { standingOf } from '@shared/records/upload'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { formatWord } from '@shared/text/numbers'
import { BOTH, NEAR_EARTH, uploading, variant, WORDS, type Flight } from './support'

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

const upset = (flight: Flight, ...indexes: number[]) =>
  indexes.forEach((index) => flight.fault(`RAM_UPSET table=BACK index=${index} bit=0`))
const UNKNOWN = 'Whether BACK RAM still holds it is unknown: '

test.each<[string, (flight: Flight) => unknown, number, string, string[]]>([
  ['a load of the other array', ({ upload }) => upload({ array: 'FRONT' }), 1, 'Verified', []],
  [
    'a reset',
    ({ fault }) => fault('RESET'),
    15,
    'No longer holds',
    ['BACK RAM no longer holds it: the processor has reset, and it holds Back launch table.'],
  ],
  [
    'an upset',
    (flight) => upset(flight, 7),
    1,
    'No longer holds',
    ['BACK RAM no longer holds it: an upset has flipped a bit of index 7.'],
  ],
  [
    'two upsets',
    (flight) => upset(flight, 7, 8),
    1,
    'No longer holds',
    [expect.stringContaining('it has CRC 0x')],
  ],
  [
    'another load',
    ({ upload }) => upload({ words: variant(2), name: 'Rev C' }),
    1,
    'No longer holds',
    ['BACK RAM no longer holds it: Rev C has been loaded since.'],
  ],
  [
    'a reset that is sent',
    ({ queue }) => (queue('CDH_RESET'), queue('NOOP')),
    1,
    'Unknown now',
    [expect.stringMatching(/unknown: .*reset/)],
  ],
  [
    'a loss of lock',
    ({ queue }) => queue(BLIND),
    10,
    'Unknown now',
    [expect.stringContaining(`${UNKNOWN}its CRC is stale`)],
  ],
])('what is left of "Verified" after %s', (_, change, afterS, standing, lapses) => {
  const flight = uploading()
  flight.upload()
  const first = flight.record()
  change(flight)
  flight.run(afterS)
  const view = viewOf(flight.ground, first)
  expect([standingOf(view).text, view.lapses.map(({ text }) => text)]).toEqual([standing, lapses])
})

test('a commit or a reset that housekeeping cannot show yet puts only its own memory in doubt', () => {
  const { upload, start, record, runUntil, run, runOut, queue, ground } = uploading(NEAR_EARTH)
  upload({ memories: BOTH })
  const first = record()
  const lapses = () => viewOf(ground, first).lapses.map(({ text }) => text)
  start()
  runUntil(() => record().loads[0]?.hasCommitLeft)
  expect(lapses()).toEqual([])
  run(20)
  expect(lapses()).toEqual([`${UNKNOWN}a commit has been sent that housekeeping cannot show yet.`])
  runOut()
  queue('CDH_RESET')
  run(20)
  expect(lapses()).toEqual([`${UNKNOWN}a reset has been sent that housekeeping cannot show yet.`])
})
