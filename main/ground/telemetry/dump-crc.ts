import { ARRAYS, MEMORIES } from '@shared/dictionary/hardware'
import { tableCrc } from '@shared/tables/phase-table'
import type { Dump, TableKnowledge } from '../tables/knowledge'

/** This is asked for in every cycle, and a dump does not change once it is whole. */
const crcOfWhole = new WeakMap<Dump, number>()

/** Worked out from the words received, so that a procedure can check a dump. Null until the newest is whole. */
export function newestDumpCrc(tables: Pick<TableKnowledge, 'lastDump'>): number | null {
  let newest: Dump | null = null
  for (const array of ARRAYS) {
    for (const memory of MEMORIES) {
      const dump = tables.lastDump(array, memory)
      if (dump && dump.timeS >= (newest?.timeS ?? -Infinity)) newest = dump
    }
  }
  if (!newest) return null
  if (!crcOfWhole.has(newest) && !newest.words.includes(null))
    crcOfWhole.set(newest, tableCrc(newest.words as number[]))
  return crcOfWhole.get(newest) ?? null
}
