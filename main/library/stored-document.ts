/** A small JSON file in the user's data folder, such as the settings, with a format version. */
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { InputError } from '@shared/input/errors'
import { writeWhole } from './disk'
import { underLock } from './folder-lock'
import { ParsedFile } from './parsed-file'

export interface DocumentFormat<Content> {
  fileName: string
  version: number
  schema: z.ZodType<Content>
  /** What there is before the first save. */
  initial: Content
}

const envelope = z.object({ version: z.int(), content: z.unknown() })

export const documentText = (version: number, content: unknown): string =>
  JSON.stringify({ version, content }, null, 1)

export function parseDocument<Content>(
  bytes: Buffer,
  format: Pick<DocumentFormat<Content>, 'version' | 'schema'>,
): Content {
  try {
    const { version, content } = envelope.parse(JSON.parse(bytes.toString().replace(/^\ufeff/, '')))
    if (version <= format.version) return format.schema.parse(content)
  } catch {
    throw new InputError('it is damaged; mend it or move it away')
  }
  throw new InputError('it was saved by a newer Boresight')
}

export class StoredDocument<Content> {
  private readonly path: string
  private readonly file: ParsedFile<Content>

  constructor(
    private readonly folder: string,
    private readonly format: DocumentFormat<Content>,
  ) {
    this.path = join(folder, format.fileName)
    this.file = new ParsedFile(this.path, (bytes) => (bytes ? parseDocument(bytes, format) : format.initial))
  }

  /** Why the file cannot be read. It is then left untouched, and `content` is the initial one. */
  get problem(): string | null {
    const { error } = this.file.now
    return error ? `${this.path}: ${error.reason}` : null
  }

  /** As it is on the disk now, whichever console saved it. */
  get content(): Content {
    const { value, error } = this.file.now
    return error ? this.format.initial : value
  }

  /** Reads, changes and writes under the folder's lock, so that what another console saved is kept. */
  update(change: (content: Content) => Content): void {
    underLock(this.folder, this.format.fileName, () => {
      const { problem, content } = this
      if (problem !== null) throw new InputError(`nothing was saved: ${problem}`)
      const changed = change(content)
      if (changed !== content) writeWhole(this.path, documentText(this.format.version, changed))
    })
  }

  /** For content that owes nothing to what was there. */
  save(content: Content): void {
    this.update(() => content)
  }

  remove(): void {
    underLock(this.folder, this.format.fileName, () => rmSync(this.path, { force: true }))
  }
}
