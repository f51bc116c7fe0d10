import { z } from 'zod'
import { MAX_SHELVED_S, type AlarmsApi } from '@shared/api/alarms'
import { ALARM_NAMES } from '@shared/dictionary/alarms'
import type { MissionConsole } from '../console/console'
import { method, type Feature } from './feature'

const name = z.enum(ALARM_NAMES)

export function alarmsFeature(desk: MissionConsole): Feature<AlarmsApi> {
  return {
    methods: {
      'alarms.acknowledge': method(
        z.object({ names: z.array(name).max(ALARM_NAMES.length) }),
        ({ names }) => {
          for (const name of names) desk.live().ground.apply({ kind: 'alarm', action: 'acknowledge', name })
        },
      ),
      'alarms.shelve': method(z.object({ name, durationS: z.int().min(0).max(MAX_SHELVED_S) }), (request) => {
        desk.live().ground.apply({ kind: 'alarm', action: 'shelve', ...request })
      }),
    },
    topics: {
      alarms: () => desk.viewed.alarms.standing,
      liveAlarms: () => desk.rehearsal.ground.alarms.standing,
    },
  }
}
