/** The tables in RAM and EEPROM, and the staging buffer through which they are loaded. */
import type { CommandArgs } from '@shared/dictionary/commands'
import type { Outcome } from '@shared/dictionary/outcomes'
import {
  ARRAYS,
  EEPROM_WRITE_DURATION_S,
  MEMORIES,
  perArray,
  type ArrayName,
  type Memory,
} from '@shared/dictionary/hardware'
import { BLOCK_WORDS, blockWords, type Block } from '@shared/tables/blocks'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { TABLE_ENTRIES, tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import type { Report } from '../events'

/** An image is only ever replaced whole, so its CRC is always that of its words. */
export interface Image {
  readonly words: PhaseTable
  readonly crc: number
}

export interface Load {
  table: ArrayName
  memory: Memory
  crc: number
  buffer: (number | null)[]
  /** Seconds spent writing EEPROM; null until a commit starts that. */
  writtenForS: number | null
}

export interface TableMemory {
  ram: Record<ArrayName, Image>
  eeprom: Record<ArrayName, Image>
  /** Kept in EEPROM beside each image, and written last. */
  eepromChecksum: Record<ArrayName, number>
  bootSource: Record<ArrayName, 'EEPROM' | 'LAUNCH'>
  eepromWritable: boolean
  ramLoads: number
  load: Load | null
}

const ERASED_WORD = 0xffff_ffff

export const imageOf = (words: PhaseTable): Image => ({ words, crc: tableCrc(words) })
export const isWriting = ({ load }: TableMemory): boolean => load !== null && load.writtenForS !== null

export function isEepromValid(tables: TableMemory, array: ArrayName): boolean {
  return tables.eeprom[array].crc === tables.eepromChecksum[array]
}

export function launchTableMemory(): TableMemory {
  return {
    ram: perArray((array) => imageOf(LAUNCH_TABLES[array])),
    eeprom: perArray((array) => imageOf(LAUNCH_TABLES[array])),
    eepromChecksum: perArray((array) => tableCrc(LAUNCH_TABLES[array])),
    bootSource: perArray(() => 'EEPROM'),
    eepromWritable: false,
    ramLoads: 0,
    load: null,
  }
}

export function bootTableMemory(tables: TableMemory, report: Report): void {
  tables.load = null
  tables.eepromWritable = false
  tables.ramLoads = 0
  for (const array of ARRAYS) {
    const isValid = isEepromValid(tables, array)
    tables.ram[array] = isValid ? tables.eeprom[array] : imageOf(LAUNCH_TABLES[array])
    tables.bootSource[array] = isValid ? 'EEPROM' : 'LAUNCH'
    if (!isValid) report('EEPROM_IMAGE_BAD', ARRAYS.indexOf(array))
  }
}

/** Replaces any load in progress, so a ground that missed the answer can simply begin again. */
export function beginLoad(
  tables: TableMemory,
  { table, memory, crc }: CommandArgs<'TBL_BEGIN'>,
  report: Report,
): Outcome {
  if (isWriting(tables)) return 'EEPROM_BUSY'
  tables.load = { table, memory, crc, buffer: Array<null>(TABLE_ENTRIES).fill(null), writtenForS: null }
  report('LOAD_STARTED', ARRAYS.indexOf(table), MEMORIES.indexOf(memory))
  return 'ACCEPTED'
}

export function stageBlock(tables: TableMemory, block: Block, report: Report): Outcome {
  if (!tables.load) return 'NO_LOAD'
  if (isWriting(tables)) return 'EEPROM_BUSY'
  if (block.first + block.count > TABLE_ENTRIES) {
    report('LOAD_BLOCK_OVERRUN', block.first, block.count)
    return 'BLOCK_OVERRUN'
  }
  tables.load.buffer.splice(block.first, block.count, ...blockWords(block))
  return 'ACCEPTED'
}

/** A failed commit keeps the buffer, so only what is missing or wrong needs sending again. */
export function commitLoad(tables: TableMemory, report: Report): Outcome {
  const { load } = tables
  if (!load) return 'NO_LOAD'
  if (isWriting(tables)) return 'EEPROM_BUSY'
  const words = load.buffer.filter((word) => word !== null)
  if (words.length < TABLE_ENTRIES) {
    report('LOAD_INCOMPLETE', TABLE_ENTRIES - words.length, load.buffer.indexOf(null))
    return 'LOAD_INCOMPLETE'
  }
  const image = imageOf(words)
  if (image.crc !== load.crc) {
    report('LOAD_CRC_MISMATCH', image.crc, load.crc)
    return 'LOAD_CRC_MISMATCH'
  }
  if (load.memory === 'EEPROM') {
    if (!tables.eepromWritable) return 'EEPROM_PROTECTED'
    load.writtenForS = 0
    return 'ACCEPTED'
  }
  tables.ram[load.table] = image
  tables.ramLoads++
  tables.load = null
  report('RAM_LOADED', ARRAYS.indexOf(load.table), image.crc)
  return 'ACCEPTED'
}

export function abortLoad(tables: TableMemory, report: Report): Outcome {
  if (isWriting(tables)) return 'EEPROM_BUSY'
  if (tables.load) report('LOAD_ABORTED')
  tables.load = null
  return 'ACCEPTED'
}

/** The image is erased and then programmed a part each second, so a reset on the way leaves it torn. */
export function stepEepromWrite(tables: TableMemory, report: Report): void {
  const { load } = tables
  if (!load || load.writtenForS === null) return
  const programmed = Math.floor((TABLE_ENTRIES * load.writtenForS) / EEPROM_WRITE_DURATION_S)
  tables.eeprom[load.table] = imageOf(
    load.buffer.map((word, at) => (at < programmed ? word : null) ?? ERASED_WORD),
  )
  if (load.writtenForS++ < EEPROM_WRITE_DURATION_S) return
  tables.eepromChecksum[load.table] = load.crc
  tables.eepromWritable = false
  tables.load = null
  report('EEPROM_WRITTEN', ARRAYS.indexOf(load.table), load.crc)
}

export function stagedEntries({ buffer }: Load): number {
  return buffer.filter((word) => word !== null).length
}

/** Bit n is set when block n is whole. */
export function stagedBlocks({ buffer }: Load): number {
  const missing = buffer.reduce<number>(
    (bits, word, at) => (word === null ? bits | (1 << (at / BLOCK_WORDS)) : bits),
    0,
  )
  return ~missing & 0xff
}
