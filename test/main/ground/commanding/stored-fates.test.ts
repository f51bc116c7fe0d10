import { describe, expect, test } from 'vitest'
import { troubleOf } from '@shared/records/command'
import { scripted, START_S } from '../../../support/scripted'

const NOOP_OPCODE = 1
const effects = (records) => records.map(({ effect }) => effect)

/** Stored at 1 s as tag 1, by log entry 1, to run at 50 s. */
function withStored(text = 'NOOP', isLogged = true) {
  const flight = scripted()
  const record = flight.store(50, text)
  const entry = flight.logged(record, 1, { LOG_REFERENCE: 1 })
  flight.hear(flight.ack(record), flight.housekeeping({ CDH_ACCEPTED: 1 }), isLogged ? entry : [])
  const fate = (kind: string, more = {}) =>
    flight.logged(record, 50, { LOG_KIND: kind, LOG_REFERENCE: 1, ...more })
  return { ...flight, record, fate }
}

test('a matching state after its time does not show that it ran', () => {
  const { record, listenUntil, hear, fate } = withStored('BUS_SELECT bus=A')
  listenUntil(79)
  expect([record.effect, troubleOf(record)]).toEqual(['stored', null])
  listenUntil(80)
  expect(troubleOf(record)).toMatch(/unknown: its time has passed .* NOOP/)
  hear(fate('DUE'))
  expect([record.effect, record.reason, record.stored]).toEqual([
    'seen',
    null,
    { tag: 1, logNumber: 1, fate: 'ran' },
  ])
})

test.each([
  ['CANCELLED', {}, 'erased', 'CDH_CANCEL_TAG removed it'],
  ['CLEARED', {}, 'erased', 'CDH_CLEAR_TAGS removed it'],
  ['RESET', {}, 'erased', 'the processor reset before its time'],
  [
    'DUE',
    { LOG_OUTCOME: 'NO_LOAD' },
    'missing',
    'it was rejected at its time: no load is in progress; send TBL_BEGIN first',
  ],
  ['DUE', {}, 'awaited', null],
  ['RESET', { LOG_REFERENCE: 2 }, 'stored', null],
  ['RESET', { LOG_CRC: 2 }, 'stored', null],
  ['RESET', { LOG_SEQUENCE: 2 }, 'stored', null],
])('the log entry %s %j makes it %s', (kind, more, effect, reason) => {
  const { ground, record, hear, fate, listed } = withStored()
  hear(listed(record, 1))
  hear(fate(kind, more))
  expect([record.effect, record.reason]).toEqual([effect, reason])
  expect(ground.timeTags.stored).toHaveLength(effect === 'erased' ? 0 : 1)
})

test('one that ran is not seen by a matching state that a later reset brought', () => {
  const { record, hear, fate, housekeeping, listenUntil, silenceUntil } = withStored('PAC_GNC')
  listenUntil(49)
  silenceUntil(69)
  hear(fate('DUE'), housekeeping({ CDH_RESETS: 1, CDH_ACCEPTED: 0, PAC_MODE: 'GNC' }))
  expect([record.stored.fate, record.effect]).toEqual(['ran', 'overtaken'])
})

test('its fate is told once', () => {
  const { record, hear, fate, listenUntil } = withStored()
  listenUntil(50)
  hear(fate('DUE'))
  hear(fate('DUE'))
  expect([record.effect, record.effectS]).toEqual(['seen', START_S + 51])
})

test('its fate, or its place in the list, shows that it was accepted, unless that is from before it left', () => {
  const { store, hear, logged, listed, silenceUntil } = scripted()
  const [erased, inList] = [store(50), store(60)]
  silenceUntil(40)
  hear(logged(erased, 0, { LOG_KIND: 'RESET' }), listed(inList, 2, 0))
  hear(
    listed(inList, 2, 9, { TAG_TIME: START_S + 61 }),
    listed(inList, 2, 9, { TAG_COMMAND: '10'.padEnd(134, '0') }),
  )
  hear(listed(inList, 2, 9, { TAG_SEQUENCE: 7 }))
  expect([erased.status, inList.status]).toEqual(['unconfirmed', 'unconfirmed'])
  hear(logged(erased, 5, { LOG_KIND: 'RESET' }), listed(inList, 2))
  expect([...effects([erased, inList]), inList.stored]).toEqual(['erased', 'stored', { tag: 2 }])
})

test('twins are told apart only by the entries that stored them', () => {
  const { storeOutside, hear, ack, logged, listed } = scripted()
  const twins = [storeOutside(50), storeOutside(50)]
  const entries = twins.map((twin, at) => logged(twin, 1, { LOG_REFERENCE: at + 1 }))
  const cancelled = logged(twins[1], 2, { LOG_KIND: 'CANCELLED', LOG_REFERENCE: 2 })
  hear(
    twins.map((twin) => ack(twin)),
    listed(twins[0], 2),
  )
  hear(cancelled)
  expect([...effects(twins), twins[0].stored]).toEqual(['stored', 'stored', undefined])
  hear(entries, cancelled)
  expect(effects(twins)).toEqual(['stored', 'erased'])
})

