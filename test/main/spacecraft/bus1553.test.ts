import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { respond } from '@main/spacecraft/bus1553/terminal'
import { newSspa } from '@main/spacecraft/rf/sspa'
import { decodeTransfer } from '@renderer/bus/bus-transfer'
import {
  bitsOf,
  hasGoodParity,
  packCommandWord,
  parityBit,
  toBusWord,
  toDataWords,
  unpackCommandWord,
} from '@shared/packets/bus1553'
import { fly } from '../../support/rehearsal'

const command = (bits) => toBusWord(bits, 'command')
const WRITE = [command(0x2822), ...toDataWords(0x89abcdef)]

function monitored() {
  const flight = fly()
  flight.rehearsal.instruct({ kind: 'busMonitor', on: true })
  const lastSecond = () =>
    flight.ground.busLog.map(decodeTransfer).filter(({ timeS }) => timeS === flight.ground.timeS)
  return { ...flight, lastSecond }
}

describe('1553 words', () => {
  it.each([
    [0x2822, 1],
    [0x89ab, 1],
    [0xcdef, 1],
    [0x2800, 1],
    [0x2c22, 0],
    [0x2820, 0],
    [0x2c02, 1],
    [0xf822, 0],
    [0x2c00, 0],
    [0x2808, 0],
  ])('%d has parity %d', (bits, parity) => {
    expect(parityBit(bits)).toBe(parity)
  })

  it('pack and unpack, with 32 words written as 0', () => {
    expect(packCommandWord({ terminal: 5, transmit: true, subaddress: 1, wordCount: 2 })).toBe(0x2c22)
    expect(unpackCommandWord(0x2820)).toEqual({ terminal: 5, transmit: false, subaddress: 1, wordCount: 32 })
    fc.assert(fc.property(fc.nat(0xffff), (bits) => packCommandWord(unpackCommandWord(bits)) === bits))
  })

  it('fail parity when any one bit flips', () => {
    const isCaught = (word, bit) => hasGoodParity(word) && !hasGoodParity(word ^ (1 << bit))
    fc.assert(fc.property(fc.nat(0xffff), fc.nat(16), (bits, bit) => isCaught(toBusWord(bits, 'data'), bit)))
  })
})

describe('a terminal', () => {
  it('takes a write, and gives it back high half first', () => {
    const sspa = newSspa('BACK')
    expect(respond(sspa, 5, WRITE).map(bitsOf)).toEqual([0x2800])
    expect(respond(sspa, 5, [command(0x2c22)]).map(bitsOf)).toEqual([0x2800, 0x89ab, 0xcdef])
  })

  it.each([
    ['a damaged command word', [WRITE[0] ^ 4, WRITE[1], WRITE[2]]],
    ['a damaged data word', [WRITE[0], WRITE[1], WRITE[2] ^ 4]],
    ['a data word with the wrong sync', [WRITE[0], WRITE[1], command(0xcdef)]],
    ['too few words', WRITE.slice(0, 2)],
    ['too many words', [...WRITE, WRITE[2]]],
    ['another address', [command(0x3022), WRITE[1], WRITE[2]]],
  ])('is silent and unchanged after %s', (_, message) => {
    const sspa = newSspa('BACK')
    expect([respond(sspa, 5, message), sspa.written]).toEqual([[], 0])
  })

  it('answers a subaddress that it lacks with message error, and nothing when off', () => {
    expect(respond(newSspa('BACK'), 5, [command(0x2c42)]).map(bitsOf)).toEqual([0x2c00])
    expect(respond(newSspa('OFF'), 5, WRITE)).toEqual([])
  })
})

describe('the bus in flight', () => {
  it('is monitored only while the monitor is on, with or without lock', () => {
    const { send, queue, run, lastSecond, rehearsal, read } = monitored()
    queue('PAC_BYPASS_WORD word=0x89ABCDEF')
    run(1)
    expect(read('DSN_TELEMETRY_LOCK')).toBe('NO')
    expect(lastSecond().map(({ words }) => words.map(({ bits }) => bits))).toEqual([
      [0x2822, 0x89ab, 0xcdef, 0x2800],
      [0x3022, 0x89ab, 0xcdef, 0x3000],
      [0x2c22, 0x2800, 0x89ab, 0xcdef],
      [0x3422, 0x3000, 0x89ab, 0xcdef],
    ])
    expect(lastSecond()[0]).toMatchObject({
      sspa: 'A',
      isRead: false,
      phaseWord: 0x89abcdef,
      responseTimeUs: 6,
      lengthUs: 84,
    })
    expect(lastSecond()[2].words.map(({ role }) => role)).toEqual(['command', 'status', 'data', 'data'])
    rehearsal.instruct({ kind: 'busMonitor', on: false })
    send('PAC_GNC')
    expect(lastSecond()).toEqual([])
  })

  it('retries each transfer once on the other bus, until that is selected', () => {
    const { fault, run, send, read, lastSecond } = monitored()
    fault('BUS_DEAD bus=A')
    run(3)
    expect([read('BUS_RETRIES'), read('BUS_FAILURES'), read('SSPA_A_ECHO')]).toEqual([
      12,
      0,
      read('PAC_WORD'),
    ])
    expect(lastSecond().slice(0, 2)).toMatchObject([
      { bus: 'A', isRetry: false, result: 'NO_RESPONSE', responseTimeUs: null, lengthUs: 72 },
      { bus: 'B', isRetry: true, result: 'OK' },
    ])
    send('BUS_SELECT bus=B')
    run(3)
    expect([read('BUS_ACTIVE'), read('BUS_RETRIES')]).toEqual(['B', 12])
  })

  it('with both buses dead, loses the echoes and freezes the beam', () => {
    const { fault, run, send, read, eventNames } = fly()
    fault('BUS_DEAD bus=A')
    fault('BUS_DEAD bus=B')
    run(1)
    expect([read('BUS_FAILURES'), read('SSPA_A_ECHO'), read('SSPA_B_ECHO')]).toEqual([4, null, null])
    send('PAC_BYPASS_INDEX table=BACK index=90')
    expect(read('DSN_RX_POWER')).toBeCloseTo(-122.2, 0)
    expect(eventNames().filter((name) => name === 'SSPA_SILENT')).toHaveLength(2)
  })

  it('under noise retries as often as four words are likely to hold a bad one, and never takes one', () => {
    const { fault, run, read } = fly()
    const word = read('PAC_WORD')
    fault('BUS_NOISE bus=A rate=0.1')
    for (let cycle = 0; cycle < 500; cycle++) {
      run(1)
      expect([read('SSPA_A_ECHO'), read('SSPA_B_ECHO')]).toEqual([word, word])
    }
    expect(read('BUS_RETRIES') / 2000).toBeCloseTo(1 - 0.9 ** 4, 1)
    expect(read('BUS_FAILURES')).toBe(0)
  })
})
