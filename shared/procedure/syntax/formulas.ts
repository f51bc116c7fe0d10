/**
 * The grammar of expressions and conditions, loosest first:
 *
 *     condition  = all { OR all }
 *     all        = comparison { AND comparison }
 *     comparison = "(" condition ")" | expression operator expression [ WITHIN expression ]
 *     expression = sum { "&" sum }
 *     sum        = product { ("+" | "-") product }
 *     product    = term { ("*" | "/") term }
 *     term       = ("+" | "-") term | "(" expression ")" | number [ unit ] | name | $name
 */
import { isSeriesName } from '../../derived/names'
import { PARAMETER_NAMES, PARAMETERS } from '../../dictionary/telemetry'
import { InputError } from '../../input/errors'
import { findTypedName, quote, requireName } from '../../text/names'
import { hint, type Reader } from './reader'
import type { Token } from './tokens'

export const OPERATORS = ['==', '!=', '<', '<=', '>', '>='] as const
export type Operator = (typeof OPERATORS)[number]
const OTHER_SPELLINGS = new Map(Object.entries({ '=': '==', '<>': '!=', '=<': '<=', '=>': '>=' }))

const LEVELS = [['&'], ['+', '-'], ['*', '/']] as const
export type Arithmetic = (typeof LEVELS)[number][number]

export type ExpressionSyntax =
  | { kind: 'number' | 'name' | 'variable'; written: string }
  | { kind: 'negative'; of: ExpressionSyntax }
  | { kind: 'operation'; operator: Arithmetic; left: ExpressionSyntax; right: ExpressionSyntax }

export interface ComparisonSyntax {
  kind: 'comparison'
  left: ExpressionSyntax
  operator: Operator
  right: ExpressionSyntax
  within: ExpressionSyntax | null
}

export type ConditionSyntax = ComparisonSyntax | { kind: 'AND' | 'OR'; parts: ConditionSyntax[] }

export const CONDITION_FORM = 'write a parameter, a comparison and a value, such as GNC_SPE == 60 WITHIN 0.5'
const KEYWORDS = ['AND', 'OR', 'WITHIN', 'TIMEOUT', 'FOR']
const QUOTES = ['"', "'"]

const isUnitWord = (token: Token | undefined): boolean =>
  token?.kind === 'word' && !KEYWORDS.includes(token.text) && !isSeriesName(token.text)

