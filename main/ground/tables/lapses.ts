/** Whether what an upload verified is still so. */
import type { Command, CommandName } from '@shared/dictionary/commands'
import type { ArrayName, Memory } from '@shared/dictionary/hardware'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import type { Lapse, LoadRecord, UploadRecord, UploadView } from '@shared/records/upload'
import { formatWord } from '@shared/text/numbers'
import type { Ground } from '../ground'
import { locateUpset } from './upset'

export type MapGround = Pick<Ground, 'timeS' | 'telemetry' | 'evidence' | 'commanding' | 'dumps' | 'tables'>

const isTorn = (read: ParameterReader, array: ArrayName, memory: Memory): boolean =>
  memory === 'EEPROM' && read(`TBL_${array}_EEPROM_VALID`) !== 'YES'

export function holdsTable(
  read: ParameterReader,
  { array, crc }: Pick<UploadRecord, 'array' | 'crc'>,
  memory: Memory,
): boolean {
  return !isTorn(read, array, memory) && read(`TBL_${array}_${memory}_CRC`) === crc
}

/** What has run on board by now, or may have, too lately for housekeeping to show it. */
export function unreported({ timeS, evidence, commanding }: MapGround): Command[] {
  return commanding.runs(evidence.madeS() + 1, timeS).map(({ command }) => command)
}

/** Why the CRC last reported may not be the memory's now; null if nothing says so. */
export function doubtOf(ground: MapGround, array: ArrayName, memory: Memory): string | null {
  const { read } = ground.telemetry
  const doubt = ground.evidence.doubt(`TBL_${array}_${memory}_CRC`)
  if (doubt) return `its CRC is ${doubt.text}`
  const commands = unreported(ground)
  const hasRun = (name: CommandName): boolean => commands.some((command) => command.name === name)
  if (memory === 'RAM' && hasRun('CDH_RESET'))
    return 'a reset has been sent that housekeeping cannot show yet'
  const isTarget =
    (read('TBL_LOAD_TABLE') === array && read('TBL_LOAD_MEMORY') === memory) ||
    commands.some(({ name, args }) => name === 'TBL_BEGIN' && args.table === array && args.memory === memory)
  return isTarget && hasRun('TBL_COMMIT') ? 'a commit has been sent that housekeeping cannot show yet' : null
}

export function viewOf(ground: MapGround, upload: UploadRecord): UploadView {
  const verified = upload.loads.filter(({ verifiedS }) => verifiedS !== null)
  return { ...upload, lapses: verified.flatMap((load) => lapseOf(ground, upload, load) ?? []) }
}

function lapseOf(ground: MapGround, upload: UploadRecord, load: LoadRecord): Lapse | null {
  const { memory } = load
  const place = `${upload.array} ${memory}`
  const doubt = doubtOf(ground, upload.array, memory)
  if (doubt) return { memory, isSure: false, text: `Whether ${place} still holds it is unknown: ${doubt}.` }
  if (holdsTable(ground.telemetry.read, upload, memory)) return null
  return { memory, isSure: true, text: `${place} no longer holds it: ${causeOf(ground, upload, load)}.` }
}

function causeOf(
  { telemetry: { read }, evidence, tables }: MapGround,
  upload: UploadRecord,
  load: LoadRecord,
): string {
  const { array } = upload
  if (isTorn(read, array, load.memory))
    return read('TBL_STATE') === 'WRITING' ? 'it is being written' : 'its image is torn'
  const crc = Number(tables.crcOf(array, load.memory))
  const table = tables.find(crc)
  if (!table || table.isStray) {
    const upset = locateUpset(upload.crc, crc)
    return upset ? `an upset has flipped a bit of index ${upset.index}` : `it has CRC ${formatWord(crc)}`
  }
  const wasReset = load.memory === 'RAM' && evidence.resetAfter(load.dumpedS ?? upload.startedS) === 'yes'
  return wasReset
    ? `the processor has reset, and it holds ${table.name}`
    : `${table.name} has been loaded since`
}
