import { expect, test } from 'vitest'
import { isQuietBy } from '@main/ground/alarms/judge'
import { LatestTelemetry } from '@main/ground/telemetry/latest'
import { Remembered } from '@main/ground/telemetry/remembered'
import type { AlarmContext } from '@shared/dictionary/alarm-checks'
import { PACKET_OF, PARAMETER_NAMES, type ParameterName } from '@shared/dictionary/telemetry'
import { packetSizeBytes, PARAMETER_SLOTS } from '@shared/packets/telemetry-packet'

const RESULT = {}

function watching(name: ParameterName) {
  const clock = { timeS: 0, link: 'instant' as const }
  const telemetry = new LatestTelemetry({}, clock)
  /** All ones, but for a zero at that byte. */
  function receive(zeroAt = -1) {
    const packet = new Uint8Array(packetSizeBytes(PACKET_OF[name])).fill(1)
    if (zeroAt >= 0) packet[zeroAt] = 0
    clock.timeS++
    telemetry.receive(PACKET_OF[name], packet)
  }
  return { telemetry, receive, remembered: new Remembered(telemetry) }
}

test('a result is dropped by just those bytes that change a value it read, whatever the parameter', () => {
  for (const name of PARAMETER_NAMES) {
    for (let at = 0; at < packetSizeBytes(PACKET_OF[name]); at++) {
      const { telemetry, receive, remembered } = watching(name)
      receive()
      const value = remembered.read(name)
      remembered.keep(RESULT)
      receive(at)
      if ((remembered.recall() === RESULT) !== (telemetry.read(name) === value))
        expect.fail(`${name}, byte ${at}`)
    }
  }
})

test('the first packet is a change, and so is one that becomes the packet before', () => {
  const { telemetry, receive, remembered } = watching('CDH_RESETS')
  remembered.before('CDH_RESETS')
  remembered.keep(RESULT)
  expect(remembered.recall()).toBe(RESULT)
  receive()
  expect(remembered.recall()).toBeNull()

  remembered.keep(RESULT)
  receive(PARAMETER_SLOTS.CDH_RESETS.offset)
  expect(remembered.recall()).toBe(RESULT)
  receive()
  expect(telemetry.readPrevious('CDH_RESETS')).not.toBe(telemetry.read('CDH_RESETS'))
  expect(remembered.recall()).toBeNull()
})

test('an alarm that looks at anything but telemetry is never taken for quiet', () => {
  const { remembered } = watching('CDH_RESETS')
  const now = { overdueS: 0 } as AlarmContext
  expect(isQuietBy(({ read }) => (read('CDH_RESETS') ? 'serious' : null), remembered, now)).toBe(true)
  expect(isQuietBy(({ overdueS }) => (overdueS ? 'serious' : null), remembered, now)).toBe(false)
})
