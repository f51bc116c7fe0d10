/** A procedure as it lies on the disk, and as it travels to a client. */
import { z } from 'zod'
import { fileContent } from '@shared/api/declare'
import type { ProcedureContent } from '@shared/api/methods/procedures'
import { MAX_ATTACHED_BYTES, MAX_ATTACHED_FILES } from '@shared/api/procedures'
import { attempt } from '@shared/input/errors'
import { checkProcedure, readProcedureText } from '@shared/procedure/procedure'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { wordsToBytes } from '@shared/tables/phase-table'
import { decodeText } from '@shared/text/decode'
import type { Bundle, BundleFormat } from './bundles'
import { toFileContent } from './companions'

/** What `procedures.json` holds. */
export const RELEASED_PROCEDURES = z.array(
  z.object({ name: z.string(), text: z.string(), files: z.array(fileContent) }),
)

/** Stands in for every table, so that one that is missing does not hide the next in a loop. */
const ANY_TABLE = { name: 'any.bin', bytes: wordsToBytes(LAUNCH_TABLES.BACK) }

/** The tables that a procedure uploads, by their names as written. */
export function tablesNamedIn(text: string): string[] {
  if (!/UPLOAD/i.test(text)) return []
  const around = { readFile: () => ANY_TABLE, requireScenario: () => undefined }
  return [...checkProcedure('', text, around).procedure.tables.keys()]
}

export const PROCEDURE_FILES: BundleFormat = {
  shelf: 'procedures',
  extension: /\.proc$/i,
  follow: ({ bytes }, find) =>
    tablesNamedIn(attempt(() => decodeText(bytes)).value ?? '').forEach((name) => find(name)),
}

/** Files past the limit of a message are left out. A run finds them beside the procedure all the same. */
export function contentOf(name: string, { path, bytes, companions }: Bundle): ProcedureContent {
  const distinct = companions.filter(
    (file, at) => companions.findIndex((one) => one.name === file.name) === at,
  )
  let sumBytes = 0
  const carried = distinct.filter(
    (file, at) => at < MAX_ATTACHED_FILES && (sumBytes += file.bytes.length) <= MAX_ATTACHED_BYTES,
  )
  return { name, text: readProcedureText({ name: path, bytes }), files: carried.map(toFileContent) }
}
