import type { StatusLevel } from '../dictionary/events'
import type { FaultName } from '../dictionary/faults'
import type { ArrayName, Memory } from '../dictionary/hardware'

/** What each memory goes through, after the one check of the table. */
export const LOAD_STEPS = ['send', 'commit', 'dump', 'compare'] as const
export type LoadStep = (typeof LOAD_STEPS)[number]

export type BlockStatus = 'unsent' | 'queued' | 'inFlight' | 'accepted' | 'lost' | 'unconfirmed'

/** `interrupted` is an upload that a rewind or a restart cut off, with no chance to tidy up. */
export type UploadStatus =
  'running' | 'holding' | 'tidying' | 'verified' | 'failed' | 'aborted' | 'interrupted'

/** A table's way into one memory. */
export interface LoadRecord {
  memory: Memory
  /** What the memory held before; null if telemetry had never said. */
  before: { crc: number; name: string } | null
  /** Null until its turn comes. */
  step: LoadStep | null
  blocks: { status: BlockStatus; sends: number }[]
  /** Once it is radiated, an abort cannot call it back. */
  hasCommitLeft: boolean
  dumpedBlocks: number
  /** Of the words that came down. */
  dumpedCrc: number | null
  verifiedS: number | null
  /** When the spacecraft read the dump that was compared. */
  dumpedS?: number
}

export interface UploadNote {
  timeS: number
  level: StatusLevel
  text: string
}

/** One upload's life, as the ground knows it. */
export interface UploadRecord {
  id: number
  name: string
  array: ArrayName
  crc: number
  status: UploadStatus
  passedCheck: boolean
  startedS: number
  /** When it should end, if nothing more is lost. */
  dueS: number
  endedS: number | null
  loads: LoadRecord[]
  notes: UploadNote[]
  /** Why it was not verified, and what to do next. */
  problem: { cause: string; wayOut: string } | null
  /** Whether it waits for the operator before each commit. */
  holds?: boolean
  /** Release 0.1.0 let other table commands go during an upload, and its archives must replay as they ran. */
  ownsBuffer?: true
  /** The interrupted upload that this one takes up. */
  resumes?: number
  /** The fault that the operator had armed for it. */
  trouble?: FaultName
}

/** A memory that was verified, and now does not hold the table or may not. */
export interface Lapse {
  memory: Memory
  isSure: boolean
  text: string
}

/** An upload, and what is left of its result at the moment on view. */
export type UploadView = UploadRecord & { lapses: Lapse[] }

export const isUnderWay = ({ status }: UploadRecord): boolean =>
  status === 'running' || status === 'holding' || status === 'tidying'

export const countResends = ({ blocks }: LoadRecord): number =>
  blocks.reduce((count, { sends }) => count + Math.max(0, sends - 1), 0)

/** `BACK RAM and EEPROM` */
export const describeTarget = ({ array, loads }: UploadRecord): string =>
  `${array} ${loads.map(({ memory }) => memory).join(' and ')}`

export const UPLOAD_STATUS: Record<UploadStatus, { level: StatusLevel; text: string }> = {
  running: { level: 'standby', text: 'Uploading' },
  holding: { level: 'caution', text: 'Holding before the commit' },
  tidying: { level: 'caution', text: 'Tidying up' },
  verified: { level: 'normal', text: 'Verified' },
  failed: { level: 'serious', text: 'Failed' },
  aborted: { level: 'caution', text: 'Aborted' },
  interrupted: { level: 'serious', text: 'Interrupted' },
}

/** "Verified" is green only while the memories are known to hold the table. */
export function standingOf({ status, lapses }: UploadView): { level: StatusLevel; text: string } {
  if (status !== 'verified' || lapses.length === 0) return UPLOAD_STATUS[status]
  return lapses.some(({ isSure }) => isSure)
    ? { level: 'caution', text: 'No longer holds' }
    : { level: 'off', text: 'Unknown now' }
}
