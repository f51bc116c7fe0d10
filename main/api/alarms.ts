import { alarmsApi } from '@shared/api/methods/alarms'
import { implement } from './feature'

export const feature = implement(alarmsApi, (desk) => ({
  methods: {
    'alarms.acknowledge': ({ names }) => {
      for (const name of names) desk.live().ground.apply({ kind: 'alarm', action: 'acknowledge', name })
    },
    'alarms.shelve': (request) => {
      desk.live().ground.apply({ kind: 'alarm', action: 'shelve', ...request })
    },
  },
  topics: {
    alarms: () => desk.viewed.alarms.standing,
    liveAlarms: () => desk.rehearsal.ground.alarms.standing,
  },
}))
