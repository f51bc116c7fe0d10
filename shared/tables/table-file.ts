import { InputError, locating } from '../input/errors'
import { scanAngleOfDeg } from '../physics/steering'
import { decodeText, type UserFile } from '../text/decode'
import { formatWord } from '../text/numbers'
import { bytesToWords, IMAGE_BYTES, wordsToBytes, type PhaseTable } from './phase-table'
import { readTableText } from './table-sheet'

export const MAX_TABLE_FILE_BYTES = 1_000_000

/** Runs `read` on a table or calibration file that is small enough, and names the file in any refusal. */
export function readingFile<T>({ name, bytes }: UserFile, read: () => T): T {
  return locating({ file: name }, () => {
    if (bytes.length > MAX_TABLE_FILE_BYTES)
      throw new InputError('the file is too large; it may be 1 MB at most')
    return read()
  })
}

const isImageName = (name: string): boolean => /\.bin$/i.test(name)

/** Under any other name, an image shows by its size and by bytes that no text has. */
export function isImage({ name, bytes }: UserFile): boolean {
  const isControl = (byte: number): boolean => byte > 0 && byte < 9
  return isImageName(name) || (bytes.length === IMAGE_BYTES && bytes.some(isControl))
}

export function readTableFile(file: UserFile): PhaseTable {
  const { bytes } = file
  return readingFile(file, () => {
    if (!isImage(file)) return readTableText(decodeText(bytes))
    if (bytes.length === IMAGE_BYTES) return bytesToWords(bytes)
    throw new InputError(`a table image is ${IMAGE_BYTES} bytes, and this is ${bytes.length}`)
  })
}

/** The canonical form. Without `0x` a spreadsheet would turn a word such as 12345E10 into a number. */
export function tableToCsv(table: PhaseTable): string {
  const rows = table.map((word, index) => `${index},${scanAngleOfDeg(index)},${formatWord(word)}\n`)
  return `index,angle,word\n${rows.join('')}`
}

/** The image for a name that ends in `.bin`, and otherwise CSV. */
export function tableFileContent(name: string, table: PhaseTable): string | Uint8Array {
  return isImageName(name) ? wordsToBytes(table) : tableToCsv(table)
}
