import { describe, expect, it } from 'vitest'
import { scheduleOf } from '@main/navigation/passes/schedule'
import { Simulation } from '@main/simulation/simulation'
import { parseCommand, parseFault } from '@shared/dictionary/command-text'
import { encodeCommand } from '@shared/packets/command-packet'
import { decodeTelemetry, identifyTelemetry } from '@shared/packets/telemetry-packet'
import { formatClock, parseTime } from '@shared/time/utc'
import { at, scenarioWith } from '../../support/tracks'
import { boresight } from '../../support/cli'

/** The simulator alone. `changes` lists each new value of the station's readings that `watched` names. */
function watch(
  scenario,
  watched = ['DSN_DSS', 'DSN_WAY', 'DSN_UPLINK', 'DSN_OCCULTED', 'DSN_TELEMETRY_LOCK'],
) {
  const simulation = new Simulation(scenario)
  const now: Record<string, unknown> = {}
  const changes = Object.fromEntries(watched.map((name) => [name, [] as [number, unknown][]]))
  const came: { name: string; packet: Uint8Array; timeS: number }[] = []
  function until(timeS: number) {
    while (simulation.timeS < timeS) {
      for (const packet of simulation.step()) {
        const { name } = identifyTelemetry(packet)
        if (name === 'STATION' || name === 'TRACKING') Object.assign(now, decodeTelemetry(name, packet))
        else came.push({ name, packet, timeS: simulation.timeS })
      }
      for (const name of watched)
        if (changes[name].at(-1)?.[1] !== now[name]) changes[name].push([simulation.timeS, now[name]])
    }
    return now
  }
  const fault = (text) => simulation.apply({ kind: 'fault', fault: parseFault(text) })
  const count = (name, fromS = 0) => came.filter((one) => one.name === name && one.timeS >= fromS).length
  return { simulation, until, changes, came, fault, count }
}

const expectNear = (flown: [number, unknown][], predicted: [number, unknown][]) => {
  expect(flown.map(([, value]) => value)).toEqual(predicted.map(([, value]) => value))
  flown.forEach(([timeS], place) =>
    expect(Math.abs(timeS - predicted[place][0]), formatClock(timeS)).toBeLessThanOrEqual(2),
  )
}

describe('dsn-pass, flown', () => {
  const flight = watch(scenarioWith())

  it('meets `boresight passes` within 2 s on every event', async () => {
    const { tracks, occultations } = JSON.parse(
      (await boresight('passes', '--scenario', 'dsn-pass', '--days', '0.25', '--json')).stdout,
    )
    const endS = at('06:30')
    flight.until(endS)
    const edges = (spans, inside, outside) =>
      spans
        .flatMap(({ from, to }) => [
          [parseTime(from), inside],
          [parseTime(to), outside],
        ])
        .filter(([timeS]) => timeS < endS)
    expectNear(flight.changes.DSN_OCCULTED.slice(1), edges(occultations, 'YES', 'NO'))
    const [canberra, madrid] = tracks
    expect(madrid.uplink[0].from).toBe(canberra.uplink.at(-1).to)
    const windows = [
      ...canberra.uplink.slice(0, -1),
      { from: canberra.uplink.at(-1).from, to: madrid.uplink[0].to },
    ]
    expectNear(
      flight.changes.DSN_UPLINK.slice(1).filter(([, phase]) => phase !== 'SWEEP'),
      edges(windows, 'COMMAND', 'OFF'),
    )
    expectNear(flight.changes.DSN_DSS.slice(1), [
      [parseTime(canberra.aos), 34],
      [parseTime(madrid.uplink[0].from), 54],
    ])
  })

  it('has its occultation and its handover when the manual says', () => {
    flight.until(at('06:30'))
    expectNear(flight.changes.DSN_OCCULTED.slice(1), [
      [at('04:33:17'), 'YES'],
      [at('05:17:15'), 'NO'],
    ])
    expectNear(flight.changes.DSN_DSS.slice(2), [[at('05:57:43'), 54]])
  })

  it('goes two-way a round trip after each sweep, and three-way for one after the handover', () => {
    const roundTripS = 2 * flight.until(at('06:30')).DSN_LIGHT_TIME
    expectNear(flight.changes.DSN_WAY.slice(1), [
      [at('03:55'), 'ONE'],
      [at('03:55') + 420 + roundTripS, 'TWO'],
      [at('04:33:17'), 'NONE'],
      [at('05:17:15'), 'ONE'],
      [at('05:17:15') + 420, 'TWO'],
      [at('05:57:43'), 'THREE'],
      [flight.changes.DSN_DSS[2][0] + roundTripS, 'TWO'],
    ])
  })

  it('relocks for 5 s only when the frequency jumps, and loses no packet in the handover', () => {
    flight.until(at('06:30'))
    const [one, two, none, oneAgain, twoAgain] = flight.changes.DSN_WAY.slice(1).map(([timeS]) => timeS)
    expect(flight.changes.DSN_TELEMETRY_LOCK.slice(1)).toEqual([
      [one + 5, 'YES'],
      [two, 'NO'],
      [two + 5, 'YES'],
      [none, 'NO'],
      [oneAgain + 5, 'YES'],
      [twoAgain, 'NO'],
      [twoAgain + 5, 'YES'],
    ])
    expect(flight.count('HOUSEKEEPING', at('05:30'))).toBeGreaterThanOrEqual(3600)
  })
})

