/** Writes a procedure's loops out, so that every step can be checked with every value before any runs. */
import { splitWords } from '../dictionary/command-text'
import { InputError, locating } from '../input/errors'
import { findName, listChoices, quote } from '../text/names'
import { formatGrouped } from '../text/numbers'
import { plainValue } from '../text/typed'
import { readTypedNumber } from '../text/typed-numbers'
import { MAX_LINE_CHARACTERS, MAX_LOOP_DEPTH, MAX_STEPS, MAX_UNROLLED_CHARACTERS } from './limits'

export interface SourceLine {
  line: number
  text: string
}

interface Node extends SourceLine {
  /** Only a FOR has one. */
  body?: Node[]
}

/** By each loop's name, in lower case. */
type Scope = ReadonlyMap<string, string>

/** `$name`, or `${name}` where a letter follows. */
const VARIABLE = /\$(?:([a-z_]\w*)|\{([a-z_]\w*)\})/gi
const FORM = 'write FOR name FROM a TO b, with STEP s if it is not 1, or FOR name IN x y z'
const MOST_STEPS = formatGrouped(MAX_STEPS)
const TOO_MANY = `a procedure may run ${MOST_STEPS} steps at most, with its loops written out`

export const keywordOf = (text: string): string => (/^\S*/.exec(text)?.[0] ?? '').toUpperCase()

function nest(lines: SourceLine[]): Node[] {
  const top: Node[] = []
  const open: Node[] = []
  for (const { line, text } of lines) {
    const keyword = keywordOf(text)
    if (keyword === 'END') {
      if (text.length > keyword.length) throw new InputError('END stands alone on its line', { line })
      if (!open.pop()) throw new InputError('this END has no FOR', { line })
      continue
    }
    const node: Node = keyword === 'FOR' ? { line, text, body: [] } : { line, text }
    const siblings = open.at(-1)?.body ?? top
    siblings.push(node)
    if (node.body && open.push(node) > MAX_LOOP_DEPTH) {
      throw new InputError(`loops may nest ${MAX_LOOP_DEPTH} deep at most`, { line })
    }
  }
  const unclosed = open.at(-1)
  if (unclosed) throw new InputError('this FOR has no END', { line: unclosed.line })
  return top
}

function substitute(text: string, scope: Scope): string {
  let length = text.length
  const requireShort = (): void => {
    if (length <= MAX_LINE_CHARACTERS) return
    throw new InputError(`a step may be ${formatGrouped(MAX_LINE_CHARACTERS)} characters at most`)
  }
  requireShort()
  return text.replace(VARIABLE, (written, bare: string | undefined, braced: string | undefined) => {
    const value = scope.get((bare ?? braced ?? '').toLowerCase())
    if (value === undefined) {
      const names = [...scope.keys()].map((name) => `$${name}`)
      const hint = names.length > 0 ? `use ${listChoices(names)}` : 'no FOR is open here'
      throw new InputError(`unknown loop name ${quote(written)}; ${hint}`)
    }
    length += value.length - written.length
    requireShort()
    return value
  })
}

function bound(keyword: string, text = ''): number {
  const value = readTypedNumber(plainValue(text))
  if (value === undefined) throw new InputError(`${keyword} must be a number, not ${quote(text)}`)
  return value
}

/** The fewest decimals that write it exactly. */
function decimalsOf(value: number): number {
  let decimals = 0
  while (decimals < 20 && Number(value.toFixed(decimals)) !== value) decimals++
  return decimals
}

function countedValues([from, toWord, to, stepWord, step, extra]: string[]): string[] {
  const hasStep = stepWord?.toUpperCase() === 'STEP'
  if (toWord?.toUpperCase() !== 'TO' || (hasStep ? extra : stepWord) !== undefined) throw new InputError(FORM)
  const [first, last, stride] = [bound('FROM', from), bound('TO', to), hasStep ? bound('STEP', step) : 1]
  if (stride === 0 || Math.sign(last - first) === -Math.sign(stride)) {
    const needed = last < first ? 'below' : 'above'
    throw new InputError(`this loop cannot end: to go from ${first} to ${last}, STEP must be ${needed} 0`)
  }
  // The small addition keeps the last value of 0 to 0.3 by 0.1, which in binary is 2.9999… strides.
  const length = Math.floor((last - first) / stride + 1e-9) + 1
  if (length > MAX_STEPS) throw new InputError(TOO_MANY)
  const decimals = Math.max(decimalsOf(first), decimalsOf(stride))
  return Array.from({ length }, (_, pass) => String(Number((first + pass * stride).toFixed(decimals))))
}

function listedValues(words: string[]): string[] {
  const values = words.map((word) => word.replace(/,$/, '')).filter(Boolean)
  if (values.length === 0) throw new InputError('IN must be followed by at least one value')
  const unclear = values.find((value) => value.includes(','))
  if (unclear === undefined) return values
  throw new InputError(`${quote(unclear)} is unclear; put spaces between values, and a point in a fraction`)
}

function parseLoop(text: string, scope: Scope): { name: string; values: string[] } {
  const [, written = '', how = '', ...words] = splitWords(text)
  const kind = findName(how, ['FROM', 'IN'])
  if (!kind || !/^[a-z_]\w*$/i.test(written)) throw new InputError(FORM)
  const name = written.toLowerCase()
  if (scope.has(name)) throw new InputError(`an outer loop is already named ${written}; choose another name`)
  return { name, values: kind === 'IN' ? listedValues(words) : countedValues(words) }
}

/** The lines in the order that they run, each `$name` replaced by its value. */
export function unroll(lines: SourceLine[]): SourceLine[] {
  const unrolled: SourceLine[] = []
  let characters = 0

  function visit(nodes: Node[], scope: Scope, outermostLine?: number): void {
    for (const { line, text: template, body } of nodes) {
      const text = locating({ line }, () => substitute(template, scope))
      characters += text.length
      if (unrolled.length >= MAX_STEPS) throw new InputError(TOO_MANY, { line: outermostLine ?? line })
      if (characters > MAX_UNROLLED_CHARACTERS) {
        const reason = `with its loops written out, a procedure may be ${MAX_UNROLLED_CHARACTERS / 1e6} MB at most`
        throw new InputError(reason, { line: outermostLine ?? line })
      }
      if (!body) {
        unrolled.push({ line, text })
        continue
      }
      const { name, values } = locating({ line }, () => parseLoop(text, scope))
      // Otherwise nested loops could go round for ever without adding to the count.
      if (body.length === 0) throw new InputError('this loop has no steps before its END', { line })
      const inner = new Map(scope)
      for (const value of values) visit(body, inner.set(name, value), outermostLine ?? line)
    }
  }

  visit(nest(lines), new Map())
  return unrolled
}
