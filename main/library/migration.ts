/** Makes plain files of what release 0.1.0 kept in one JSON document. That document is only read. */
import { z } from 'zod'
import { attempt } from '@shared/input/errors'
import type { Sliced } from '@shared/input/sliced'
import type { DataFolder } from './data-folder'
import { revisionOf } from './disk'
import { StoredDocument } from './stored-document'

const LEDGER = { fileName: 'migrated.json', version: 1, schema: z.array(z.string()), initial: [] }

/**
 * Each item is noted once it is whole, so one that the user then deletes stays deleted. A start that is killed may
 * give `take` an item again, and it must then do nothing twice. Gives what went wrong, if anything did.
 */
export function* migrating<Item>(
  folder: DataFolder,
  fileName: string,
  schema: z.ZodType<Item[]>,
  take: (item: Item) => void,
): Sliced<string | null> {
  const old = new StoredDocument(folder.root, { fileName, version: 1, schema, initial: [] })
  const ledger = new StoredDocument<string[]>(folder.root, LEDGER)
  let problem = old.problem ?? ledger.problem
  if (problem !== null) return problem
  const items = old.content
  for (const [at, item] of items.entries()) {
    const mark = revisionOf(fileName, JSON.stringify(item))
    if (ledger.content.includes(mark)) continue
    // Between items the folder is whole and unlocked.
    yield at / items.length
    const { error } = attempt(() =>
      ledger.update((marks) => {
        if (marks.includes(mark)) return marks
        take(item)
        return [...marks, mark]
      }),
    )
    if (error)
      problem ??= `not all of ${fileName} is here yet, and the next start tries again: ${error.message}`
  }
  return problem
}
