/** What the operator should know about the tables on board, and what can be done about each thing. */
import type { Finding, Remedy } from '@shared/api/tables'
import { formatCommand } from '@shared/dictionary/command-text'
import type { Command } from '@shared/dictionary/commands'
import { STATUS_LEVELS } from '@shared/dictionary/events'
import { ARRAYS, type ArrayName, type Memory } from '@shared/dictionary/hardware'
import { diffTables } from '@shared/tables/difference'
import { wordAt } from '@shared/tables/phase-table'
import { wordForTransponder } from '@shared/tables/phase-word'
import { locateUpset } from './upset'
import { formatWord } from '@shared/text/numbers'
import type { Ground } from '../ground'
import { LAUNCH_COPIES, type KnownTable } from './knowledge'

const send = (label: string, command: Command): Remedy => ({ label, command: formatCommand(command) })
const upload = (label: string, array: ArrayName, memory: Memory, table: KnownTable | null): Remedy[] =>
  table ? [{ label, array, memory, crc: table.crc }] : []

export function findings(ground: Ground): Finding[] {
  if (ground.telemetry.read('TBL_STATE') === null) return []
  const resets = ARRAYS.flatMap((array) => resetEffect(ground, array))
  const all = [
    ...ARRAYS.flatMap((array) => strayRam(ground, array)),
    ...staleWord(ground),
    ...leftOpen(ground),
    ...resets,
    ...(resets.length > 0 ? [] : [calm(ground)]),
  ]
  const gravity = ({ level }: Finding): number => STATUS_LEVELS.indexOf(level)
  return all.sort((first, second) => gravity(second) - gravity(first))
}

function wayBack({ tables }: Ground, array: ArrayName): Remedy[] {
  const previous = tables.previous(array)
  return upload(`Go back to ${previous?.name}`, array, 'RAM', previous)
}

function calm(ground: Ground): Finding {
  const remedies = ARRAYS.flatMap((array) => wayBack(ground, array))
  return { level: 'normal', text: 'A reset now would change neither table.', remedies }
}

function resetEffect(ground: Ground, array: ArrayName): Finding[] {
  const { tables, telemetry } = ground
  const { read } = telemetry
  if (read('TBL_STATE') === 'WRITING' && read('TBL_LOAD_TABLE') === array)
    return [{ level: 'caution', text: `A reset now would tear the ${array} EEPROM image.`, remedies: [] }]
  const ram = tables.find(tables.crcOf(array, 'RAM'))
  const isSound = ram !== null && !ram.isStray
  const makePermanent = isSound ? upload('Bring EEPROM in line', array, 'EEPROM', ram) : []
  if (read(`TBL_${array}_EEPROM_VALID`) === 'NO') {
    const text = `The ${array} EEPROM image is torn, so a reset would load the launch table.`
    return [
      { level: 'serious', text, remedies: [...makePermanent, ...(isSound ? wayBack(ground, array) : [])] },
    ]
  }
  if (tables.crcOf(array, 'RAM') === tables.crcOf(array, 'EEPROM')) return []
  const eeprom = tables.find(tables.crcOf(array, 'EEPROM'))
  const count = ram && eeprom && diffTables(ram.words, eeprom.words).length
  const change = count ? `, changing ${count} ${count === 1 ? 'entry' : 'entries'}` : ''
  const text = `A reset now would put ${eeprom?.name ?? 'an unknown table'} in ${array} RAM${change}.`
  return [
    { level: 'caution', text, remedies: [...makePermanent, ...(isSound ? wayBack(ground, array) : [])] },
  ]
}

/** RAM holds something that the ground never sent. */
function strayRam({ tables }: Ground, array: ArrayName): Finding[] {
  const crc = tables.crcOf(array, 'RAM')
  const found = tables.find(crc)
  if (crc === null || (found && !found.isStray)) return []
  const dump = found ? [] : [send('Dump RAM', { name: 'TBL_DUMP', args: { table: array, memory: 'RAM' } })]
  const restore = (table: KnownTable): Remedy[] => upload(`Reload ${table.name}`, array, 'RAM', table)
  for (const sound of tables.known.filter(({ isStray }) => !isStray)) {
    const upset = locateUpset(sound.crc, crc)
    if (!upset) continue
    const text = `${array} RAM has had an upset: its CRC shows bit ${upset.bit} of index ${upset.index} flipped (stick ${upset.stick}).`
    return [{ level: 'serious', text, remedies: [...dump, ...restore(sound)] }]
  }
  const text = `${array} RAM holds a table that this ground did not send, or that upsets have changed.`
  return [
    {
      level: 'serious',
      text,
      remedies: [...dump, ...restore(tables.previous(array) ?? LAUNCH_COPIES[array])],
    },
  ]
}

/** A bypass writes once and an inhibit not at all, so the SSPAs may still hold an older table's word. */
function staleWord({ tables, telemetry: { read } }: Ground): Finding[] {
  const toGnc = send('Return to G&C', { name: 'PAC_GNC', args: {} })
  const isInhibited = (read('PAC_INHIBIT_LEFT') ?? 0) > 0
  if (read('PAC_MODE') === 'BYPASS_WORD') {
    const text = 'Steering is bypassed to a commanded word, so no table, old or new, reaches the SSPAs.'
    return [{ level: 'caution', text, remedies: [toGnc] }]
  }
  const [table, index, sent, transponder] = [
    read('PAC_TABLE'),
    read('PAC_INDEX'),
    read('PAC_WORD'),
    read('XPDR_ACTIVE'),
  ]
  const words = table && tables.onBoard(table, 'RAM')
  if (!words || index === null || index >= words.length || sent === null || transponder === null) return []
  const isBypassed = read('PAC_MODE') === 'BYPASS_INDEX'
  const due = wordForTransponder(wordAt(words, index), transponder)
  if (due === sent || !(isBypassed || isInhibited)) return []
  const cause = isInhibited ? 'Writes are inhibited' : 'A bypass writes only once'
  const text = `${cause}, so the table in ${table} RAM has not reached the SSPAs: they hold ${formatWord(sent)}, not ${formatWord(due)}.`
  const remedies = isInhibited
    ? [send('End the inhibit', { name: 'PAC_INHIBIT', args: { seconds: 0 } })]
    : [send(`Write index ${index} again`, { name: 'PAC_BYPASS_INDEX', args: { table, index } }), toGnc]
  return [{ level: 'serious', text, remedies }]
}

/** An upload closes these itself, so it is offered no help. */
function leftOpen({ tables, telemetry: { read } }: Ground): Finding[] {
  const offer = (label: string, command: Command): Remedy[] => (tables.run ? [] : [send(label, command)])
  const found: Finding[] = []
  if (read('TBL_EEPROM_WRITABLE') === 'YES') {
    const remedies = offer('Protect EEPROM', { name: 'EEPROM_WRITE', args: { state: 'DISABLED' } })
    found.push({ level: 'serious', text: 'EEPROM write-enable is on.', remedies })
  }
  if (read('TBL_STATE') === 'LOADING' && !tables.run) {
    const text = `A load is open, with ${read('TBL_LOAD_ENTRIES')} of 121 entries staged; a reset would discard it.`
    found.push({
      level: 'standby',
      text,
      remedies: offer('Discard the load', { name: 'TBL_ABORT', args: {} }),
    })
  }
  return found
}
