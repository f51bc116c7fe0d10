import type { StatusLevel } from '../dictionary/events'
import type { ArrayName, Memory } from '../dictionary/hardware'
import type { UploadRecord } from '../records/upload'
import type { ArrayCalibration } from '../tables/calibration'
import type { PhaseTable } from '../tables/phase-table'

export const MAX_NAME_LENGTH = 120
export const MAX_NOTES_LENGTH = 2000

export const TROUBLES = {
  LOST_BLOCK: 'Lost block',
  CORRUPT_BLOCK: 'Corrupt block',
  RESET_IN_LOAD: 'Reset in mid-load',
  RESET_IN_WRITE: 'Reset in EEPROM write',
  RAM_UPSET: 'Upset in RAM',
} as const
export type Trouble = keyof typeof TROUBLES

/** One array's table on the workbench. */
export interface Draft {
  name: string
  words: PhaseTable
  /** What it is built from and checked by; null for the ground's calibration. */
  calibration: { name: string; sticks: ArrayCalibration } | null
}

export interface Workbench {
  array: ArrayName
  drafts: Record<ArrayName, Draft>
}

export interface TableVersion extends Draft {
  id: number
  array: ArrayName
  notes: string
  /** By the computer's clock. */
  savedS: number
}

export interface NamedTable {
  crc: number
  name: string
  words: PhaseTable
}

export interface MemoryCell {
  crc: number | null
  name: string
  level: StatusLevel
  /** When the spacecraft read its last whole dump, if the memory still has that CRC. */
  dumpedS: number | null
}

/** Something that the operator can do about a finding. */
export type Remedy = { label: string } & (
  | { command: string }
  /** Uploads the table that the ground knows by this CRC. */
  | { array: ArrayName; memory: Memory; crc: number }
)

export interface Finding {
  level: StatusLevel
  text: string
  remedies: Remedy[]
}

export interface MemoryMap {
  /** When the spacecraft read these CRCs; null if none has come. */
  reportedS: number | null
  arrays: Record<
    ArrayName,
    Record<Memory, MemoryCell> & {
      ground: { crc: number; name: string; sentS: number | null }
      /** Null unless the one staging buffer holds this array's table. */
      staging: { crc: number; memory: Memory; blocks: number; isWriting: boolean } | null
    }
  >
  /** The gravest first. */
  findings: Finding[]
}

export interface UploadRequest {
  array: ArrayName
  memories: readonly Memory[]
  name: string
  words: PhaseTable
  /** What to check it by; by default the ground's calibration. */
  calibration?: ArrayCalibration | undefined
  holds?: boolean | undefined
  /** Has the simulator cause this on the way. */
  trouble?: Exclude<Trouble, 'RAM_UPSET'> | undefined
}

export interface TablesApi {
  methods: {
    'tables.upload': (request: UploadRequest) => void
    'tables.abort': () => void
    /** Lets an upload that is holding go on to its commit. */
    'tables.release': () => void
    /** Tells the ground of a table that is about to be sent by hand. */
    'tables.announce': (table: { array: ArrayName; name: string; words: PhaseTable }) => void
    /** Flips a bit of the array's RAM table, in the entry that G&C selects. */
    'tables.upset': (request: { array: ArrayName }) => void
    /** Makes this the calibration that predictions use. */
    'tables.adoptCalibration': (request: { array: ArrayName; calibration: ArrayCalibration }) => void
    /** Of the last upload, as one HTML page. */
    'tables.report': () => string
    /** As it was last kept; null at the first start. */
    'tables.workbench': () => Workbench | null
    'tables.keepWorkbench': (workbench: Workbench) => void
    'tables.saveVersion': (version: Omit<TableVersion, 'id' | 'savedS'>) => void
    'tables.deleteVersion': (request: { id: number }) => void
  }
  topics: {
    /** The last one, wherever it was started. */
    tableUpload: UploadRecord | null
    tableMap: MemoryMap
    /** Those whose words the ground has. */
    knownTables: readonly NamedTable[]
    /** Newest first. `problem` says why the stored ones could not be read. */
    tableVersions: { versions: readonly TableVersion[]; problem: string | null }
  }
}
