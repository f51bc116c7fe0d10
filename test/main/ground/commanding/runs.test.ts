import { expect, test } from 'vitest'
import { surelyFollows } from '@main/ground/commanding/runs'
import { scripted, START_S } from '../../../support/scripted'

const spans = ({ commanding }) =>
  commanding
    .runs(-Infinity, Infinity)
    .map(({ command, earliestS, latestS, isSure }) => [
      command.name,
      earliestS - START_S,
      latestS - START_S,
      isSure,
    ])

test('a run is as exact as the evidence for it', () => {
  const { ground, send, hear, ack, logged, housekeeping, repeating, silenceUntil } = scripted('real', 10)
  // A NOOP takes 0.144 s to radiate, so it arrives in cycle 11.
  const record = send('NOOP')
  expect(spans(ground)).toEqual([['NOOP', 1, 12, false]])
  silenceUntil(20)
  expect(spans(ground)).toEqual([['NOOP', 10, 12, false]])
  hear(housekeeping(repeating(record), 11))
  expect(spans(ground)).toEqual([['NOOP', 10, 11, true]])
  hear(logged(record, 11), ack(record, 'ACCEPTED', 11))
  expect(spans(ground)).toEqual([['NOOP', 11, 11, true]])
})

test('what was cancelled, refused, rejected or erased does not run', () => {
  const { ground, store, outside, hear, ack, logged } = scripted()
  const [cancelled, , rejected, erased] = [store(50), store(-5), store(50), store(50)]
  outside('CDH_TIME_TAG time=2005-01-01 command=EE', 9)
  ground.apply({ kind: 'cancel', id: cancelled.id })
  hear(ack(rejected, 'TAG_STORE_FULL'), ack(erased), logged(erased, 1, { LOG_KIND: 'CLEARED' }))
  expect(spans(ground)).toEqual([
    ['CDH_TIME_TAG', 1, 1, true],
    ['CDH_TIME_TAG', 1, 1, false],
  ])
})

test('one command surely follows another only once its cycle has been reached', () => {
  const { ground, send, hear, ack } = scripted()
  hear(ack(send('NOOP')))
  hear(ack(send('NOOP')))
  const [first, second] = ground.commanding.runs(START_S, Infinity)
  expect([1, 2].map((untilS) => surelyFollows(second, first, START_S + untilS))).toEqual([false, true])
})
