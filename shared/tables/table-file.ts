import { InputError, locating } from '../errors'
import { scanAngleOfDeg } from '../physics/steering'
import { decodeText, type UserFile } from '../text/decode'
import { quote } from '../text/names'
import { formatWord } from '../text/numbers'
import { numberCell, readSheet } from '../text/sheet'
import { bytesToWords, IMAGE_BYTES, TABLE_ENTRIES, type PhaseTable } from './phase-table'

export const MAX_TABLE_FILE_BYTES = 1_000_000

export function readTableFile({ name, bytes }: UserFile): PhaseTable {
  return locating({ file: name }, () => {
    if (bytes.length > MAX_TABLE_FILE_BYTES) throw new InputError('a table file may be 1 MB at most')
    return /\.bin$/i.test(name) ? readImage(bytes) : readCsv(decodeText(bytes))
  })
}

function readImage(bytes: Uint8Array): PhaseTable {
  if (bytes.length === IMAGE_BYTES) return bytesToWords(bytes)
  throw new InputError(`a table image is ${IMAGE_BYTES} bytes, and this is ${bytes.length}`)
}

function readCsv(text: string): PhaseTable {
  const words = new Map<number, number>()
  for (const row of readSheet(text, ['index', 'word'])) {
    const index = numberCell(row, 'index')
    const word = row.cells.word ?? ''
    const place = { line: row.line }
    if (!Number.isInteger(index) || index < 0 || index >= TABLE_ENTRIES) {
      throw new InputError(`index ${index} is not a whole number from 0 to ${TABLE_ENTRIES - 1}`, place)
    }
    if (words.has(index)) throw new InputError(`index ${index} is given twice`, place)
    if (!/^0x[\da-f]{1,8}$/i.test(word)) throw new InputError(`${quote(word)} is not a 32-bit word`, place)
    words.set(index, Number(word))
  }
  return Array.from({ length: TABLE_ENTRIES }, (_, index) => {
    const word = words.get(index)
    if (word === undefined)
      throw new InputError(`index ${index} is missing; a table has ${TABLE_ENTRIES} rows`)
    return word
  })
}

/** The canonical form. Without `0x` a spreadsheet would turn a word such as 12345E10 into a number. */
export function tableToCsv(table: PhaseTable): string {
  const rows = table.map((word, index) => `${index},${scanAngleOfDeg(index)},${formatWord(word)}\n`)
  return `index,angle,word\n${rows.join('')}`
}
