/** What is left of "Verified" once the table may have changed again. */
import { expect, test } from 'vitest'
import { viewOf } from '@main/ground/tables/lapses'
import { standingOf, type UploadRecord } from '@shared/records/upload'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { BOTH, NEAR_EARTH, uploading, variant, WORDS, type Flight } from './support'

const BLIND = 'PAC_BYPASS_WORD word=0x0FAABB74'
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
