import { expect, test } from 'vitest'
import { emptyCommandLog, takeLogPacket, writeLog } from '@main/spacecraft/cdh/command-log'

function logOf(count: number) {
  const log = emptyCommandLog()
  const entry = { kind: 'RECEIVED', timeS: 0, crc: 0, opcode: 1, outcome: 'ACCEPTED', reference: 0 } as const
  for (let sequenceCount = 1; sequenceCount <= count; sequenceCount++)
    writeLog(log, { ...entry, sequenceCount })
  /** One packet a second, as [second, entry]. */
  return Array.from({ length: 200 }, (_, timeS) => [timeS, takeLogPacket(log, timeS)] as const).flatMap(
    ([timeS, sent]) => (sent && sent.LOG_SEQUENCE === sent.LOG_NUMBER ? [[timeS, sent.LOG_NUMBER]] : []),
  )
}

test('entries go down in order, and are repeated newest first at gaps that double', () => {
  const repeats = [10, 20, 40, 80, 160].flatMap((timeS) => [
    [timeS, 2],
    [timeS + 1, 1],
  ])
  expect(logOf(2)).toEqual([[0, 1], [1, 2], ...repeats])
})

test('on a slow link a repeat gets through sixteen entries before it starts again', () => {
  expect(logOf(30).slice(44, 47)).toEqual([
    [44, 16],
    [45, 15],
    [46, 30],
  ])
})

test('it holds the last 512', () => {
  expect(logOf(520)[0]).toEqual([0, 9])
})
