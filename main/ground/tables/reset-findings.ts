/** What a reset would do to the tables, and the ways to bring RAM and EEPROM together. */
import type { Finding, Remedy } from '@shared/api/tables'
import { ARRAYS, EEPROM_WRITE_DURATION_S, type ArrayName, type Memory } from '@shared/dictionary/hardware'
import { diffTables } from '@shared/tables/difference'
import type { KnownTable } from './knowledge'
import { unreported, type MapGround } from './lapses'
import { byUploading } from './remedies'

export function resetFindings(ground: MapGround): Finding[] {
  if (unreported(ground).some(({ name }) => name === 'TBL_COMMIT' || name === 'CDH_RESET')) {
    const text = 'A commit or a reset has been sent; housekeeping will show what the memories hold after it.'
    return [{ level: 'standby', text, remedies: [] }]
  }
  const found = ARRAYS.flatMap((array) => resetEffect(ground, array) ?? [])
  if (found.length > 0) return found
  const remedies = ARRAYS.flatMap((array) => wayBack(ground, array))
  return [{ level: 'normal', text: 'A reset now would change neither table.', remedies }]
}

function wayBack({ tables }: MapGround, array: ArrayName): Remedy[] {
  const previous = tables.previous(array)
  return previous ? [byUploading(`Go back to ${previous.name}`, array, 'RAM', previous)] : []
}

/** Only a table that the ground has sent is ever offered, so an upset is never kept. */
function sound({ tables }: MapGround, array: ArrayName, memory: Memory): KnownTable | null {
  const table = tables.find(tables.crcOf(array, memory))
  return table?.isStray === false ? table : null
}

function resetEffect(ground: MapGround, array: ArrayName): Finding | null {
  const { tables, evidence, timeS } = ground
  const { read } = ground.telemetry
  if (read('TBL_STATE') === 'WRITING' && read('TBL_LOAD_TABLE') === array) {
    return timeS <= evidence.madeS() + EEPROM_WRITE_DURATION_S
      ? { level: 'caution', text: `A reset now would tear the ${array} EEPROM image.`, remedies: [] }
      : {
          level: 'standby',
          text: `${array} EEPROM was being written; housekeeping will show the end.`,
          remedies: [],
        }
  }
  const ram = sound(ground, array, 'RAM')
  if (read(`TBL_${array}_EEPROM_VALID`) === 'NO') {
    const text = `The ${array} EEPROM image is torn, so a reset would load the launch table.`
    return { level: 'serious', text, remedies: ram ? [keepRam(array, ram), ...wayBack(ground, array)] : [] }
  }
  if (tables.crcOf(array, 'RAM') === tables.crcOf(array, 'EEPROM')) return null
  const [from, to] = [tables.onBoard(array, 'RAM'), tables.find(tables.crcOf(array, 'EEPROM'))]
  const count = from && to && diffTables(from, to.words).length
  const change = count ? `, changing ${count} ${count === 1 ? 'entry' : 'entries'}` : ''
  const text = `A reset now would put ${to?.name ?? 'an unknown table'} in ${array} RAM${change}.`
  return { level: 'caution', text, remedies: ram ? eitherWay(ground, array, ram) : [] }
}

const keepRam = (array: ArrayName, ram: KnownTable): Remedy =>
  byUploading('Bring EEPROM in line', array, 'EEPROM', ram)

/** The way that keeps the newer table comes first. */
function eitherWay(ground: MapGround, array: ArrayName, ram: KnownTable): Remedy[] {
  const { tables } = ground
  const eeprom = sound(ground, array, 'EEPROM')
  const earlier = tables.previous(array)?.crc === eeprom?.crc ? [] : wayBack(ground, array)
  if (!eeprom) return [keepRam(array, ram), ...earlier]
  const sentCrcs = [...tables.known, tables.groundCopy(array).table].map(({ crc }) => crc)
  const newness = ({ crc }: KnownTable): number => sentCrcs.lastIndexOf(crc)
  return newness(eeprom) > newness(ram)
    ? [
        byUploading('Bring RAM in line', array, 'RAM', eeprom),
        byUploading(`Put ${ram.name} back in EEPROM`, array, 'EEPROM', ram),
      ]
    : [keepRam(array, ram), byUploading(`Go back to ${eeprom.name}`, array, 'RAM', eeprom), ...earlier]
}
