/** A year of one-minute rows is about 150 MB in Horizons' widest form. */
export const MAX_TRAJECTORY_BYTES = 200_000_000

export interface TimeSpan {
  startS: number
  endS: number
}

/** A trajectory file that the core has read. Its span runs from its first second to its last, gaps included. */
export interface TrajectorySummary extends TimeSpan {
  id: string
  name: string
  suggestedStartS: number
  rowCount: number
  segmentCount: number
  /** Such as `Sun`, `Mars` or `Solar system barycentre`. */
  centres: string[]
  /** Those that the file used. */
  frames: string[]
  /** What had to be inferred, and what looks wrong. */
  warnings: string[]
}

export interface TrajectoryProgress {
  id: string
  /** Of the file that has been read, from 0 to 1. */
  share: number
}

export type Contact = 'waiting' | 'live' | 'silent'

/** The UDP side of this console. */
export interface UdpView {
  /** `serving` opens the simulator to another ground system; `connected` flies another system's spacecraft. */
  role: 'serving' | 'connected'
  telemetryAddress: string
  commandAddress: string
  sent: number
  received: number
  /** How many datagrams were dropped, by cause. */
  dropped: Record<string, number>
  /** One for each address that is not loopback. */
  warnings: string[]
  /** Connected only: whether telemetry has ever come, and whether it still does. */
  contact: Contact | null
}
