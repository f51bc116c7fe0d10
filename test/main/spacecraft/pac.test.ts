import { describe, expect, it } from 'vitest'
import { OUTCOMES } from '@shared/dictionary/outcomes'
import { referenceRows } from '../../support/files'
import { fly } from '../../support/rehearsal'

const BACK = referenceRows('table-back.csv').map(({ word }) => Number(word))
const inverted = (word) => (word ^ 0x8888) >>> 0
const echoes = (read) => [read('SSPA_A_ECHO'), read('SSPA_B_ECHO')]

describe('the PAC task', () => {
  it("starts on the paper's commissioning geometry, and writes every cycle", () => {
    const { read, run } = fly()
    expect(read('GNC_SPE')).toBeCloseTo(60, 1)
    expect(read('GNC_EARTH_AZ')).toBeCloseTo(120, 1)
    expect(['PAC_MODE', 'PAC_TABLE', 'PAC_INDEX', 'PAC_SCAN_ANGLE'].map(read)).toEqual([
      'GNC',
      'BACK',
      45,
      -15,
    ])
    // The reference EIRP, less the temperature and 28.73 million km, plus the station.
    expect(read('GND_PREDICTED_POWER')).toBeCloseTo(69.868 - 0.11 - 260.134 + 68.1, 1)
    expect(echoes(read)).toEqual([BACK[45], BACK[45]])
    const writes = read('PAC_WRITES')
    run(10)
    expect(read('PAC_WRITES')).toBe(writes + 10)
  })

  it('bypassed to index 52, writes once and loses about 4 dB', () => {
    const { read, run, send } = fly()
    const writes = read('PAC_WRITES')
    send('PAC_BYPASS_INDEX table=BACK index=52')
    run(10)
    expect(['PAC_MODE', 'PAC_INDEX', 'GNC_INDEX', 'PAC_WRITES'].map(read)).toEqual([
      'BYPASS_INDEX',
      52,
      45,
      writes + 1,
    ])
    expect(echoes(read)).toEqual([BACK[52], BACK[52]])
    expect(read('DSN_RX_POWER')).toBeCloseTo(-126.2, 0)
    send('PAC_GNC')
    expect([read('PAC_MODE'), read('PAC_WORD')]).toEqual(['GNC', BACK[45]])
  })

  it('bypassed to a word, has no table, index or angle', () => {
    const { read, send } = fly('ground-test')
    send('PAC_BYPASS_WORD word=0xFFFFFFFF')
    expect(['PAC_TABLE', 'PAC_INDEX', 'PAC_SCAN_ANGLE', 'GSE_STEER_ERROR'].map(read)).toEqual([
      null,
      null,
      null,
      null,
    ])
    expect(echoes(read)).toEqual([0xffffffff, 0xffffffff])
  })

  it.each([
    ['PAC_GNC', BACK[45]],
    ['PAC_BYPASS_INDEX table=BACK index=46', BACK[46]],
    [`PAC_BYPASS_WORD word=${BACK[44]}`, BACK[44]],
  ])('inverts four bits for transponder B after %s', (command, word) => {
    const { read, send } = fly()
    send('XPDR_SELECT transponder=B')
    send(command)
    expect([read('PAC_WORD'), ...echoes(read)]).toEqual(Array(3).fill(inverted(word)))
    expect(read('DSN_RX_POWER')).toBeGreaterThan(-122.7)
  })

  it('in bypass does not follow a change of transponder, which puts a null on Earth', () => {
    const { read, send } = fly('ground-test')
    send('PAC_BYPASS_INDEX table=BACK index=45')
    send('XPDR_SELECT transponder=B')
    expect(echoes(read)).toEqual([BACK[45], BACK[45]])
    expect(read('DSN_RX_POWER')).toBeLessThan(-122.2 - 20)
  })

  it('in bypass does not refill the register of an SSPA that was off', () => {
    const { read, send } = fly('ground-test')
    send('PAC_BYPASS_INDEX table=BACK index=45')
    send('SSPA_SET sspa=A mode=OFF')
    send('SSPA_SET sspa=A mode=BACK')
    expect(echoes(read)).toEqual([0, BACK[45]])
  })
})

