/** Commands that the ground has no record of, and resets, at each step of a load. */
import { expect, test } from 'vitest'
import { formatCommand, parseCommand } from '@shared/dictionary/command-text'
import { timeTagged } from '@shared/packets/command-packet'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { BOTH, NEAR_EARTH, uploading, WORDS } from './support'

const CRC = tableCrc(WORDS)
const REPLACED = {
  cause: 'another command closed or replaced the load',
  wayOut: expect.stringMatching(/^Leave the table commands/),
}
const RESET = { cause: expect.stringContaining('reset during the load'), wayOut: 'Upload again.' }

test.each([
  `table=FRONT memory=RAM crc=${CRC}`,
  `table=BACK memory=EEPROM crc=${CRC}`,
  'table=BACK memory=RAM crc=1',
])('it never commits when its load has been replaced by %s', (args) => {
  const { start, run, unseen, runOut, record, sent } = uploading()
  start({ holds: true })
  run(2)
  unseen(`TBL_BEGIN ${args}`)
  runOut(5)
  expect([sent(), record().problem]).toEqual(['BEGIN', REPLACED])
})

test('a load that is closed while a block goes again is not begun again', () => {
  const { start, runUntil, fault, unseen, runOut, record, sent, blocks } = uploading()
  fault('UPLINK_DROP skip=8')
  start()
  runUntil(() => blocks()?.[7] === 'queued 2')
  unseen('TBL_ABORT')
  runOut(5)
  expect([sent(), record().problem, blocks()?.[0]]).toEqual(['BEGIN', REPLACED, 'lost 1'])
})

test('a load that is closed among its first blocks is not begun again', () => {
  const { start, run, unseen, runOut, record, sent } = uploading(NEAR_EARTH)
  start()
  run(4)
  unseen('TBL_ABORT')
  runOut()
  expect([sent(), record().problem]).toEqual(['BEGIN', REPLACED])
})

test("the ground's own commands, stored or in flight, do not pass for a stored one that it has not seen", () => {
  const { store, start, run, runUntil, lose, unseen, queue, runOut, record, sent, ground } =
    uploading(NEAR_EARTH)
  store(5000, 'NOOP')
  runUntil(() => ground.timeTags.stored.length)
  lose((name) => name === 'TIME_TAG')
  unseen(formatCommand(timeTagged(ground.timeS + 5000, parseCommand('TBL_COMMIT'))))
  start()
  run(30)
  queue('NOOP')
  runOut()
  expect([sent(), record().problem?.cause]).toEqual([
    'BEGIN ABORT DISABLED',
    expect.stringContaining('has not seen'),
  ])
})

test('a commit that finds the load closed is not taken for done', () => {
  const { start, run, unseen, runOut, record, log } = uploading()
  start({ words: LAUNCH_TABLES.BACK })
  run(1)
  unseen('TBL_ABORT')
  runOut(5)
  expect(record().problem).toEqual(REPLACED)
  expect(log().join()).not.toContain('Committed')
})

test('a commit that is rejected for a spoilt block is not sent again', () => {
  const { start, run, unseen, runOut, record, sent, memory } = uploading()
  start()
  run(1)
  unseen(`TBL_DATA first=0 count=1 words=${'00'.repeat(64)}`)
  runOut(10)
  expect([sent(), record().problem, memory().ram.BACK.words]).toEqual([
    'BEGIN COMMIT DUMP ABORT DISABLED',
    { cause: expect.stringMatching(/^the commit was rejected: .*CRC/), wayOut: 'Upload again.' },
    LAUNCH_TABLES.BACK,
  ])
})

test.each([
  ['another table', WORDS, false, true],
  ['another table', WORDS, true, true],
  ['the same table', LAUNCH_TABLES.BACK, false, true],
  ['the same table', LAUNCH_TABLES.BACK, true, false],
])(
  'a write of %s, with a reset behind it, counts only by its answer or a changed CRC (%#)',
  (_, words, isLost, verified) => {
    const { start, run, lose, unseen, fault, runOut, record } = uploading()
    const task = start({ memories: ['EEPROM'], words })
    run(1)
    lose(() => isLost)
    run(1)
    // These push its answer out of those that housekeeping repeats.
    for (let count = 0; count < 8; count++) unseen('NOOP')
    run(5)
    fault('RESET')
    run(3)
    lose((name) => isLost && name === 'COMMAND_LOG')
    runOut(60)
    expect([task.result?.verified, record().problem]).toEqual([verified, verified ? null : RESET])
  },
)

test('a load into RAM that a reset undoes before its dump is not verified', () => {
  const { start, run, fault, runOut, record } = uploading()
  start()
  run(2)
  fault('RESET')
  runOut(60)
  expect(record().problem).toEqual(RESET)
})

test.each([
  ['RAM', 2],
  ['EEPROM', 0],
] as const)('an image torn earlier is not blamed on a reset in the load of %s', (memory, afterS) => {
  const { start, upload, run, fault, runOut, record } = uploading()
  fault('RESET_DURING_WRITE')
  upload({ memories: ['EEPROM'] })
  start({ memories: [memory], holds: afterS === 0 })
  run(2)
  fault('RESET')
  runOut(60)
  expect(record().problem).toEqual(RESET)
})

test('a reset that swallows the commit to EEPROM is not said to have torn it', () => {
  const { start, run, fault, runOut, record } = uploading()
  start({ memories: ['EEPROM'] })
  run(1)
  fault('RESET')
  runOut(60)
  expect(record().problem).toEqual(RESET)
})

test("it waits out another's EEPROM write, even of its own table, and then begins again", () => {
  const { start, run, cutOff, upload, cautions, sent } = uploading()
  start({ memories: ['EEPROM'] })
  run(2)
  cutOff()
  expect(upload({ memories: ['EEPROM'] }, 30)).toMatchObject({ verified: true })
  expect([sent(), cautions()]).toEqual([
    'BEGIN ENABLED COMMIT BEGIN BEGIN ENABLED COMMIT DUMP',
    [expect.stringMatching(/^TBL_BEGIN was rejected: an EEPROM write is in progress.*Starting again\.$/)],
  ])
})

test('a load of the same table that was left open is begun afresh, unless the upload is taken up', () => {
  const { start, run, cutOff, upload, sent } = uploading()
  start({ holds: true })
  run(2)
  cutOff()
  upload()
  expect(sent()).toBe('BEGIN BEGIN COMMIT DUMP')
})

test('an upset of one entry is named alone', () => {
  const { start, run, fault, runOut, record } = uploading()
  start({ memories: BOTH })
  run(2)
  fault('RAM_UPSET table=BACK index=7 bit=0')
  runOut()
  expect(record().problem?.cause).toMatch(/at index 7 \(stick 8[^)]*\)$/)
})