describe('any schedule, flown', () => {
  const twoDishes = (first, second) => ({
    tracks: [first, second].map(([dss, from, to]) => ({ dss, fromS: at(from), toS: at(to) })),
  })
  it.each([
    [
      'a first dish that ends in its sweep',
      '03:50',
      twoDishes([34, '03:55', '03:58'], [43, '03:56', '04:20']),
    ],
    [
      'a better dish that joins in silence',
      '05:55',
      twoDishes([34, '05:00', '06:20'], [43, '06:00', '06:10']),
    ],
    ['a gap between two tracks', '03:50', twoDishes([34, '03:40', '04:00'], [43, '04:01', '04:30'])],
    ['a start in an occultation', '05:05', {}],
    ['the instant link', '05:00', { link: 'instant' }],
    ['continuous tracks', '05:40', { tracks: 'continuous' }],
  ])('is as predicted with %s', (_, start, changes) => {
    const scenario = scenarioWith({ startS: at(start), ...changes })
    const [flight, schedule] = [watch(scenario), scheduleOf(scenario)]
    let wrongS = 0
    for (let timeS = scenario.startS; timeS < scenario.startS + 2100; timeS++) {
      const { DSN_DSS, DSN_WAY, DSN_UPLINK, DSN_TELEMETRY_LOCK } = flight.until(timeS)
      const { dss, way, uplink } = schedule.stageAt(timeS)
      const flown = [DSN_DSS, DSN_WAY, DSN_UPLINK, DSN_TELEMETRY_LOCK === 'YES'].join()
      const predicted = [dss ?? 0, way, uplink, schedule.expectsSignal(timeS)].join()
      wrongS = flown === predicted ? 0 : wrongS + 1
      if (wrongS > 1) expect(flown, formatClock(timeS)).toBe(predicted)
    }
    expect(flight.changes.DSN_WAY.length).toBeGreaterThan(1)
  })
})

describe('a start', () => {
  it('inside a track is two-way and in lock through its history, with 3 dB at 10°', () => {
    const flight = watch(scenarioWith({ startS: at('05:57:40') }))
    const now = flight.until(at('05:57:40'))
    expect(flight.changes.DSN_TELEMETRY_LOCK).toHaveLength(1)
    expect(now).toMatchObject({
      DSN_DSS: 34,
      DSN_WAY: 'TWO',
      DSN_UPLINK: 'COMMAND',
      DSN_TELEMETRY_LOCK: 'YES',
    })
    expect(now.DSN_EL).toBeCloseTo(10, 1)
    expect(now.DSN_AZ).toBeGreaterThan(260)
    expect(Math.abs(now.DSN_MARGIN - 3)).toBeLessThan(0.2)
  })

  it("outside one has a single housekeeping packet, and no dish's readings", () => {
    const flight = watch(scenarioWith())
    expect(flight.until(at('03:50'))).toMatchObject({
      ...{
        DSN_DSS: 0,
        DSN_AZ: null,
        DSN_EL: null,
        DSN_SYSTEM_TEMP: null,
        DSN_G_OVER_T: null,
        DSN_DOPPLER: null,
      },
      ...{ DSN_WAY: 'NONE', DSN_UPLINK: 'OFF', DSN_OCCULTED: 'NO', DSN_RX_POWER: null },
    })
    expect(flight.came.map(({ name }) => name)).toEqual(['HOUSEKEEPING'])
  })
})

