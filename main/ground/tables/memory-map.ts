/** Where each table is, as far as the ground can tell. */
import type { MemoryCell, MemoryMap } from '@shared/api/tables'
import { perArray, type ArrayName, type Memory } from '@shared/dictionary/hardware'
import { findings } from './findings'
import { doubtOf, type MapGround } from './lapses'

export function memoryMap(ground: MapGround): MemoryMap {
  const arrays = perArray((array) => {
    const { table, sentS } = ground.tables.groundCopy(array)
    return {
      ground: { crc: table.crc, name: table.name, sentS },
      staging: staging(ground, array),
      RAM: memoryCell(ground, array, 'RAM'),
      EEPROM: memoryCell(ground, array, 'EEPROM'),
    }
  })
  const reportedS = ground.evidence.madeS()
  return { reportedS: Number.isFinite(reportedS) ? reportedS : null, arrays, findings: findings(ground) }
}

function staging(
  { telemetry: { read } }: MapGround,
  array: ArrayName,
): MemoryMap['arrays'][ArrayName]['staging'] {
  const [crc, memory] = [read('TBL_LOAD_CRC'), read('TBL_LOAD_MEMORY')]
  if (read('TBL_LOAD_TABLE') !== array || crc === null || memory === null) return null
  return {
    crc,
    memory,
    blocks: read('TBL_LOAD_BLOCKS') ?? 0,
    isWriting: read('TBL_STATE') === 'WRITING',
  }
}

function memoryCell(ground: MapGround, array: ArrayName, memory: Memory): MemoryCell {
  const { tables, telemetry } = ground
  const crc = tables.crcOf(array, memory)
  const table = tables.find(crc)
  const dump = ground.dumps.last(array, memory)
  const dumpedS = dump?.crc === crc && !dump.words.includes(null) ? dump.timeS : null
  const cell = (level: MemoryCell['level'], name: string): MemoryCell => ({
    crc,
    name,
    level: doubtOf(ground, array, memory) ? 'off' : level,
    dumpedS,
  })
  if (crc === null) return cell('off', 'Not reported yet')
  if (memory === 'EEPROM' && staging(ground, array)?.isWriting) return cell('standby', 'Being written')
  if (memory === 'EEPROM' && telemetry.read(`TBL_${array}_EEPROM_VALID`) === 'NO')
    return cell('serious', 'Torn image')
  if (!table || table.isStray) return cell('serious', table?.name ?? 'Unknown table')
  return cell(crc === tables.groundCopy(array).table.crc ? 'normal' : 'caution', table.name)
}
