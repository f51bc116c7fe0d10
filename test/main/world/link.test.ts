import { describe, expect, it } from 'vitest'
import { linkPicture } from '@shared/physics/link-estimate'
import { offPointing } from '@renderer/link/off-pointing'
import { LAUNCH_CALIBRATION } from '@shared/tables/launch'
import { DAY_S, parseTime } from '@shared/time/utc'
import { fly } from '../../support/rehearsal'
import { ofKind, onBoard } from '../spacecraft/on-board'

const secondsWithout = (received, lock) =>
  ofKind(received, 'STATION').filter((reading) => reading[lock] === 'NO').length
const spread = (values) => {
  const mean = values.reduce((sum, value) => sum + value) / values.length
  return Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length)
}

describe('lock', () => {
  it.each([
    ['XPDR_SELECT transponder=B', 5, 5],
    ['XPDR_SET_RATE bps=50000', 0, 5],
    ['XPDR_SELECT transponder=A', 0, 0],
  ])('after %s the carrier is out for %d s and telemetry for %d s', (command, carrierS, telemetryS) => {
    const { uplink, run } = onBoard()
    uplink(command)
    const received = run(20)
    expect(['DSN_CARRIER_LOCK', 'DSN_TELEMETRY_LOCK'].map((lock) => secondsWithout(received, lock))).toEqual([
      carrierS,
      telemetryS,
    ])
    expect(ofKind(received, 'HOUSEKEEPING')).toHaveLength(20 - telemetryS)
  })

  it('is lost with the beam: values go stale, and a blind command brings them back and is confirmed', () => {
    const { queue, run, read, send } = fly()
    const blind = queue('PAC_BYPASS_INDEX table=BACK index=90')
    run(4)
    expect(['PAC_MODE', 'DSN_TELEMETRY_LOCK', 'DSN_CARRIER_LOCK'].map(read)).toEqual([null, 'NO', 'YES'])
    expect(read('DSN_MARGIN')).toBeLessThan(0)
    expect([send('PAC_GNC').status, blind.status, read('PAC_MODE')]).toEqual(['accepted', 'accepted', 'GNC'])
  })

  it('is not needed on a hardline, where no rate slows housekeeping', () => {
    const { send, run } = onBoard('ground-test')
    send('XPDR_SET_RATE bps=10', 'SSPA_SET sspa=A mode=OFF', 'SSPA_SET sspa=B mode=OFF')
    expect(ofKind(run(10), 'HOUSEKEEPING')).toHaveLength(10)
  })
})

describe('the station', () => {
  it('reads with 0.05 dB of noise, and 6.1 dB more on the 70 m antenna', () => {
    const powersDbm = ofKind(onBoard().run(1000), 'STATION').map(({ DSN_RX_POWER }) => DSN_RX_POWER)
    expect(spread(powersDbm)).toBeCloseTo(0.05, 2)
    expect(fly('commissioning', { station: '70M' }).read('GND_PREDICTED_POWER')).toBeCloseTo(
      fly().read('GND_PREDICTED_POWER') + 6.1,
      1,
    )
  })

  it('is saturated on the first day, and not 30 days on, when the index is 51', () => {
    expect(fly('commissioning', { startS: parseTime('2004-08-04') }).read('DSN_SATURATED')).toBe('YES')
    const { read } = fly('commissioning', { startS: parseTime('2004-09-02') })
    expect([read('DSN_SATURATED'), read('PAC_INDEX')]).toEqual(['NO', 51])
  })

  it('has no link either way within 1° of the Sun', () => {
    const { run, uplink, latest, simulation } = onBoard('conjunction', {
      startS: parseTime('2007-11-29T23:30'),
    })
    uplink('NOOP')
    expect(run(60).every(({ kind }) => kind === 'STATION')).toBe(true)
    expect(latest).toMatchObject({ DSN_RX_POWER: null, DSN_CARRIER_LOCK: 'NO' })
    for (let second = 0; second < DAY_S / 12; second++) simulation.step()
    run(10)
    expect(latest).toMatchObject({ DSN_TELEMETRY_LOCK: 'YES', CDH_ACCEPTED: 0 })
  })
})

