/** The grammar of `name=value …`, and of what comes before and after it. */
import { InputError } from '../../input/errors'
import { quote } from '../../text/names'
import type { Owner, Reader } from './reader'

export interface Pair {
  /** Null for words that stand where a pair should. */
  name: string | null
  value: string
}

export type Ending = 'NOWAIT' | 'EXPECT' | 'UNCHECKED'

const ENDINGS: Record<Owner['keyword'], Ending[]> = {
  SEND: ['NOWAIT', 'EXPECT', 'UNCHECKED'],
  UPLOAD: ['UNCHECKED'],
  FAULT: [],
  CALL: [],
}

function startsPair(reader: Reader): boolean {
  const [before, name, sign] = [reader.peek(-1), reader.peek(), reader.peek(1)]
  const isParted = name?.isSpaced || before?.text === ',' || before?.text === ';'
  return Boolean(isParted) && name?.kind === 'word' && sign?.text === '='
}

/** It may hold spaces, so it runs up to the first pair. */
export function readFileName(reader: Reader, kind: 'table' | 'procedure'): string {
  reader.need({ kind })
  return reader.run('prose', ({ isSpaced }) => !(isSpaced && startsPair(reader)))
}

/** A value runs up to the next pair or ending, so it may hold spaces and a unit. */
export function readPairs(reader: Reader, owner: Owner): Pair[] {
  const endings: string[] = ENDINGS[owner.keyword]
  const readValue = (): string =>
    reader.run('value', ({ text, isSpaced }) => !startsPair(reader) && !(isSpaced && endings.includes(text)))
  const stray = readValue()
  const pairs: Pair[] = /^[,;]?$/.test(stray) ? [] : [{ name: null, value: stray }]
  while (startsPair(reader)) {
    const name = reader.name('argument')
    reader.take(['='], 'argument')
    reader.need({ kind: 'value', owner, argument: name })
    pairs.push({ name, value: readValue().replace(/\s*[,;]$/, '') })
  }
  reader.allow({ kind: 'argument', owner, given: pairs.map(({ name }) => name ?? '') })
  return pairs
}

/** In any order, and each once. NOWAIT and EXPECT REJECTED rule each other out. */
export function readEndings(reader: Reader, keyword: 'SEND' | 'UPLOAD'): Ending[] {
  const start = reader.peek()?.from
  const endings: Ending[] = []
  let left = ENDINGS[keyword]
  let isWhole = true
  for (let ending: Ending | undefined; isWhole && (ending = reader.keyword(...left));) {
    endings.push(ending)
    const isOfAnswer = ending !== 'UNCHECKED'
    left = left.filter((other) => (other !== 'UNCHECKED') !== isOfAnswer)
    isWhole = ending !== 'EXPECT' || reader.keyword('REJECTED') !== undefined
  }
  if (isWhole && reader.isAtEnd) return endings
  const form = keyword === 'SEND' ? 'NOWAIT or in EXPECT REJECTED, and in UNCHECKED' : 'UNCHECKED'
  const what = keyword === 'SEND' ? 'a command' : 'an upload'
  throw new InputError(`${what} may end in ${form}, not in ${quote(reader.line.slice(start))}`)
}
