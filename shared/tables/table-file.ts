import type { ArrayName } from '../dictionary/hardware'
import { InputError } from '../input/errors'
import { scanAngleOfDeg } from '../physics/steering'
import type { Choices } from '../sheets/form'
import { layOut } from '../sheets/layout'
import { writeWorkbook } from '../sheets/workbook'
import type { UserFile } from '../text/decode'
import { formatWord } from '../text/numbers'
import { calibrationForm } from './calibration-form'
import { isTouchstoneName } from './limits'
import { bytesToWords, IMAGE_BYTES, TABLE_ENTRIES, wordsToBytes, type PhaseTable } from './phase-table'
import {
  arraysOf,
  knownColumns,
  openSource,
  readSource,
  requireSmall,
  valueOf,
  type Reading,
  type Source,
} from './reading'
import { tableForm } from './table-form'
import { tableOf } from './table-sheet'

export { MAX_TABLE_FILE_BYTES } from './limits'

export type FileKind = 'table' | 'calibration'
/** `array` picks among the tables of a file that has both. */
export type TableChoices = Choices & { array?: ArrayName | undefined }

const isImageName = (name: string): boolean => /\.bin$/i.test(name)

/** Under any other name, an image shows by its size and by bytes that no text has. */
export function isImage({ name, bytes }: UserFile): boolean {
  const isControl = (byte: number): boolean => byte > 0 && byte < 9
  return isImageName(name) || (bytes.length === IMAGE_BYTES && bytes.some(isControl))
}

/** Tells the two kinds of file apart by their columns, even faulty ones. One that has both is a table. */
export function kindOf({ sheets }: Source): FileKind {
  const [table = 0, calibration = 0] = [tableForm(), calibrationForm()].map((form) =>
    Math.max(
      ...sheets
        .map((sheet) => layOut(sheet, form))
        .map((layout) => {
          const isTableLength = layout.rows.length > 40
          const isRightLength = isTableLength === form.keys.includes('index')
          return layout.fits
            ? 1000
            : knownColumns(layout) + (isRightLength && layout.rows.length > 6 ? 100 : 0)
        }),
    ),
  )
  return calibration > table ? 'calibration' : 'table'
}

export function readTableSource(source: Source, choices: TableChoices = {}): Reading<PhaseTable> {
  return readSource(source, tableForm(choices.array), choices, (layout, notes) =>
    tableOf(layout, choices.array, source.text, notes),
  )
}

/** Refuses at once a file that has no sheet to show. */
export function readTable(file: UserFile, choices: TableChoices = {}): Reading<PhaseTable> {
  const { name, bytes } = file
  const notTable = (kind: string): InputError =>
    new InputError(`this is ${kind}, not a table; build a table from it first`, { file: name })
  if (isTouchstoneName(name)) throw notTable('a Touchstone file')
  if (!isImage(file)) {
    const source = openSource(file)
    const reading = readTableSource(source, choices)
    if (reading.layout?.fits === false && readSource(source, calibrationForm(), {}, ({ fits }) => fits).value)
      throw notTable('a calibration')
    return reading
  }
  requireSmall(file)
  if (bytes.length === IMAGE_BYTES) return { value: bytesToWords(bytes), layout: null, notes: [] }
  throw new InputError(`a table image is ${IMAGE_BYTES} bytes, and this is ${bytes.length}`, { file: name })
}

export const readTableFile = (file: UserFile, array?: ArrayName): PhaseTable =>
  valueOf(readTable(file, { array }))

/** What an UPLOAD of a file sends. */
export interface TableInFile {
  table: PhaseTable
  /** The array that the file says it is for, by a column, a title or a sheet's name. */
  statedArray?: ArrayName
}

export function readTableInFile(file: UserFile, array?: ArrayName): TableInFile {
  const reading = readTable(file, { array })
  const table = valueOf(reading)
  const [statedArray, other] = reading.layout ? arraysOf(reading.layout) : []
  return { table, ...(statedArray && !other && { statedArray }) }
}

const HEADER = ['index', 'angle', 'word']
/** Without `0x` a spreadsheet would turn a word such as 12345E10 into a number. */
const rowsOf = (table: PhaseTable): (string | number)[][] => [
  HEADER,
  ...table.map((word, index) => [index, scanAngleOfDeg(index), formatWord(word)]),
]

/** The canonical form. With `statedArray`, one more column gives it. */
export const tableToCsv = (table: PhaseTable, statedArray?: ArrayName): string =>
  rowsOf(table)
    .map((row, at) => (statedArray ? [...row, at === 0 ? 'array' : statedArray] : row))
    .map((row) => `${row.join(',')}\n`)
    .join('')

/** Null unless the file is just what `tableToCsv` writes. That needs no working out, which a shelf of many would feel. */
export function readCanonicalTable({ name, bytes }: UserFile): PhaseTable | null {
  if (!/\.csv$/i.test(name)) return null
  const text = new TextDecoder().decode(bytes)
  const words = (text.match(/0x[\dA-F]{8}$/gm) ?? []).map(Number)
  return words.length === TABLE_ENTRIES && tableToCsv(words) === text ? words : null
}

/** The image for a name that ends in `.bin`, a workbook for `.xlsx`, and otherwise CSV. */
export function tableFileContent(name: string, table: PhaseTable): string | Uint8Array {
  if (/\.xlsx$/i.test(name)) return writeWorkbook('Table', rowsOf(table), [8, 8, 14])
  return isImageName(name) ? wordsToBytes(table) : tableToCsv(table)
}
