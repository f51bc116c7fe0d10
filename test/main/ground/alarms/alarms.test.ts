import { describe, expect, test } from 'vitest'
import { ALARM_NAMES } from '@shared/dictionary/alarms'
import { bench } from './bench'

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

test('every alarm that readings alone decide can be raised and acknowledged', () => {
  const { ground, feed, standing, acknowledge } = bench()
  feed(70, {
    DSN_MARGIN: 0.5,
    DSN_RX_POWER: -80,
    DSN_SATURATED: 'YES',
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
  expect(standing().map(({ name }) => name)).toEqual(ALARM_NAMES.filter((name) => name !== 'STORED_SPOILT'))
  feed(20)
  ALARM_NAMES.forEach(acknowledge)
  expect(ground.alarms.standing).toEqual([])
})

describe('an alarm clears only once telemetry shows its cause gone', () => {
  const NO_EPHEMERIS = { GNC_EPHEMERIS_VALID: 'NO' }
  const BLIND = 'G&C does not know where Earth is'
  const OFF = { SSPA_A_MODE: 'OFF', SSPA_B_MODE: 'OFF' }
  const IDLE = 'both SSPAs are off, so the bus is idle'
  const WEAK = { DSN_RX_POWER: -130 }
  const TORN = { TBL_FRONT_EEPROM_VALID: 'NO' }
  const OTHER = { TBL_BACK_EEPROM_CRC: 1 }
  test.each([
    ['LOW_MARGIN', { DSN_MARGIN: 2 }, { DSN_MARGIN: -1, DSN_TELEMETRY_LOCK: 'NO' }, null],
    ['LOW_MARGIN', { DSN_MARGIN: 2 }, { DSN_SIGNAL: 'NO' }, 'DSN_MARGIN is invalid'],
    ['SIGNAL_BELOW_PREDICTION', WEAK, { GNC_SLEWING: 'YES' }, 'the spacecraft is turning'],
    ['SIGNAL_BELOW_PREDICTION', WEAK, { DSN_SATURATED: 'YES' }, 'the receiver is saturated'],
    ['SIGNAL_BELOW_PREDICTION', WEAK, NO_EPHEMERIS, 'GND_POWER_RESIDUAL is invalid'],
    ['ECHO_MISMATCH', { SSPA_A_ECHO: 1 }, { SSPA_A_ANSWERING: 'NO' }, 'an SSPA that is on does not answer'],
    ['WRONG_ARRAY', { SSPA_B_MODE: 'FRONT' }, NO_EPHEMERIS, BLIND],
    ['EARTH_OUT_OF_PLANE', { GNC_EARTH_EL: 2 }, NO_EPHEMERIS, BLIND],
    ['EARTH_OUT_OF_SCAN', { GNC_EARTH_AZ: 60 }, { ...NO_EPHEMERIS, GNC_EARTH_AZ: 0 }, BLIND],
    ['SUN_OUT_OF_ZONE', { GNC_SUN_EL: 13 }, { GNC_SUN_EL: 13, GNC_SLEWING: 'YES' }, null],
    ['BUS_RETRIES', { BUS_RETRIES: 1 }, OFF, IDLE],
    ['BUS_FAILURES', { BUS_FAILURES: 1 }, OFF, IDLE],
    ['RAM_UPSET', { TBL_BACK_RAM_CRC: 1 }, { TBL_BACK_RAM_CRC: 1, TBL_STATE: 'LOADING' }, null],
    ['RAM_NOT_IN_EEPROM', OTHER, { ...OTHER, TBL_STATE: 'LOADING' }, null],
    ['EEPROM_TORN', TORN, { ...TORN, TBL_STATE: 'WRITING' }, null],
  ])('%s from %j outlasts %j', (name, cause, lapse, doubt) => {
    const { feed, find } = bench()
    feed(name === 'RAM_NOT_IN_EEPROM' ? 31 : 6, cause)
    expect(find(name)).toMatchObject({ clearedS: null, doubt: null })
    feed(12, lapse)
    expect(find(name)).toMatchObject({ clearedS: null, stale: false, doubt })
    feed(11)
    expect(find(name)).toMatchObject({ clearedS: expect.any(Number) })
    feed(1, lapse)
    if (name !== 'RAM_UPSET') expect(find(name)).toMatchObject({ count: 1, doubt: null })
  })

  test('a silence ends with housekeeping, not with a loss of lock or a lower rate', () => {
    const { feed, find } = bench()
    feed(15, {}, ['STATION'])
    expect(find('TELEMETRY_SILENT')).toBeUndefined()
    feed(1, {}, ['STATION'])
    expect(find('TELEMETRY_SILENT')).toMatchObject({ stale: false, doubt: null })
    feed(5, { DSN_TELEMETRY_LOCK: 'NO' }, ['STATION'])
    feed(5, { DSN_BIT_RATE: 10 }, ['STATION'])
    expect(find('TELEMETRY_SILENT')?.doubt).toMatch(/^housekeeping is stale/)
    feed(3)
    expect(find('TELEMETRY_SILENT')?.clearedS).toBe(30)
  })

  test('housekeeping from before a known reset clears nothing', () => {
    const { ground, feed, find } = bench()
    feed(1, { GNC_MOMENTUM_TOTAL: 6 })
    ground.evidence.noteReset(ground.timeS)
    feed(5)
    expect(find('MOMENTUM_HIGH')?.doubt).toMatch(/^GNC_MOMENTUM_TOTAL is from before the reset/)
  })
})

test.each([
  [{ SSPA_A_MODE: 'OFF', SSPA_A_ANSWERING: 'NO', DSN_RX_POWER: -100 }, []],
  [{ GNC_SUN_EL: 12.04 }, []],
  [{ GNC_SUN_EL: 13, GNC_MODE: 'ROTATE', GNC_SLEWING: 'YES' }, ['SUN_OUT_OF_ZONE']],
  [{ GNC_SUN_EL: 13, GNC_SLEWING: 'YES' }, []],
  [{ GNC_SUN_AXIS: 'MINUS_Y' }, ['SUN_OUT_OF_ZONE']],
  // The back array scans from 75° to 195°, and its last entries serve half a degree more.
  ...[74.5, -164.5].map((GNC_EARTH_AZ) => [{ GNC_EARTH_AZ, DSN_RX_POWER: -100 }, []]),
  ...[74.4, -164.4].map((GNC_EARTH_AZ) => [{ GNC_EARTH_AZ, DSN_RX_POWER: -100 }, ['EARTH_OUT_OF_SCAN']]),
  [{ GNC_TABLE: 'FRONT' }, ['WRONG_ARRAY', 'EARTH_OUT_OF_SCAN']],
  [{ SSPA_B_ECHO: 1, DSN_RX_POWER: -100 }, ['ECHO_MISMATCH']],
  [{ SSPA_B_ANSWERING: 'NO' }, ['SSPA_SILENT']],
  [{ TBL_BACK_EEPROM_VALID: 'NO' }, ['EEPROM_TORN']],
  [{ DSN_TELEMETRY_LOCK: 'NO' }, ['LOCK_LOST']],
] as [object, string[]][])('%j raises %j', (change, names) => {
  const { feed, standing } = bench()
  feed(9, { GNC_BACK_SCAN_FROM: 75, GNC_BACK_SCAN_TO: -165, ...change })
  expect(standing().map(({ name }) => name)).toEqual(names)
})

test('a hardline has no link alarms', () => {
  const { feed, standing } = bench('hardline')
  feed(9, { DSN_TELEMETRY_LOCK: 'NO', DSN_SEP: 2 })
  expect(standing()).toEqual([])
})

test('a count stands for ten seconds after it last rose, and after a reset any count is new', () => {
  const { feed, find } = bench()
  feed(12, { BUS_RETRIES: 5, SSPA_A_MODE: 'OFF' })
  expect(find('BUS_RETRIES')).toMatchObject({
    raisedS: 2,
    clearedS: 13,
    detail: 'BUS_RETRIES 5, BUS_ACTIVE A',
  })
  feed(1, { BUS_RETRIES: 2, CDH_RESETS: 1 })
  expect(find('BUS_RETRIES')).toMatchObject({ id: 1, raisedS: 2, clearedS: null, count: 2 })
})

test('a second acknowledgement changes nothing, nor does one of an alarm that does not stand', () => {
  const { feed, standing, acknowledge } = bench()
  feed(1, { GNC_MOMENTUM_TOTAL: 6 })
  acknowledge('MOMENTUM_HIGH')
  feed(1, { GNC_MOMENTUM_TOTAL: 6 })
  for (const name of ['MOMENTUM_HIGH', 'RESET', 'OF_A_LATER_RELEASE']) acknowledge(name)
  expect(standing()).toMatchObject([{ acknowledgedS: 2 }])
})

describe('a shelved alarm', () => {
  const shelved = (total: number) => {
    const parts = bench()
    parts.feed(1, { GNC_MOMENTUM_TOTAL: total })
    parts.shelve('MOMENTUM_HIGH', 600)
    return parts
  }

  test('comes off the shelf when it gets worse', () => {
    const { feed, standing } = shelved(6)
    feed(1, { GNC_MOMENTUM_TOTAL: 7.1 })
    expect(standing()).toMatchObject([{ level: 'serious', shelvedUntilS: null, acknowledgedS: null }])
  })

  test.each([
    [6, 6, 602],
    [7.1, 7.1, 602],
    [6, 7.1, null],
    [0, 6, 602],
  ])('at %d that closes and is raised anew at %d is shelved until %j', (first, second, shelvedUntilS) => {
    const { feed, standing, acknowledge } = shelved(first)
    acknowledge('MOMENTUM_HIGH')
    feed(3)
    feed(1, { GNC_MOMENTUM_TOTAL: second })
    expect(standing()).toMatchObject([{ shelvedUntilS, count: 1 }])
  })
})
