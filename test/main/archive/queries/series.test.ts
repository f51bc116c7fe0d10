import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { BlockTable } from '@main/archive/block-table'
import { END_OF_TIME_S, lineUntil } from '@main/archive/database'
import { DAY_S } from '@shared/time/utc'
import { recorder, START_S, WHOLE_LINE } from './recorder'

const gapsOf = ({ timesS, holdsS }) =>
  timesS.slice(1).flatMap((timeS, at) => (timeS > timesS[at] + holdsS[at] ? [[timesS[at], timeS]] : []))

test('each column has exactly the least and most of its samples, through resumes, a rewind and a replay', () => {
  const tape = recorder()
  const forkS = START_S + 41_111
  const endS = START_S + 80_000
  const truth = new Map<number, number>()
  const record = (fromS: number, toS: number, offset: number, isOnLine: (timeS: number) => boolean) => {
    for (let timeS = fromS; timeS <= toS; timeS++) {
      if (timeS % 9000 < 700) continue
      const dbm = timeS % 1013 < 40 ? null : ((timeS * 7919) % 5003) / 100 + offset
      tape.power(timeS, dbm)
      if (dbm !== null && isOnLine(timeS)) truth.set(timeS, Math.round(dbm * 100) / 100)
      if (timeS % 777 === 0) tape.flush()
      if (timeS % 12_345 === 0) tape.reopen(offset === -150 ? 1 : 2)
    }
  }
  record(START_S, START_S + 60_000, -150, (timeS) => timeS <= forkS)
  tape.reopen(2)
  record(forkS + 1, endS, -250, () => true)
  const line = [
    { attempt: 1, afterS: 0, untilS: forkS },
    { attempt: 2, afterS: forkS, untilS: END_OF_TIME_S },
  ]

  const moment = fc.integer({ min: START_S - 500, max: endS + 500 })
  fc.assert(
    fc.property(moment, moment, moment, fc.integer({ min: 2, max: 1500 }), (a, b, viewedS, columns) => {
      const [fromS, toS] = [Math.min(a, b), Math.max(a, b) + 1]
      const { stepS, timesS, lows, highs } = tape.query(
        'DSN_RX_POWER',
        fromS,
        toS,
        columns,
        lineUntil(line, viewedS),
      )
      const columnOf = (timeS: number) => Math.floor(timeS / stepS)
      const isShown = (timeS: number) =>
        columnOf(timeS) >= columnOf(fromS) && columnOf(timeS) <= columnOf(toS)
      const expected = new Map<number, number[]>()
      for (const [timeS, dbm] of truth) {
        if (timeS > viewedS || !isShown(timeS)) continue
        const [, low, high] = expected.get(columnOf(timeS)) ?? [0, dbm, dbm]
        expected.set(columnOf(timeS), [columnOf(timeS), Math.min(low, dbm), Math.max(high, dbm)])
      }
      const points = timesS.flatMap((timeS, at) =>
        isShown(timeS) ? [[columnOf(timeS), lows[at], highs[at]]] : [],
      )
      expect(points.join(' ')).toBe([...expected.values()].join(' '))
      expect(timesS.length).toBeLessThanOrEqual(1.5 * columns + 4)
    }),
    { numRuns: 120 },
  )
})

test('a one-sample spike in 30 days shows at every zoom, and no span reads more than a few dozen blocks', () => {
  const tape = recorder()
  const endS = START_S + 30 * DAY_S
  const spikeS = START_S + 17 * DAY_S + 12_345
  for (let timeS = START_S; timeS <= endS; timeS += 3) {
    tape.power(timeS, timeS === spikeS ? -90 : -122)
    if (timeS % 6001 === 0) tape.flush()
  }
  tape.flush()
  const get = vi.spyOn(BlockTable.prototype, 'get')
  try {
    for (let spanS = 10; spanS < 80 * DAY_S; spanS *= 2) {
      get.mockClear()
      const { highs, timesS, stepS } = tape.query(
        'DSN_RX_POWER',
        spikeS - spanS / 2,
        spikeS + spanS / 2,
        1200,
      )
      expect(highs.filter((dbm) => dbm === -90)).toHaveLength(1)
      expect(spikeS - timesS[highs.indexOf(-90)]).toBeLessThan(stepS)
      expect(get.mock.calls.length).toBeLessThan(45)
    }
  } finally {
    get.mockRestore()
  }
})

