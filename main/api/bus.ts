import { z } from 'zod'
import type { BusApi } from '@shared/api/bus'
import type { MissionConsole } from '../console/console'
import { method, type Feature } from './feature'

export function busFeature(desk: MissionConsole): Feature<BusApi> {
  return {
    methods: {
      // The monitor is the operator's test equipment, so a drill does not lock it.
      'bus.monitor': method(z.object({ on: z.boolean() }), ({ on }) => {
        desk.live().instruct({ kind: 'busMonitor', on })
      }),
    },
    topics: {
      bus: () => ({
        monitorOn: !desk.replay && (desk.rehearsal.simulation?.busMonitorOn ?? false),
        packets: desk.viewed.busLog.map((packet) => Buffer.from(packet).toString('hex')),
      }),
    },
  }
}
