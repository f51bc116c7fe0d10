/** What the operator should know about the tables on board, and what can be done about each thing. */
import type { Finding, Remedy } from '@shared/api/tables'
import type { Command } from '@shared/dictionary/commands'
import { STATUS_LEVELS } from '@shared/dictionary/events'
import { ARRAYS, type ArrayName } from '@shared/dictionary/hardware'
import { wordAt } from '@shared/tables/phase-table'
import { wordForTransponder } from '@shared/tables/phase-word'
import { formatWord } from '@shared/text/numbers'
import { LAUNCH_COPIES, type KnownTable } from './knowledge'
import { unreported, type MapGround } from './lapses'
import { actsOnLoad, uploadUnderWay } from './ownership'
import { bySending, byUploading } from './remedies'
import { resetFindings } from './reset-findings'
import { locateUpset } from './upset'

export function findings(ground: MapGround): Finding[] {
  const { evidence, telemetry } = ground
  if (telemetry.read('TBL_STATE') === null) return []
  if (evidence.awaitsBoot) {
    const text = "The processor has reset; the boot's housekeeping will show the tables."
    return [{ level: 'standby', text, remedies: [] }]
  }
  const all = [
    ...ARRAYS.flatMap((array) => strayRam(ground, array)),
    ...staleWord(ground),
    ...leftOpen(ground),
    ...resetFindings(ground),
  ]
  const gravity = ({ level }: Finding): number => STATUS_LEVELS.indexOf(level)
  all.sort((first, second) => gravity(second) - gravity(first))
  return evidence.doubt('TBL_STATE') ? all.map(asLastHeard) : all
}

const asLastHeard = ({ level, text, remedies }: Finding): Finding => ({
  level: level === 'normal' ? 'off' : level,
  text: `As last heard: ${text}`,
  remedies,
})

/** RAM holds something that the ground never sent. */
function strayRam({ tables }: MapGround, array: ArrayName): Finding[] {
  const crc = tables.crcOf(array, 'RAM')
  const found = tables.find(crc)
  if (crc === null || (found && !found.isStray)) return []
  const dump = found
    ? []
    : [bySending('Dump RAM', { name: 'TBL_DUMP', args: { table: array, memory: 'RAM' } })]
  const finding = (text: string, sound: KnownTable): Finding[] => [
    { level: 'serious', text, remedies: [...dump, byUploading(`Reload ${sound.name}`, array, 'RAM', sound)] },
  ]
  for (const sound of tables.known.filter(({ isStray }) => !isStray)) {
    const upset = locateUpset(sound.crc, crc)
    if (!upset) continue
    const place = `bit ${upset.bit} of index ${upset.index} flipped (stick ${upset.stick})`
    return finding(`${array} RAM has had an upset: its CRC shows ${place}.`, sound)
  }
  const text = `${array} RAM holds a table that this ground did not send, or that upsets have changed.`
  return finding(text, tables.previous(array) ?? LAUNCH_COPIES[array])
}

/** A bypass writes once and an inhibit not at all, so the SSPAs may still hold an older table's word. */
function staleWord(ground: MapGround): Finding[] {
  const { tables, evidence, timeS } = ground
  const { read } = ground.telemetry
  if (unreported(ground).some(({ name }) => name.startsWith('PAC_') || name === 'CDH_RESET')) return []
  const toGnc = bySending('Return to G&C', { name: 'PAC_GNC', args: {} })
  if (read('PAC_MODE') === 'BYPASS_WORD') {
    const text = 'Steering is bypassed to a commanded word, so no table, old or new, reaches the SSPAs.'
    return [{ level: 'caution', text, remedies: [toGnc] }]
  }
  const [table, index, sent] = [read('PAC_TABLE'), read('PAC_INDEX'), read('PAC_WORD')]
  const transponder = read('XPDR_ACTIVE')
  const words = table && tables.onBoard(table, 'RAM')
  if (!words || index === null || index >= words.length || sent === null || transponder === null) return []
  // The countdown has gone on since housekeeping was made.
  const isInhibited = evidence.madeS() + Number(read('PAC_INHIBIT_LEFT')) > timeS
  const due = wordForTransponder(wordAt(words, index), transponder)
  if (due === sent || !(isInhibited || read('PAC_MODE') === 'BYPASS_INDEX')) return []
  const cause = isInhibited ? 'Writes are inhibited' : 'A bypass writes only once'
  const text = `${cause}, so the table in ${table} RAM has not reached the SSPAs: they hold ${formatWord(sent)}, not ${formatWord(due)}.`
  const remedies = isInhibited
    ? [bySending('End the inhibit', { name: 'PAC_INHIBIT', args: { seconds: 0 } })]
    : [bySending(`Write index ${index} again`, { name: 'PAC_BYPASS_INDEX', args: { table, index } }), toGnc]
  return [{ level: 'serious', text, remedies }]
}

/** An upload closes these itself, so it is offered no help. */
function leftOpen(ground: MapGround): Finding[] {
  const { read } = ground.telemetry
  const isUploading = uploadUnderWay(ground.tables.uploads) !== null
  const offer = (label: string, command: Command): Remedy[] =>
    isUploading ? [] : [bySending(label, command)]
  const found: Finding[] = []
  if (read('TBL_EEPROM_WRITABLE') === 'YES') {
    const remedies = offer('Protect EEPROM', { name: 'EEPROM_WRITE', args: { state: 'DISABLED' } })
    found.push({ level: 'serious', text: 'EEPROM write-enable is on.', remedies })
  }
  if (read('TBL_STATE') === 'LOADING' && !isUploading) {
    const text = `A load is open, with ${read('TBL_LOAD_ENTRIES')} of 121 entries staged; a reset would discard it.`
    found.push({
      level: 'standby',
      text,
      remedies: offer('Discard the load', { name: 'TBL_ABORT', args: {} }),
    })
  }
  const isOvertaken = unreported(ground).some(
    (command) => actsOnLoad(command) || command.name === 'CDH_RESET',
  )
  return isOvertaken && !isUploading && !ground.evidence.doubt('TBL_STATE') ? found.map(asLastHeard) : found
}
