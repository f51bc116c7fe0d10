import type { PeriodicPacket } from '../../dictionary/telemetry'
import type { EventRecord } from '../../records/event'
import type { Calibration } from '../../tables/calibration'
import type { PacketView } from '../telemetry'
import { topic } from '../declare'

export const telemetryApi = {
  methods: {},
  topics: {
    /** The renderer decodes these with the same dictionary. */
    packets: topic<Partial<Record<PeriodicPacket, PacketView>>>(),
    /** The newest, oldest first. */
    events: topic<readonly EventRecord[]>(),
    /** The ground's, which predictions use. */
    calibration: topic<Calibration>(),
  },
}

declare module '..' {
  interface Features {
    telemetry: typeof telemetryApi
  }
}
