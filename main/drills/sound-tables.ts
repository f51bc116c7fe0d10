/** Telemetry shows how the entry in use steers. Only the instructor, who knows the real sticks, can judge all 121. */
import type { ArrayName, Memory } from '@shared/dictionary/hardware'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { arrayFactorDb, litSticks } from '@shared/physics/pattern'
import { scanAngleOfDeg } from '@shared/physics/steering'
import { MAX_GAIN_LOSS_DB } from '@shared/tables/analysis'
import type { Simulation } from '../simulation/simulation'
import { radiate, type RfState } from '../spacecraft/rf/rf'
import { newSspa } from '../spacecraft/rf/sspa'

export interface TablePlace {
  array: ArrayName
  memory: Memory
}

export type Truth = Pick<Simulation, 'snapshot' | 'faults'>

/** Whether the table that telemetry reports in that place is sound. */
export type Soundness = (place: TablePlace, read: ParameterReader) => boolean

/** At the entry's own angle, against the same sticks perfectly in phase. */
function lossDb(rf: RfState, array: ArrayName, word: number, index: number): number {
  const sspa = { ...newSspa(array), written: word }
  const phasesDeg = radiate({ ...rf, transponder: 'A', sspas: { A: sspa, B: sspa } }, 0, 1).phasesDeg[array]
  return 20 * Math.log10(litSticks(phasesDeg)) - arrayFactorDb(phasesDeg, scanAngleOfDeg(index), 0)
}

export function soundnessIn(truth: Truth | null): Soundness {
  // A snapshot costs far more than a cycle, so each table is judged once for each set of faults.
  const verdicts = new Map<string, boolean>()
  return ({ array, memory }, read) => {
    if (!truth) return false
    const crc = read(`TBL_${array}_${memory}_CRC`)
    if (crc === null) return false
    const key = JSON.stringify([array, crc, truth.faults])
    if (!verdicts.has(key)) {
      const { tables, rf } = truth.snapshot().craft
      const image = (memory === 'RAM' ? tables.ram : tables.eeprom)[array]
      // It has been replaced since, and the news is on its way.
      if (image.crc !== crc) return false
      verdicts.set(
        key,
        image.words.every((word, index) => lossDb(rf, array, word, index) <= MAX_GAIN_LOSS_DB),
      )
    }
    return verdicts.get(key) === true
  }
}
