import { posix } from 'node:path'
import type { Shelf } from '@shared/api/library'
import { InputError, type Attempt } from '@shared/input/errors'
import type { Sliced } from '@shared/input/sliced'
import type { UserFile } from '@shared/text/decode'
import { MAX_USER_FILE_BYTES, type DataFolder } from './data-folder'
import { folded, nameOf } from './file-names'
import { ParsedFile } from './parsed-file'

export interface Shelved {
  /** Its file's stem. Where two share one, the deeper has its folders too. */
  name: string
  path: string
}

export function shelved(folder: DataFolder, shelf: Shelf, extension: RegExp): Shelved[] {
  const taken = new Set<string>()
  return folder
    .list(shelf)
    .filter((path) => extension.test(path))
    .map((path) => {
      const stem = nameOf(posix.parse(path).name).trim()
      const inShelf = path.slice(shelf.length + 1)
      const names = [stem, inShelf.replace(extension, '')]
      const name = names.find((one) => one && !taken.has(folded(one))) ?? inShelf
      taken.add(folded(name))
      return { name, path }
    })
}

/** The files of one kind, each parsed only when it has changed. */
export class ParsedShelf<Content> {
  private files = new Map<string, ParsedFile<Content>>()

  constructor(
    private readonly folder: DataFolder,
    private readonly shelf: Shelf,
    private readonly extension: RegExp,
    private readonly parse: (file: UserFile) => Content,
  ) {}

  get entries(): (Shelved & Attempt<Content>)[] {
    const known = this.files
    this.files = new Map()
    return shelved(this.folder, this.shelf, this.extension).map((entry) => {
      const file = known.get(entry.path) ?? this.open(entry.path)
      this.files.set(entry.path, file)
      return { ...entry, ...file.now }
    })
  }

  /** After this, `entries` has only what has changed to parse. `then` is for more that is better done ahead. */
  *parsing(then: (path: string, content: Content) => void): Sliced<void> {
    const entries = shelved(this.folder, this.shelf, this.extension)
    for (const [at, { path }] of entries.entries()) {
      yield at / entries.length
      const file = this.open(path)
      this.files.set(path, file)
      const { value, error } = file.now
      if (!error) then(path, value)
    }
  }

  private open(path: string): ParsedFile<Content> {
    const parse = (read: Buffer | null): Content => {
      const bytes = read ?? this.folder.read(path)
      if (!bytes) throw new InputError('the file has gone')
      return this.parse({ name: posix.basename(path), bytes })
    }
    return new ParsedFile(this.folder.whole(path), parse, MAX_USER_FILE_BYTES)
  }
}

/** `tables/a.csv:3: cause` */
export const problemIn = (path: string, { reason, place }: InputError): string =>
  new InputError(reason, { ...place, file: path }).message
