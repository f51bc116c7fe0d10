/** Tables that are no sheet: arrays in C, Python or JSON, and words that run on from line to line. */
import { InputError } from '../input/errors'
import { isValue, MAX_ROWS, type GridRow, type Sheet } from '../sheets/grid'
import { quote } from '../text/names'
import { TABLE_ENTRIES } from './phase-table'

const MAX_ARRAYS = 50
const COMMENT = /\/\*[^]*?(?:\*\/|$)|\/\/.*|#(?!\s*(?:if|el|endif)).*/g
const TOKEN = /\[\s*\d+\s*\]\s*=|[{}[\]]|[^\s,{}[\]]+|\n/g

const sheetOf = (name: string, rows: GridRow[]): Sheet => ({ name, grids: [{ rows, delimiter: null }] })
const rowOf = (line: number, ...cells: string[]): GridRow => ({ line, cells, isUnclosed: false })

/** Each array of more than a hundred numbers, named as in the source. */
export function arraysInSource(text: string): Sheet[] {
  if (!/(?:^\s{0,80}|[=:]\s{0,80}(?:[\w.]{1,20}\()?)[{[]/.test(text)) return []
  const source = text.replace(COMMENT, (comment) => comment.replace(/[^\n]+/g, ' '))
  const sheets: Sheet[] = []
  let [line, depth, name, isDeclared, rows] = [1, 0, '', true, [] as GridRow[]]
  let inner: GridRow | undefined
  let key: string[] = []
  let problem: InputError | undefined
  for (const [token] of source.matchAll(TOKEN)) {
    line += token.split('\n').length - 1
    if (token === '\n') continue
    if (depth > 0 && /^".*":?$/.test(token) && rows.length === 0 && !isValue(token.slice(1, -1))) depth = 0
    if (depth === 0 && (!isDeclared || !'{['.includes(token))) {
      isDeclared = /[=:(]$/.test(token)
      const [word] = /[a-z_]\w*/i.exec(token.slice(0, 80)) ?? []
      if (word && word !== word.toUpperCase() && !token.includes('(')) name = word
      else if (word && /front|back/i.test(word)) name = word
    } else if ('{['.includes(token)) {
      if (++depth === 2) rows.push((inner = rowOf(line, ...key.splice(0))))
      if (depth > 2)
        problem ??= new InputError('the array is nested too deep; give each table an array of its own', {
          line,
        })
    } else if ('}]'.includes(token)) {
      if (--depth > 0) continue
      const isLong = rows.flatMap(({ cells }) => cells).filter(isValue).length > 100
      if (isLong && problem) throw problem
      if (isLong) sheets.push(sheetOf(name || `array ${sheets.length + 1}`, rows))
      ;[name, isDeclared, rows, problem] = ['', false, [], undefined]
    } else if (token.startsWith('[')) {
      key = [token.replace(/\D/g, '')]
    } else {
      const cell = token.replace(/^["'](.*)["']$/, '$1')
      if (/^0\d+[ul]*$/i.test(token))
        problem ??= new InputError(
          `${quote(token)} is octal in C, but may be meant as hex; write it with 0x`,
          { line },
        )
      if (!isValue(cell) || token.startsWith('#'))
        problem ??= new InputError(`${quote(token)} is not a number; the array must hold only numbers`, {
          line,
        })
      if (depth > 1) inner?.cells.push(cell)
      else rows.push(rowOf(line, ...key.splice(0), cell))
    }
    if (rows.length > MAX_ROWS || sheets.length > MAX_ARRAYS)
      throw new InputError(`a file may hold ${MAX_ARRAYS} arrays of ${MAX_ROWS} numbers at most`, { line })
  }
  if (depth > 0 && rows.length > 100)
    throw new InputError('the array is never closed; the file seems cut short', { line })
  return sheets
}

/** Several whole words to a line, and nothing else but remarks. */
export function runningWords(text: string): Sheet | null {
  const isWord = (token: string): boolean => /^(?:0x[\da-f]{7,8}|[\da-f]{8}h?)$/i.test(token)
  const lines = text.split('\n', MAX_ROWS + 1).map((line) =>
    line
      .replace(/\s(?:#|\/\/).*/, '')
      .split(/[\s,;]+/)
      .filter(Boolean),
  )
  const listed = lines.filter((tokens) => tokens.some(isWord) && isValue(tokens[0] ?? ''))
  const count = listed.flat().length
  const isRunning = listed.length < TABLE_ENTRIES / 1.5 && count > 100 && count < MAX_ROWS
  const hasOtherNumbers = lines.some((tokens) => tokens.filter(isValue).length > 7 && !tokens.every(isWord))
  if (!isRunning || hasOtherNumbers || lines.length > MAX_ROWS || !listed.flat().every(isWord)) return null
  const rows = lines.flatMap((tokens, at) =>
    listed.includes(tokens)
      ? tokens.map((word) => rowOf(at + 1, word))
      : tokens.length > 0
        ? [rowOf(at + 1, tokens.join(' '))]
        : [],
  )
  return sheetOf('', rows)
}
