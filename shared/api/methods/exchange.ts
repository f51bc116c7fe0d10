import { z } from 'zod'
import type {
  Contact,
  ImportSummary,
  PacketTally,
  TrajectoryProgress,
  TrajectorySummary,
  UdpView,
} from '../exchange'
import { fileContent, takes, takesNothing, topic } from '../declare'

const id = z.string().min(1).max(64)
const piece = z.object({ id, offset: z.int().min(0), file: fileContent })

export const exchangeApi = {
  methods: {
    /** One piece of a file. Pieces come in order, and one at offset 0 abandons any upload before it. */
    'exchange.sendTrajectory': takes(piece).gives<null>(),
    /** Reads the pieces sent, and keeps the trajectory for a rehearsal to start on. */
    'exchange.readTrajectory': takes(z.object({ id })).gives<TrajectorySummary>(),
    /** Drops the pieces sent, or makes their reading fail. The trajectory that was read before is kept. */
    'exchange.cancelTrajectory': takes(z.object({ id })).gives<null>(),
    /** One piece of a file of packets, likewise. */
    'exchange.sendPackets': takes(piece).gives<null>(),
    /** Makes a recording of the pieces sent, for `rehearsals.open`. */
    'exchange.importPackets': takes(z.object({ id })).gives<ImportSummary & { rehearsalId: string }>(),
    'exchange.xtce': takesNothing.gives<string>(),
  },
  topics: {
    trajectoryReading: topic<TrajectoryProgress | null>(),
    /** Over the whole of the rehearsal in hand. Empty unless its telemetry came from another system. */
    packetTallies: topic<PacketTally[]>(),
    udp: topic<UdpView | null>(),
    /** For the banner, which is always mounted and must not be woken by every packet. */
    udpContact: topic<{ state: Contact; address: string } | null>(),
  },
}

declare module '..' {
  interface Features {
    exchange: typeof exchangeApi
  }
}
