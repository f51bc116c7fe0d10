/** A small JSON file in the user's data folder, such as the settings, with a format version. */
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { z } from 'zod'
import { InputError, messageOf } from '@shared/input/errors'
import { makeFolder } from './folders'

export interface DocumentFormat<Content> {
  fileName: string
  version: number
  schema: z.ZodType<Content>
  /** What there is before the first save. */
  initial: Content
}

const envelope = z.object({ version: z.int(), content: z.unknown() })

export class StoredDocument<Content> {
  /** Why the file could not be read. It is then left untouched, and `content` is the initial one. */
  readonly problem: string | null = null
  private current: Content
  private readonly path: string

  constructor(
    folder: string,
    private readonly format: DocumentFormat<Content>,
  ) {
    this.path = join(folder, format.fileName)
    this.current = format.initial
    if (!existsSync(this.path)) return
    try {
      const { version, content } = envelope.parse(JSON.parse(readFileSync(this.path, 'utf8')))
      if (version > format.version) this.problem = `${this.path} was saved by a newer Boresight`
      else this.current = format.schema.parse(content)
    } catch {
      this.problem = `${this.path} is damaged; mend it or move it away`
    }
  }

  get content(): Content {
    return this.current
  }

  /** Replaces the file whole, so that a crash leaves the old one or the new. */
  save(content: Content): void {
    if (this.problem !== null) throw new InputError(`nothing was saved, because ${this.problem}`)
    const draft = `${this.path}.${process.pid}.draft`
    try {
      makeFolder(dirname(this.path))
      writeFileSync(draft, JSON.stringify({ version: this.format.version, content }, null, 1), {
        flush: true,
      })
      renameSync(draft, this.path)
    } catch (error) {
      if (existsSync(draft)) rmSync(draft)
      throw new InputError(`${this.format.fileName} could not be saved: ${messageOf(error)}`)
    }
    this.current = content
  }
}
