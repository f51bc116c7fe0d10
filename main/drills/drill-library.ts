/** The shipped drills and the instructor's own, each with the files that it names. */
import { z } from 'zod'
import { fileContent } from '@shared/api/declare'
import type { FileContent } from '@shared/api/wire'
import { InputError } from '@shared/input/errors'
import type { UserFile } from '@shared/text/decode'
import { baseName, quote } from '@shared/text/names'
import { StoredDocument } from '../library/stored-document'
import { readDrill, type Drill } from './drill-file'

const MAX_OWN_DRILLS = 100

/** All that it takes to read a drill again, so that a rehearsal can keep it. */
export const sourceSchema = z.object({ drill: fileContent, others: z.array(fileContent) })
export type DrillSource = z.output<typeof sourceSchema>

const toUserFile = ({ name, base64 }: FileContent): UserFile => ({
  name,
  bytes: Buffer.from(base64, 'base64'),
})

export function readSource({ drill, others }: DrillSource, seed: number): Drill {
  function readFile(name: string): UserFile {
    const found = others.find((other) => other.name.toLowerCase() === baseName(name).toLowerCase())
    if (!found) throw new InputError(`it names ${quote(name)}; choose that file together with the drill`)
    return toUserFile(found)
  }
  return readDrill(toUserFile(drill), readFile, seed)
}

/** Tells the drill from the files chosen with it. */
export function sourceOf(files: FileContent[]): DrillSource {
  const [drill, second] = files.filter(({ name }) => /\.ya?ml$/i.test(name))
  if (!drill || second)
    throw new InputError('choose one .yaml drill, with the procedure and tables that it names')
  return { drill, others: files.filter((file) => file !== drill) }
}

const shippedFiles = Object.entries(
  import.meta.glob<string>('@resources/drills/*', { query: '?raw', import: 'default', eager: true }),
).map(([path, text]) => ({ name: baseName(path), base64: Buffer.from(text).toString('base64') }))

const stemOf = ({ name }: FileContent): string => name.replace(/\.\w+$/, '')

/** By their files' names, which give their order. */
export const SHIPPED_DRILLS: ReadonlyMap<string, DrillSource> = new Map(
  [...new Set(shippedFiles.map(stemOf))]
    .sort()
    .map((stem) => [stem, sourceOf(shippedFiles.filter((file) => stemOf(file) === stem))]),
)

const shelfSchema = z.object({ own: z.array(sourceSchema), passed: z.array(z.string()) })

export class DrillLibrary {
  private readonly shelf: StoredDocument<z.output<typeof shelfSchema>>

  constructor(folder: string) {
    const initial = { own: [], passed: [] }
    this.shelf = new StoredDocument(folder, {
      fileName: 'drills.json',
      version: 1,
      schema: shelfSchema,
      initial,
    })
  }

  /** By id. An instructor's own goes by its file's whole name, which no shipped one has. */
  get sources(): Map<string, DrillSource> {
    return new Map([
      ...SHIPPED_DRILLS,
      ...this.shelf.content.own.map((own) => [own.drill.name, own] as const),
    ])
  }

  /** Replaces one of the same name, and gives its id. */
  add(source: DrillSource): string {
    const { name } = source.drill
    const own = [...this.shelf.content.own.filter(({ drill }) => drill.name !== name), source]
    if (own.length > MAX_OWN_DRILLS)
      throw new InputError(`there is room for ${MAX_OWN_DRILLS} drills; remove one first`)
    this.shelf.save({ ...this.shelf.content, own })
    return name
  }

  remove(id: string): void {
    const { own, passed } = this.shelf.content
    this.shelf.save({
      own: own.filter(({ drill }) => drill.name !== id),
      passed: passed.filter((other) => other !== id),
    })
  }

  isPassed(id: string): boolean {
    return this.shelf.content.passed.includes(id)
  }

  markPassed(id: string): void {
    const { content } = this.shelf
    if (!this.isPassed(id)) this.shelf.save({ ...content, passed: [...content.passed, id] })
  }
}
