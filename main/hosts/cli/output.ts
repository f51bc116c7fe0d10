/** The one way in which a call writes a file: whole or not at all, and never over an input or an archive. */
import { randomBytes } from 'node:crypto'
import * as fs from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { InputError } from '@shared/input/errors'
import { isArchive } from '../../archive/header'
import { archiveNamedBy } from '../../archive/sidecars'
import { filesRead, usingPath } from './files'

/** Long content comes in pieces, so that it need not all be in memory. */
export type Content = string | Uint8Array | Iterable<Uint8Array>

/** Through any links, as far as they lead. */
function realPathOf(path: string): string {
  const status = fs.lstatSync(path, { throwIfNoEntry: false })
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync(path)
  const folder = fs.realpathSync(dirname(path))
  return status ? realPathOf(resolve(folder, fs.readlinkSync(path))) : join(folder, basename(path))
}

/** Under any name: a link, or another letter case. */
function isSameFile(path: string, other: string): boolean {
  if (!fs.existsSync(path) || !fs.existsSync(other)) {
    if (!fs.existsSync(dirname(other))) return false
    const [a, b] = [realPathOf(path), realPathOf(other)]
    return process.platform === 'linux' ? a === b : a.toLowerCase() === b.toLowerCase()
  }
  const [a, b] = [fs.statSync(path, { bigint: true }), fs.statSync(other, { bigint: true })]
  return a.isFile() && a.dev === b.dev && a.ino === b.ino
}

function refusalOf(path: string, taken: string[]): string | null {
  if (path === '') return 'an output needs a file name'
  if (/[\\/]$/.test(path) || fs.statSync(path, { throwIfNoEntry: false })?.isDirectory())
    return 'this is a folder, not a file'
  if (taken.some((other) => isSameFile(path, other))) return 'this call already uses that file; name another'
  if (isArchive(path)) return 'this is an archive, which is never overwritten; name another file'
  const owner = archiveNamedBy(path)
  return owner !== null && isArchive(owner) ? `this name belongs to the archive ${owner}; name another` : null
}

/** Checks, before any long work and after the inputs are read, that each of a call's outputs can be written. */
export function requireWritable(...outputs: (string | undefined)[]): void {
  const taken = [...filesRead]
  for (const path of outputs.filter((output) => output !== undefined)) {
    usingPath(path, () => {
      const refusal = refusalOf(path, taken)
      if (refusal !== null) throw new InputError(refusal, path === '' ? {} : { file: path })
      fs.accessSync(fs.existsSync(path) ? path : dirname(realPathOf(path)), fs.constants.W_OK)
    })
    taken.push(path)
  }
}

function writeTo(path: string, flags: string, content: Content, finish?: (handle: number) => void): void {
  const handle = fs.openSync(path, flags)
  try {
    for (const piece of typeof content === 'string' || content instanceof Uint8Array ? [content] : content)
      fs.writeFileSync(handle, piece)
    finish?.(handle)
  } catch (error) {
    // A pipe's reader may leave early, as `head` does.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error
  } finally {
    fs.closeSync(handle)
  }
}

/** A pipe, a device or a file in a read-only folder can only be written where it is. */
function canBeReplaced(path: string, old: fs.Stats): boolean {
  if (!old.isFile() || /^\/(?:dev\/(?:std|fd\/)|proc\/)/.test(path)) return false
  try {
    fs.accessSync(dirname(fs.realpathSync(path)), fs.constants.W_OK)
    return true
  } catch {
    return false
  }
}

export function writeOutput(path: string, content: Content): void {
  requireWritable(path)
  usingPath(path, () => {
    const old = fs.statSync(path, { throwIfNoEntry: false })
    if (old && !canBeReplaced(path, old)) return writeTo(path, 'w', content)
    const target = realPathOf(path)
    const draft = join(dirname(target), `.boresight-${randomBytes(8).toString('hex')}`)
    try {
      writeTo(draft, 'wx', content, (handle) => {
        if (old) fs.fchmodSync(handle, old.mode)
        fs.fsyncSync(handle)
      })
      try {
        fs.renameSync(draft, target)
      } catch (error) {
        // It is held open on Windows, mounted by itself, or another user's in a shared folder.
        if (!old) throw error
        fs.copyFileSync(draft, target)
      }
    } finally {
      fs.rmSync(draft, { force: true })
    }
  })
}
