import { describe, expect, test } from 'vitest'
import { describeOutcome, troubleOf } from '@shared/records/command'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { scripted, START_S } from '../../../support/scripted'

const POWERED = { SSPA_A_MODE: 'BACK', SSPA_A_ANSWERING: 'YES', SSPA_A_ECHO: 5, PAC_WORD: 5 }
const ENTRY = { PAC_MODE: 'BYPASS_INDEX', PAC_ENTRY_VALID: 'YES', PAC_TABLE: 'BACK', PAC_INDEX: 7 }

test.each([
  ['BUS_SELECT bus=B', { BUS_ACTIVE: 'B' }, null],
  ['BUS_SELECT bus=B', {}, 'BUS_ACTIVE is A, not B'],
  ['GNC_SKI state=ENABLED', { GNC_SKI_ENABLED: 'YES' }, null],
  ['GNC_SKI state=DISABLED', {}, null],
  ['GNC_SET_SCAN array=BACK from=80.123 to=-180', { GNC_BACK_SCAN_FROM: 80.12, GNC_BACK_SCAN_TO: 180 }, null],
  [
    'GNC_SET_SCAN array=BACK from=80.14 to=0',
    { GNC_BACK_SCAN_FROM: 80.12 },
    'GNC_BACK_SCAN_FROM is 80.12, not 80.14',
  ],
  ['XPDR_SET_RATE bps=4360', {}, 'XPDR_RATE is 4000, not 4360'],
  ['PAC_BYPASS_INDEX table=BACK index=7', { ...ENTRY, ...POWERED }, null],
  ['PAC_BYPASS_INDEX table=BACK index=7', { PAC_MODE: 'BYPASS_INDEX' }, 'PAC_TABLE is invalid, not BACK'],
  [
    'PAC_BYPASS_INDEX table=BACK index=7',
    { ...ENTRY, ...POWERED, SSPA_A_ECHO: 4, PAC_INHIBIT_LEFT: 9 },
    'SSPA_A_ECHO is 0x00000004, not 0x00000005',
  ],
  ['PAC_BYPASS_WORD word=5', { PAC_MODE: 'BYPASS_WORD', ...POWERED }, null],
  [
    'PAC_BYPASS_WORD word=6',
    { PAC_MODE: 'BYPASS_WORD', ...POWERED },
    'PAC_WORD is 0x00000005, not 0x00000006',
  ],
  ['PAC_GNC', { ...POWERED, SSPA_A_ECHO: 4, PAC_INHIBIT_LEFT: 9 }, null],
  ['PAC_GNC', { ...POWERED, SSPA_A_ECHO: 4 }, 'SSPA_A_ECHO is 0x00000004, not 0x00000005'],
  ['SSPA_SET sspa=A mode=BACK', POWERED, null],
  ['SSPA_SET sspa=A mode=BACK', { SSPA_A_MODE: 'BACK' }, 'SSPA A does not answer on the bus'],
  ['SSPA_SET sspa=A mode=OFF', {}, null],
  ['PAC_INHIBIT seconds=60', { PAC_INHIBIT_LEFT: 58 }, null],
  ['PAC_INHIBIT seconds=60', { PAC_INHIBIT_LEFT: 59 }, 'PAC_INHIBIT_LEFT is 59, not 58'],
  ['PAC_INHIBIT seconds=60', { PAC_INHIBIT_LEFT: 57 }, 'PAC_INHIBIT_LEFT is 57, not 58'],
  ['PAC_INHIBIT seconds=1', {}, null],
])('%s with %j two seconds later falls short by %s', (text, shown, fault) => {
  const { send, hear, ack, housekeeping } = scripted()
  const record = send(text)
  hear(ack(record))
  hear()
  hear(housekeeping(shown))
  expect([record.effect, record.reason, record.effectS]).toEqual([
    fault ? 'missing' : 'seen',
    fault,
    START_S + 3,
  ])
})

test('a word is expected inverted for transponder B', () => {
  const { send, hear, ack, housekeeping } = scripted()
  const record = send('PAC_BYPASS_WORD word=5')
  hear(ack(record), housekeeping({ PAC_MODE: 'BYPASS_WORD', XPDR_ACTIVE: 'B', PAC_WORD: 5 }))
  expect(record.effect).toBe('awaited')
})

test('at a low rate, housekeeping is due for three of its longer periods', () => {
  const { send, hear, ack, housekeeping, silenceUntil } = scripted()
  const record = send('BUS_SELECT bus=B')
  hear(ack(record))
  silenceUntil(62)
  hear(housekeeping({ XPDR_RATE: 100 }))
  expect(record.effect).toBe('missing')
})

