import { describe, expect, test } from 'vitest'
import { Ground } from '@main/ground/ground'
import { NO_JOURNAL } from '@main/ground/journal'
import { parseCommand } from '@shared/dictionary/command-text'
import { packAnswer } from '@shared/dictionary/outcomes'
import { seal } from '@shared/packets/ccsds'
import { encodeCommand } from '@shared/packets/command-packet'
import { isSettled, troubleOf } from '@shared/records/command'
import { bytesToHex } from '@shared/text/numbers'
import { scripted, START_S } from '../../../support/scripted'

const statuses = (records) => records.map(({ status }) => status)

test('an answer needs both the count and the opcode of its command', () => {
  const { send, hear, packet, housekeeping } = scripted()
  const record = send('NOOP')
  const answer = (count, opcode) =>
    packet('ACKNOWLEDGEMENT', { ACK_SEQUENCE: count, ACK_OPCODE: opcode, ACK_OUTCOME: 'ACCEPTED' })
  const repeated = packAnswer({ sequenceCount: 0, opcode: 2, outcome: 'ACCEPTED' })
  hear(answer(0, 2), answer(1, 1), housekeeping({ CDH_ANSWER_1: repeated }))
  expect([record.status, troubleOf(record), isSettled(record)]).toEqual(['inFlight', null, false])
  hear(answer(0, 1))
  expect(record).toMatchObject({
    status: 'accepted',
    ranS: START_S + 2,
    answeredS: START_S + 2,
    effect: null,
  })
  expect([troubleOf(record), isSettled(record)]).toEqual([null, true])
})

test('with no answer it is unconfirmed after 30 s, and the log still settles it', () => {
  const { send, hear, logged, listenUntil } = scripted()
  const record = send('NOOP')
  listenUntil(30)
  expect(record.status).toBe('inFlight')
  listenUntil(31)
  expect(troubleOf(record)).toBe('unconfirmed: no answer came; it may or may not have run')
  listenUntil(130)
  hear(logged(record, 1, { LOG_OUTCOME: 'INHIBITED' }))
  expect(record).toMatchObject({
    status: 'rejected',
    reason: expect.stringContaining('inhibited'),
    onBoardS: START_S + 1,
  })
})

test('housekeeping gives an answer with no time, and the log then gives the time', () => {
  const { send, hear, logged, housekeeping, repeating, silenceUntil } = scripted()
  const record = send('NOOP')
  silenceUntil(4)
  hear(housekeeping(repeating(record)))
  expect([record.status, record.onBoardS - START_S, record.ranS]).toEqual(['accepted', 5, undefined])
  hear(logged(record, 1))
  expect([record.answeredS - START_S, record.ranS - START_S]).toEqual([5, 1])
})

test("a command of ours is answered whenever it arrives, since another system's clock may differ", () => {
  const { send, hear, ack, housekeeping, repeating, silenceUntil } = scripted()
  const first = send('NOOP')
  hear(ack(first))
  hear(housekeeping(repeating(first)))
  const late = send('NOOP')
  silenceUntil(8)
  hear(ack(late))
  expect(late.ranS).toBe(START_S + 9)
})

test('an entry from before the command left, or of another packet, is not its answer', () => {
  const { send, hear, logged } = scripted()
  const record = send('NOOP')
  hear(logged(record, 0), logged(record, 1, { LOG_CRC: 1 }))
  expect(record.status).toBe('inFlight')
})

