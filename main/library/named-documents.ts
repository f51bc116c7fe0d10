/** Versioned JSON files that the user has saved by name, on one shelf: workspaces, or displays. */
import type { Shelf } from '@shared/api/library'
import { InputError } from '@shared/input/errors'
import { quote } from '@shared/text/names'
import type { DataFolder } from './data-folder'
import { folded, safeName } from './file-names'
import { ParsedShelf, problemIn } from './shelf'
import { documentText } from './stored-document'
import { Trash } from './trash'

export interface NamedFormat<Content> {
  shelf: Shelf
  /** What a message calls one. */
  noun: string
  version: number
  parse(bytes: Buffer, version: number): Content
}

export class NamedDocuments<Content> {
  private readonly shelf: ParsedShelf<Content>

  constructor(
    private readonly folder: DataFolder,
    private readonly format: NamedFormat<Content>,
  ) {
    this.shelf = new ParsedShelf(folder, format.shelf, /\.json$/i, ({ bytes }) =>
      format.parse(Buffer.from(bytes), format.version),
    )
  }

  get listing(): { saved: { name: string; content: Content }[]; problems: string[] } {
    const { entries } = this.shelf
    return {
      saved: entries.flatMap(({ name, value: content }) => (content ? { name, content } : [])),
      problems: entries.flatMap(({ path, error }) => (error ? problemIn(path, error) : [])),
    }
  }

  /** What it replaces is kept in the history. */
  save(typedName: string, content: Content, replace: boolean): void {
    const { shelf, noun, version } = this.format
    const name = typedName.trim()
    if (name === '') throw new InputError(`give the ${noun} a name`, { field: 'name' })
    this.folder.locked(name, () => {
      const namesake = this.shelf.entries.find((entry) => folded(entry.name) === folded(name))
      if (namesake && !replace)
        throw new InputError(`there is already a ${noun} ${quote(name)}`, { field: 'name' })
      const path = namesake?.path ?? `${shelf}/${safeName(name)}.json`
      if (!this.folder.replace(path, documentText(version, content), this.folder.read(path)))
        throw new InputError('another program has just changed this file; save again', { file: path })
    })
  }

  delete(name: string): void {
    const saved = this.shelf.entries.find((entry) => entry.name === name)
    if (saved) new Trash(this.folder).put(this.format.shelf, name, [saved.path])
  }
}
