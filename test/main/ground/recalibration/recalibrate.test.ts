import { describe, expect, test } from 'vitest'
import {
  prepareRecalibration,
  recalibrate,
  recalibrateAndAdopt,
} from '@main/ground/recalibration/recalibrate'
import { STICKS } from '@shared/dictionary/hardware'
import { timeTagged } from '@shared/packets/command-packet'
import { seededRandom, uniform } from '@main/spacecraft/random'
import { correctedCalibration } from '@shared/recalibration/result'
import { LAUNCH_CALIBRATION } from '@shared/tables/launch'
import { drawDriftsDeg, worstLossDb } from '../../../shared/recalibration/truth'
import { fly } from '../../../support/rehearsal'

type Flight = ReturnType<typeof fly>

/** At a low rate, so that the long list of stored commands is not sent again every second. */
function flySlowly(...[scenario, options]: Parameters<typeof fly>) {
  const flight = fly(scenario, options)
  flight.queue('XPDR_SET_RATE bps=3000')
  flight.run(2 * Math.ceil(flight.ground.telemetry.delayS) + 10)
  return flight
}

function sweep({ ground, finish }: Flight) {
  const run = prepareRecalibration(ground)
  finish(recalibrate(ground, run))
  return run
}

function begin({ ground, rehearsal }: Flight) {
  const run = prepareRecalibration(ground)
  return { run, task: rehearsal.tasks.start(recalibrate(ground, run)) }
}

const states = (run: ReturnType<typeof sweep>) => run.result?.sticks.map(({ state }) => state)

