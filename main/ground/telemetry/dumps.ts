/** Table dumps, put together from their blocks. */
import { perArray, type ArrayName, type Memory } from '@shared/dictionary/hardware'
import { timeOf } from '@shared/packets/ccsds'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import { blockWords } from '@shared/tables/blocks'
import { TABLE_ENTRIES, tableCrc, type PhaseTable } from '@shared/tables/phase-table'

/** More than the spacecraft can queue. */
const KEPT_STAMPS = 40
/** Made once, since they are looked up in every cycle. */
const KEYS = perArray((array) => ({ RAM: `${array}_RAM`, EEPROM: `${array}_EEPROM` }) as const)

export interface Dump {
  crc: number
  /** When the spacecraft read it. */
  timeS: number
  /** Null where a block has not come. */
  words: (number | null)[]
}

export interface DumpStamp {
  array: ArrayName
  memory: Memory
  timeS: number
  /** Worked out from the words received; null until all have come. */
  wholeCrc: number | null
}

export interface DumpsState {
  /** The newest of each memory. */
  dumps: Partial<Record<`${ArrayName}_${Memory}`, Dump>>
  /** The newest of all, oldest first. */
  dumpStamps: DumpStamp[]
}

export const wholeWords = ({ words }: Dump): PhaseTable | null =>
  words.includes(null) ? null : (words as number[])

export class Dumps {
  constructor(private readonly state: DumpsState) {}

  get stamps(): readonly DumpStamp[] {
    return this.state.dumpStamps
  }

  last(array: ArrayName, memory: Memory): Dump | null {
    return this.state.dumps[KEYS[array][memory]] ?? null
  }

  /** Gives the dump that this block makes whole, if it does. */
  receive(packet: Uint8Array): { array: ArrayName; memory: Memory; words: PhaseTable } | null {
    const values = decodeTelemetry('TABLE_DUMP', packet)
    const { DUMP_TABLE: array, DUMP_MEMORY: memory, DUMP_CRC: crc, DUMP_FIRST: first } = values
    if (array === null || memory === null || crc === null || first === null) return null
    const block = blockWords({ count: values.DUMP_COUNT ?? 0, words: values.DUMP_WORDS ?? '' })
    if (first + block.length > TABLE_ENTRIES) return null
    const timeS = timeOf(packet)
    const last = this.last(array, memory)
    // Two dumps of one memory may be made in one second.
    const goesOn = last?.timeS === timeS && last.crc === crc && !(first === 0 && wholeWords(last))
    // A block that a newer dump has overtaken must not pass for the newest.
    if (!goesOn && timeS < (this.stamps.at(-1)?.timeS ?? 0)) return null
    const dump = goesOn ? last : this.begin(array, memory, timeS, crc)
    dump.words.splice(first, block.length, ...block)
    const words = wholeWords(dump)
    const stamp = this.stamps.findLast((one) => one.array === array && one.memory === memory)
    if (words && stamp) stamp.wholeCrc = tableCrc(words)
    return words && { array, memory, words }
  }

  private begin(array: ArrayName, memory: Memory, timeS: number, crc: number): Dump {
    const { dumps, dumpStamps } = this.state
    if (dumpStamps.push({ array, memory, timeS, wholeCrc: null }) > KEPT_STAMPS) dumpStamps.shift()
    return (dumps[KEYS[array][memory]] = { crc, timeS, words: Array<null>(TABLE_ENTRIES).fill(null) })
  }
}
