/** Every version of a file that the console wrote or replaced, for when another program saves over one. */
import { randomBytes } from 'node:crypto'
import { rmSync } from 'node:fs'
import { extname, join } from 'node:path'
import { KEPT_DAYS } from '@shared/api/library'
import { namesIn, removeIfEmpty } from './disk'

const DAY_MS = 86_400_000
const STAMP = /^\d{8}T\d{6}\.\d{3}Z-[\da-f]{6}/

const timeText = (timeMs: number): string => new Date(timeMs).toISOString().replace(/[-:]/g, '')

/** A name of its own, which sorts by time. */
export const newStamp = (): string => `${timeText(Date.now())}-${randomBytes(3).toString('hex')}`

export const historyPath = (root: string, path: string, role: 'saved' | 'replaced'): string =>
  join(root, 'history', path, `${newStamp()}-${role}${extname(path)}`)

/** Removes what has an old stamp for its name, and nothing else. */
export function forgetOld(folder: string, depth = 8): void {
  const oldest = timeText(Date.now() - KEPT_DAYS * DAY_MS)
  for (const name of namesIn(folder)) {
    if (!STAMP.test(name) && depth > 0) forgetOld(join(folder, name), depth - 1)
    else if (STAMP.test(name) && name < oldest) {
      rmSync(join(folder, name), { recursive: true, force: true })
      removeIfEmpty(folder)
    }
  }
}
