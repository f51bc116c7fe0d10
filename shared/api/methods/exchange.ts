import { z } from 'zod'
import type { TrajectoryProgress, TrajectorySummary, Contact, UdpView } from '../exchange'
import { fileContent, takes, takesNothing, topic } from '../declare'

const id = z.string().min(1).max(64)

export const exchangeApi = {
  methods: {
    /** One piece of a file. Pieces come in order, and one at offset 0 abandons any upload before it. */
    'exchange.sendTrajectory': takes(
      z.object({ id, offset: z.int().min(0), file: fileContent }),
    ).gives<null>(),
    /** Reads the pieces sent, and keeps the trajectory for a rehearsal to start on. */
    'exchange.readTrajectory': takes(z.object({ id })).gives<TrajectorySummary>(),
    /** Drops the pieces sent, or makes their reading fail. The trajectory that was read before is kept. */
    'exchange.cancelTrajectory': takes(z.object({ id })).gives<null>(),
    'exchange.xtce': takesNothing.gives<string>(),
  },
  topics: {
    trajectoryReading: topic<TrajectoryProgress | null>(),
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
