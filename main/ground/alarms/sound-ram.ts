/** Follows what the last load or boot put in RAM. Anything else there is an upset, for as long as it stays. */
import { hasReset, type AlarmContext } from '@shared/dictionary/alarm-checks'
import { ARRAYS, type ArrayName } from '@shared/dictionary/hardware'
import { storedIn, type CommandRecord } from '@shared/records/command'
import { locateUpset } from '../tables/upset'

export type SoundCrcs = Partial<Record<ArrayName, number>>

export interface TableSources {
  readonly tables: { readonly known: readonly { crc: number; isStray: boolean }[] }
  readonly commanding: { readonly records: readonly Pick<CommandRecord, 'command'>[] }
}

const RAM_CRC = { FRONT: 'TBL_FRONT_RAM_CRC', BACK: 'TBL_BACK_RAM_CRC' } as const

/** The tables that a load or a boot may have brought, as far as the ground has heard of them. */
function intendedCrcs(array: ArrayName, { read, before }: AlarmContext, sources: TableSources): number[] {
  const begun = sources.commanding.records.map(({ command }) => storedIn(command)?.command ?? command)
  return [
    ...sources.tables.known.map(({ crc, isStray }) => (isStray ? null : crc)),
    ...begun.map((command) => (command.name === 'TBL_BEGIN' ? command.args.crc : null)),
    before('TBL_LOAD_CRC'),
    before(`TBL_${array}_EEPROM_CRC`),
    read(`TBL_${array}_EEPROM_CRC`),
  ].filter((crc) => crc !== null)
}

/** A boot zeroes the count. */
function loadsSinceBefore(now: AlarmContext): number {
  const counted = hasReset(now) ? 0 : (now.before('TBL_RAM_LOADS') as number)
  return ((now.read('TBL_RAM_LOADS') as number) - counted) & 0xffff
}

/** For each housekeeping packet. */
export function followRam(sound: SoundCrcs, now: AlarmContext, sources: TableSources): void {
  const { read, before } = now
  const hasChanged = (array: ArrayName): boolean => read(RAM_CRC[array]) !== before(RAM_CRC[array])
  for (const array of ARRAYS) {
    const crc = read(RAM_CRC[array]) as number
    const last = sound[array]
    if (crc === last) continue
    const loads = loadsSinceBefore(now)
    const mayBeReplaced = last === undefined || hasReset(now) || (loads > 0 && hasChanged(array))
    if (!mayBeReplaced) continue
    const intended = intendedCrcs(array, now, sources)
    const source = intended.includes(crc) ? crc : intended.find((other) => locateUpset(other, crc))
    // A table that nobody here knows is another ground's load, if there are loads enough. It proves no repair.
    const isForeign =
      last === before(RAM_CRC[array]) && loads >= Math.max(1, ARRAYS.filter(hasChanged).length)
    sound[array] = source ?? (isForeign ? crc : (last ?? crc))
  }
}
