/** Where the files that a procedure or a drill names lie: beside it, as the command line looks for them. */
import { posix } from 'node:path'
import { SHELVES } from '@shared/api/library'
import type { FileContent } from '@shared/api/wire'
import type { UserFile } from '@shared/text/decode'
import { baseName } from '@shared/text/names'
import { folded, safeName } from './file-names'

const plain = (name: string): string => posix.normalize(name.replaceAll('\\', '/'))

/** Null for a name that leads off the shelves or to a hidden file: a client may read nothing else. */
export function pathBeside(document: string, name: string): string | null {
  if (/^(?:[\\/]|[a-z]:)|\0/i.test(name)) return null
  const path = posix.join(posix.dirname(document), plain(name))
  const [shelf, ...parts] = path.split('/')
  const isOnShelf = SHELVES.some((one) => one === shelf) && parts.length > 0
  return isOnShelf && parts.every((part) => /^[^.]/.test(part)) ? path : null
}

/** Where to write it: there if every system allows, and otherwise next to the document under a safe name. */
export function placeBeside(document: string, name: string): string {
  const path = pathBeside(document, name)
  const isPortable = (part: string): boolean =>
    safeName(part.replaceAll('%', '_')) === part.replaceAll('%', '_')
  if (
    path &&
    plain(name)
      .split('/')
      .every((part) => part === '..' || isPortable(part))
  )
    return path
  return `${posix.dirname(document)}/${safeName(baseName(name))}`
}

/**
 * The carried file that a step means by `name`. Folders and case are ignored, since a file dialog gives none, unless
 * the file is one that another of the `named` means exactly.
 */
export function carriedFor(name: string, files: readonly UserFile[], named: string[]): UserFile | undefined {
  const isMeantBy = (file: UserFile, other: string): boolean => plain(file.name) === plain(other)
  return (
    files.find((file) => isMeantBy(file, name)) ??
    files.find((file) => hasSameBase(file.name, name) && !named.some((other) => isMeantBy(file, other)))
  )
}

export const hasSameBase = (a: string, b: string): boolean => folded(baseName(a)) === folded(baseName(b))

export const toUserFile = ({ name, base64 }: FileContent): UserFile => ({
  name,
  bytes: Buffer.from(base64, 'base64'),
})

export const toFileContent = ({ name, bytes }: UserFile): FileContent => ({
  name,
  base64: Buffer.from(bytes).toString('base64'),
})