/** The digits and their unit are one literal, so the `/` of `bit/s` is no division. */
function readNumber(reader: Reader): string {
  return reader.run('value', (token) => {
    if (token.kind === 'number' || isUnitWord(token) || /^[,.:'°℃%·⋅]$/.test(token.text)) return true
    return /^[-*/]$/.test(token.text) && reader.peek(-1)?.kind !== 'number' && isUnitWord(reader.peek(1))
  })
}

function readQuoted(reader: Reader, mark: string): ExpressionSyntax {
  const kind = reader.peek(1)?.kind === 'word' ? 'name' : 'number'
  return { kind, written: reader.run('value', (_, taken) => taken < 2 || reader.peek(-1)?.text !== mark) }
}

function readTerm(reader: Reader, except: string[]): ExpressionSyntax {
  reader.countTerm()
  reader.need({ kind: 'parameter', except })
  const token = reader.peek()
  if (!token || token.kind === 'comparison' || KEYWORDS.includes(token.text))
    throw new InputError(`a value must follow ${reader.peek(-1)?.text ?? 'here'}`)
  if (reader.take(['+'], 'value')) return readTerm(reader, except)
  if (reader.take(['-'], 'value')) return { kind: 'negative', of: readTerm(reader, except) }
  if (reader.take(['('])) return closing(reader, readExpression(reader))
  if (QUOTES.includes(token.text)) return readQuoted(reader, token.text)
  if (token.kind === 'number') return { kind: 'number', written: readNumber(reader) }
  const written = reader.run(isSeriesName(token.text) ? 'parameter' : null, (_, taken) => taken === 0)
  if (token.kind === 'sign') throw new InputError(`${quote(written)} stands where a value should`)
  return { kind: token.kind === 'variable' ? 'variable' : 'name', written }
}

function closing<Inside>(reader: Reader, inside: Inside): Inside {
  reader.need({ kind: 'keyword', words: [')'] })
  if (!reader.take([')'])) throw new InputError('a ( has no ) to close it')
  return inside
}

/** `except` is a parameter that is not worth offering. */
export function readExpression(reader: Reader, except: string[] = [], level = 0): ExpressionSyntax {
  const operators = LEVELS[level]
  if (!operators) return readTerm(reader, except)
  let left = readExpression(reader, except, level + 1)
  for (let operator; (operator = reader.take(operators));)
    left = { kind: 'operation', operator, left, right: readExpression(reader, [], level + 1) }
  return left
}

/** Whether the bracket that comes next holds a comparison, and not just a sum. */
function opensCondition(reader: Reader): boolean {
  let depth = 0
  for (let ahead = 0, token; (token = reader.peek(ahead)); ahead++) {
    depth += token.text === '(' ? 1 : token.text === ')' ? -1 : 0
    if (depth <= 0) return false
    if (token.kind === 'comparison') return true
  }
  return false
}

/** A label may hold signs and spaces, as `-Y` and `bypass index` do. */
function readLabel(reader: Reader, parameter: string): ExpressionSyntax {
  reader.need({ kind: 'label', parameter })
  const first = reader.peek()
  const role = first && first.text in PARAMETERS ? 'parameter' : null
  const written = reader.run(role, ({ text }) => text !== ')' && !KEYWORDS.includes(text))
  if (written === '') throw new InputError(`a value must follow ${reader.peek(-1)?.text}`)
  return { kind: first?.kind === 'variable' && first === reader.peek(-1) ? 'variable' : 'name', written }
}

function readWithin(reader: Reader, isOffered: boolean): ExpressionSyntax | null {
  const word = isOffered ? reader.keyword('WITHIN') : reader.take(['WITHIN'], 'keyword')
  if (!reader.take(['±', '+/-'], 'keyword') && !word) return null
  reader.need(hint('the difference to allow'))
  if (reader.isAtEnd) throw new InputError('WITHIN must be followed by a number, 0 or more')
  return readExpression(reader)
}

function readComparison(reader: Reader): ConditionSyntax {
  reader.countTerm()
  if (opensCondition(reader) && reader.take(['('])) return closing(reader, readCondition(reader))
  reader.need({ kind: 'parameter', except: [] })
  const first = reader.peek()
  if (!first || KEYWORDS.includes(first.text))
    throw new InputError(`the condition is missing; ${CONDITION_FORM}`)
  const left = readExpression(reader)
  const parameter = left.kind === 'name' ? findTypedName(left.written, PARAMETER_NAMES) : undefined
  const hasLabels = parameter !== undefined && PARAMETERS[parameter].kind === 'enum'
  reader.need({ kind: 'keyword', words: hasLabels ? ['==', '!='] : OPERATORS })
  const symbol = reader.peek()?.text
  if (symbol === undefined || KEYWORDS.includes(symbol)) {
    const written = reader.line.slice(first.from, reader.peek(-1)?.to)
    throw new InputError(`${quote(written)} is not compared with anything; ${CONDITION_FORM}`)
  }
  const operator = requireName(OTHER_SPELLINGS.get(symbol) ?? symbol, OPERATORS, 'comparison')
  reader.take([symbol])
  const right = hasLabels ? readLabel(reader, parameter) : readExpression(reader, parameter && [parameter])
  return { kind: 'comparison', left, operator, right, within: readWithin(reader, !hasLabels) }
}

function readJoined(reader: Reader, kind: 'AND' | 'OR', readPart: () => ConditionSyntax): ConditionSyntax {
  const first = readPart()
  const parts = [first]
  while (reader.keyword(kind)) parts.push(readPart())
  return parts.length === 1 ? first : { kind, parts }
}

export function readCondition(reader: Reader): ConditionSyntax {
  return readJoined(reader, 'OR', () => readJoined(reader, 'AND', () => readComparison(reader)))
}
