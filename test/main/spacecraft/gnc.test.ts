import { describe, expect, it } from 'vitest'
import { OUTCOMES } from '@shared/dictionary/outcomes'
import { parseTime } from '@shared/time/utc'
import { fly } from '../../support/rehearsal'

/** Flies until the slew ends. It needs a hardline, since a slew may take the beam off Earth. */
function slew({ run, read }) {
  const seen = { seconds: 1, worstOffsetDeg: 0 }
  for (; read('GNC_SLEWING') === 'YES' && seen.seconds < 2000; seen.seconds++) {
    run(1)
    seen.worstOffsetDeg = Math.max(
      seen.worstOffsetDeg,
      Math.abs(read('GNC_SUN_AZ_OFFSET')),
      Math.abs(read('GNC_SUN_EL')),
    )
  }
  return seen
}

const wired = (scenario = 'commissioning', changes = {}) => fly(scenario, { link: 'hardline', ...changes })

describe('the downlink attitude in flight', () => {
  it('takes offsets at 0.3°/s, and the index follows Earth', () => {
    const flight = fly()
    flight.send('GNC_DOWNLINK sun_axis=PLUS_Y az=6')
    expect(slew(flight).seconds).toBeCloseTo(6 / 0.3, -0.5)
    expect(['GNC_SUN_AZ', 'GNC_SUN_AZ_OFFSET', 'GNC_LIMIT', 'PAC_INDEX'].map(flight.read)).toEqual([
      -174,
      6,
      'NONE',
      51,
    ])
    expect(flight.read('GNC_SCAN_ANGLE')).toBeCloseTo(-9, 1)
    expect(flight.eventNames()).toEqual(['SLEW_STARTED', 'SLEW_ENDED'])
  })

  it('reads a steady 180° with +Y to the Sun', () => {
    const { read, run } = fly()
    expect(Array.from({ length: 200 }, () => (run(1), read('GNC_SUN_AZ')))).toEqual(Array(200).fill(180))
  })

  it.each([
    ['2004-10-24', 'sun_axis=PLUS_Y az=40 el=-40', 'SKI', 12, -12],
    ['2005-03-12', 'sun_axis=MINUS_Y az=-8', 'FOV', -1.07, 0],
    ['2007-11-20', 'sun_axis=MINUS_Y el=5', 'SPE', 0, 0.88],
  ])('on %s with %s says that %s acted', (date, args, limit, azimuthDeg, elevationDeg) => {
    const flight = wired('commissioning', { startS: parseTime(date) })
    flight.send(`GNC_DOWNLINK ${args}`)
    slew(flight)
    expect(['GNC_LIMIT', 'GNC_SUN_AZ_OFFSET', 'GNC_SUN_EL', 'GNC_EARTH_EL'].map(flight.read)).toEqual([
      limit,
      expect.closeTo(azimuthDeg, 1),
      expect.closeTo(elevationDeg, 1),
      0,
    ])
  })

  it('flips in 9 to 16 minutes, which hands Earth to the other array', () => {
    const flight = wired()
    flight.send('GNC_DOWNLINK sun_axis=MINUS_Y')
    const { seconds } = slew(flight)
    expect(seconds).toBeGreaterThan(9 * 60)
    expect(seconds).toBeLessThan(16 * 60)
    expect(['GNC_SUN_AZ', 'GNC_TABLE', 'GNC_INDEX', 'ANT_BACK_TEMP'].map(flight.read)).toEqual([
      0,
      'FRONT',
      45,
      -100,
    ])
  })

  it('refuses +Y inside 0.94 AU', () => {
    expect(fly('mercury-orbit').send('GNC_DOWNLINK sun_axis=PLUS_Y').reason).toBe(OUTCOMES.TOO_NEAR_SUN)
  })
})

