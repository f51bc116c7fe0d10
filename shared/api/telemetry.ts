import type { PeriodicPacket } from '../dictionary/telemetry'
import type { EventRecord } from '../records/event'
import type { Calibration } from '../tables/calibration'

export interface PacketView {
  hex: string
  receivedS: number
  stale: boolean
}

export interface TelemetryApi {
  topics: {
    /** The renderer decodes these with the same dictionary. */
    packets: Partial<Record<PeriodicPacket, PacketView>>
    /** The newest, oldest first. */
    events: readonly EventRecord[]
    /** The ground's, which predictions use. */
    calibration: Calibration
  }
}
