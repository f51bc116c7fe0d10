import { expect, test } from 'vitest'
import { lampsFor } from '@renderer/shell/lamps'
import { PACKET_OF } from '@shared/dictionary/telemetry'
import { fly } from '../../support/rehearsal'

function lamps({ ground: { telemetry } }: ReturnType<typeof fly>) {
  const shown = lampsFor({ read: telemetry.read, isStale: (name) => telemetry.isStale(PACKET_OF[name]) })
  return shown.map(({ level, text }) => `${level}: ${text}`)
}

test('when the link is lost no lamp vanishes or stays green, and EEPROM write-enable stays on view', () => {
  const flight = fly()
  flight.send('EEPROM_WRITE state=ENABLED')
  expect(lamps(flight)).toEqual([
    'normal: Lock',
    'normal: G&C steering',
    'normal: XPDR A',
    'serious: EEPROM writable',
  ])
  flight.queue('PAC_BYPASS_INDEX table=BACK index=60')
  flight.run(5)
  expect(lamps(flight)).toEqual([
    'serious: Carrier only',
    'off: G&C steering?',
    'off: XPDR A?',
    'off: EEPROM writable?',
  ])
})

test('the inhibit counts down in its lamp', () => {
  const flight = fly()
  flight.send('PAC_INHIBIT seconds=90')
  flight.run(20)
  expect(lamps(flight)[1]).toBe('caution: Inhibit 1:10')
})

test.each([
  ['serious: No ephemeris', ['EPHEMERIS_LOST']],
  ['serious: SSPAs silent', ['BUS_DEAD bus=A', 'BUS_DEAD bus=B']],
  ['normal: G&C steering', ['BUS_DEAD bus=A']],
])("in G&C's mode the steering lamp is %s after %s", (shown, faults) => {
  const flight = fly('ground-test')
  for (const fault of faults) flight.fault(fault)
  flight.run(5)
  expect(lamps(flight)[1]).toBe(shown)
})
