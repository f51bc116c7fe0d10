/** Deleted documents, each in a folder of its own with the files that it needs. */
import { rmSync } from 'node:fs'
import { posix } from 'node:path'
import { z } from 'zod'
import { SHELVES, type Deleted, type Shelf } from '@shared/api/library'
import { InputError } from '@shared/input/errors'
import type { DataFolder } from './data-folder'
import { isSame, moveIfThere, namesIn, readIfThere, removeIfEmpty, writeSynced } from './disk'
import { freeName, safeName } from './file-names'
import { newStamp } from './history'
import { StoredDocument } from './stored-document'

const LISTED = 50

const isInShelf = (path: string): boolean => /^[a-z]+(?:\/[^./\\][^/\\]*)+$/.test(path)
const label = z.object({
  shelf: z.enum(SHELVES),
  name: z.string(),
  deletedS: z.number(),
  paths: z.array(z.string().refine(isInShelf)),
})

export class Trash {
  private labels = new Map<string, StoredDocument<z.output<typeof label> | null>>()

  constructor(private readonly folder: DataFolder) {}

  /** The newest first. */
  get entries(): Deleted[] {
    const ids = namesIn(this.folder.whole('trash')).reverse().slice(0, LISTED)
    this.labels = new Map(ids.map((id) => [id, this.labels.get(id) ?? this.labelOf(id)]))
    return [...this.labels].flatMap(([id, { content }]) =>
      content ? { id, shelf: content.shelf, name: content.name, deletedS: content.deletedS } : [],
    )
  }

  /** `paths` begin with the document's own. Those in `shared` stay where they are too, since others use them. */
  put(shelf: Shelf, name: string, paths: string[], shared: string[] = []): void {
    const { folder } = this
    const id = newStamp()
    folder.locked(name, () => {
      const deletedS = Math.floor(Date.now() / 1000)
      this.labelOf(id).save({ shelf, name, deletedS, paths: [...paths, ...shared].filter(isInShelf) })
      for (const path of shared) writeSynced(folder.whole(`trash/${id}/${path}`), folder.read(path) ?? '')
      for (const path of paths) moveIfThere(folder.whole(path), folder.whole(`trash/${id}/${path}`))
      for (const path of paths)
        if (posix.dirname(path) !== shelf) removeIfEmpty(folder.whole(posix.dirname(path)))
    })
  }

  /** Where it was or, if something else is there now, in a folder of its own. */
  restore(id: string): void {
    const { folder } = this
    folder.locked('what was deleted', () => {
      const deleted = namesIn(folder.whole('trash')).includes(id) ? this.labelOf(id).content : null
      if (!deleted) throw new InputError('that is no longer in the trash; it may have been restored already')
      const { shelf, name, paths } = deleted
      const files = paths.flatMap((path) => {
        const bytes = readIfThere(folder.whole(`trash/${id}/${path}`))
        return bytes ? { path, bytes } : []
      })
      const hasRoom = files.every(
        ({ path, bytes }) => !folder.isTaken(path) || isSame(folder.read(path), bytes),
      )
      const apart = freeName(`${safeName(name, 100)} restored`, (one) => !folder.isTaken(`${shelf}/${one}`))
      for (const { path, bytes } of files.reverse())
        folder.create(hasRoom ? path : path.replace('/', () => `/${apart}/`), bytes)
      rmSync(folder.whole(`trash/${id}`), { recursive: true })
    })
  }

  private labelOf(id: string): StoredDocument<z.output<typeof label> | null> {
    const fileName = `trash/${id}/deleted.json`
    return new StoredDocument(this.folder.root, {
      fileName,
      version: 1,
      schema: label.nullable(),
      initial: null,
    })
  }
}
