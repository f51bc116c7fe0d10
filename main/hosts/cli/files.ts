/** The command line's files. These are the user's own paths, typed at their own terminal. */
import { accessSync, constants, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { InputError, messageOf } from '@shared/input/errors'
import type { UserFile } from '@shared/text/decode'

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'this is a folder, not a file',
  ENOSPC: 'the disk is full',
  EROFS: 'the folder is read-only',
}

/** Runs `use`, and turns a failure of the file system into a message that names the file. */
export function usingPath<T>(path: string, use: () => T): T {
  try {
    return use()
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error && 'code' in error)) throw error
    throw new InputError(CAUSES[String(error.code)] ?? messageOf(error), { file: path })
  }
}

/** A file over `maxBytes` is refused without being read. */
export function readUserFile(path: string, maxBytes: number): UserFile {
  return usingPath(path, () => {
    const status = statSync(path)
    // A device such as /dev/zero has no size and no end.
    if (status.isCharacterDevice() || status.isBlockDevice())
      throw new InputError('this is not a file', { file: path })
    if (status.size > maxBytes) {
      throw new InputError(`the file is too large; it may be ${maxBytes / 1e6} MB at most`, { file: path })
    }
    return { name: path, bytes: readFileSync(path) }
  })
}

export function writeUserFile(path: string, content: string | Uint8Array): void {
  usingPath(path, () => writeFileSync(path, content))
}

/** Under any name: a link, or another letter case. */
function isSameFile(path: string, other: string): boolean {
  if (!existsSync(path) || !existsSync(other)) return resolve(path) === resolve(other)
  const [a, b] = [statSync(path, { bigint: true }), statSync(other, { bigint: true })]
  return a.dev === b.dev && a.ino === b.ino
}

/** Checks before any long work that each output can be written, and would replace no input or other output. */
export function requireWritable(outputs: (string | undefined)[], inputs: (string | undefined)[]): void {
  const taken = inputs.filter((path) => path !== undefined)
  for (const path of outputs.filter((output) => output !== undefined)) {
    usingPath(path, () => {
      if (taken.some((other) => isSameFile(path, other)))
        throw new InputError('this call already uses that file; name another', { file: path })
      if (existsSync(path) && statSync(path).isDirectory())
        throw new InputError('this is a folder, not a file', { file: path })
      accessSync(existsSync(path) ? path : dirname(path), constants.W_OK)
    })
    taken.push(path)
  }
}
