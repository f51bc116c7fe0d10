import { existsSync, mkdirSync, mkdtempSync, rmdirSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** With its parents. Node's recursive call alone reports a read-only disk as a missing folder. */
export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true })
  } catch (error) {
    let firstMissing = path
    while (!existsSync(dirname(firstMissing)) && dirname(firstMissing) !== firstMissing)
      firstMissing = dirname(firstMissing)
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') mkdirSync(firstMissing)
    throw error
  }
}

/** Found by trying, since permissions say nothing of a full disk. */
export function canWriteIn(folder: string): boolean {
  try {
    makeFolder(folder)
    rmdirSync(mkdtempSync(join(folder, 'probe-')))
    return true
  } catch {
    return false
  }
}
