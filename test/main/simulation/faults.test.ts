import { describe, expect, it } from 'vitest'
import { wrapDeg } from '@shared/physics/angles'
import { eventsIn, ofKind, onBoard } from '../spacecraft/on-board'

const HEALTHY_DBM = -122.28

function broken(...faults) {
  const craft = onBoard('ground-test')
  const before = { ...craft.latest }
  faults.forEach(craft.fault)
  return { ...craft, before, events: eventsIn(craft.run(2)) }
}

describe('a fault', () => {
  it.each([
    ['SSPA_FAIL sspa=A', 6],
    ['STICK_DEAD array=BACK stick=3', 1.16],
    ['STICK_DEAD array=FRONT stick=3', 0],
    // One of eight turned over leaves six.
    ['STICK_DRIFT array=BACK stick=3 degrees=180', 2.5],
    ['RAM_UPSET table=BACK index=45 bit=31', 2.5],
    ['RAM_UPSET table=BACK index=46 bit=31', 0],
    ['STUCK_BIT sspa=B bit=31 value=1', 2.5],
    // SSPA A does not feed the back array's first stick.
    ['STUCK_BIT sspa=A bit=31 value=1', 0],
    ['ATTITUDE_BIAS el=1', 3],
  ])('%s costs %d dB', (fault, lossDb) => {
    expect(Math.abs(HEALTHY_DBM - broken(fault).latest.DSN_RX_POWER - lossDb)).toBeLessThan(0.2)
  })

  it.each([
    'STICK_DEAD array=BACK stick=3',
    'STICK_DRIFT array=BACK stick=3 degrees=90',
    'CABLE_SWAP array=BACK stick=2 other=7',
    'ATTITUDE_BIAS az=5',
  ])('%s lowers the signal and shows in no event or echo', (fault) => {
    const { latest, before, events } = broken(fault)
    expect(latest.DSN_RX_POWER).toBeLessThan(HEALTHY_DBM - 0.5)
    expect(events).toEqual([])
    expect(latest).toMatchObject({
      SSPA_A_ECHO: before.PAC_WORD,
      SSPA_B_ECHO: before.PAC_WORD,
      GNC_INDEX: 45,
    })
  })

  it('of attitude is made good by steering to where Earth really is', () => {
    const { send, latest } = broken('ATTITUDE_BIAS az=8')
    send('PAC_BYPASS_INDEX table=BACK index=53')
    expect(latest.DSN_RX_POWER).toBeCloseTo(HEALTHY_DBM, 0)
  })

  it('in a stick or a cable is seen by the analyser', () => {
    const { latest, before } = broken(
      'STICK_DRIFT array=BACK stick=2 degrees=-70',
      'STICK_DEAD array=BACK stick=4',
      'CABLE_SWAP array=BACK stick=1 other=8',
    )
    const movedDeg = (stick, from) =>
      wrapDeg(latest[`GSE_BACK_PHASE_${stick}`] - before[`GSE_BACK_PHASE_${from}`])
    // Stick 8 radiates 0.8° ahead of stick 1, whichever cable feeds it.
    expect([movedDeg(2, 2), movedDeg(1, 8), movedDeg(8, 1)]).toEqual(
      [-70, -0.8, 0.8].map((deg) => expect.closeTo(deg, -1)),
    )
    expect(latest.GSE_BACK_PHASE_4).toBeNull()
  })

  it('in a register shows in that echo alone', () => {
    const { latest } = broken('STUCK_BIT sspa=B bit=31 value=1', 'STUCK_BIT sspa=B bit=24 value=0')
    expect(latest.SSPA_B_ECHO).toBe(((latest.PAC_WORD | 0x8000_0000) & ~0x0100_0000) >>> 0)
    expect(latest.SSPA_A_ECHO).toBe(latest.PAC_WORD)
  })

  it('in an SSPA leaves its relays, and fails on the bus until it is switched off', () => {
    const { latest, events, send, run } = broken('SSPA_FAIL sspa=A')
    expect(events).toEqual(['SSPA_SILENT'])
    expect(latest).toMatchObject({ SSPA_A_MODE: 'BACK', SSPA_A_ECHO: null, BUS_FAILURES: 4 })
    send('SSPA_SET sspa=A mode=OFF')
    run(5)
    expect(latest.BUS_FAILURES).toBe(4)
  })

  it('NO_INVERSION is harmless on transponder A, and puts a null on Earth after XPDR_SWAP', () => {
    const { latest, fault, run } = broken('NO_INVERSION')
    expect(latest.DSN_RX_POWER).toBeCloseTo(HEALTHY_DBM, 0)
    fault('XPDR_SWAP')
    run()
    expect(latest.XPDR_ACTIVE).toBe('B')
    expect(latest.DSN_RX_POWER).toBeLessThan(HEALTHY_DBM - 20)
  })

  it.each([
    ['UPLINK_DROP', 0],
    ['UPLINK_CORRUPT', 2],
  ])('%s lets packets through, spoils its count, and ends', (name, corrupt) => {
    const { uplink, run, latest, simulation } = broken(`${name} skip=1 count=2`)
    for (let sent = 0; sent < 5; sent++) uplink('NOOP')
    expect(ofKind(run(), 'ACKNOWLEDGEMENT').map(({ ACK_SEQUENCE }) => ACK_SEQUENCE)).toEqual([0, 3, 4])
    expect([latest.CDH_CORRUPT, simulation.faults]).toEqual([corrupt, []])
  })

  it('replaces one at the same place, and every one can be cleared', () => {
    const { simulation, run, latest, before } = broken(
      'STICK_DRIFT array=BACK stick=1 degrees=10',
      'STICK_DRIFT array=BACK stick=1 degrees=120',
      'STICK_DRIFT array=BACK stick=2 degrees=50',
      'CABLE_SWAP array=BACK stick=3 other=4',
      'STUCK_BIT sspa=B bit=31 value=1',
      'SSPA_FAIL sspa=A',
      'BUS_DEAD bus=A',
      'BUS_NOISE bus=B rate=1',
      'ATTITUDE_BIAS el=5',
      'UPLINK_DROP',
    )
    expect(simulation.faults).toHaveLength(9)
    for (const { name } of simulation.faults) simulation.apply({ kind: 'clear', name })
    const retries = latest.BUS_RETRIES
    run(2)
    expect(simulation.faults).toEqual([])
    expect(latest).toMatchObject({
      BUS_RETRIES: retries,
      SSPA_A_ECHO: before.PAC_WORD,
      DSN_RX_POWER: expect.closeTo(HEALTHY_DBM, 0),
    })
  })
})