describe('a sweep', () => {
  test.each([
    ['commissioning', 'instant', 'A', 1],
    ['commissioning', 'real', 'B', 2],
    ['handover', 'instant', 'B', 3],
    ['mercury-orbit', 'real', 'A', 4],
  ] as const)('restores the gain in %s over the %s link on transponder %s', (scenario, link, side, seed) => {
    const flight = flySlowly(scenario, { link, seed })
    flight.send(`XPDR_SELECT transponder=${side}`)
    const array = flight.read('GNC_TABLE') ?? 'FRONT'
    const random = seededRandom(seed, 0)
    const driftsDeg = drawDriftsDeg(() => uniform(random))
    driftsDeg.forEach((degrees, at) =>
      flight.fault(`STICK_DRIFT array=${array} stick=${at + 1} degrees=${degrees}`),
    )
    expect(worstLossDb(array, LAUNCH_CALIBRATION[array], driftsDeg)).toBeGreaterThan(1)

    expect(flight.finish(recalibrateAndAdopt(flight.ground))).toMatchObject({ ok: true })
    expect(worstLossDb(array, flight.ground.tables.calibration[array], driftsDeg)).toBeLessThan(0.3)
    expect(flight.ground.telemetry.read('PAC_MODE')).toBe('GNC')
    const sent = flight.ground.commanding.records.filter(({ origin }) => origin === 'recalibration')
    const step = link === 'real' ? 'CDH_TIME_TAG' : 'PAC_BYPASS_WORD'
    expect(
      sent.map(({ command }) => command.name).filter((name) => name !== 'PAC_GNC' && name !== step),
    ).toEqual([])
  })

  test('names a drifted stick and a dead one', () => {
    const flight = fly()
    flight.fault('STICK_DRIFT array=BACK stick=1 degrees=-140')
    flight.fault('STICK_DEAD array=BACK stick=6')
    const run = sweep(flight)
    expect(states(run)).toEqual(['drifted', 'sound', 'sound', 'sound', 'sound', 'dead', 'sound', 'sound'])
    expect(Math.abs((run.result?.sticks[0]?.errorDeg ?? 0) + 140)).toBeLessThan(4)
  })

  test('needs no telemetry lock, and says that the return is unconfirmed', () => {
    const flight = fly()
    for (const stick of [2, 4, 7]) flight.fault(`STICK_DRIFT array=BACK stick=${stick} degrees=170`)
    flight.queue('XPDR_SET_RATE bps=104000')
    flight.fault('ATTITUDE_BIAS el=1.9')
    flight.run(20)
    expect(flight.read('DSN_TELEMETRY_LOCK')).toBe('NO')
    const run = sweep(flight)
    expect(STICKS.filter((stick) => states(run)?.[stick - 1] === 'drifted')).toEqual([2, 4, 7])
    expect(run.isSteeringBack).toBe(false)
    expect(flight.rehearsal.simulation?.snapshot().craft.pac.mode).toBe('GNC')
  })

  test('fails, and changes no calibration, when its returns to G&C are lost', () => {
    const flight = fly()
    flight.fault('UPLINK_DROP skip=128 count=3')
    const outcome = flight.finish(recalibrateAndAdopt(flight.ground))
    expect(outcome).toEqual({ ok: false, reason: expect.stringContaining('may still be in bypass') })
    expect(flight.ground.tables.calibration).toEqual(LAUNCH_CALIBRATION)
  })

  test('sweeps half an array', () => {
    const flight = fly()
    flight.send('SSPA_SET sspa=A mode=OFF')
    expect(states(sweep(flight))).toEqual([...Array(4).fill('sound'), ...Array(4).fill('unpowered')])
  })

  test('reads an attitude error as a slope, apart from a drifted stick, and can leave it out', () => {
    const flight = fly()
    flight.fault('ATTITUDE_BIAS az=3')
    flight.fault('STICK_DRIFT array=BACK stick=2 degrees=-70')
    const { result } = sweep(flight)
    if (!result) throw new Error('no result')
    expect(result.attitudeErrorDeg).toBeCloseTo(3, 0)
    const level = correctedCalibration(LAUNCH_CALIBRATION.BACK, result, result.slopeDeg)
    expect(worstLossDb('BACK', level, [0, -70, 0, 0, 0, 0, 0, 0])).toBeLessThan(0.3)
  })

  test('survives lost commands, the stored return among them', () => {
    const flight = flySlowly('commissioning', { link: 'real' })
    flight.fault('UPLINK_DROP count=1')
    flight.fault('UPLINK_CORRUPT skip=20 count=2')
    const run = sweep(flight)
    expect(states(run)).toEqual(Array(8).fill('sound'))
    expect(run.isSteeringBack).toBe(true)
  })

  test.each([
    ['STUCK_BIT sspa=A bit=7 value=1', 0],
    ['RESET', 100],
    ['STICK_DRIFT array=BACK stick=2 degrees=120', 200],
  ])('gives no result when %s spoils it', (fault, afterS) => {
    const flight = flySlowly('commissioning', { link: 'real' })
    const { run } = begin(flight)
    flight.run(run.schedule.firstS - run.startS + afterS)
    flight.fault(fault)
    flight.run(900)
    expect(run).toMatchObject({
      stage: 'ended',
      result: null,
      failure: expect.any(String),
      isSteeringBack: true,
    })
  })

  test.each([
    ['PAC_INHIBIT seconds=600', /inhibit/],
    ['GNC_ROTATE_Z rate=0.01', /turning/],
  ])('is refused after %s', (command, reason) => {
    const flight = fly()
    flight.send(command)
    expect(() => prepareRecalibration(flight.ground)).toThrow(reason)
  })
})

describe('an abort', () => {
  test.each([
    ['instant', 50],
    ['real', 20],
    ['real', 300],
  ] as const)('over the %s link after %i s returns steering and leaves nothing stored', (link, afterS) => {
    const flight = flySlowly('commissioning', { link })
    const { run, task } = begin(flight)
    flight.run(afterS)
    task.abort()
    flight.run(215)
    expect(task.status).toBe('aborted')
    expect(run).toMatchObject({ stage: 'ended', failure: 'it was aborted', isSteeringBack: true })
    expect([flight.read('PAC_MODE'), flight.read('CDH_TAGS')]).toEqual(['GNC', 0])
  })

  test("leaves another's stored command in place", () => {
    const flight = fly('commissioning', { link: 'real' })
    const { ground } = flight
    ground.commanding.send(timeTagged(ground.timeS + 5000, { name: 'NOOP', args: {} }), 'line')
    const { run, task } = begin(flight)
    flight.run(200)
    task.abort()
    flight.run(420)
    expect(ground.timeS).toBeLessThan(run.schedule.endS)
    expect(run.isSteeringBack).toBe(true)
    expect(flight.read('CDH_TAGS')).toBe(1)
  })
})
