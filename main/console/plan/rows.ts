/** From a step to a row of the plan, and a row's place among the others. */
import type { Row, RowTiming } from '@shared/api/plan'
import { formatCommand } from '@shared/dictionary/command-text'
import { InputError } from '@shared/input/errors'
import { clamp } from '@shared/physics/angles'
import { parseCommandLine, type Step, type UploadStep } from '@shared/procedure/step'
import { parseLine } from '@shared/procedure/syntax/lines'
import { tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import { baseName } from '@shared/text/names'
import { formatWord } from '@shared/text/numbers'
import { typedLine } from '@shared/text/typed'

export type NewRow = Omit<Row, 'id'>

/** What a row keeps of the file that an UPLOAD names. */
type RowTable = Pick<Row, 'words' | 'statedArray'>

const UNTIMED = { sendS: null, storedS: null, awaits: false }

const NO_ROW: Partial<Record<Step['kind'], string>> = {
  if: 'a plan has no branches, so it cannot hold an IF',
  let: 'a plan computes no values, so it cannot hold a LET',
  fault: 'a plan cannot hold a FAULT, which is the instructor’s',
  clear: 'a plan cannot hold a CLEAR, which is the instructor’s',
  recalibrate: 'a plan cannot hold a RECALIBRATE, whose commands are not known beforehand',
  waitForTime: 'a time is no row by itself; give it to the row that is to leave then',
}

/** With its CRC, so that two tables never share a name. */
function tableFileName(name: string, words: PhaseTable): string {
  const stem = baseName(name)
    .replace(/(?:-[\dA-F]{8})?\.\w{1,4}$/, '')
    .replace(/[^\w-]+/g, '-')
  return `${stem.slice(0, 60).replace(/^-+|-+$/g, '') || 'table'}-${formatWord(tableCrc(words)).slice(2)}.csv`
}

export function uploadRow(
  { file, array, memories, isChecked }: Omit<UploadStep, 'kind'>,
  { words, statedArray }: RowTable = {},
): NewRow {
  if (file !== null && !words)
    throw new InputError('this row has no table; add the upload from the Tables screen')
  const table = file !== null && words ? { words, ...(statedArray && { statedArray }) } : null
  const source = table ? tableFileName(file ?? '', table.words) : 'CALIBRATION'
  const memory = new Set(memories).size > 1 ? 'BOTH' : memories[0]
  const text = `UPLOAD ${source} table=${array} memory=${memory}${isChecked ? '' : ' UNCHECKED'}`
  return { ...UNTIMED, kind: 'upload', text, ...table }
}

/** `written` is the step's line. An `AT +5m` counts from `nowS`. */
export function rowOf(step: Step, written: string, nowS: number, table?: RowTable): NewRow {
  const refusal = NO_ROW[step.kind]
  if (refusal) throw new InputError(refusal)
  if (step.kind === 'upload') return uploadRow(step, table)
  if (step.kind !== 'send') return { ...UNTIMED, kind: 'step', text: typedLine(written) }
  const { command, at, expect } = step
  const syntax = parseLine(typedLine(written), true)
  const unchecked = 'endings' in syntax && syntax.endings.includes('UNCHECKED') ? ' UNCHECKED' : ''
  const text = `${formatCommand(command)}${unchecked}${expect === 'rejected' ? ' EXPECT REJECTED' : ''}`
  const storedS = at && ('timeS' in at ? at.timeS : nowS + at.afterS)
  return { kind: 'command', text, sendS: null, storedS, awaits: expect !== 'nothing' }
}

/** A command that is typed into a plan does not hold up the next by a round trip. */
export const typedRow = (line: string, nowS: number, table?: RowTable): NewRow => ({
  ...rowOf(parseCommandLine(line), line, nowS, table),
  awaits: false,
})

/**
 * Gives rows new times. One that is then out of order moves to its place, with the untimed rows that follow it.
 * `leadS` is how long before its time a stored command must leave.
 */
export function retimed(
  rows: readonly Row[],
  timings: readonly (RowTiming & { id: number })[],
  leadS: number,
): Row[] {
  const wanted = new Map(timings.map((timing) => [timing.id, timing]))
  const blocks: { at: number; dueS: number | null; isMoved: boolean; rows: Row[] }[] = []
  for (const old of rows) {
    const row = { ...old, ...wanted.get(old.id) }
    if (row.storedS !== null && row.kind !== 'command')
      throw new InputError('only a command can be stored on board')
    const dueS = row.sendS ?? (row.storedS === null ? null : row.storedS - leadS)
    const last = blocks.at(-1)
    if (last && dueS === null) last.rows.push(row)
    else blocks.push({ at: blocks.length, dueS, isMoved: wanted.has(row.id), rows: [row] })
  }
  const placed = blocks.filter(({ isMoved, dueS }) => !isMoved || dueS === null)
  for (const block of blocks) {
    const { at, isMoved, dueS } = block
    if (!isMoved || dueS === null) continue
    const present = placed.findLastIndex((other) => other.at < at) + 1
    const earliest = placed.findLastIndex((other) => (other.dueS ?? -Infinity) < dueS) + 1
    const latest = placed.findIndex((other, place) => place >= earliest && (other.dueS ?? -Infinity) > dueS)
    placed.splice(clamp(present, earliest, latest < 0 ? placed.length : latest), 0, block)
  }
  return placed.flatMap((block) => block.rows)
}
