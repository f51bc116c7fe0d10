/** The workspaces that the user has saved by name, which are files in `workspaces`. */
import { savedWorkspaceSchema, type WorkspacesView } from '@shared/api/methods/workspaces'
import { InputError } from '@shared/input/errors'
import { quote } from '@shared/text/names'
import type { SavedWorkspace } from '@shared/workspaces/desk'
import type { DataFolder } from './data-folder'
import { folded, safeName } from './file-names'
import { ParsedShelf, problemIn } from './shelf'
import { documentText, parseDocument } from './stored-document'
import { Trash } from './trash'

const FORMAT = { version: 1, schema: savedWorkspaceSchema }

export class WorkspaceLibrary {
  private readonly shelf: ParsedShelf<SavedWorkspace>

  constructor(private readonly folder: DataFolder) {
    this.shelf = new ParsedShelf(folder, 'workspaces', /\.json$/i, ({ bytes }) =>
      parseDocument(Buffer.from(bytes), FORMAT),
    )
  }

  get listing(): Omit<WorkspacesView, 'desk'> {
    const { entries } = this.shelf
    return {
      saved: entries.flatMap(({ name, value: workspace }) => (workspace ? { name, workspace } : [])),
      problems: entries.flatMap(({ path, error }) => (error ? problemIn(path, error) : [])),
    }
  }

  /** What it replaces is kept in the history. */
  save(typedName: string, workspace: SavedWorkspace, replace: boolean): void {
    const name = typedName.trim()
    if (name === '') throw new InputError('give the workspace a name', { field: 'name' })
    this.folder.locked(name, () => {
      const namesake = this.shelf.entries.find((entry) => folded(entry.name) === folded(name))
      if (namesake && !replace)
        throw new InputError(`there is already a workspace ${quote(name)}`, { field: 'name' })
      const path = namesake?.path ?? `workspaces/${safeName(name)}.json`
      if (!this.folder.replace(path, documentText(FORMAT.version, workspace), this.folder.read(path)))
        throw new InputError('another program has just changed this file; save again', { file: path })
    })
  }

  delete(name: string): void {
    const saved = this.shelf.entries.find((entry) => entry.name === name)
    if (saved) new Trash(this.folder).put('workspaces', name, [saved.path])
  }
}
