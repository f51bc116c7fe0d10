/** A shelf of documents that name other files, as a procedure names its tables. */
import { posix } from 'node:path'
import { z } from 'zod'
import type { Shelf } from '@shared/api/library'
import { attempt, InputError } from '@shared/input/errors'
import type { UserFile } from '@shared/text/decode'
import { carriedFor, hasSameBase, pathBeside, placeBeside } from './companions'
import type { DataFolder } from './data-folder'
import { isSame, revisionOf, statusOf } from './disk'
import { folded, freeName, safeName } from './file-names'
import { shelved, type Shelved } from './shelf'
import { StoredDocument } from './stored-document'
import { Trash } from './trash'

export interface BundleFormat {
  shelf: Shelf
  extension: RegExp
  /** Asks `find` for each file that the document names, and throws nothing. */
  follow(document: UserFile, find: (name: string) => UserFile | undefined): void
}

export interface Companion extends UserFile {
  path: string
  /** Whether it was attached in the console, which removes no other. */
  isAttached: boolean
}

export interface Bundle {
  path: string
  bytes: Buffer
  companions: Companion[]
  /** Of the document and its companions together. */
  revision: string
}

/** By the document's path. No step need name an attached file, so the folder alone cannot say whose it is. */
const ATTACHED = {
  fileName: 'attached.json',
  version: 1,
  schema: z.record(z.string(), z.array(z.object({ name: z.string(), path: z.string() }))),
  initial: {},
}

export class Bundles {
  private readonly attached: StoredDocument<z.output<typeof ATTACHED.schema>>

  constructor(
    private readonly folder: DataFolder,
    private readonly format: BundleFormat,
  ) {
    this.attached = new StoredDocument(folder.root, ATTACHED)
  }

  get entries(): Shelved[] {
    return shelved(this.folder, this.format.shelf, this.format.extension)
  }

  /** The file that the document at `path` means by `name`. */
  beside(path: string, name: string): Companion | undefined {
    const attached = this.attachedTo(path)
    const wanted = pathBeside(path, name)
    const bytes = wanted === null ? null : this.folder.read(wanted)
    if (wanted === null || !bytes) return attached.find((file) => file.path === placeBeside(path, name))
    return attached.find((file) => file.path === wanted) ?? { name, bytes, path: wanted, isAttached: false }
  }

  read(path: string): Bundle | null {
    const bytes = this.folder.read(path)
    if (!bytes) return null
    const companions = this.attachedTo(path)
    this.format.follow({ name: posix.basename(path), bytes }, (name) => {
      const file = attempt(() => this.beside(path, name)).value
      if (file && !companions.some((other) => other.path === file.path)) companions.push(file)
      return file
    })
    return { path, bytes, companions, revision: revisionOf(bytes, ...companions.map((file) => file.bytes)) }
  }