it("the spacecraft takes a command only after a whole sweep, whatever the ground's queue does", () => {
  const flight = watch(scenarioWith())
  for (const [count, time] of ['03:54', '04:01:58', '04:02:00'].entries()) {
    flight.until(at(time))
    flight.simulation.uplink(encodeCommand(parseCommand('NOOP'), count))
  }
  flight.until(at('04:20'))
  const logged = flight.came.filter(({ name }) => name === 'COMMAND_LOG')
  expect(new Set(logged.map(({ packet }) => decodeTelemetry('COMMAND_LOG', packet).LOG_SEQUENCE))).toEqual(
    new Set([2]),
  )
})

describe('the faults', () => {
  it('RAIN lowers G/T at its own dish, until it is cleared', () => {
    const flight = watch(scenarioWith({ startS: at('05:50') }))
    const clearDb = flight.until(at('05:50')).DSN_G_OVER_T
    flight.fault('RAIN dss=54 weather=0.99')
    expect(flight.until(at('05:50:01')).DSN_G_OVER_T).toBeCloseTo(clearDb, 1)
    flight.fault('RAIN dss=34 weather=0.99')
    expect(clearDb - flight.until(at('05:50:02')).DSN_G_OVER_T).toBeGreaterThan(2.5)
    flight.simulation.apply({ kind: 'clear', name: 'RAIN' })
    expect(flight.until(at('05:50:03')).DSN_G_OVER_T).toBeCloseTo(clearDb, 1)
  })

  it('STATION_DOWN ends the uplink, and the dish sweeps again when it is back', () => {
    const flight = watch(scenarioWith({ startS: at('07:00') }))
    flight.until(at('07:00'))
    flight.fault('STATION_DOWN dss=54')
    expect(flight.until(at('07:01'))).toMatchObject({ DSN_DSS: 0, DSN_UPLINK: 'OFF', DSN_SIGNAL: 'NO' })
    flight.simulation.apply({ kind: 'clear', name: 'STATION_DOWN' })
    expect(flight.until(at('07:08'))).toMatchObject({ DSN_DSS: 54, DSN_UPLINK: 'SWEEP', DSN_WAY: 'TWO' })
    expect(flight.until(at('07:12'))).toMatchObject({ DSN_UPLINK: 'COMMAND', DSN_WAY: 'ONE' })
    expect(flight.until(at('07:20')).DSN_WAY).toBe('TWO')
  })

  it('are refused without tracks', () => {
    const flight = watch(scenarioWith({ tracks: undefined, link: 'instant' }))
    expect(() => flight.fault('STATION_DOWN dss=54')).toThrow(/no tracks/)
  })
})

it('beyond the Sun, loses the share of packets that the angle gives', () => {
  const startS = parseTime('2007-11-07T19:00')
  const flight = watch(scenarioWith({ startS, tracks: 'daily', link: 'instant', rateBps: 100 }))
  const { DSN_SEP, DSN_TELEMETRY_LOCK } = flight.until(startS + 4000)
  const lost = 1 - (flight.count('HOUSEKEEPING', startS) + flight.count('RECORDER', startS)) / (200 + 50)
  expect(DSN_TELEMETRY_LOCK).toBe('YES')
  expect(lost).toBeGreaterThan(0.2)
  expect(Math.abs(lost - (2.3 - DSN_SEP) / 1.3)).toBeLessThan(0.08)
})
