/**
 * Replaces a file that an editor may save at any moment, without a lock. To check the file and then rename over it
 * would lose a save made between the two. So the file is first moved aside, where no save by its name can reach it,
 * and checked there; the new one then takes the name only if that is still free. Call these under the folder's lock.
 */
import { rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isSame, linkIfFree, moveIfThere, namesIn, readIfThere, removeIfEmpty } from './disk'
import { statusOf, writeSynced } from './disk'

/** Beside the file, and so on its disk. It is there only during a save, or after a crash in one. */
export const WORK_FOLDER = '.boresight-saving'
const NEW = '.new'

/** Takes a file that has lost its name. `isUnseen` if it is not what the save meant to replace. */
export type Retire = (aside: string, isUnseen: boolean) => void

/** `expected` is null for a new file. Gives false, and leaves the other program's file, if that is not what is there. */
export function swap(path: string, bytes: Uint8Array, expected: Uint8Array | null, retire: Retire): boolean {
  const work = join(dirname(path), WORK_FOLDER)
  const aside = join(work, basename(path))
  try {
    writeSynced(join(work, NEW), bytes, statusOf(path)?.mode)
    if (expected === null) return linkIfFree(join(work, NEW), path)
    if (!moveIfThere(path, aside) || !isSame(readIfThere(aside), expected)) return false
    const isPlaced = linkIfFree(join(work, NEW), path)
    retire(aside, false)
    return isPlaced
  } finally {
    settle(dirname(path), retire)
  }
}

/** Puts back whatever a save left aside. */
export function settle(folder: string, retire: Retire): void {
  const work = join(folder, WORK_FOLDER)
  const placed = readIfThere(join(work, NEW))
  rmSync(join(work, NEW), { force: true })
  for (const name of namesIn(work)) {
    const aside = join(work, name)
    if (linkIfFree(aside, join(folder, name))) rmSync(aside)
    else {
      // The new file takes the name only after the old one has been checked.
      const present = readIfThere(join(folder, name))
      retire(aside, !isSame(present, placed) && !isSame(present, readIfThere(aside)))
    }
  }
  removeIfEmpty(work)
}
