import { busApi } from '@shared/api/methods/bus'
import { implement } from './feature'

export const feature = implement(busApi, (desk) => ({
  methods: {
    // The monitor is the operator's test equipment, so a drill does not lock it.
    'bus.monitor': ({ on }) => {
      desk.live().instruct({ kind: 'busMonitor', on })
    },
  },
  topics: {
    bus: () => ({
      monitorOn: !desk.replay && (desk.rehearsal.simulation?.busMonitorOn ?? false),
      packets: desk.viewed.busLog.map((packet) => Buffer.from(packet).toString('hex')),
    }),
  },
}))