describe('commands with one count and opcode', () => {
  test('in one second are answered in order, once all the answers have come', () => {
    const { outside, hear, ack } = scripted()
    const records = [outside('BUS_SELECT bus=A'), outside('BUS_SELECT bus=B')]
    hear(ack(records[0], 'OUT_OF_RANGE'))
    expect(statuses(records)).toEqual(['inFlight', 'inFlight'])
    hear(ack(records[1], 'ACCEPTED', 1))
    expect(statuses(records)).toEqual(['rejected', 'accepted'])
  })

  test('say so if an answer is missing, until the log tells their packets apart', () => {
    const { outside, hear, ack, logged, listenUntil } = scripted()
    const records = [outside('BUS_SELECT bus=A'), outside('BUS_SELECT bus=B')]
    hear(ack(records[1]))
    listenUntil(70)
    expect(records.map(troubleOf)).toEqual(Array(2).fill(expect.stringContaining('cannot be told from')))
    hear(logged(records[1], 1))
    expect(statuses(records)).toEqual(['unconfirmed', 'accepted'])
  })

  test('do not blame their count when every answer has found its command', () => {
    const { outside, hear, ack, logged, listenUntil } = scripted()
    const records = [outside('BUS_SELECT bus=A'), outside('BUS_SELECT bus=B')]
    hear(ack(records[1]), logged(records[1], 1))
    listenUntil(31)
    expect(records[0].reason).toContain('no answer came')
  })

  test('that are the same to the bit need an entry each, and a repeat is no second entry', () => {
    const { outside, hear, logged, listenUntil } = scripted()
    const records = [outside('NOOP'), outside('NOOP')]
    const [first, second] = [logged(records[0], 1), logged(records[1], 1, { LOG_OUTCOME: 'INHIBITED' })]
    hear(second, second)
    listenUntil(31)
    expect(records[0].reason).toContain('cannot be told from')
    hear(first)
    expect(statuses(records)).toEqual(['accepted', 'rejected'])
  })

  test.each([
    ['instant', 2],
    ['real', 13],
  ] as const)('in different seconds are told apart by time, on the %s link', (link, arrivalS) => {
    const { outside, hear, ack, silenceUntil } = scripted(link, 10.5)
    const lost = outside('NOOP')
    silenceUntil(link === 'real' ? 2 : 1)
    const second = outside('NOOP')
    silenceUntil(25)
    hear(ack(second, 'ACCEPTED', arrivalS + 1))
    expect(statuses([lost, second])).toEqual(['inFlight', 'inFlight'])
    hear(ack(second, 'ACCEPTED', arrivalS))
    expect(statuses([lost, second])).toEqual(['inFlight', 'accepted'])
  })

  test("get nothing from housekeeping's answers, which have no time", () => {
    const { outside, hear, housekeeping, repeating } = scripted()
    const first = outside('NOOP')
    hear()
    const second = outside('NOOP')
    hear(housekeeping(repeating(first)))
    expect(statuses([first, second])).toEqual(['inFlight', 'inFlight'])
  })

  test('nor from an old answer that housekeeping still repeats', () => {
    const { outside, hear, ack, logged, housekeeping, repeating, listenUntil } = scripted()
    const first = outside('NOOP')
    hear(ack(first), logged(first, 1))
    hear(housekeeping(repeating(first)))
    listenUntil(70)
    const second = outside('NOOP')
    listenUntil(75)
    expect(second.status).toBe('inFlight')
  })

  test('nor from one that housekeeping has yet to show', () => {
    const { outside, hear, ack, logged, housekeeping, repeating, silenceUntil } = scripted()
    const first = outside('NOOP')
    hear(ack(first), logged(first, 1))
    silenceUntil(70)
    const second = outside('NOOP')
    hear(housekeeping(repeating(first)))
    expect(second.status).toBe('inFlight')
  })

  test('include a packet that is no command', () => {
    const { ground, outside, hear, ack } = scripted()
    const tooLong = seal(Uint8Array.of(...encodeCommand(parseCommand('NOOP'), 0), 0), 'command', 101, 0)
    ground.apply({ kind: 'packet', hex: bytesToHex(tooLong) })
    const record = outside('NOOP')
    hear(ack(record, 'WRONG_LENGTH'), ack(record))
    expect(record.status).toBe('accepted')
  })
})

test('a twin that is still unanswered keeps its batch, and one of another second does not share its blame', () => {
  const { outside, hear, ack, logged, listenUntil } = scripted()
  const [told, waiting] = [outside('BUS_SELECT bus=A'), outside('BUS_SELECT bus=B')]
  hear(ack(told), ack(waiting, 'ACCEPTED', 0), logged(told, 1))
  const twins = [outside('BUS_SELECT bus=A'), outside('BUS_SELECT bus=B')]
  hear(ack(twins[0]))
  listenUntil(70)
  expect([waiting, twins[1]].map(({ reason }) => reason.includes('cannot be told'))).toEqual([false, true])
  hear(logged(waiting, 1))
  expect(waiting.status).toBe('accepted')
})

test('a command that the log has told of is dropped from the ledger, and a copy of the ground goes on alike', () => {
  const { ground, send, hear, logged, listenUntil } = scripted()
  const [told, lost] = [send('NOOP'), send('NOOP')]
  hear(logged(told, 1))
  listenUntil(61)
  expect(Object.keys(ground.snapshot().commanding.ledger)).toEqual(['1 1'])
  const copy = new Ground(ground.snapshot(), NO_JOURNAL)
  copy.beginCycle()
  copy.endCycle([logged(lost, 1)()])
  expect(statuses(copy.commanding.records)).toEqual(['accepted', 'accepted'])
})

test('one in doubt is kept for a thousand commands, and a settled one for two hundred', () => {
  const { ground, send, hear, ack, listenUntil } = scripted()
  const [lost, answered] = [send('NOOP'), send('NOOP')]
  hear(ack(answered))
  listenUntil(31)
  const more = (count: number) => Array.from({ length: count }, () => send('NOOP'))
  more(199)
  expect(ground.commanding.find(answered.id)).toBe(answered)
  more(799)
  expect([lost, answered].map(({ id }) => ground.commanding.find(id))).toEqual([lost, undefined])
  // The book is swept only now and then. What is queued is never forgotten.
  more(101)
  expect([ground.commanding.find(lost.id), ground.commanding.records.length]).toEqual([undefined, 1099])
})