test('a state that already matched proves nothing without acceptance, nor before it', () => {
  const { send, hear, ack, housekeeping, listenUntil } = scripted()
  const [lost, accepted] = [send('BUS_SELECT bus=A'), send('GNC_SKI state=DISABLED')]
  hear(ack(accepted), housekeeping({}, 0))
  expect(accepted.effect).toBe('awaited')
  listenUntil(40)
  expect([lost.effect, accepted.effect]).toEqual([null, 'seen'])
})

test.each([
  [2, 'awaited'],
  [3, 'missing'],
  [6, 'missing'],
  [7, 'unknown'],
])('housekeeping that first comes at %i s and lacks the effect makes it %s', (timeS, effect) => {
  const { send, hear, ack, housekeeping, silenceUntil } = scripted()
  const record = send('BUS_SELECT bus=B')
  hear(ack(record))
  silenceUntil(timeS - 1)
  hear(housekeeping())
  expect([record.effect, troubleOf(record) === null]).toEqual([effect, effect === 'awaited'])
})

test.each([
  ['BUS_SELECT bus=B', 'BUS_SELECT bus=A', true],
  ['BUS_SELECT bus=B', 'NOOP', false],
  ['SSPA_SET sspa=A mode=BACK', 'SSPA_SET sspa=B mode=OFF', false],
  ['PAC_BYPASS_WORD word=1', 'SSPA_SET sspa=B mode=OFF', true],
  ['PAC_BYPASS_WORD word=1', 'XPDR_SELECT transponder=A', true],
  ['PAC_BYPASS_WORD word=1', 'NOOP', false],
  ['TBL_BEGIN table=BACK memory=RAM crc=1', 'TBL_ABORT', true],
  ['TBL_BEGIN table=BACK memory=RAM crc=1', 'TBL_COMMIT', true],
  ['TBL_BEGIN table=BACK memory=RAM crc=1', 'NOOP', false],
  ['EEPROM_WRITE state=ENABLED', 'TBL_COMMIT', true],
  ['EEPROM_WRITE state=ENABLED', 'TBL_ABORT', false],
  ['TBL_ABORT', 'TBL_BEGIN table=BACK memory=RAM crc=1', true],
  ['TBL_ABORT', 'NOOP', false],
  ['CDH_CLEAR_TAGS', 'CDH_TIME_TAG time=2005-01-01 command=01', true],
  ['CDH_CLEAR_TAGS', 'NOOP', false],
  ['PAC_INHIBIT seconds=60', 'PAC_INHIBIT seconds=0', true],
  ['PAC_INHIBIT seconds=60', 'NOOP', false],
])('%s followed by %s is overtaken: %s', (text, laterText, isOvertaken) => {
  const { send, hear, ack, housekeeping, listenUntil } = scripted()
  const [record, later] = [send(text), send(laterText)]
  hear(ack(record), ack(later), housekeeping({ TBL_STATE: 'LOADING' }))
  listenUntil(4)
  expect(record.effect).toBe(isOvertaken ? 'overtaken' : 'missing')
  expect(record.overtakenBy).toBe(isOvertaken ? 'command' : undefined)
  // The second is as release 0.1.0 stored it.
  for (const one of [record, { ...record, overtakenBy: undefined }])
    expect(troubleOf(one) === null).toBe(isOvertaken)
})

test.each([
  ['ENABLED', 6, true, 'overtaken'],
  ['ENABLED', 7, true, 'missing'],
  ['ENABLED', 6, false, 'missing'],
  ['DISABLED', 6, true, 'missing'],
])(
  'write-enable %s at %i s, after a commit at 1 s that is answered %s, is %s',
  (state, timeS, isAnswered, effect) => {
    const { send, hear, ack, housekeeping, silenceUntil, listenUntil } = scripted()
    const commit = send('TBL_COMMIT')
    hear(isAnswered ? ack(commit) : [])
    silenceUntil(timeS - 1)
    const record = send(`EEPROM_WRITE state=${state}`)
    hear(ack(record), housekeeping({ TBL_EEPROM_WRITABLE: state === 'ENABLED' ? 'NO' : 'YES' }))
    listenUntil(12)
    expect(record.effect).toBe(effect)
  },
)

