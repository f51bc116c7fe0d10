import type { Topics } from '@shared/api'
import { telemetryApi } from '@shared/api/methods/telemetry'
import { PERIODIC_PACKETS } from '@shared/dictionary/telemetry'
import { implement } from './feature'

export const feature = implement(telemetryApi, (desk) => {
  function packets(): Topics['packets'] {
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
    methods: {},
    topics: {
      packets,
      events: () => desk.viewed.events.recent,
      calibration: () => desk.viewed.tables.calibration,
    },
  }
})
