/** The shipped procedures and the user's own. */
import { z } from 'zod'
import type { ProcedureContent } from '@shared/api/methods/procedures'
import type { LibraryEntry } from '@shared/api/procedures'
import { InputError } from '@shared/input/errors'
import { summaryOf } from '@shared/procedure/procedure'
import { findName, quote } from '@shared/text/names'
import { SHIPPED_PROCEDURES, shippedProcedure } from '../ground/procedures/sources'
import { StoredDocument } from './stored-document'

const FORMAT = {
  fileName: 'procedures.json',
  version: 1,
  schema: z.array(
    z.object({
      name: z.string(),
      text: z.string(),
      files: z.array(z.object({ name: z.string(), base64: z.string() })),
    }),
  ),
  initial: [],
}

const entryOf = ({ name, text }: { name: string; text: string }, shipped: boolean): LibraryEntry => ({
  name,
  shipped,
  summary: summaryOf(text),
})

export class ProcedureLibrary {
  private readonly stored: StoredDocument<ProcedureContent[]>

  constructor(folder: string) {
    this.stored = new StoredDocument(folder, FORMAT)
  }

  get problem(): string | null {
    return this.stored.problem
  }

  get entries(): LibraryEntry[] {
    return [
      ...SHIPPED_PROCEDURES.map((source) => entryOf(source, true)),
      ...this.stored.content.map((content) => entryOf(content, false)),
    ]
  }

  read(name: string, shipped: boolean): ProcedureContent {
    const found = shipped ? shippedContent(name) : this.stored.content.find((own) => own.name === name)
    if (!found) throw new InputError(`the library has no procedure named ${quote(name)}`)
    return found
  }

  save(content: ProcedureContent, replaces: string | null): void {
    const others = this.stored.content.filter(({ name }) => name !== replaces)
    const taken = [...SHIPPED_PROCEDURES, ...others].map(({ name }) => name)
    if (findName(content.name, taken)) {
      throw new InputError(`the library already has ${quote(content.name)}; choose another name`, {
        field: 'name',
      })
    }
    this.stored.save([...others, content].sort((a, b) => a.name.localeCompare(b.name, 'en')))
  }

  delete(name: string): void {
    this.stored.save(this.stored.content.filter((own) => own.name !== name))
  }
}

function shippedContent(wanted: string): ProcedureContent | undefined {
  const source = shippedProcedure(wanted)
  const files = source?.files.map(({ name, bytes }) => ({
    name,
    base64: Buffer.from(bytes).toString('base64'),
  }))
  return source && { ...source, files: files ?? [] }
}
