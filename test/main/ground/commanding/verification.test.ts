import { describe, expect, test } from 'vitest'
import { uploadTable } from '@main/ground/tables/upload'
import { parseCommand } from '@shared/dictionary/command-text'
import { encodeCommand } from '@shared/packets/command-packet'
import { seal } from '@shared/packets/ccsds'
import { outcomeOf } from '@shared/records/command'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { bytesToHex } from '@shared/text/numbers'
import { fly } from '../../../support/rehearsal'

test('over the real link a command arrives and is answered when the ground said it would be', () => {
  const { queue, run, ground, read } = fly('commissioning', { link: 'real' })
  const record = queue('PAC_BYPASS_INDEX table=BACK index=47')
  expect(record.status).toBe('queued')
  run(1)
  const { arrivalS = NaN, earliestAnswerS = NaN } = record.flight ?? {}
  expect(Math.abs(arrivalS - record.queuedS - (read('DSN_LIGHT_TIME') ?? NaN))).toBeLessThan(1.5)
  run(earliestAnswerS - ground.timeS - 1)
  expect(record).toMatchObject({ status: 'inFlight', effect: null })
  run(1)
  expect(record).toMatchObject({
    status: 'accepted',
    onBoardS: arrivalS,
    answeredS: earliestAnswerS,
    effect: 'seen',
  })
})

test.each(['instant', 'real'] as const)(
  'every command that has an effect shows it, over the %s link',
  (link) => {
    const { send, run, ground, finish } = fly('commissioning', { link })
    const commands = [
      'PAC_BYPASS_INDEX table=BACK index=44',
      'PAC_GNC',
      'XPDR_SELECT transponder=B',
      `PAC_BYPASS_WORD word=${LAUNCH_TABLES.BACK[46]}`,
      'PAC_GNC',
      'PAC_INHIBIT seconds=900',
      'PAC_INHIBIT seconds=0',
      'XPDR_SET_RATE bps=500',
      'SSPA_SET sspa=A mode=OFF',
      'SSPA_SET sspa=A mode=BACK',
      'BUS_SELECT bus=B',
      'GNC_DOWNLINK sun_axis=PLUS_Y az=1',
      'GNC_MOMENTUM x=0 y=0 z=0',
      'GNC_ROTATE_Z rate=0.001',
      'GNC_HOLD',
      'GNC_SKI state=DISABLED',
      'GNC_SET_SCAN array=BACK from=80.123 to=-180',
      'GNC_SET_FOV array=FRONT from=-100 to=10',
      'EEPROM_WRITE state=ENABLED',
      'EEPROM_WRITE state=DISABLED',
      'TBL_BEGIN table=BACK memory=RAM crc=0xFFFFFFFF',
      'TBL_ABORT',
      'TBL_DUMP table=BACK memory=RAM',
      'CDH_CLEAR_TAGS',
      'CDH_RESET',
    ]
    const outcomes = commands.map((text) => {
      const record = send(text)
      run(text.startsWith('TBL_DUMP') ? 300 : 25)
      return `${text}: ${outcomeOf(record)}`
    })
    expect(outcomes).toEqual(commands.map((text) => `${text}: effect seen`))
    const words = LAUNCH_TABLES.FRONT.map((word, at) => (at === 0 ? 1 : word))
    finish(uploadTable(ground, { array: 'FRONT', memories: ['RAM', 'EEPROM'], words }))
    run(300)
    const { records } = ground.commanding
    expect(records.filter(({ command }) => command.name === 'TBL_COMMIT').map(outcomeOf)).toEqual([
      'effect seen',
      'effect seen',
    ])
    expect(records.filter(({ effect }) => effect === 'missing' || effect === 'awaited')).toEqual([])
  },
)

describe('when a stage fails, no later one shows success', () => {
  test('rejected, with the reason', () => {
    const { send, run } = fly()
    const record = send('SSPA_SET sspa=A mode=FRONT')
    run(5)
    expect(record).toMatchObject({
      status: 'rejected',
      reason: expect.stringContaining('interlock'),
      effect: null,
    })
  })

  test('lost on the way, though telemetry happens to match', () => {
    const { send, fault, ground } = fly()
    fault('UPLINK_DROP')
    const record = send('PAC_GNC')
    expect(record).toMatchObject({ status: 'unconfirmed', effect: null })
    expect(ground.timeS - record.queuedS).toBe(31)
  })

  test('accepted, but the echo differs', () => {
    const { send, fault, run } = fly('ground-test')
    fault('STUCK_BIT sspa=B bit=0 value=1')
    const record = send('PAC_BYPASS_WORD word=0x12345670')
    run(3)
    expect(record).toMatchObject({
      status: 'accepted',
      effect: 'missing',
      reason: 'SSPA_B_ECHO is 0x12345671, not 0x12345670',
    })
  })
})

test('a late answer settles a command that dropped the link, without claiming an effect that nobody saw', () => {
  const { send } = fly()
  const blind = send('PAC_BYPASS_INDEX table=BACK index=60')
  expect(blind.status).toBe('unconfirmed')
  expect(send('PAC_GNC').effect).toBe('seen')
  expect(blind).toMatchObject({ status: 'accepted', reason: null, effect: 'overtaken' })
})

test('a reset commanded blind is seen when the link returns', () => {
  const { send, queue, run } = fly()
  send('PAC_BYPASS_INDEX table=BACK index=60')
  const reset = queue('CDH_RESET')
  run(20)
  expect(reset.effect).toBe('seen')
})

test('only a command that has not been radiated can be cancelled', () => {
  const { queue, run, ground, read } = fly('commissioning', { link: 'real' })
  const [first, second] = [
    queue(`TBL_DATA first=0 count=1 words=00000000`),
    queue('PAC_INHIBIT seconds=3000'),
  ]
  run(1)
  for (const { id } of [first, second]) ground.apply({ kind: 'cancel', id })
  run(250)
  expect([first.status, second.status, second.flight]).toEqual(['rejected', 'cancelled', null])
  expect(read('PAC_INHIBIT_LEFT')).toBe(0)
})

describe("another system's packets", () => {
  test('each settle by their own answer, though all have one count', () => {
    const { ground, run } = fly('commissioning', { link: 'real' })
    for (const text of ['SSPA_SET sspa=A mode=BACK', 'SSPA_SET sspa=A mode=FRONT']) {
      const command = parseCommand(text)
      ground.apply({
        kind: 'command',
        command,
        origin: 'external',
        hex: bytesToHex(encodeCommand(command, 0)),
      })
      run(10)
    }
    run(200)
    expect(ground.commanding.records.map(({ status }) => status)).toEqual(['accepted', 'rejected'])
  })

  test('go up even if they are no command', () => {
    const { ground, run, read } = fly()
    const packet = seal(Uint8Array.of(0, 0, 0, 0, 0, 0, 0xee, 0, 0), 'command', 101, 0)
    ground.apply({ kind: 'packet', hex: bytesToHex(packet) })
    run(1)
    expect([read('CDH_REJECTED'), read('CDH_CORRUPT')]).toEqual([1, 0])
  })
})

test('the records in memory are bounded, and keep whatever is unfinished', () => {
  const { ground, send, queue, run } = fly()
  const stored = send(`CDH_TIME_TAG time=2004-10-25 command=01`)
  for (let count = 0; count < 300; count++) send('NOOP')
  queue('NOOP')
  run(1)
  expect(ground.commanding.records).toHaveLength(201)
  expect(ground.commanding.records[0]).toBe(stored)
})