test.each([100, 3000, 50_000])('samples exactly on the edges of %i s are included', (spanS) => {
  const tape = recorder()
  const [fromS, toS] = [START_S + 1001, START_S + 1001 + spanS]
  for (let timeS = START_S; timeS < toS + 3000; timeS++)
    tape.power(timeS, timeS === fromS ? -1 : timeS === toS ? -2 : -99)
  const { timesS, highs } = tape.query('DSN_RX_POWER', fromS, toS, 200)
  const shown = highs.filter((_, at) => timesS[at] >= fromS && timesS[at] <= toS)
  expect([shown[0], shown.at(-1)]).toEqual([-1, -2])
  expect(highs).toHaveLength(shown.length + 2)
})

test('a loss of telemetry is a gap, and a slow rate is not', () => {
  const tape = recorder()
  // At 10 bit/s housekeeping comes every 200 s, and at 2,000 bit/s every second.
  for (const offsetS of [0, 200, 400, 600, 1400]) tape.housekeeping(START_S + offsetS, { XPDR_RATE: 10 })
  for (const offsetS of [1600, 1601, 1604, 1608]) tape.housekeeping(START_S + offsetS, {})
  expect(gapsOf(tape.query('GNC_INDEX', START_S, START_S + 2000, 2000))).toEqual([
    [START_S + 600, START_S + 1400],
    [START_S + 1604, START_S + 1608],
  ])
})

test('an invalid sample is a gap, and neither it nor a short loss vanishes inside a wide column', () => {
  const tape = recorder()
  const [invalidS, lostS] = [START_S + 5000, START_S + 15_000]
  for (let timeS = START_S; timeS < START_S + 40_000; timeS++) {
    if (timeS < lostS || timeS > lostS + 4) tape.power(timeS, timeS === invalidS ? null : -120)
  }
  expect(gapsOf(tape.query('DSN_RX_POWER', invalidS - 50, invalidS + 50))).toEqual([
    [invalidS - 1, invalidS + 1],
  ])
  const { dropoutsS, stepS, lows } = tape.query('DSN_RX_POWER', START_S, START_S + 40_000, 100)
  expect(dropoutsS.map((timeS) => Math.floor(timeS / stepS))).toEqual(
    [invalidS, lostS].map((timeS) => Math.floor(timeS / stepS)),
  )
  expect(new Set(lows)).toEqual(new Set([-120]))
})

test('a column in which azimuth crosses ±180° stays narrow, at every level', () => {
  const tape = recorder()
  for (let second = 0; second < 10_000; second++) {
    tape.housekeeping(START_S + second, { GNC_EARTH_AZ: second % 2 === 0 ? 179.5 : -179.75 })
  }
  for (const columns of [2000, 500, 100]) {
    const { lows, highs } = tape.query('GNC_EARTH_AZ', START_S, START_S + 10_000, columns)
    expect(Math.max(...highs.map((high, at) => high - lows[at]))).toBe(0.75)
  }
})

test("a sample stands at its packet's own time, and is not seen before it was received", () => {
  const tape = recorder()
  for (let second = 0; second < 10; second++) tape.housekeeping(START_S + second, {}, START_S + second + 540)
  const seenAt = (viewedS: number) =>
    tape.query('GNC_INDEX', START_S, START_S + 600, 1000, lineUntil(WHOLE_LINE, viewedS)).timesS
  expect(seenAt(START_S + 539)).toEqual([])
  expect(seenAt(START_S + 541)).toEqual([START_S, START_S + 1])
})

test('a packet with a wild time hides none of its neighbours', () => {
  const tape = recorder()
  for (let second = 0; second < 5000; second++) {
    tape.housekeeping({ 7: 5, 900: 4e9 }[second] ?? START_S + second, {}, START_S + second)
  }
  const { timesS, stepS } = tape.query('GNC_INDEX', START_S, START_S + 4999, 100)
  expect(timesS).toHaveLength(Math.floor((START_S + 4999) / stepS) - Math.floor(START_S / stepS) + 1)
})