describe('as SPE crosses 90', () => {
  it('the spacecraft rolls near 10:13, and telemetry is lost until the SSPAs are moved blind', () => {
    const { run, read, ground, queue } = fly('handover')
    expect(read('PAC_TABLE')).toBe('FRONT')
    while (read('DSN_TELEMETRY_LOCK') === 'YES' && ground.timeS < parseTime('2005-03-15T11:00')) run(1)
    const roll = ground.events.recent.find(({ name }) => name === 'ROLL_STARTED')
    // SPE gains 0.3° a day, so the field of view's 0.001° of tolerance is five minutes.
    expect(Math.abs(roll.timeS - parseTime('2005-03-15T10:13'))).toBeLessThan(10 * 60)
    run(900)
    expect(read('PAC_TABLE')).toBeNull()
    for (const sspa of 'AB') for (const mode of ['OFF', 'BACK']) queue(`SSPA_SET sspa=${sspa} mode=${mode}`)
    run(20)
    expect(['PAC_TABLE', 'PAC_INDEX', 'GNC_SLEWING'].map(read)).toEqual(['BACK', 15, 'NO'])
  })

  it('a wider field of view puts the roll off, and narrowing it rolls with the Sun in its zone', () => {
    const flight = wired('handover')
    flight.send('GNC_SET_FOV array=FRONT from=-105 to=0')
    flight.send('GNC_DOWNLINK sun_axis=MINUS_Y az=0 el=12')
    flight.run(2 * 3600)
    expect(flight.read('GNC_EARTH_AZ')).toBeLessThan(-90.01)
    expect(flight.eventNames()).not.toContain('ROLL_STARTED')
    flight.send('GNC_SET_FOV array=FRONT from=-90 to=0')
    const { seconds, worstOffsetDeg } = slew(flight)
    expect(seconds).toBeGreaterThan(500)
    expect(worstOffsetDeg).toBeLessThan(12.001)
    expect(flight.read('GNC_TABLE')).toBe('BACK')
  })

  it('a start just after it is already settled', () => {
    const { read, eventNames } = fly('handover', { startS: parseTime('2005-03-15T10:20') })
    expect([read('PAC_TABLE'), read('DSN_TELEMETRY_LOCK'), eventNames()]).toEqual(['BACK', 'YES', []])
  })
})

describe('other attitude commands', () => {
  it("a positive Z rate lowers Earth's azimuth, and SKI checking stops it on the zone's edge", () => {
    const { send, run, read, eventNames } = fly()
    send('GNC_ROTATE_Z rate=0.25')
    run(19)
    expect([read('GNC_MODE'), read('GNC_EARTH_AZ')]).toEqual(['ROTATE', expect.closeTo(115, 1)])
    run(60)
    expect([read('GNC_MODE'), read('GNC_SUN_AZ_OFFSET')]).toEqual(['HOLD', expect.closeTo(-12, 2)])
    expect(eventNames()).toContain('SKI_STOP')
    send('GNC_SKI state=DISABLED')
    send('GNC_ROTATE_Z rate=0.25')
    run(19)
    send('GNC_SKI state=ENABLED')
    expect([read('GNC_MODE'), read('GNC_SUN_AZ_OFFSET')]).toEqual(['HOLD', expect.closeTo(-17, 2)])
    send('GNC_ROTATE_Z rate=-0.25')
    run(67)
    expect(read('GNC_SUN_AZ_OFFSET')).toBeCloseTo(0, 2)
  })

  it('a hold fixes the quaternion, and the Sun drifts', () => {
    const { send, run, read } = fly('mercury-orbit')
    const quaternion = () => ['GNC_Q0', 'GNC_Q1', 'GNC_Q2', 'GNC_Q3'].map(read)
    send('GNC_HOLD')
    const held = quaternion()
    run(3600)
    expect(quaternion()).toEqual(held)
    // Mercury moves about 3.5° a day here.
    expect(Math.abs(read('GNC_SUN_AZ'))).toBeCloseTo(3.5 / 24, 1)
  })

  it('a narrower scan range holds the index at its edge, and a bad one is rejected', () => {
    const { send, read } = fly()
    send('GNC_SET_SCAN array=BACK from=123 to=-170')
    expect(['GNC_INDEX', 'GNC_BACK_SCAN_FROM', 'GNC_BACK_SCAN_TO', 'GNC_BACK_FOV_TO'].map(read)).toEqual([
      48, 123, -170, 180,
    ])
    for (const sector of ['from=74 to=180', 'from=90 to=-164', 'from=150 to=100']) {
      expect(send(`GNC_SET_SCAN array=BACK ${sector}`).reason).toBe(OUTCOMES.BAD_SECTOR)
    }
  })

  it('without an ephemeris it steers for −Y and holds, and recovers when that returns', () => {
    const { fault, send, run, read, rehearsal } = wired()
    const held = read('GNC_Q0')
    fault('EPHEMERIS_LOST')
    run(100)
    expect(['GNC_MODE', 'PAC_TABLE', 'PAC_INDEX', 'GNC_Q0'].map(read)).toEqual(['HOLD', 'FRONT', 105, held])
    expect(['GNC_EARTH_AZ', 'GNC_EARTH_EL', 'GNC_SPE', 'GNC_EPHEMERIS_VALID'].map(read)).toEqual([
      0,
      0,
      null,
      'NO',
    ])
    expect(send('GNC_ROTATE_Z rate=0.1').reason).toBe(OUTCOMES.NO_EPHEMERIS)
    send('PAC_BYPASS_INDEX table=BACK index=45')
    expect(read('DSN_RX_POWER')).toBeCloseTo(-122.2, 0)
    rehearsal.instruct({ kind: 'clear', name: 'EPHEMERIS_LOST' })
    run(1)
    expect(['GNC_MODE', 'GNC_INDEX'].map(read)).toEqual(['DOWNLINK', 45])
  })
})
