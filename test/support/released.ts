import { cpSync } from 'node:fs'
import { scratchFolder } from './files'

/** A copy of the data folder that release 0.1.0 made, driven by `test/fixtures/make-data-folder.mjs`. */
export function releasedFolder() {
  const folder = scratchFolder()
  cpSync('test/fixtures/data-0.1.0', folder, { recursive: true })
  return folder
}
