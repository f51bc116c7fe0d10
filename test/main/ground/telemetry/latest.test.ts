import { expect, test } from 'vitest'
import { fly } from '../../../support/rehearsal'

test('commissioning starts as the paper has it', () => {
  const { read } = fly()
  expect(read('GNC_EARTH_AZ')).toBeCloseTo(120, 1)
  expect([read('PAC_TABLE'), read('PAC_INDEX')]).toEqual(['BACK', 45])
  expect(Math.abs((read('GND_PREDICTED_POWER') ?? NaN) + 122.2)).toBeLessThan(0.1)
  expect(Math.abs(read('GND_POWER_RESIDUAL') ?? NaN)).toBeLessThan(0.25)
})

test("a value is stale three periods after its packet, and the station's readings go on", () => {
  const { ground, queue, run, read, eventNames } = fly()
  queue('PAC_BYPASS_INDEX table=BACK index=60')
  run(2)
  expect(read('PAC_INDEX')).toBe(45)
  run(1)
  expect([read('PAC_INDEX'), read('GND_PREDICTED_POWER'), read('DSN_TELEMETRY_LOCK')]).toEqual([
    null,
    null,
    'NO',
  ])
  expect(ground.telemetry.read('PAC_INDEX')).toBe(45)
  expect(eventNames()).toEqual(['LOCK_LOST'])
})

test('a lower rate does not make an old value fresh, and its own packets stay fresh for longer', () => {
  const { queue, run, read } = fly()
  queue('XPDR_SET_RATE bps=100')
  run(4)
  expect(read('XPDR_RATE')).toBeNull()
  run(60)
  for (let second = 0; second < 100; second++) {
    expect(read('XPDR_RATE')).toBe(100)
    run(1)
  }
})

test('light time alone makes nothing stale', () => {
  const { ground, read } = fly('mercury-orbit', { link: 'real' })
  expect(ground.timeS - ground.telemetry.packetTimeS('HOUSEKEEPING')).toBeGreaterThan(500)
  expect(read('PAC_MODE')).toBe('GNC')
})

test('damaged and foreign packets are counted, and change nothing', () => {
  const { ground } = fly()
  const good = ground.telemetry.reception('HOUSEKEEPING')?.packet as Uint8Array
  ground.beginCycle()
  ground.endCycle([good.map((byte, at) => (at === 20 ? byte ^ 1 : byte)), good.subarray(1), new Uint8Array()])
  expect(ground.discarded).toBe(3)
  expect(ground.telemetry.reception('HOUSEKEEPING')?.packet).toBe(good)
})
