/** Procedures that carry their files with them: the shipped ones, and those in the console. */
import { InputError } from '@shared/input/errors'
import type { UserFile } from '@shared/text/decode'
import { baseName, findName, quote } from '@shared/text/names'

export interface ProcedureSource {
  name: string
  text: string
  files: UserFile[]
}

/** Folders in the name are ignored, so that a procedure written for the command line runs unchanged. */
export function carriedFile(files: readonly UserFile[], path: string): UserFile {
  const wanted = baseName(path)
  const file = files.find(({ name }) => findName(wanted, [baseName(name)]))
  if (file) return file
  throw new InputError(
    `${quote(wanted)} is not attached; attach it to the procedure, on the Procedures screen`,
  )
}

/** With or without `.proc`. */
export function carriedProcedure(files: readonly UserFile[], path: string): UserFile | undefined {
  const wanted = baseName(path).replace(/(?:\.proc)?$/i, '.proc')
  return files.find(({ name }) => findName(wanted, [baseName(name)]))
}

const bundled = Object.entries(
  import.meta.glob<string>('@resources/procedures/*.{proc,csv}', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
).map(([path, text]) => ({ name: baseName(path), text }))

export const SHIPPED_PROCEDURES: ProcedureSource[] = bundled
  .filter(({ name }) => name.endsWith('.proc'))
  .map(({ name, text }) => ({
    name: name.replace(/\.proc$/, ''),
    text,
    files: bundled
      .filter((file) => file.name.endsWith('.csv') && text.includes(file.name))
      .map((file) => ({ name: file.name, bytes: new TextEncoder().encode(file.text) })),
  }))

/** With or without `.proc`. */
export function shippedProcedure(name: string): ProcedureSource | undefined {
  return SHIPPED_PROCEDURES.find((source) => findName(name, [source.name, `${source.name}.proc`]))
}
