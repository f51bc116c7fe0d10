/** What stays the same throughout one forecast. */
import type { ArrayName } from '@shared/dictionary/hardware'
import type { LinkKind } from '@shared/physics/link'
import type { Calibration } from '@shared/tables/calibration'
import { buildTable, tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import type { Basis, ExpectedTag } from './basis'
import type { Contact } from './contact'
import { skyOf, type Sky } from './sky'
import { steadyContact } from './steady-contact'
import { trackedContact } from './tracked-contact'

export interface Setting {
  link: LinkKind
  sky: Sky
  contact: Contact
  calibration: Calibration
  /** How far the signal is taken to be below the model's. */
  shortfallDb: number
  knowsTable(crc: number): boolean
  /** A table that the ground has never seen is taken to be the one that its calibration gives. */
  table(array: ArrayName, crc: number): PhaseTable
  /** The number that cancels it, if the spacecraft has given one by now. */
  numberOf(stored: ExpectedTag): number | null
}

/** `planned` are tables that the ground does not have yet. */
export function settingOf(ground: Basis, planned: readonly PhaseTable[] = []): Setting {
  const { link, telemetry, tables, commanding } = ground
  const sky = skyOf(ground.ephemeris, telemetry.read, telemetry.packetTimeS('HOUSEKEEPING'))
  const { schedule } = ground.coverage
  const steady = steadyContact(ground, sky)
  const known = new Map(planned.map((words) => [tableCrc(words), words]))
  const guessed: Partial<Record<ArrayName, PhaseTable>> = {}
  function find(crc: number): PhaseTable | null {
    const words = known.get(crc) ?? tables.withCrc(crc)
    if (words) known.set(crc, words)
    return words
  }
  return {
    link,
    sky,
    contact: schedule ? trackedContact(ground, schedule, steady.delayS) : steady,
    calibration: tables.calibration,
    shortfallDb: 0,
    knowsTable: (crc) => find(crc) !== null,
    table: (array, crc) => find(crc) ?? (guessed[array] ??= buildTable(tables.calibration[array])),
    numberOf: ({ tag, id }) => tag ?? (id === null ? null : (commanding.find(id)?.stored?.tag ?? null)),
  }
}
