/** A plan is a procedure without branches. It is reviewed, released and saved as one. */
import type { ProcedureContent } from '@shared/api/methods/procedures'
import type { Row } from '@shared/api/plan'
import { InputError, locating } from '@shared/input/errors'
import { atOnce, type Sliced } from '@shared/input/sliced'
import { parsingProcedure } from '@shared/procedure/procedure'
import { topLine, type Procedure } from '@shared/procedure/program'
import { tableToCsv } from '@shared/tables/table-file'
import type { UserFile } from '@shared/text/decode'
import { formatIso } from '@shared/time/utc'
import { toFileContent } from '../../library/companions'
import { carrying } from '../../rehearsal/procedures'
import { rowOf, type NewRow } from './rows'

export interface WrittenPlan {
  content: ProcedureContent
  procedure: Procedure
  /** The line of each row's step, by the row's id. The line before may give its time. */
  lines: Map<number, number>
}

function stepLine({ kind, text, storedS, awaits }: Row): string {
  if (kind !== 'command') return text
  const at = storedS === null ? '' : `AT ${formatIso(storedS)} `
  return `${at}SEND ${text}${awaits || text.endsWith(' REJECTED') ? '' : ' NOWAIT'}`
}

/** The run lasts until `endS`, so that STRICT holds the stored commands to account too. */
export function* writingPlan(
  rows: readonly Row[],
  { name = 'plan', head = [], endS = null }: { name?: string; head?: string[]; endS?: number | null } = {},
): Sliced<WrittenPlan> {
  const text = [...head, 'STRICT']
  const lines = new Map<number, number>()
  const tables = new Map<string, UserFile>()
  for (const row of rows) {
    if (row.sendS !== null) text.push(`WAIT UNTIL ${formatIso(row.sendS)}`)
    lines.set(row.id, text.push(stepLine(row)))
    const [, file = ''] = row.text.split(' ')
    if (row.words)
      tables.set(file, { name: file, bytes: Buffer.from(tableToCsv(row.words, row.statedArray)) })
  }
  if (endS !== null) text.push(`WAIT UNTIL ${formatIso(endS)}  # for news of the last command`)
  const files = [...tables.values()]
  const content = { name, text: `${text.join('\n')}\n`, files: files.map(toFileContent) }
  return { content, procedure: yield* parsingProcedure(name, content.text, carrying(files)), lines }
}

export const writePlan = (...given: Parameters<typeof writingPlan>): WrittenPlan =>
  atOnce(writingPlan(...given))

/** Loops and calls are written out. A time that no step follows is dropped, since a release adds its own. */
export function readPlan({ name, steps }: Procedure, nowS: number): NewRow[] {
  const rows: NewRow[] = []
  let [sendS, clockS]: [number | null, number] = [null, nowS]
  for (const placed of steps) {
    const { step, text, table: words, statedArray } = placed
    locating({ file: name, line: topLine(placed) }, () => {
      if (step.kind === 'onFail')
        throw new InputError('a plan stops at a failure, so it cannot hold an ON FAIL')
      if (step.kind === 'call') return
      if (step.kind === 'waitForTime') {
        sendS = Math.max(sendS ?? 0, Math.ceil(step.timeS))
        clockS = Math.max(clockS, sendS)
        return
      }
      rows.push({ ...rowOf(step, text, clockS, { words, statedArray }), sendS })
      sendS = null
      if (step.kind === 'wait') clockS += Math.ceil(step.durationS)
    })
  }
  return rows
}