describe('an event', () => {
  test.each([
    ['TAG_RAN', 1, NOOP_OPCODE, 50, 'seen'],
    ['TAG_REJECTED', 1, 'INTERLOCK', 50, 'missing'],
    ['TAG_RAN', 2, NOOP_OPCODE, 50, 'stored'],
    ['TAG_RAN', 1, 2, 50, 'stored'],
    ['TAG_RAN', 1, NOOP_OPCODE, 49, 'stored'],
    ['TAG_REJECTED', 1, 200, 50, 'stored'],
    ['PAC_TO_INDEX', 1, NOOP_OPCODE, 50, 'stored'],
  ] as const)('%s of tag %i, %s, at %i s makes it %s', (name, tag, detail, timeS, effect) => {
    const { record, hear, event, listenUntil } = withStored()
    listenUntil(50)
    hear(event(name, tag, detail, timeS))
    expect(record.effect).toBe(effect)
  })

  test('serves without the tag, unless another command could be meant', () => {
    for (const hasRival of [false, true]) {
      const { record, store, send, hear, event, listenUntil } = withStored('NOOP', false)
      if (hasRival) store(50)
      listenUntil(49)
      send('NOOP')
      hear(event('TAG_RAN', 1, NOOP_OPCODE))
      expect(record.effect).toBe(hasRival ? 'stored' : 'awaited')
    }
  })
})

describe('before the log has told', () => {
  test.each([
    ['CDH_CLEAR_TAGS', true, 'erased'],
    ['CDH_RESET', true, 'erased'],
    ['CDH_CANCEL_TAG tag=1', true, 'erased'],
    ['CDH_CANCEL_TAG tag=2', true, 'stored'],
    ['CDH_CANCEL_TAG tag=1', false, 'unknown'],
    ['CDH_CLEAR_TAGS', false, 'erased'],
    ['NOOP', true, 'stored'],
  ])('%s accepted, with the tag known %s, leaves it %s', (text, isLogged, effect) => {
    const { record, send, hear, ack } = withStored('NOOP', isLogged)
    hear(ack(send(text)))
    expect([record.effect, record.reason?.split(' ')[0]]).toEqual([
      effect,
      effect === 'stored' ? undefined : text.split(' ')[0],
    ])
  })

  test('one that is erased leaves the list at once', () => {
    const { ground, record, send, hear, ack, listed } = withStored()
    hear(listed(record, 1))
    hear(ack(send('CDH_CANCEL_TAG tag=1')))
    expect(ground.timeTags.stored).toEqual([])
  })

  test.each([
    [50, 'erased'],
    [51, 'stored'],
  ])('a clear that arrives at %i s leaves it %s', (timeS, effect) => {
    const { record, send, hear, ack, silenceUntil } = withStored()
    silenceUntil(timeS - 1)
    hear(ack(send('CDH_CLEAR_TAGS')))
    expect(record.effect).toBe(effect)
  })

  test('a clear erases nothing that was stored after it', () => {
    const { send, store, hear, ack } = scripted()
    const [clear, record] = [send('CDH_CLEAR_TAGS'), store(50)]
    hear(ack(clear), ack(record))
    expect([record.effect, record.effectS]).toEqual(['stored', null])
  })

  test('of those stored for one second, a clear erases only the ones after it', () => {
    const { store, hear, ack, event, silenceUntil } = scripted()
    const records = [store(9), store(9, 'CDH_CLEAR_TAGS'), store(9), store(8), store(10)]
    hear(records.map((record) => ack(record)))
    silenceUntil(8)
    hear(event('TAG_RAN', 2, 5))
    expect(effects(records)).toEqual(['stored', 'awaited', 'erased', 'stored', 'erased'])
  })

  test('a clear that may have arrived makes it unknown, until a later list has it', () => {
    const { record, send, hear, listed, housekeeping } = withStored()
    send('CDH_CLEAR_TAGS')
    hear()
    expect(record.effect).toBe('stored')
    hear(housekeeping({}, 2))
    hear(listed(record, 1, 1))
    expect([record.effect, record.effectS]).toEqual(['unknown', START_S + 3])
    hear(listed(record, 1, 2))
    expect([record.effect, record.reason, record.effectS]).toEqual(['stored', null, null])
  })

  test.each([
    [{ CDH_TAGS: 0 }, 49, 'erased', 'the store was empty before its time'],
    [{ CDH_TAGS: 0 }, 50, 'stored', null],
    [{ CDH_RESETS: 1 }, 49, 'erased', 'the processor reset before its time'],
    [{ CDH_RESETS: 1 }, 50, 'unknown', expect.stringContaining('a reset may have erased it')],
  ])('housekeeping with %j at %i s leaves it %s', (shown, timeS, effect, reason) => {
    const { record, hear, housekeeping, silenceUntil } = withStored()
    silenceUntil(timeS - 1)
    hear(housekeeping(shown))
    expect([record.effect, record.reason]).toEqual([effect, reason])
  })

  test('an empty store from before its arrival says nothing', () => {
    const { store, hear, ack, housekeeping } = scripted()
    const record = store(50)
    hear(ack(record), housekeeping({ CDH_TAGS: 0 }, 0))
    expect(record.effect).toBe('stored')
    hear(housekeeping({}, 1))
    expect(record.effect).toBe('erased')
  })

  test.each([
    [0, 'erased'],
    [1, 'unknown'],
    [2, 'stored'],
  ])('with a reset in the silence, and %i accepted since, it is %s', (count, effect) => {
    const { store, send, hear, ack, listed, housekeeping, silenceUntil } = scripted()
    const record = store(50)
    send('NOOP')
    hear(ack(record))
    silenceUntil(19)
    hear(housekeeping({ CDH_RESETS: 1, CDH_ACCEPTED: count }))
    expect(record.effect).toBe(effect)
    hear(listed(record, 1))
    expect(record.effect).toBe(count === 0 ? 'erased' : 'stored')
  })
})
