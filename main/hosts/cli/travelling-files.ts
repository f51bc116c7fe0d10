/** A console reads no path that a client names, so the files that a step or a procedure needs go with it. */
import { dirname, relative, resolve, sep } from 'node:path'
import type { FileContent } from '@shared/api/wire'
import { InputError } from '@shared/input/errors'
import { parseCommandLine } from '@shared/procedure/step'
import { MAX_TABLE_FILE_BYTES } from '@shared/tables/table-file'
import { hasSameBase, toFileContent } from '../../library/companions'
import { readUserFile } from './files'

const contentOf = (path: string, name: string): FileContent =>
  toFileContent({ name, bytes: readUserFile(path, MAX_TABLE_FILE_BYTES).bytes })

/** An UPLOAD's path is from the working folder. */
export function filesOfStep(text: string): FileContent[] {
  const step = parseCommandLine(text)
  return step.kind === 'upload' && step.file !== null
    ? [contentOf(step.file.replaceAll('\\', '/'), step.file)]
    : []
}

/** `read` holds every file that its check read. Each is named from the procedure's own folder. */
export function filesOfProcedure(path: string, read: Iterable<string>): FileContent[] {
  const others = [...new Set(Array.from(read, (one) => resolve(one)))].filter((one) => one !== resolve(path))
  const files = others.map((one) => contentOf(one, relative(dirname(path), one).replaceAll(sep, '/')))
  for (const file of files) {
    // The console ignores folders where it finds no exact match, and must never upload the one for the other.
    const rival = files.find((other) => hasSameBase(other.name, file.name) && other.base64 !== file.base64)
    if (rival) throw new InputError(`${file.name} and ${rival.name} cannot both go to a console; rename one`)
  }
  return files
}
