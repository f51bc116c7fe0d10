/** Tables and calibrations, in and out. A file is read whole before the workbench changes. */
import { maxBytesOf } from '@shared/tables/limits'
import { tableFileContent } from '@shared/tables/table-file'
import type { UserFile } from '@shared/text/decode'
import { chooseFiles, readFile, saveFile } from '../common/files'
import { TABLE_EXTENSIONS } from './extensions'
import { useImport } from './importing'
import { useWorkbench } from './workbench'

const read = (file: File): Promise<UserFile> => readFile(file, maxBytesOf(file.name))

export async function chooseTableFile(): Promise<UserFile | null> {
  const [file] = await chooseFiles(TABLE_EXTENSIONS.join(','))
  return file ? read(file) : null
}

export async function openTableFile(file: File): Promise<void> {
  await useImport().take(await read(file))
}

export async function chooseAndOpen(): Promise<void> {
  for (const file of await chooseFiles(TABLE_EXTENSIONS.join(','), true)) await openTableFile(file)
}

/** A name that any file system takes, in place of whatever extension it had. */
export function fileNameFor(name: string, extension: string): string {
  const stem = name.replace(/\.(?:csv|tsv|txt|bin|xlsx|s\dp)\b/i, '').match(/[\p{L}\d_]+/gu)
  return `${stem?.join('-') ?? 'table'}${extension}`
}

export function saveTable(extension: '.csv' | '.xlsx' | '.bin'): void {
  const { name, words } = useWorkbench().draft
  const fileName = fileNameFor(name, extension)
  saveFile(fileName, tableFileContent(fileName, words))
}
