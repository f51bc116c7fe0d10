import { describe, expect, it } from 'vitest'
import { parseCommand } from '@shared/dictionary/command-text'
import { MAX_TIME_TAGS } from '@shared/dictionary/commands'
import { unpackAnswer } from '@shared/dictionary/outcomes'
import { seal } from '@shared/packets/ccsds'
import { timeTagged } from '@shared/packets/command-packet'
import { eventsIn, ofKind, onBoard } from './on-board'

const at = (timeS, text) => timeTagged(timeS, parseCommand(text))

describe('a command', () => {
  it('is answered with its count, and housekeeping repeats the answer', () => {
    const { send, latest } = onBoard()
    send('NOOP')
    expect(send('SSPA_SET sspa=A mode=FRONT')).toEqual({ outcome: 'INTERLOCK', events: ['COMMAND_REJECTED'] })
    expect(latest).toMatchObject({ ACK_SEQUENCE: 1, CDH_ACCEPTED: 1, CDH_REJECTED: 1 })
    expect([latest.CDH_ANSWER_1, latest.CDH_ANSWER_2, latest.CDH_ANSWER_3].map(unpackAnswer)).toEqual([
      { sequenceCount: 1, opcode: 0x22, outcome: 'INTERLOCK' },
      { sequenceCount: 0, opcode: 0x01, outcome: 'ACCEPTED' },
      null,
    ])
  })

  it.each([
    ['a bad CRC', Uint8Array.of(0x10, 0x65, 0xc0, 0, 0, 2, 1, 0, 0)],
    ['another APID', seal(Uint8Array.of(0, 0, 0, 0, 0, 0, 1, 0, 0), 'command', 7, 0)],
    ['no bytes', new Uint8Array()],
  ])('with %s is counted, not run and not answered', (_, packet) => {
    const { simulation, send, latest } = onBoard()
    simulation.uplink(packet)
    expect(send()).toEqual({ outcome: undefined, events: ['PACKET_CORRUPT'] })
    expect(latest).toMatchObject({ CDH_ACCEPTED: 0, CDH_REJECTED: 1, CDH_CORRUPT: 1 })
  })
})

describe('a reset', () => {
  it('answers first, is silent for 10 s, and loses what comes meanwhile', () => {
    const { send, run, uplink, latest } = onBoard()
    expect(send('CDH_RESET').outcome).toBe('ACCEPTED')
    uplink('BUS_SELECT bus=B')
    expect(run(10).map(({ kind }) => kind)).toEqual(Array(10).fill('STATION'))
    expect(latest.DSN_TELEMETRY_LOCK).toBe('YES')
    expect(eventsIn(run())).toEqual(['BOOTED'])
    expect(latest).toMatchObject({ BUS_ACTIVE: 'A', CDH_RESETS: 1, PAC_WRITES: 1 })
  })

  it('clears the software, and leaves the hardware and the attitude', () => {
    const { send, run, fault, latest, simulation } = onBoard('ground-test')
    fault('RAM_UPSET table=BACK index=0 bit=0')
    fault('BUS_DEAD bus=A')
    send(
      'XPDR_SELECT transponder=B',
      'SSPA_SET sspa=A mode=OFF',
      'GNC_HOLD',
      'PAC_BYPASS_WORD word=1',
      'PAC_INHIBIT seconds=900',
    )
    send(
      'EEPROM_WRITE state=ENABLED',
      'TBL_BEGIN table=BACK memory=RAM crc=0',
      at(simulation.timeS + 500, 'NOOP'),
      'BUS_SELECT bus=B',
    )
    expect(latest).toMatchObject({ CDH_ACCEPTED: 9, CDH_TAGS: 1, BUS_RETRIES: 2 })
    send('CDH_RESET')
    run(11)
    expect(latest).toMatchObject({
      PAC_MODE: 'GNC',
      PAC_INHIBIT_LEFT: 0,
      CDH_TAGS: 0,
      CDH_ACCEPTED: 0,
      BUS_RETRIES: 0,
    })
    expect(latest).toMatchObject({
      TBL_STATE: 'IDLE',
      TBL_EEPROM_WRITABLE: 'NO',
      TBL_BACK_RAM_CRC: 0x1070e29e,
    })
    expect(latest).toMatchObject({ XPDR_ACTIVE: 'B', SSPA_A_MODE: 'OFF', GNC_MODE: 'HOLD', BUS_ACTIVE: 'B' })
  })

  it('waits for its answer to leave at the lowest rate', () => {
    const { send, run, uplink } = onBoard()
    send('XPDR_SET_RATE bps=10')
    run(30)
    uplink('CDH_RESET')
    const received = run(60)
    expect(ofKind(received, 'ACKNOWLEDGEMENT')).toMatchObject([{ ACK_OPCODE: 0x02, ACK_OUTCOME: 'ACCEPTED' }])
    expect(eventsIn(received)).toEqual(['BOOTED'])
  })
})

describe('time-tagged commands', () => {
  it('run in their own second, in time order and then in the order stored', () => {
    const { send, run, latest, simulation } = onBoard()
    const dueS = simulation.timeS + 20
    send(
      at(dueS + 1, 'SSPA_SET sspa=A mode=LUMPED'),
      at(dueS, 'SSPA_SET sspa=A mode=OFF'),
      at(dueS, 'SSPA_SET sspa=A mode=FRONT'),
    )
    expect(latest).toMatchObject({ CDH_TAGS: 3, TAG_POSITION: 3, TAG_NUMBER: 1 })
    expect(
      ofKind(run(30), 'EVENT').map(({ timeS, EVT_NAME, EVT_A }) => [timeS - dueS, EVT_NAME, EVT_A]),
    ).toEqual([
      [0, 'TAG_RAN', 2],
      [0, 'TAG_RAN', 3],
      [1, 'TAG_REJECTED', 1],
    ])
    expect(latest).toMatchObject({ CDH_TAGS: 0, SSPA_A_MODE: 'FRONT' })
  })

  it('are rejected in the past, with a bad command, or when the store is full; and can be removed', () => {
    const { send, latest, simulation } = onBoard()
    const later = at(simulation.timeS + 100, 'NOOP')
    expect(send(at(simulation.timeS, 'NOOP')).outcome).toBe('TAG_IN_PAST')
    expect(send({ ...later, args: { ...later.args, command: 'FF' } }).outcome).toBe('TAG_BAD_COMMAND')
    expect(send(...Array(MAX_TIME_TAGS + 1).fill(later)).outcome).toBe('TAG_STORE_FULL')
    expect([send('CDH_CANCEL_TAG tag=7').outcome, send('CDH_CANCEL_TAG tag=7').outcome]).toEqual([
      'ACCEPTED',
      'TAG_NOT_FOUND',
    ])
    expect(latest.CDH_TAGS).toBe(MAX_TIME_TAGS - 1)
    send('CDH_CLEAR_TAGS')
    expect(latest.CDH_TAGS).toBe(0)
  })
})
