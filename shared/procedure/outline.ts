/** The shape of one file: the lines that come first, and the blocks of the rest. */
import { InputError } from '../input/errors'
import type { Sliced } from '../input/sliced'
import { formatGrouped } from '../text/numbers'
import { typedLine } from '../text/typed'
import { MAX_BLOCK_DEPTH, MAX_LINE_CHARACTERS } from './limits'
import { parseLine } from './syntax/lines'
import { tokenise } from './syntax/tokens'

export interface Node {
  line: number
  text: string
  keyword: string
  /** The lines of a FOR, an IF or an ON FAIL. */
  body: Node[]
  /** The lines after an IF's ELSE. */
  otherwise: Node[] | null
}

export interface Outline {
  /** SCENARIO, STRICT and PARAM. */
  head: Node[]
  body: Node[]
}

/** Runs a check of one line, and keeps any problem that it finds. */
export type Checking = (line: number, check: () => void) => void

const HEAD_KEYWORDS = ['SCENARIO', 'STRICT', 'PARAM']
export const BLOCK_KEYWORDS = ['FOR', 'IF', 'ON']
/** Longer than any keyword, with room for invisible characters. */
const KEYWORD_CHARACTERS = 40

export const keywordOf = (text: string): string => tokenise(text.slice(0, KEYWORD_CHARACTERS))[0]?.text ?? ''

/** Whether a run can pause before that line. The others only give the procedure its shape. */
export const stopsAt = (line: string): boolean =>
  !['', 'FOR', 'ELSE', 'END', ...HEAD_KEYWORDS].includes(keywordOf(typedLine(line)))

export const linesOf = (source: string): string[] => source.split(/\r\n?|\n/)

export function requireShort(length: number): void {
  if (length > MAX_LINE_CHARACTERS)
    throw new InputError(`a step may be ${formatGrouped(MAX_LINE_CHARACTERS)} characters at most`)
}

export function* outlining(source: string, checking: Checking): Sliced<Outline> {
  const outline: Outline = { head: [], body: [] }
  const open: Node[] = []

  function place(node: Node): void {
    const { keyword } = node
    const block = open.at(-1)
    if (keyword === 'END') {
      if (!open.pop()) throw new InputError('this END has no FOR, IF or ON FAIL')
      parseLine(node.text)
    } else if (keyword === 'ELSE') {
      if (block?.keyword !== 'IF' || block.otherwise) throw new InputError('this ELSE has no IF')
      block.otherwise = []
      parseLine(node.text)
    } else if (HEAD_KEYWORDS.includes(keyword)) {
      const isRepeated = keyword !== 'PARAM' && outline.head.some((other) => other.keyword === keyword)
      if (outline.body.length > 0 || isRepeated)
        throw new InputError(`${keyword} must come first${keyword === 'PARAM' ? '' : ', and only once'}`)
      outline.head.push(node)
    } else {
      const isTooDeep = BLOCK_KEYWORDS.includes(keyword) && open.push(node) > MAX_BLOCK_DEPTH
      const siblings = block ? (block.otherwise ?? block.body) : outline.body
      // What lies too deep is left out, so that nothing walks it.
      siblings.push(isTooDeep ? { ...node, keyword: '', body: [] } : node)
      if (isTooDeep) throw new InputError(`FOR, IF and ON FAIL may nest ${MAX_BLOCK_DEPTH} deep at most`)
    }
  }

  const lines = linesOf(source)
  for (const [at, written] of lines.entries()) {
    yield at / lines.length
    const [line, text] = [at + 1, typedLine(written)]
    if (text === '') continue
    checking(line, () => {
      requireShort(text.length)
      place({ line, text, keyword: keywordOf(text), body: [], otherwise: null })
    })
  }
  for (const { line, keyword } of open) {
    checking(line, () => {
      throw new InputError(`this ${keyword === 'ON' ? 'ON FAIL' : keyword} has no END`)
    })
  }
  return outline
}

/** The `$names` that a line could use after these. A loop's goes with its END. */
export function namesAfter(source: string): string[] {
  const lasting = new Set<string>()
  const open: string[][] = []
  for (const text of linesOf(source).map(typedLine)) {
    const keyword = keywordOf(text)
    const name = ['FOR', 'PARAM', 'LET'].includes(keyword) && tokenise(text)[1]?.text.toLowerCase()
    if (keyword === 'END') open.pop()
    else if (BLOCK_KEYWORDS.includes(keyword)) open.push(name ? [name] : [])
    else if (name) lasting.add(name)
  }
  return [...lasting, ...open.flat()]
}