  /**
   * Writes a document in place of `old`, or as a new one. Gives false if another program got there first. If a
   * different file stands where one of its own must, it takes a folder to itself, and so its text never has to change.
   */
  write({ name: fileName, bytes }: UserFile, files: readonly UserFile[], old: Bundle | null): boolean {
    const { folder } = this
    return folder.locked(fileName, () => {
      const home = old ? posix.dirname(old.path) : this.format.shelf
      const placed = (at: string): Companion[] => this.place(`${at}/${fileName}`, bytes, files)
      const hasRoom = (at: string): boolean =>
        statusOf(folder.whole(at))?.isFile() !== true &&
        (folded(`${at}/${fileName}`) === folded(old?.path ?? '') || !folder.isTaken(`${at}/${fileName}`)) &&
        placed(at).every((file) => this.hasRoomFor(file, old))
      const apart = (name: string): string => `${this.format.shelf}/${name}`
      const stem = safeName(posix.parse(fileName).name.replaceAll('%', '_'), 100)
      const at = hasRoom(home)
        ? home
        : apart(freeName(stem, (name) => !folder.isTaken(apart(name)) || hasRoom(apart(name))))
      if (!hasRoom(at))
        throw new InputError('a file that it names by `..` is there already, and differs', { file: fileName })
      const path = `${at}/${fileName}`
      const companions = placed(at).map((file) => {
        const before = old?.companions.find((other) => other.path === file.path)
        return { ...file, before: before?.bytes ?? null, isAttached: before?.isAttached ?? true }
      })
      // A new name that differs only in case is the same file on some disks.
      if (old && old.path !== path && folded(old.path) === folded(path)) folder.withdraw(old.path)
      const attached = companions.filter((file) => file.isAttached).map(({ name, path }) => ({ name, path }))
      const putCompanions = (): boolean =>
        companions.every(
          (file) =>
            isSame(folder.read(file.path), file.bytes) || folder.replace(file.path, file.bytes, file.before),
        )
      // A new document appears last, and so whole. An old one goes first, since it may prove to have changed.
      if (old?.path === path && !folder.replace(path, bytes, old.bytes)) return false
      if (!putCompanions()) return false
      if (attached.length > 0 || path in this.attached.content)
        this.attached.update((all) => ({ ...all, [path]: attached }))
      if (old?.path !== path && !folder.replace(path, bytes, null)) return false
      if (old && folded(old.path) !== folded(path)) folder.withdraw(old.path)
      for (const file of old?.companions ?? [])
        if (file.isAttached && !attached.some((kept) => kept.path === file.path) && !this.isUsed(file.path))
          folder.withdraw(file.path)
      return true
    })
  }

  remove({ name, path }: Shelved): void {
    this.folder.locked(name, () => {
      const companions = attempt(() => this.read(path)).value?.companions ?? []
      const own = companions.filter((file) => file.isAttached && !this.isUsed(file.path, path))
      const shared = companions.filter((file) => !own.includes(file)).map((file) => file.path)
      new Trash(this.folder).put(this.format.shelf, name, [path, ...own.map((file) => file.path)], shared)
    })
  }

  private attachedTo(document: string): Companion[] {
    return (this.attached.content[document] ?? []).flatMap(({ name, path }) => {
      const bytes = pathBeside('.', path) === path && attempt(() => this.folder.read(path)).value
      return bytes ? { name, path, bytes, isAttached: true } : []
    })
  }

  /** Each file at every path by which the document names it, or beside the document if it never does. */
  private place(path: string, bytes: Uint8Array, files: readonly UserFile[]): Companion[] {
    const named: string[] = []
    const alike = (name: string): UserFile | undefined => files.find((file) => hasSameBase(file.name, name))
    this.format.follow({ name: posix.basename(path), bytes }, (name) => {
      named.push(name)
      return carriedFor(name, files, []) ?? alike(name)
    })
    const isOnDisk = (name: string): boolean => this.folder.isTaken(placeBeside(path, name))
    const meant = named.map(
      (name) => carriedFor(name, files, named) ?? (isOnDisk(name) ? undefined : alike(name)),
    )
    const placed = new Map<string, Companion>()
    for (const file of files) {
      const names = named.filter((_, at) => meant[at] === file)
      for (const name of names.length > 0 ? names : [posix.basename(file.name)]) {
        const wanted = placeBeside(path, name)
        const isFree = (one: string): boolean =>
          folded(one) !== folded(path) && isSame(placed.get(one)?.bytes ?? file.bytes, file.bytes)
        const at = freeName(wanted, isFree)
        placed.set(at, { ...file, path: at, isAttached: true })
      }
    }
    return [...placed.values()]
  }

  /** A file is changed only for the one document that uses it. */
  private hasRoomFor({ path, bytes }: Companion, old: Bundle | null): boolean {
    if (!this.folder.isTaken(path) || isSame(attempt(() => this.folder.read(path)).value ?? null, bytes))
      return true
    const isOwn = old?.companions.some((file) => file.path === path) ?? false
    return isOwn && path.startsWith(`${this.format.shelf}/`) && !this.isUsed(path, old?.path)
  }

  private isUsed(companion: string, but?: string): boolean {
    return this.entries.some(
      ({ path }) =>
        path !== but &&
        (path === companion ||
          attempt(() => this.read(path)).value?.companions.some((file) => file.path === companion)),
    )
  }
}
