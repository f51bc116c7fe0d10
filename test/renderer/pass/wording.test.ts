import { expect, test } from 'vitest'
import { contactView } from '@main/ground/passes/pass-view'
import { eventsNote, gapVerdict, limitsNote } from '@renderer/pass/gap-wording'
import { dishText, silenceOf, uplinkLamp } from '@renderer/pass/wording'
import { lockLamp, type Source } from '@renderer/shell/lamps'
import type { Gap } from '@shared/api/passes'
import { PACKET_OF } from '@shared/dictionary/telemetry'
import { flyPass } from '../../support/tracks'

function statusOf(
  { ground: { schedule, telemetry, timeS } }: ReturnType<typeof flyPass>,
  isConnected = true,
) {
  if (!schedule) throw new Error('it has no tracks')
  const source: Source = {
    read: telemetry.read,
    isStale: (name) => !isConnected || telemetry.isStale(PACKET_OF[name]),
  }
  const view = contactView(schedule, timeS)
  const lamps = [lockLamp(source, silenceOf(view, timeS)), uplinkLamp(view, source, timeS)]
  return [dishText(source), ...lamps.map(({ level, text }) => `${level}: ${text}`)]
}

test('expected silence is no fault, and the bar counts down to the uplink', () => {
  const flight = flyPass('03:54:00')
  expect(statusOf(flight)).toEqual(['No dish', 'standby: No track', 'standby: Uplink in 8:00'])
  flight.until('03:56:00')
  expect(statusOf(flight)).toEqual(['DSS-34 one-way', 'normal: Lock', 'standby: Sweep ends in 6:00'])
  expect(statusOf(flyPass('04:50:00')).slice(0, 2)).toEqual(['DSS-34 no signal', 'standby: Occulted'])
})

test('the schedule alone never says that commands can go', () => {
  const flight = flyPass('04:15:00')
  expect(statusOf(flight)).toEqual(['DSS-34 two-way', 'normal: Lock', 'normal: Commands can go'])
  expect(statusOf(flight, false)).toEqual(['DSS-34 two-way?', 'off: Lock?', 'off: Uplink unknown'])
  flight.fault('STATION_DOWN dss=34')
  flight.run(3)
  expect(statusOf(flight)).toEqual(['No dish', 'critical: No lock', 'serious: Uplink is down'])
})

test('a time out of contact is not called quiet without its packets', () => {
  const onBoard = { fromS: 0, toS: 600 }
  const gap: Gap = {
    ...{ ...onBoard, onBoard, isOpen: false, wasExpected: true, packetCount: 10, missing: [onBoard] },
    ...{ eventTally: 'unproven', events: [], commands: [], excursions: [] },
  }
  expect([gapVerdict(gap).text, eventsNote(gap), limitsNote(gap)]).toEqual([
    'None of it is down',
    'None has come down. The recorder may hold some.',
    'Not known: no housekeeping from this time has come down.',
  ])
  const partly = { ...gap, missing: [{ fromS: 0, toS: 180 }] }
  expect(gapVerdict(partly).text).toBe('3 of 10 minutes missing')
  expect(limitsNote(partly)).toContain('The other 3 are not known')
  expect(gapVerdict({ ...gap, missing: [], eventTally: 'missing' }).level).toBe('caution')
})
