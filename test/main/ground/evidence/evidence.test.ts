import { describe, expect, test } from 'vitest'
import { certainPairs } from '@main/ground/evidence/matching'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { scripted, START_S } from '../../../support/scripted'

test('a value is evidence of a cause from its own cycle, and of none later', () => {
  const { evidence } = scripted().ground
  expect(evidence.readSince(START_S)('XPDR_RATE')).toBe(4000)
  expect(evidence.readSince()('XPDR_RATE')).toBe(4000)
  expect(evidence.readSince(START_S + 1)('XPDR_RATE')).toBeNull()
  expect(evidence.doubt('XPDR_RATE', START_S + 1)).toEqual({
    text: 'too old; telemetry made from 01:47:01 on will settle it',
    isPassing: true,
  })
})

test("the station's readings tell of the moment when their signal left", () => {
  const { ground, hear, packet } = scripted('real', 10)
  hear(packet('TEST_EQUIPMENT', {}))
  expect(ground.evidence.madeS('STATION') - START_S).toBe(-9)
  expect(ground.evidence.madeS('TEST_EQUIPMENT') - START_S).toBe(-9)
  expect(ground.evidence.madeS('DERIVED')).toBe(START_S)
  expect(ground.evidence.doubt('DSN_BIT_RATE', START_S - 9)).toBeNull()
  expect(ground.evidence.doubt('DSN_BIT_RATE', START_S - 8)).not.toBeNull()
})

test('a value that is stale or has never come proves nothing, and no wait is promised', () => {
  const { ground, silenceUntil } = scripted()
  silenceUntil(65)
  expect(ground.evidence.doubt('PAC_MODE')).toEqual({
    text: 'stale (last received 1:05 ago)',
    isPassing: false,
  })
  expect(ground.evidence.doubt('GSE_FRONT_BEAM')).toEqual({
    text: 'not measured without a hardline',
    isPassing: false,
  })
})

test('a reset is placed between the two housekeeping packets round it', () => {
  const { ground, hear, housekeeping, silenceUntil, listenUntil } = scripted()
  const { evidence } = ground
  listenUntil(5)
  expect([evidence.resetAfter(START_S), evidence.bootedByS]).toEqual(['no', null])
  silenceUntil(19)
  hear(housekeeping({ CDH_RESETS: 1 }))
  listenUntil(25)
  expect([5, 6, 19, 20].map((timeS) => evidence.resetAfter(START_S + timeS))).toEqual([
    'yes',
    'unknown',
    'unknown',
    'no',
  ])
  expect(evidence.resetWithin(START_S + 4, START_S + 5)).toBe('yes')
  expect(evidence.resetWithin(START_S + 5, START_S + 20)).toBe('unknown')
  expect(evidence.bootedByS).toBe(START_S + 20)
})

describe('after a known reset', () => {
  test("the spacecraft's values wait for the boot, and the station's do not", () => {
    const { ground, send, hear, ack, housekeeping, silenceUntil } = scripted()
    hear(ack(send('CDH_RESET')), housekeeping())
    expect(ground.evidence.doubt('PAC_MODE')).toMatchObject({
      text: expect.stringContaining('before the reset'),
      isPassing: true,
    })
    expect(ground.evidence.doubt('GND_PREDICTING')).not.toBeNull()
    expect(ground.evidence.doubt('DSN_BIT_RATE')).toBeNull()
    silenceUntil(11)
    hear(housekeeping({ CDH_RESETS: 1 }))
    expect(ground.evidence.doubt('PAC_MODE')).toBeNull()
  })

  test('an earlier boot does not end the wait, nor does news of an earlier reset', () => {
    const { ground, hear, housekeeping, silenceUntil } = scripted()
    ground.evidence.noteReset(START_S + 5)
    ground.evidence.noteReset(START_S)
    silenceUntil(14)
    hear(housekeeping({ CDH_RESETS: 1 }))
    expect(ground.evidence.awaitsBoot).toBe(true)
    hear(housekeeping({ CDH_RESETS: 2 }))
    expect(ground.evidence.awaitsBoot).toBe(false)
  })

  test("the boot's event is such news, unless its housekeeping has come already", () => {
    const { ground, hear, event, housekeeping } = scripted()
    hear(event('SLEW_ENDED'))
    expect(ground.evidence.awaitsBoot).toBe(false)
    hear(event('BOOTED'))
    expect(ground.evidence.awaitsBoot).toBe(true)
    hear(housekeeping({ CDH_RESETS: 1 }, 2))
    expect(ground.evidence.awaitsBoot).toBe(false)
    hear(event('BOOTED', 1, 0, 2))
    expect(ground.evidence.awaitsBoot).toBe(false)
    hear(event('BOOTED', 1, 0, 3))
    expect(ground.evidence.awaitsBoot).toBe(true)
  })

  test('the wait ends with housekeeping from a minute later', () => {
    const { ground, listenUntil } = scripted()
    ground.evidence.noteReset(START_S)
    listenUntil(59)
    expect(ground.evidence.awaitsBoot).toBe(true)
    listenUntil(60)
    expect(ground.evidence.awaitsBoot).toBe(false)
  })
})

test('a request makes the dump parameters wait for its own dump', () => {
  const { ground, send, hear, ack, dump, housekeeping } = scripted()
  const read = ground.evidence.readSince()
  hear(
    ack(send('TBL_DUMP table=BACK memory=EEPROM')),
    housekeeping(),
    dump('BACK', 'EEPROM', LAUNCH_TABLES.BACK),
  )
  expect([read('GND_DUMP_WHOLE'), read('GND_DUMP_CRC')]).toEqual(['YES', 0x1070e29e])
  const [first, second] = [send('TBL_DUMP table=BACK memory=RAM'), send('TBL_DUMP table=FRONT memory=RAM')]
  expect([read('GND_DUMP_WHOLE'), read('GND_DUMP_CRC'), read('GND_PREDICTING')]).toEqual([null, null, 'NO'])
  expect(ground.evidence.doubt('GND_DUMP_CRC')).toMatchObject({
    text: expect.stringContaining('earlier dump'),
    isPassing: true,
  })
  hear(ack(first), ack(second), housekeeping(), dump('BACK', 'RAM', LAUNCH_TABLES.BACK))
  expect(read('GND_DUMP_WHOLE')).toBe('NO')
  hear(housekeeping(), dump('FRONT', 'RAM', LAUNCH_TABLES.FRONT, 2))
  expect(read('GND_DUMP_CRC')).toBe(0x4ba88ff1)
})

test.each([
  ['a', 'ab', ['a0']],
  ['a', 'aa', []],
  ['aa', 'aa', ['a0', 'a1']],
  ['ab', 'aab', ['b2']],
  ['ba', 'aba', ['b1', 'a2']],
  ['aa', 'a', []],
  ['ac', 'ab', []],
])('reports %s of causes %s are certain for %j', (reports, causes, pairs) => {
  const numbered = [...causes].map((kind, at) => kind + at)
  const found = certainPairs([...reports], numbered, (report, cause) => cause.startsWith(report))
  expect(found).toEqual(pairs.map((cause) => [cause[0], cause]))
})
