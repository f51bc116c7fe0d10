import { expect, test } from 'vitest'
import { alarmLamp, type Watch } from '@renderer/alarms/summary'

const QUIET: Watch = { levels: [], shelvedCount: 0, switchedOffCount: 0, isStale: false }

test.each<[Partial<Watch>, string, string]>([
  [{}, 'normal', 'No alarms'],
  [{ isStale: true }, 'off', 'No alarms'],
  [{ switchedOffCount: 1 }, 'off', 'No alarms'],
  [{ shelvedCount: 2 }, 'off', '2 shelved'],
  [{ levels: ['critical', 'caution'], shelvedCount: 1, isStale: true }, 'critical', '2 alarms'],
])('with %j the lamp of the alarms is %s', (changes, level, text) => {
  expect(alarmLamp({ ...QUIET, ...changes })).toMatchObject({ level, text })
})
