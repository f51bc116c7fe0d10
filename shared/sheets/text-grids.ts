/** The ways in which a text could be rows of cells. */
import { InputError } from '../input/errors'
import { splitRows } from '../text/delimited'
import { isValue, MAX_ROWS, usualWidth, widthOf, type Grid, type GridRow } from './grid'

const DELIMITERS = [',', '\t', ';', '|']

const MAX_CELLS = 1000
const MAX_LINE_CHARACTERS = 50_000

export function textGrids(text: string): Grid[] {
  const longLine = text.split('\n').findIndex(({ length }) => length > MAX_LINE_CHARACTERS)
  if (longLine >= 0)
    throw new InputError(`a line may have ${MAX_LINE_CHARACTERS} characters at most`, { line: longLine + 1 })
  const declared = /^"?sep=([^"\n])/i.exec(text)?.[1]
  const source = text.replace(/[│┃║]/g, '|').replace(/^"?sep=[^"\n]"?[,;\t]*$/im, '')
  const split = (from: string, delimiter: string): GridRow[] => {
    const rows = splitRows(from, delimiter, MAX_ROWS + 1)
    if (rows.length > MAX_ROWS) throw new InputError(`the file has more than ${MAX_ROWS} rows`)
    // A spreadsheet may pad its rows with thousands of empty cells.
    return rows.map((row) => ({ ...row, cells: row.cells.slice(0, Math.min(widthOf(row), MAX_CELLS)) }))
  }
  const delimited = [...new Set([declared ?? ',', ...DELIMITERS])]
    .filter((delimiter, at) => at === 0 || source.includes(delimiter))
    .map((delimiter) => ({ delimiter, rows: split(source, delimiter) }))
  if (!/[ \t]/.test(source)) return delimited

  const words = split(source, ' ')
  const phrases = split(
    source.replace(/[ \t]+/g, (gap) => (gap === ' ' ? gap : '\t')).replace(/^\t/gm, ''),
    '\t',
  )
  const joined = words.map((row) => ({ ...row, cells: joinUnits(row.cells) }))
  const width = usualWidth(joined.filter((row) => row.cells.some(isValue)))
  // A header may be set wider than the numbers below it.
  const byLine = new Map(phrases.map((row) => [row.line, row]))
  const mixed = joined.map((row) => {
    const phrase = byLine.get(row.line)
    return row.cells.length !== width && phrase?.cells.length === width ? phrase : row
  })
  return [
    ...delimited,
    { delimiter: ' ', rows: phrases },
    { delimiter: ' ', rows: mixed },
    { delimiter: ' ', rows: words, isSplitAtEverySpace: true },
  ]
}

/** Keeps `Coax (deg)`, `12.5 deg` and `# stick` together. */
function joinUnits(words: readonly string[]): string[] {
  const cells: string[] = []
  for (const word of words) {
    const last = cells.at(-1)
    const isUnit = /^(?:deg|rad|°)$/i.test(word) && isValue(last ?? '')
    const isBracketed = /^[([]/.test(word) && !/^[([]/.test(last ?? '')
    const isMarked = cells.length === 1 && /^[#%!]$/.test(last ?? '')
    if (last !== undefined && (isUnit || isBracketed || isMarked)) cells[cells.length - 1] = `${last} ${word}`
    else cells.push(word)
  }
  return cells
}