describe('an inhibit', () => {
  it('stops exactly its number of writes, counting down, and ends by itself', () => {
    const { read, run, send, eventNames } = fly()
    const writes = read('PAC_WRITES')
    send('PAC_INHIBIT seconds=60')
    expect(read('PAC_INHIBIT_LEFT')).toBe(60)
    run(59)
    expect([read('PAC_INHIBIT_LEFT'), read('PAC_WRITES')]).toEqual([1, writes])
    run(1)
    expect([read('PAC_INHIBIT_LEFT'), read('PAC_WRITES')]).toEqual([0, writes + 1])
    expect(eventNames()).toContain('INHIBIT_ENDED')
  })

  it('is replaced by a new one, rejects a bypass, accepts G&C and is ended by 0', () => {
    const { read, send } = fly()
    send('PAC_BYPASS_INDEX table=BACK index=47')
    send('PAC_INHIBIT seconds=3600')
    send('PAC_INHIBIT seconds=100')
    expect(read('PAC_INHIBIT_LEFT')).toBe(100)
    expect(send('PAC_BYPASS_INDEX table=BACK index=44').reason).toBe(OUTCOMES.INHIBITED)
    expect(send('PAC_BYPASS_WORD word=0').reason).toBe(OUTCOMES.INHIBITED)
    send('PAC_GNC')
    expect([read('PAC_MODE'), ...echoes(read)]).toEqual(['GNC', BACK[47], BACK[47]])
    send('PAC_INHIBIT seconds=0')
    expect(echoes(read)).toEqual([BACK[45], BACK[45]])
  })
})

describe('an SSPA', () => {
  it('changes between powered modes only through OFF', () => {
    const { read, send } = fly()
    expect(send('SSPA_SET sspa=A mode=FRONT').reason).toBe(OUTCOMES.INTERLOCK)
    expect(send('SSPA_SET sspa=A mode=BACK').status).toBe('accepted')
    send('SSPA_SET sspa=A mode=OFF')
    send('SSPA_SET sspa=A mode=FRONT')
    expect(read('SSPA_A_MODE')).toBe('FRONT')
  })

  it('when off costs 6 dB and its echo, and troubles the bus not at all', () => {
    const { read, run, send } = fly()
    send('SSPA_SET sspa=B mode=OFF')
    run(5)
    expect(read('DSN_RX_POWER')).toBeCloseTo(-128.2, 0)
    expect(['SSPA_B_ECHO', 'BUS_RETRIES', 'BUS_FAILURES'].map(read)).toEqual([null, 0, 0])
  })

  it.each([
    ['A', 'FRONT', [1, 2, 3, 4]],
    ['A', 'BACK', [5, 6, 7, 8]],
    ['B', 'FRONT', [5, 6, 7, 8]],
    ['B', 'BACK', [1, 2, 3, 4]],
  ])('%s lights %s sticks %j', (sspa, array, sticks) => {
    const { read, send } = fly('ground-test')
    send('SSPA_SET sspa=A mode=OFF')
    send('SSPA_SET sspa=B mode=OFF')
    expect(read('DSN_RX_POWER')).toBeNull()
    send(`SSPA_SET sspa=${sspa} mode=${array}`)
    expect([1, 2, 3, 4, 5, 6, 7, 8].filter((stick) => read(`GSE_${array}_PHASE_${stick}`) !== null)).toEqual(
      sticks,
    )
  })

  it('lumped feeds the fanbeam, and two count as one', () => {
    const { read, send } = fly('ground-test')
    for (const sspa of 'AB') send(`SSPA_SET sspa=${sspa} mode=OFF`)
    for (const sspa of 'AB') {
      send(`SSPA_SET sspa=${sspa} mode=LUMPED`)
      // 54 dBm less a third of a decibel at 15°, where the array's 69.8 dBm gives −122.2.
      expect(read('DSN_RX_POWER')).toBeCloseTo(-122.2 - 69.8 + 53.67, 0)
    }
  })
})
