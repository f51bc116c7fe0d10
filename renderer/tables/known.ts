import type { NamedTable } from '@shared/api/tables'
import type { ArrayName, Memory } from '@shared/dictionary/hardware'
import { useTopic } from '../api/connection'
import { useTelemetry } from '../telemetry/store'

export interface KnownTables {
  withCrc(crc: number | null): NamedTable | null
  /** Null when the ground has no table with the CRC last reported. */
  onBoard(array: ArrayName, memory: Memory): NamedTable | null
}

/** The tables whose words the ground has, for as long as the calling component lives. */
export function useKnownTables(): KnownTables {
  const known = useTopic('knownTables')
  const { read } = useTelemetry()
  const withCrc: KnownTables['withCrc'] = (crc) => known.value?.find((table) => table.crc === crc) ?? null
  return { withCrc, onBoard: (array, memory) => withCrc(read(`TBL_${array}_${memory}_CRC`)) }
}