test('neither an earlier command nor a rejected one overtakes', () => {
  const { send, hear, ack, listenUntil } = scripted()
  const [earlier, record, rejected] = ['A', 'B', 'A'].map((bus) => send(`BUS_SELECT bus=${bus}`))
  hear(ack(earlier), ack(record), ack(rejected, 'OUT_OF_RANGE'))
  listenUntil(4)
  expect(record.effect).toBe('missing')
})

test.each([
  ['ACCEPTED', 'overtaken'],
  ['OUT_OF_RANGE', 'missing'],
])('behind an unanswered command it is unknown; if that proves %s, it is %s', (outcome, effect) => {
  const { send, hear, ack, logged, housekeeping, listenUntil } = scripted()
  const [record, later] = [send('BUS_SELECT bus=B'), send('BUS_SELECT bus=A')]
  hear(ack(record))
  listenUntil(40)
  expect(describeOutcome(record)).toMatch(
    /unknown: BUS_ACTIVE is A, not B, but BUS_SELECT may have run since; .*log/,
  )
  // The state that it wanted, long afterwards, is not its doing.
  hear(housekeeping({ BUS_ACTIVE: 'B' }), logged(later, 1, { LOG_OUTCOME: outcome }))
  expect(record.effect).toBe(effect)
})

describe('with a reset in the same silence', () => {
  function afterSilence(text: string, accepted: number, laterIsAnswered?: boolean, shown = {}) {
    const flight = scripted()
    const { send, hear, ack, housekeeping, silenceUntil } = flight
    const record = send(text)
    hear(ack(record))
    const later = laterIsAnswered === undefined ? null : send('NOOP')
    hear(laterIsAnswered ? ack(later) : [])
    silenceUntil(19)
    hear(housekeeping({ CDH_RESETS: 1, CDH_ACCEPTED: accepted, ...shown }))
    return { ...flight, record, later }
  }

  test.each([
    ['PAC_GNC', 0, undefined, 'overtaken'],
    ['PAC_GNC', 1, undefined, 'seen'],
    ['PAC_GNC', 1, true, 'overtaken'],
    ['PAC_GNC', 2, true, 'seen'],
    ['PAC_GNC', 1, false, 'unknown'],
    ['PAC_BYPASS_WORD word=1', 0, undefined, 'overtaken'],
    ['BUS_SELECT bus=A', 0, undefined, 'seen'],
    ['CDH_RESET', 0, undefined, 'seen'],
    ['CDH_RESET', 1, undefined, 'awaited'],
  ])(
    '%s, with %i accepted since the boot and a later one answered %s, is %s',
    (text, count, later, effect) => {
      expect(afterSilence(text, count, later).record.effect).toBe(effect)
    },
  )

  test('the log settles which came first', () => {
    const { record, later, hear, logged } = afterSilence('PAC_GNC', 1, false)
    expect(record.reason).toContain('reset before or after it')
    hear(logged(later, 2))
    expect([record.effect, record.reason]).toEqual(['overtaken', expect.stringContaining('reset')])
    expect(record.overtakenBy).toBe('reset')
    // The second is as release 0.1.0 stored it.
    for (const one of [record, { ...record, overtakenBy: undefined }])
      expect(troubleOf(one)).toContain('reset')
  })

  test('a commanded reset that may have come after the boot is unknown', () => {
    const { record, listenUntil } = afterSilence('CDH_RESET', 1, false)
    listenUntil(31)
    expect([record.effect, record.reason]).toEqual([
      'unknown',
      expect.stringContaining('booted before or after'),
    ])
  })
})

test('a reset with no boot in 30 s is not seen', () => {
  const { send, hear, ack, listenUntil } = scripted()
  const record = send('CDH_RESET')
  hear(ack(record))
  listenUntil(30)
  expect(record.effect).toBe('awaited')
  listenUntil(31)
  expect([record.effect, record.reason]).toEqual(['missing', expect.stringContaining('not booted')])
})

