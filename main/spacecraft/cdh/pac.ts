/** The 1 Hz Phased-Array Controller task (paper, figure 6). */
import type { PacMode } from '@shared/dictionary/housekeeping'
import type { Outcome } from '@shared/dictionary/outcomes'
import { ARRAYS, perSide, SIDES, type Side } from '@shared/dictionary/hardware'
import type { TableEntry } from '@shared/physics/steering'
import { wordAt } from '@shared/tables/phase-table'
import { wordForTransponder } from '@shared/tables/phase-word'
import type { BusController } from '../bus1553/controller'
import type { Report } from '../events'
import type { GncState } from '../../navigation/guidance/state'
import type { RfState } from '../rf/rf'
import type { TableMemory } from './table-memory'

export interface PacState {
  mode: PacMode
  /** Where the last word came from; null for a commanded word. */
  entry: TableEntry | null
  word: number
  writes: number
  /** The first cycle in which writes resume; null when not inhibited. */
  inhibitEndS: number | null
  echoes: Record<Side, number | null>
  /** Whether a powered SSPA's silence has been reported, so that it is reported once. */
  silent: Record<Side, boolean>
}

/** All that the task may touch in one cycle. */
interface PacCycle {
  craft: {
    pac: PacState
    gnc: Pick<GncState, 'entry'>
    tables: Pick<TableMemory, 'ram'>
    rf: Pick<RfState, 'sspas' | 'transponder'>
    invertsForB: boolean
  }
  timeS: number
  bus: BusController
  report: Report
}

export function bootPac(): PacState {
  const echoes = perSide(() => null)
  return {
    mode: 'GNC',
    entry: null,
    word: 0,
    writes: 0,
    inhibitEndS: null,
    echoes,
    silent: perSide(() => false),
  }
}

export function inhibitLeftS({ inhibitEndS }: PacState, timeS: number): number {
  return inhibitEndS === null ? 0 : Math.max(0, inhibitEndS - timeS)
}

export function runPacTask(cycle: PacCycle): void {
  const { pac, gnc } = cycle.craft
  if (pac.inhibitEndS !== null && cycle.timeS >= pac.inhibitEndS) {
    pac.inhibitEndS = null
    cycle.report('INHIBIT_ENDED')
  }
  if (pac.mode === 'GNC' && pac.inhibitEndS === null) writeEntry(cycle, gnc.entry)
  for (const side of SIDES) readEcho(cycle, side)
}

export function returnToGnc({ craft, report }: PacCycle): Outcome {
  if (craft.pac.mode !== 'GNC') report('PAC_TO_GNC')
  craft.pac.mode = 'GNC'
  return 'ACCEPTED'
}

/** A bypass writes once, here. Nothing rewrites the word if the transponder, power or table changes later. */
export function bypassToEntry(cycle: PacCycle, entry: TableEntry): Outcome {
  if (inhibitLeftS(cycle.craft.pac, cycle.timeS) > 0) return 'INHIBITED'
  cycle.craft.pac.mode = 'BYPASS_INDEX'
  writeEntry(cycle, entry)
  cycle.report('PAC_TO_INDEX', ARRAYS.indexOf(entry.table), entry.index)
  return 'ACCEPTED'
}

export function bypassToWord(cycle: PacCycle, word: number): Outcome {
  if (inhibitLeftS(cycle.craft.pac, cycle.timeS) > 0) return 'INHIBITED'
  cycle.craft.pac.mode = 'BYPASS_WORD'
  write(cycle, word, null)
  cycle.report('PAC_TO_WORD', word)
  return 'ACCEPTED'
}

export function inhibit({ craft: { pac }, timeS, report }: PacCycle, seconds: number): Outcome {
  if (seconds > 0) report('INHIBIT_STARTED', seconds)
  if (seconds > 0 || pac.inhibitEndS !== null) pac.inhibitEndS = timeS + seconds
  return 'ACCEPTED'
}

function writeEntry(cycle: PacCycle, entry: TableEntry): void {
  write(cycle, wordAt(cycle.craft.tables.ram[entry.table].words, entry.index), entry)
}

/** An SSPA that is commanded off is not addressed, so it causes no retries. */
function write(
  { craft: { pac, rf, invertsForB }, bus }: PacCycle,
  tableWord: number,
  entry: TableEntry | null,
): void {
  pac.entry = entry
  pac.word = invertsForB ? wordForTransponder(tableWord, rf.transponder) : tableWord
  pac.writes++
  for (const side of SIDES) if (rf.sspas[side].mode !== 'OFF') bus.writePhase(side, pac.word)
}

function readEcho({ craft: { pac, rf }, bus, report }: PacCycle, side: Side): void {
  const isOn = rf.sspas[side].mode !== 'OFF'
  pac.echoes[side] = isOn ? bus.readPhase(side) : null
  const silent = isOn && pac.echoes[side] === null
  if (isOn && silent !== pac.silent[side])
    report(silent ? 'SSPA_SILENT' : 'SSPA_ANSWERING', SIDES.indexOf(side))
  pac.silent[side] = silent
}
