/** Procedures with unsaved changes, a file for each, so that they outlast the page and its port. */
import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { draftSchema, type ProcedureDraft } from '@shared/api/methods/library'
import { MAX_PROCEDURE_NAME_LENGTH } from '@shared/api/procedures'
import type { DataFolder } from './data-folder'
import { revisionOf } from './disk'
import { StoredDocument } from './stored-document'

const schema = z.object({ key: z.string(), stamp: z.string(), draft: draftSchema }).nullable()
type Kept = z.output<typeof schema>

const pathOf = (key: string): string => `drafts/${revisionOf(key)}.json`
const stampOf = (draft: ProcedureDraft): string => revisionOf(JSON.stringify(draft))

export class Drafts {
  private documents = new Map<string, StoredDocument<Kept>>()

  constructor(private readonly folder: DataFolder) {}

  get all(): NonNullable<Kept>[] {
    const paths = this.folder.list('drafts').filter((path) => path.endsWith('.json'))
    this.documents = new Map(paths.map((path) => [path, this.at(path)]))
    return [...this.documents.values()].flatMap(({ content }) => content ?? [])
  }

  /** `seen` is the stamp that the client last saw. Gives the new one. */
  keep(key: string, draft: ProcedureDraft | null, seen: string | null): string | null {
    const stamp = draft && stampOf(draft)
    return this.folder.locked('the draft', () => {
      const document = this.at(pathOf(key))
      const kept = document.content
      if (kept && kept.stamp !== seen && kept.stamp !== stamp) {
        const suffix = ' (other window)'
        const name = kept.draft.name.slice(0, MAX_PROCEDURE_NAME_LENGTH - suffix.length) + suffix
        this.keep(`new/${randomUUID()}`, { name, text: kept.draft.text, files: kept.draft.files }, null)
      }
      if (draft && stamp) document.save({ key, stamp, draft })
      else document.remove()
      return stamp
    })
  }

  private at(fileName: string): StoredDocument<Kept> {
    return (
      this.documents.get(fileName) ??
      new StoredDocument(this.folder.root, { fileName, version: 1, schema, initial: null })
    )
  }
}
