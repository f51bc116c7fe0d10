import { expect, test } from 'vitest'
import { Ground, newGround } from '@main/ground/ground'
import { NO_JOURNAL } from '@main/ground/journal'
import { ALARM_NAMES } from '@shared/dictionary/alarms'
import { PACKETS, type PacketValues } from '@shared/dictionary/telemetry'
import { decodeTelemetry, encodeTelemetry } from '@shared/packets/telemetry-packet'
import { openDesk } from '../../../support/api'
import { fly } from '../../../support/rehearsal'

/** A ground that is fed nominal packets with some values changed. */
function bench() {
  const nominal = fly().ground.telemetry
  const ground = new Ground(newGround(0, 'instant'), NO_JOURNAL)
  function feed(
    seconds: number,
    change: Record<string, unknown> = {},
    kinds = ['STATION', 'HOUSEKEEPING'] as const,
  ) {
    for (let cycle = 0; cycle < seconds; cycle++) {
      ground.beginCycle()
      const packets = kinds.map((kind) => {
        const values = { ...decodeTelemetry(kind, nominal.reception(kind)?.packet as Uint8Array), ...change }
        return encodeTelemetry(kind, {}, ground.timeS, values as PacketValues<keyof typeof PACKETS>)
      })
      ground.endCycle(packets)
    }
  }
  feed(1)
  const acknowledge = (name: string) => ground.apply({ kind: 'alarm', action: 'acknowledge', name } as never)
  return { ground, feed, acknowledge, standing: () => ground.alarms.standing }
}

test('a condition shorter than its persistence raises nothing', () => {
  const { feed, standing } = bench()
  for (let dip = 0; dip < 5; dip++) {
    feed(3, { DSN_MARGIN: 2 })
    feed(1)
  }
  expect(standing()).toEqual([])
  feed(4, { DSN_MARGIN: 2 })
  expect(standing()).toMatchObject([
    { name: 'LOW_MARGIN', level: 'caution', detail: expect.stringContaining('2.0 dB') },
  ])
})

test('it latches until it has both cleared and been acknowledged, in either order', () => {
  const { feed, standing, acknowledge } = bench()
  feed(5, { GNC_MOMENTUM_TOTAL: 5.6 })
  feed(100)
  expect(standing()).toMatchObject([{ name: 'MOMENTUM_HIGH', raisedS: 2, clearedS: 9, acknowledgedS: null }])
  acknowledge('MOMENTUM_HIGH')
  expect(standing()).toEqual([])

  feed(5, { GNC_MOMENTUM_TOTAL: 5.6 })
  acknowledge('MOMENTUM_HIGH')
  feed(5, { GNC_MOMENTUM_TOTAL: 5.6 })
  expect(standing()).toMatchObject([{ id: 2, clearedS: null, acknowledgedS: 111 }])
  feed(3)
  expect(standing()).toEqual([])
})

test('one that worsens must be acknowledged again, and one that returns is counted', () => {
  const { feed, standing, acknowledge } = bench()
  feed(5, { DSN_MARGIN: 2 })
  acknowledge('LOW_MARGIN')
  feed(1, { DSN_MARGIN: 0.5 })
  expect(standing()).toMatchObject([{ level: 'serious', acknowledgedS: null, count: 1 }])
  feed(10)
  feed(5, { DSN_MARGIN: 2 })
  expect(standing()).toMatchObject([{ level: 'serious', clearedS: null, count: 2 }])
})

test('stale telemetry clears nothing, and the alarm says that it is stale', () => {
  const { feed, standing } = bench()
  feed(1, { GNC_MOMENTUM_TOTAL: 6 })
  feed(6, { DSN_TELEMETRY_LOCK: 'NO' }, ['STATION'] as never)
  expect(standing()).toMatchObject([{ name: 'MOMENTUM_HIGH', clearedS: null, stale: true }])
})

test('a shelved alarm comes back when its time is up', () => {
  const { ground, feed, standing } = bench()
  feed(1, { GNC_MOMENTUM_TOTAL: 6 })
  ground.apply({ kind: 'alarm', action: 'shelve', name: 'MOMENTUM_HIGH', durationS: 60 })
  feed(59, { GNC_MOMENTUM_TOTAL: 6 })
  expect(standing()).toMatchObject([{ shelvedUntilS: 62 }])
  feed(1, { GNC_MOMENTUM_TOTAL: 6 })
  expect(standing()).toMatchObject([{ shelvedUntilS: null, acknowledgedS: null }])
})

test('every kind of alarm can be raised and acknowledged', () => {
  const { ground, feed, standing, acknowledge } = bench()
  feed(70, {
    DSN_MARGIN: 0.5,
    DSN_RX_POWER: -80,
    DSN_SEP: 2,
    SSPA_A_ECHO: 1,
    SSPA_B_ANSWERING: 'NO',
    SSPA_A_MODE: 'FRONT',
    GNC_EARTH_EL: 2,
    GNC_EARTH_AZ: 60,
    GNC_SUN_EL: 13,
    GNC_MOMENTUM_TOTAL: 6,
    BUS_RETRIES: 1,
    BUS_FAILURES: 1,
    TBL_BACK_RAM_CRC: 1,
    TBL_BACK_EEPROM_VALID: 'NO',
    TBL_EEPROM_WRITABLE: 'YES',
  })
  feed(10, { DSN_RX_POWER: -130, CDH_RESETS: 1 })
  feed(10, { DSN_TELEMETRY_LOCK: 'NO', GNC_EPHEMERIS_VALID: 'NO' })
  feed(1)
  feed(20, {}, [] as never)
  expect(standing().map(({ name }) => name)).toEqual(ALARM_NAMES)
  feed(20)
  ALARM_NAMES.forEach(acknowledge)
  expect(ground.alarms.standing).toEqual([])
})

test('alarms are archived with their acknowledgement', async () => {
  const { desk, call, run } = openDesk()
  desk.rehearsal.instruct({ kind: 'fault', fault: { name: 'RESET', args: {} } })
  run(30)
  await call('alarms.acknowledge', { names: ['RESET'] })
  const { archive, line } = desk.history
  const { startS } = desk.rehearsal.scenario
  expect(archive.records('alarm', line)).toMatchObject([
    { name: 'RESET', raisedS: startS + 11, acknowledgedS: startS + 30 },
  ])
})
