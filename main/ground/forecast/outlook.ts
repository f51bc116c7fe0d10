/** The spacecraft and its link as the ground expects them in one second. */
import type { ArrayName, Memory, Side, SspaMode } from '@shared/dictionary/hardware'
import { perSide, RESET_DURATION_S } from '@shared/dictionary/hardware'
import type { PacMode } from '@shared/dictionary/housekeeping'
import type { LinkEstimate } from '@shared/physics/link-estimate'
import type { TableEntry } from '@shared/physics/steering'
import { wordAt } from '@shared/tables/phase-table'
import { wordForTransponder } from '@shared/tables/phase-word'
import type { Geometry } from '../../navigation/geometry'
import type { GncState } from '../../navigation/guidance/state'
import type { ExpectedTag } from './basis'
import type { Hearing } from './contact'
import type { Setting } from './setting'

export interface Load {
  table: ArrayName
  memory: Memory
  crc: number
}

/** What the SSPAs were last sent. */
export interface Steering {
  /** One that is on and `silent` is taken to be dark. */
  sspas: Record<Side, { mode: SspaMode; register: number; silent: boolean }>
  word: number
  /** Null for a commanded word. */
  entry: TableEntry | null
}

/** Of the signal that leaves in this second. */
export interface Reception extends Hearing {
  /** As if the station could hear it. Null if nothing radiates, or Earth's direction is not known. */
  link: LinkEstimate | null
  transponder: Side
  rateBps: number
  /** From when each lock holds, unless something changes. Null while the signal is too weak for it. */
  carrierLockS: number | null
  telemetryLockS: number | null
}

/** Plain data, and never changed in place, so that one outlook can be carried forward in several ways. */
export interface Outlook {
  timeS: number
  geometry: Geometry
  gnc: GncState
  steering: Steering
  reception: Reception
  transponder: Side
  rateBps: number
  /** A cycle in which housekeeping is made. The others follow at the period of this rate. */
  housekeepingS: number
  /** The first cycle after the last reset that the ground knows to be coming. */
  bootS: number
  pacMode: PacMode
  inhibitEndS: number
  ramCrc: Record<ArrayName, number>
  /** Of the table that a reset would load: EEPROM's, or the launch table if that is torn. */
  bootCrc: Record<ArrayName, number>
  load: Load | null
  eepromWritable: boolean
  /** The recorder. */
  isPlaying: boolean
  /** In the order they will run. */
  stored: readonly ExpectedTag[]
  /** Counted in housekeeping, but not yet listed. */
  unlistedTags: number
}

export const isInhibited = ({ timeS, inhibitEndS }: Outlook): boolean => timeS < inhibitEndS

/** From the moment that a reset is accepted, no other command is. */
export const isResetting = ({ timeS, bootS }: Outlook): boolean => timeS < bootS

/** The processor runs on until it has answered the reset. */
export const isDown = ({ timeS, bootS }: Outlook): boolean =>
  timeS < bootS && timeS >= bootS - RESET_DURATION_S

/** Whether the PAC task writes a word in every cycle. */
export const isSteered = (outlook: Outlook): boolean => outlook.pacMode === 'GNC' && !isInhibited(outlook)

export function written(
  { steering, transponder }: Outlook,
  tableWord: number,
  entry: TableEntry | null,
): Steering {
  const word = wordForTransponder(tableWord, transponder)
  const { sspas } = steering
  const holds = ({ mode, register }: Steering['sspas']['A']): boolean => mode === 'OFF' || register === word
  const isSame = entry?.index === steering.entry?.index && entry?.table === steering.entry?.table
  if (isSame && word === steering.word && holds(sspas.A) && holds(sspas.B)) return steering
  return {
    sspas: perSide((side) => (sspas[side].mode === 'OFF' ? sspas[side] : { ...sspas[side], register: word })),
    word,
    entry,
  }
}

export const writtenEntry = (outlook: Outlook, entry: TableEntry, setting: Setting): Steering =>
  written(outlook, wordAt(setting.table(entry.table, outlook.ramCrc[entry.table]), entry.index), entry)
