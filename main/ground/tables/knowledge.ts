/** What the ground knows of the tables on board: their CRCs from housekeeping, their words from its own copies. */
import { ARRAYS, type ArrayName, type Memory } from '@shared/hardware'
import { timeOf } from '@shared/packets/ccsds'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import { blockWords } from '@shared/tables/blocks'
import type { Calibration } from '@shared/tables/calibration'
import { LAUNCH_CALIBRATION, LAUNCH_TABLES } from '@shared/tables/launch'
import { TABLE_ENTRIES, tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import type { Ground } from '../ground'

const KEPT_TABLES = 16

export type TablesInput =
  { kind: 'table'; words: PhaseTable } | { kind: 'calibration'; calibration: Calibration }

export interface Dump {
  crc: number
  /** When the spacecraft read it. */
  timeS: number
  /** Null where a block has not come. */
  words: (number | null)[]
}

export interface TablesState {
  /** The one that predictions use. */
  calibration: Calibration
  /** Sent or dumped, oldest first. */
  known: { crc: number; words: PhaseTable }[]
  dumps: Partial<Record<`${ArrayName}_${Memory}`, Dump>>
}

export const launchTables = (): TablesState => ({ calibration: LAUNCH_CALIBRATION, known: [], dumps: {} })

const LAUNCH_COPIES = ARRAYS.map((array) => ({
  crc: tableCrc(LAUNCH_TABLES[array]),
  words: LAUNCH_TABLES[array],
}))

export class TableKnowledge {
  constructor(
    private readonly state: TablesState,
    private readonly ground: Ground,
  ) {}

  get calibration(): Calibration {
    return this.state.calibration
  }

  withCrc(crc: number | null): PhaseTable | null {
    return [...LAUNCH_COPIES, ...this.state.known].find((table) => table.crc === crc)?.words ?? null
  }

  /** Null when the ground has no table with the CRC last reported, as after an upset. */
  onBoard(array: ArrayName, memory: Memory): PhaseTable | null {
    return this.withCrc(this.ground.telemetry.read(`TBL_${array}_${memory}_CRC`))
  }

  lastDump(array: ArrayName, memory: Memory): Dump | null {
    return this.state.dumps[`${array}_${memory}`] ?? null
  }

  apply(input: TablesInput): void {
    if (input.kind === 'table') this.remember(input.words)
    else this.state.calibration = input.calibration
  }

  receiveDump(packet: Uint8Array): void {
    const values = decodeTelemetry('TABLE_DUMP', packet)
    const { DUMP_TABLE: array, DUMP_MEMORY: memory, DUMP_CRC: crc, DUMP_FIRST: first } = values
    if (array === null || memory === null || crc === null || first === null) return
    const words = blockWords({ count: values.DUMP_COUNT ?? 0, words: values.DUMP_WORDS ?? '' })
    if (first + words.length > TABLE_ENTRIES) return
    const timeS = timeOf(packet)
    const last = this.lastDump(array, memory)
    const isSameDump = last !== null && last.timeS === timeS && last.crc === crc
    const dump = isSameDump ? last : { crc, timeS, words: Array<number | null>(TABLE_ENTRIES).fill(null) }
    dump.words.splice(first, words.length, ...words)
    this.state.dumps[`${array}_${memory}`] = dump
    if (dump.words.every((word) => word !== null)) this.remember([...dump.words])
  }

  private remember(words: PhaseTable): void {
    const crc = tableCrc(words)
    this.state.known = [...this.state.known.filter((table) => table.crc !== crc), { crc, words }].slice(
      -KEPT_TABLES,
    )
  }
}