describe('a commit', () => {
  function commit(...begins: [text: string, isAnswered: boolean][]) {
    const flight = scripted()
    const sent = begins.map(([text]) => flight.send(`TBL_BEGIN ${text}`))
    const record = flight.send('TBL_COMMIT')
    const next = flight.send('TBL_BEGIN table=FRONT memory=RAM crc=0')
    flight.hear([...sent.filter((_, at) => begins[at][1]), record, next].map((one) => flight.ack(one)))
    return { ...flight, record }
  }
  const BACK_RAM = 'table=BACK memory=RAM crc=7'

  test('is seen only by the CRC of its own load, which has the time of a write to show', () => {
    const wrong = commit(['table=BACK memory=RAM crc=0', true], [BACK_RAM, true])
    wrong.listenUntil(7)
    expect(wrong.record.effect).toBe('awaited')
    wrong.listenUntil(8)
    expect(wrong.record.reason).toBe('TBL_BACK_RAM_CRC is 0x00000000, not 0x00000007')
    const right = commit(['table=FRONT memory=RAM crc=1', false], [BACK_RAM, true], [BACK_RAM, false])
    right.hear(right.housekeeping({ TBL_BACK_RAM_CRC: 7 }))
    expect(right.record.effect).toBe('seen')
  })

  test.each([
    [[]],
    [[[BACK_RAM, false]]],
    [
      [
        [BACK_RAM, true],
        ['table=FRONT memory=RAM crc=7', false],
      ],
    ],
    [
      [
        [BACK_RAM, true],
        ['table=BACK memory=EEPROM crc=7', false],
      ],
    ],
    [
      [
        [BACK_RAM, true],
        ['table=BACK memory=RAM crc=8', false],
      ],
    ],
  ])('is unknown after the beginnings %j', (begins) => {
    const { record, hear, housekeeping } = commit(...(begins as never[]))
    hear(housekeeping({ TBL_BACK_RAM_CRC: 7 }))
    expect([record.effect, record.reason]).toEqual(['unknown', expect.stringContaining('which load')])
  })

  test.each([
    ['RAM', 7, 'overtaken'],
    ['EEPROM', 7, 'seen'],
    ['EEPROM', 8, 'overtaken'],
  ])('to %s, with CRC %i there after a reset, is %s', (memory, crc, effect) => {
    const { record, hear, housekeeping } = commit([`table=BACK memory=${memory} crc=7`, true])
    hear(housekeeping({ CDH_RESETS: 1, [`TBL_BACK_${memory}_CRC`]: crc }))
    expect(record.effect).toBe(effect)
  })
})

describe('a dump', () => {
  const REQUEST = 'TBL_DUMP table=BACK memory=RAM'
  const words = LAUNCH_TABLES.BACK

  test('is seen only by a whole one of that memory, made in its own cycle', () => {
    const { send, hear, ack, dump, housekeeping } = scripted()
    const record = send(REQUEST)
    hear(ack(record), housekeeping(), dump('BACK', 'RAM', words, 0))
    hear(dump('BACK', 'EEPROM', words, 1), dump('FRONT', 'RAM', words, 1))
    const own = dump('BACK', 'RAM', words, 1)
    hear(own.slice(0, -1))
    expect(record.effect).toBe('awaited')
    hear(own.at(-1))
    expect(record.effect).toBe('seen')
  })

  test('is not seen by one that was made a cycle later', () => {
    const { send, hear, ack, dump, housekeeping } = scripted()
    const record = send(REQUEST)
    hear(ack(record), housekeeping(), dump('BACK', 'RAM', words, 2))
    expect(record.effect).toBe('awaited')
  })

  test('asked for twice in one cycle must come twice', () => {
    const { send, hear, ack, dump } = scripted()
    const others = [
      send('TBL_DUMP table=FRONT memory=RAM'),
      send('TBL_DUMP table=BACK memory=EEPROM'),
      send('NOOP'),
    ]
    const records = [send(REQUEST), send(REQUEST)]
    hear(
      [...others, ...records].map((record) => ack(record)),
      dump('BACK', 'RAM', words),
    )
    expect(records.map(({ effect }) => effect)).toEqual(['seen', 'awaited'])
    hear(dump('BACK', 'RAM', words, 1))
    expect(records[1].effect).toBe('seen')
  })

  test('is unknown once twenty periods bring no block, and is still seen if it comes', () => {
    const { send, hear, ack, dump, listenUntil } = scripted()
    listenUntil(30)
    const record = send(REQUEST)
    const blocks = dump('BACK', 'RAM', words, 31)
    hear(ack(record))
    listenUntil(45)
    hear(blocks[0])
    listenUntil(65)
    expect(record.effect).toBe('awaited')
    listenUntil(66)
    expect([record.effect, record.reason]).toEqual(['unknown', expect.stringContaining('ask for it again')])
    hear(blocks.slice(1))
    expect(record.effect).toBe('seen')
  })

  test('is overtaken by a reset, which empties the queue', () => {
    const { ground, send, hear, ack, housekeeping } = scripted()
    const record = send(REQUEST)
    hear(ack(record), housekeeping())
    hear(housekeeping({ CDH_RESETS: 1 }))
    expect([record.effect, ground.evidence.awaitedDumpId]).toEqual(['overtaken', record.id])
  })
})
