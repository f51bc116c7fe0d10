/** Tables and calibrations, in and out. A file is read whole before the workbench changes. */
import { otherArray } from '@shared/dictionary/hardware'
import { isCalibrationFile, readCalibrationFile, readCalibrations } from '@shared/tables/calibration-file'
import { MAX_TABLE_FILE_BYTES, readTableFile, tableFileContent } from '@shared/tables/table-file'
import type { UserFile } from '@shared/text/decode'
import { chooseFiles, readFile, saveFile } from '../common/files'
import { TABLE_EXTENSIONS } from './extensions'
import { useWorkbench } from './workbench'

export async function chooseTableFile(): Promise<UserFile | null> {
  const [file] = await chooseFiles(TABLE_EXTENSIONS.join(','))
  return file ? readFile(file, MAX_TABLE_FILE_BYTES) : null
}

export async function openTableFile(file: File): Promise<void> {
  await putOnWorkbench(await readFile(file, MAX_TABLE_FILE_BYTES))
}

export async function chooseAndOpen(): Promise<void> {
  const file = await chooseTableFile()
  if (file) await putOnWorkbench(file)
}

async function putOnWorkbench(file: UserFile): Promise<void> {
  const workbench = useWorkbench()
  await workbench.restore()
  const { array: shown } = workbench
  if (!isCalibrationFile(file)) return workbench.open(shown, { name: file.name, words: readTableFile(file) })
  const array = readCalibrations(file, shown)[shown] ? shown : otherArray(shown)
  await workbench.openCalibration(array, readCalibrationFile(file, array), file.name)
}

/** A name that any file system takes, in place of whatever extension it had. */
export function fileNameFor(name: string, extension: string): string {
  const stem = name.replace(/\.(?:csv|tsv|txt|bin)\b/i, '').match(/[\p{L}\d_]+/gu)
  return `${stem?.join('-') ?? 'table'}${extension}`
}

export function saveTable(extension: '.csv' | '.bin'): void {
  const { name, words } = useWorkbench().draft
  const fileName = fileNameFor(name, extension)
  saveFile(fileName, tableFileContent(fileName, words))
}
