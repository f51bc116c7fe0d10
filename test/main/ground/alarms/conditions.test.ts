import { describe, expect, test } from 'vitest'
import { uploadTable } from '@main/ground/tables/upload'
import { ALARMS } from '@shared/dictionary/alarms'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { DAY_S, parseTime } from '@shared/time/utc'
import { openDesk } from '../../../support/api'
import { fly } from '../../../support/rehearsal'

type Flight = ReturnType<typeof fly>
const names = ({ ground }: Flight) => ground.alarms.standing.map(({ name }) => name).sort()
const editedTable = LAUNCH_TABLES.BACK.map((word, index) => (index === 0 ? (word ^ 1) >>> 0 : word))

test.each(['commissioning', 'mercury-orbit'])('a nominal day in %s raises none', (scenario) => {
  const flight = fly(scenario)
  flight.run(DAY_S)
  // They latch, so any that had been raised would still stand.
  expect(names(flight)).toEqual([])
})

describe('each cause raises its own alarms, and no other', () => {
  test.each([
    // The first null lies near 14° off, and the link has 10.5 dB of margin.
    ['commissioning', ['PAC_BYPASS_INDEX table=BACK index=60'], ['LOCK_LOST']],
    ['commissioning', ['PAC_BYPASS_INDEX table=BACK index=55'], ['LOW_MARGIN']],
    ['commissioning', ['FAULT STICK_DEAD array=BACK stick=3'], ['SIGNAL_BELOW_PREDICTION']],
    ['commissioning', ['FAULT STUCK_BIT sspa=A bit=28 value=1'], ['ECHO_MISMATCH']],
    ['commissioning', ['FAULT BUS_DEAD bus=A'], ['BUS_RETRIES']],
    ['commissioning', ['FAULT SSPA_FAIL sspa=B'], ['BUS_FAILURES', 'BUS_RETRIES', 'SSPA_SILENT']],
    ['commissioning', ['SSPA_SET sspa=A mode=OFF'], []],
    ['commissioning', ['SSPA_SET sspa=A mode=OFF', 'SSPA_SET sspa=A mode=FRONT'], ['WRONG_ARRAY']],
    ['commissioning', ['GNC_SET_SCAN array=BACK from=123 to=180'], ['EARTH_OUT_OF_SCAN']],
    ['commissioning', ['GNC_SKI state=DISABLED', 'GNC_ROTATE_Z rate=0.2'], ['SUN_OUT_OF_ZONE']],
    ['commissioning', ['GNC_ROTATE_Z rate=0.2'], []],
    ['commissioning', ['GNC_DOWNLINK sun_axis=PLUS_Y az=12'], []],
    ['commissioning', ['FAULT RAM_UPSET table=FRONT index=3 bit=0'], ['RAM_NOT_IN_EEPROM', 'RAM_UPSET']],
    ['commissioning', ['EEPROM_WRITE state=ENABLED'], ['EEPROM_WRITABLE']],
    ['commissioning', ['CDH_RESET'], ['RESET']],
    ['commissioning', ['XPDR_SELECT transponder=B'], []],
    ['commissioning', ['XPDR_SET_RATE bps=40'], []],
    ['ground-test', ['FAULT EPHEMERIS_LOST'], ['EPHEMERIS_LOST']],
    ['conjunction', [], ['CONJUNCTION']],
  ])('%s: %j', (scenario, steps, expected) => {
    const flight = fly(scenario)
    for (const step of steps) {
      if (step.startsWith('FAULT ')) flight.fault(step.slice(6))
      else flight.queue(step)
    }
    flight.run(100)
    expect(names(flight)).toEqual(expected)
  })
})

test('the roll at SPE 90 takes Earth out of the scan plane, and leaves the SSPAs facing away', () => {
  const flight = fly('handover', { link: 'hardline', startS: parseTime('2005-03-15T10:05') })
  flight.run(1800)
  expect(names(flight)).toEqual(expect.arrayContaining(['EARTH_OUT_OF_PLANE', 'WRONG_ARRAY']))
})

test('the receiver saturates in the first day', () => {
  expect(names(fly('commissioning', { startS: parseTime('2004-08-04T01:00') }))).toEqual([
    'RECEIVER_SATURATED',
  ])
})

test('a load is no upset, and RAM differs from EEPROM only until both are loaded', () => {
  const flight = fly()
  flight.finish(uploadTable(flight.ground, { array: 'BACK', memories: ['RAM'], words: editedTable }))
  flight.run(40)
  expect(flight.ground.alarms.standing).toMatchObject([{ name: 'RAM_NOT_IN_EEPROM', clearedS: null }])
  flight.finish(uploadTable(flight.ground, { array: 'BACK', memories: ['EEPROM'], words: editedTable }))
  flight.run(40)
  expect(flight.ground.alarms.standing).toMatchObject([
    { name: 'RAM_NOT_IN_EEPROM', clearedS: expect.any(Number) },
  ])
})

test('a processor that keeps resetting is silence without a loss of lock', () => {
  const flight = fly()
  for (let reset = 0; reset < 4; reset++) {
    flight.fault('RESET')
    flight.run(5)
  }
  expect(names(flight)).toEqual(['TELEMETRY_SILENT'])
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

test.each([
  ['an upload', 'instant'],
  ['an upload', 'real'],
  ['a reset', 'real'],
] as const)('both table alarms outlast an open load, and stand until %s on the %s link', (remedy, link) => {
  const flight = fly('commissioning', { link })
  const active = () =>
    flight.ground.alarms.standing
      .filter(({ name, clearedS }) => name.startsWith('RAM_') && clearedS === null)
      .map(({ name }) => name)
  flight.fault('RAM_UPSET table=BACK index=3 bit=0')
  flight.run(200)
  flight.send('TBL_BEGIN table=BACK memory=RAM crc=1')
  flight.run(20)
  expect(active()).toEqual(['RAM_UPSET', 'RAM_NOT_IN_EEPROM'])
  flight.send('TBL_ABORT')
  if (remedy === 'a reset') flight.fault('RESET')
  else
    flight.finish(uploadTable(flight.ground, { array: 'BACK', memories: ['RAM'], words: LAUNCH_TABLES.BACK }))
  flight.run(200)
  expect(active()).toEqual([])
})

test('neither table alarm advises a write to EEPROM', () => {
  expect(ALARMS.RAM_UPSET.firstAction + ALARMS.RAM_NOT_IN_EEPROM.firstAction).not.toContain('EEPROM')
})
