import type { StatusLevel } from '../dictionary/events'
import type { ArrayName, Memory } from '../dictionary/hardware'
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