describe('a low rate', () => {
  it.each([
    [2000, 1],
    [1999, 2],
    [100, 20],
    [10, 200],
  ])('of %d bit/s brings housekeeping every %d s', (bps, periodS) => {
    const { send, run } = onBoard()
    send(`XPDR_SET_RATE bps=${bps}`)
    const timesS = ofKind(run(10 + 5 * periodS), 'HOUSEKEEPING').map(({ receivedS }) => receivedS)
    expect(timesS.at(-1) - timesS.at(-3)).toBe(2 * periodS)
  })

  it('sends answers first and dumps last, and never more bits than it has', () => {
    const { send, run, uplink } = onBoard()
    send('XPDR_SET_RATE bps=2000')
    run(10)
    uplink('TBL_DUMP table=BACK memory=RAM')
    const received = run(60).filter(({ kind }) => kind !== 'STATION' && kind !== 'COMMAND_LOG')
    expect(received.slice(0, 2).map(({ kind }) => kind)).toEqual(['ACKNOWLEDGEMENT', 'HOUSEKEEPING'])
    const dump = ofKind(received, 'TABLE_DUMP')
    expect(dump).toHaveLength(8)
    expect(dump.at(-1).receivedS - dump[0].timeS).toBeGreaterThan((484 * 8) / 2000)
  })
})

describe('the real link', () => {
  it('takes the light time each way, and the uplink its 500 bit/s, with nothing stale', () => {
    const { uplink, run, latest, simulation } = onBoard('mercury-orbit', { link: 'real' })
    const { DSN_LIGHT_TIME: lightTimeS } = latest
    const sentS = simulation.timeS
    expect(lightTimeS / 60).toBeCloseTo(9, 0)
    // Ten packets of 75 bytes take 12 s.
    for (let block = 0; block < 10; block++) uplink('TBL_DATA first=0 count=1 words=00000000')
    const answer = ofKind(run(1200), 'ACKNOWLEDGEMENT').at(-1)
    expect(answer.timeS - sentS).toBe(Math.ceil(12 + lightTimeS))
    expect(Math.abs(answer.receivedS - answer.timeS - lightTimeS)).toBeLessThan(1.5)
    expect(fly('mercury-orbit', { link: 'real' }).read('PAC_MODE')).toBe('GNC')
  })
})

describe('the off-pointing bounds', () => {
  it.each([
    ['commissioning', 8, 'telemetry', 'DSN_TELEMETRY_LOCK'],
    ['commissioning', 4, 'telemetry', 'DSN_TELEMETRY_LOCK'],
    ['conjunction', 8, 'carrier', 'DSN_CARRIER_LOCK'],
    ['conjunction', 4, 'carrier', 'DSN_CARRIER_LOCK'],
  ])('in %s with %d sticks are just where the simulator loses %s', (scenario, sticks, kind, lock) => {
    const { read, queue, run } = fly(scenario, { link: 'hardline' })
    const onEarth = { table: read('GNC_TABLE'), index: read('GNC_INDEX') }
    const { first, last } = offPointing(linkPicture(read), LAUNCH_CALIBRATION, onEarth).find(
      (one) => one.sticks === sticks,
    )[kind]
    const holds = (index) =>
      (sticks === 8 ? [null] : ['A', 'B']).every((off) => {
        for (const sspa of 'AB') queue(`SSPA_SET sspa=${sspa} mode=${sspa === off ? 'OFF' : onEarth.table}`)
        queue(`PAC_BYPASS_INDEX table=${onEarth.table} index=${index}`)
        run(10)
        return read(lock) === 'YES'
      })
    expect([first - 1, first, last].map(holds)).toEqual([false, true, true])
    if (last < 120) expect(holds(last + 1)).toBe(false)
  })

  it('are none where there is no lock even on Earth', () => {
    const picture = { ...linkPicture(fly('conjunction').read), rateBps: 104_000 }
    const [eight] = offPointing(picture, LAUNCH_CALIBRATION, { table: 'FRONT', index: 104 })
    expect([eight.telemetry, eight.carrier === null]).toEqual([null, false])
  })
})

describe('the network analyser', () => {
  it('reads each phase with 1° of noise, and only on a hardline', () => {
    const readings = ofKind(onBoard('ground-test').run(500), 'TEST_EQUIPMENT')
    expect(spread(readings.map(({ GSE_BACK_PHASE_1 }) => GSE_BACK_PHASE_1))).toBeCloseTo(1, 0.7)
    expect(readings[0]).toMatchObject({ GSE_FRONT_STEER: null, GSE_BACK_STEER: expect.closeTo(-15, -0.3) })
    expect(ofKind(onBoard().run(5), 'TEST_EQUIPMENT')).toEqual([])
  })
})
