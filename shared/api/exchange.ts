import type { LinkKind } from '../physics/link'
import { counted } from '../text/numbers'
import { formatIso } from '../time/utc'

/** A year of one-minute rows is about 150 MB in Horizons' widest form. */
export const MAX_TRAJECTORY_BYTES = 200_000_000
/** From the page, whose files the core holds in memory. */
export const MAX_PACKET_FILE_BYTES = 200_000_000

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

export interface ImportSummary extends TimeSpan {
  packets: number
  link: LinkKind
  /** What was left out or is missing, in whole sentences. */
  warnings: string[]
}

export const describeImport = ({ packets, startS, endS, link }: ImportSummary): string =>
  `Imported ${counted(packets, 'packet')} from ${formatIso(startS)} to ${formatIso(endS)}, as on the ${link} link.`

/** One APID of another system's telemetry. */
export interface PacketTally {
  apid: number
  /** Skipped by the sequence count, and not come since. */
  lost: number
  /** Came after the ground had taken a newer one. */
  late: number
  twice: number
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
  /** How many packets were dropped, by cause. */
  dropped: Record<string, number>
  /** One for each address that is not loopback. */
  warnings: string[]
  /** Connected only: whether telemetry has ever come, and whether it still does. */
  contact: Contact | null
}
