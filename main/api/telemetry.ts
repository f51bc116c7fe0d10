import type { TelemetryApi } from '@shared/api/telemetry'
import { PERIODIC_PACKETS } from '@shared/dictionary/telemetry'
import type { MissionConsole } from '../console/console'
import type { Feature } from './feature'

export function telemetryFeature(desk: MissionConsole): Feature<TelemetryApi> {
  function packets(): TelemetryApi['topics']['packets'] {
    const { telemetry } = desk.viewed
    const views = PERIODIC_PACKETS.flatMap((name) => {
      const reception = telemetry.reception(name)
      if (!reception) return []
      const hex = Buffer.from(reception.packet).toString('hex')
      return [[name, { hex, receivedS: reception.receivedS, stale: telemetry.isStale(name) }] as const]
    })
    return Object.fromEntries(views)
  }
  return {
    topics: {
      packets,
      events: () => desk.viewed.events.recent,
      calibration: () => desk.viewed.tables.calibration,
    },
  }
}
