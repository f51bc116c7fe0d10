/** The shipped drills and the instructor's own, each with the files that it names. */
import { extname } from 'node:path'
import { z } from 'zod'
import { fileContent } from '@shared/api/declare'
import type { FileContent } from '@shared/api/wire'
import { attempt, InputError } from '@shared/input/errors'
import { atOnce } from '@shared/input/sliced'
import type { UserFile } from '@shared/text/decode'
import { baseName, quote } from '@shared/text/names'
import { Bundles, type BundleFormat } from '../library/bundles'
import { hasSameBase, toFileContent, toUserFile } from '../library/companions'
import type { DataFolder } from '../library/data-folder'
import { folded, freeName, safeName } from '../library/file-names'
import { migrating } from '../library/migration'
import type { Shelved } from '../library/shelf'
import { StoredDocument } from '../library/stored-document'
import { readDrill, type Drill } from './drill-file'

/** All that it takes to read a drill again, so that a rehearsal can keep it. */
export const sourceSchema = z.object({ drill: fileContent, others: z.array(fileContent) })
export type DrillSource = z.output<typeof sourceSchema>

export function readSource({ drill, others }: DrillSource, seed: number): Drill {
  function readFile(name: string): UserFile {
    const found =
      others.find((other) => other.name === name) ?? others.find((other) => hasSameBase(other.name, name))
    if (!found)
      throw new InputError(
        `it names ${quote(name)}; choose that file together with the drill, or put it beside`,
      )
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
    .sort((one, other) => parseInt(one) - parseInt(other))
    .map((stem) => [stem, sourceOf(shippedFiles.filter((file) => stemOf(file) === stem))]),
)

/** What `drills.json` holds, as one list. */
const released = z
  .object({ own: z.array(sourceSchema), passed: z.array(z.string()) })
  .transform(({ own, passed }) => [...own, ...passed])

/** Enough to draw every value of a list, where a file's name is drawn. */
const SEEDS_FOLLOWED = 60
const DRAWS_A_NAME = /(?:UPLOAD|solution\s*:)[^\n=]*\$/i

const DRILL_FILES: BundleFormat = {
  shelf: 'drills',
  extension: /\.ya?ml$/i,
  follow(drill, find) {
    const files = [drill]
    function readFile(name: string): UserFile {
      const file = find(name)
      if (!file) throw new InputError('no such file')
      files.push(file)
      return file
    }
    attempt(() => readDrill(drill, readFile, 1))
    if (!files.some(({ bytes }) => DRAWS_A_NAME.test(Buffer.from(bytes).toString()))) return
    for (let seed = 2; seed <= SEEDS_FOLLOWED; seed++) attempt(() => readDrill(drill, readFile, seed))
  },
}

/** An instructor's own goes by its file's whole name, which no shipped one has. */
const idOf = ({ name, path }: Shelved): string => (name.endsWith(extname(path)) ? name : name + extname(path))

export class DrillLibrary {
  /** Why the drills of an earlier release are not all here. */
  readonly problem: string | null
  private readonly bundles: Bundles
  private readonly passed: StoredDocument<string[]>

  constructor(private readonly folder: DataFolder) {
    this.bundles = new Bundles(folder, DRILL_FILES)
    this.passed = new StoredDocument<string[]>(folder.root, {
      fileName: 'drills-passed.json',
      version: 1,
      schema: z.array(z.string()),
      initial: [],
    })
    this.problem = atOnce(
      migrating<DrillSource | string>(folder, 'drills.json', released, (item) =>
        typeof item === 'string' ? this.markPassed(item) : this.addBeside(item),
      ),
    )
  }

  get ids(): string[] {
    return [...SHIPPED_DRILLS.keys(), ...this.bundles.entries.map(idOf)]
  }

  source(id: string): DrillSource {
    const entry = this.find(id)
    const bundle = entry && this.bundles.read(entry.path)
    const source = bundle
      ? {
          drill: toFileContent({ name: id, bytes: bundle.bytes }),
          others: bundle.companions.map(toFileContent),
        }
      : SHIPPED_DRILLS.get(id)
    if (!source) throw new InputError('that drill is no longer in the library')
    return source
  }

  /** Replaces one of the same name, which goes into the history, and gives its id. */
  add({ drill, others }: DrillSource): string {
    const extension = extname(drill.name)
    const name = safeName(drill.name.slice(0, drill.name.length - extension.length)) + extension
    return this.folder.locked(drill.name, () => {
      const entry = this.find(drill.name)
      const old = entry ? this.bundles.read(entry.path) : null
      if (!this.bundles.write({ ...toUserFile(drill), name }, others.map(toUserFile), old))
        throw new InputError('another program is changing this drill; open it again', { file: drill.name })
      return idOf(this.bundles.entries.find(({ path }) => baseName(path) === name) ?? { name, path: name })
    })
  }

  remove(id: string): void {
    const entry = this.find(id)
    if (entry) this.bundles.remove(entry)
    this.passed.update((ids) => ids.filter((other) => other !== id))
  }

  isPassed(id: string): boolean {
    return this.passed.content.includes(id)
  }

  markPassed(id: string): void {
    this.passed.update((ids) => (ids.includes(id) ? ids : [...ids, id]))
  }

  /** Under another name if a different drill has its own. */
  private addBeside({ drill, others }: DrillSource): void {
    const extension = extname(drill.name)
    const isFree = (stem: string): boolean =>
      !this.find(stem + extension) || this.source(stem + extension).drill.base64 === drill.base64
    const name = freeName(drill.name.slice(0, drill.name.length - extension.length), isFree) + extension
    if (!this.find(name)) this.add({ drill: { ...drill, name }, others })
  }

  private find(id: string): Shelved | undefined {
    return this.bundles.entries.find((entry) => folded(idOf(entry)) === folded(id))
  }
}
