/** Comparisons joined by AND and OR, as CHECK, IF, WAIT UNTIL and a drill's objectives write them. */
import { DERIVED_PREFIX } from '../derived/names'
import type { Field } from '../dictionary/fields'
import {
  PARAMETER_NAMES,
  PARAMETERS,
  type ParameterName,
  type ParameterReader,
} from '../dictionary/telemetry'
import { InputError } from '../input/errors'
import { wrapDeg } from '../physics/angles'
import { findTypedName, listChoices, quote } from '../text/names'
import { plainValue } from '../text/typed'
import {
  evaluate,
  expressionOf,
  measuresOf,
  nameOf,
  parametersIn,
  refuseDerived,
  typeOf,
  withDifferences,
  withoutVariables,
  type Expression,
  type Known,
  type Variables,
  type VariableTypes,
} from './expression'
import {
  CONDITION_FORM,
  readCondition,
  type ComparisonSyntax,
  type ConditionSyntax,
  type ExpressionSyntax,
  type Operator,
} from './syntax/formulas'
import { Reader } from './syntax/reader'

export interface Comparison {
  left: Expression
  operator: Operator
  against: Expression
  within: Expression
}

export type Condition = Comparison | { join: 'AND' | 'OR'; parts: Condition[] }

/** What a line may name besides parameters. */
export interface Names extends Known {
  /** The texts that were pasted into it. Only such a word may be compared as it stands, as in `IF $side == A`. */
  pasted: readonly string[]
}

export const NO_NAMES: Names = { types: new Map(), pasted: [] }

/** Far below any parameter's resolution, and above the error of binary fractions: 60.1 is within 0.1 of 60. */
const ROUNDING = 1e-10
const PARAMETER_GROUPS = new Set([DERIVED_PREFIX, ...PARAMETER_NAMES.map((name) => name.replace(/_.*/, '_'))])

/** A name that is no parameter, and does not look like a misspelt one. */
function wordIn(syntax: ExpressionSyntax): string | null {
  if (syntax.kind !== 'name' || findTypedName(syntax.written, PARAMETER_NAMES)) return null
  const word = plainValue(withoutVariables(syntax.written)).toUpperCase()
  return PARAMETER_GROUPS.has(word.replace(/_.*/, '_')) ? null : word
}

/** The other side of a comparison with something that has these labels. */
function labelSide(left: Expression, syntax: ExpressionSyntax, types: VariableTypes): Expression {
  const labels = typeOf(left, types) ?? []
  const written = 'written' in syntax ? syntax.written : ''
  const value = syntax.kind === 'variable' ? undefined : findTypedName(withoutVariables(written), labels)
  if (value !== undefined) return { value }
  const isNamed = syntax.kind === 'variable' || findTypedName(written, PARAMETER_NAMES) !== undefined
  const other = isNamed ? expressionOf(syntax, { types }) : null
  if (other && typeOf(other, types)?.some((label) => labels.includes(label))) return other
  throw new InputError(`${nameOf(left)} can be ${listChoices(labels)}, not ${quote(written)}`)
}

function sidesOf({ left, right }: ComparisonSyntax, names: Names): [Expression, Expression] {
  const { types, pasted } = names
  const [word, otherWord] = [wordIn(left), wordIn(right)]
  if (word !== null && pasted.some((text) => plainValue(text).toUpperCase() === word)) {
    if (otherWord !== null) return [{ value: word }, { value: otherWord }]
    const other = expressionOf(right, names)
    if (typeOf(other, types)) return [other, labelSide(other, left, types)]
  }
  const measures = [left, right].flatMap((side) => measuresOf(side, names))
  const first = expressionOf(left, names, measures)
  if (typeOf(first, types)) return [first, labelSide(first, right, types)]
  if (otherWord !== null && right.kind === 'name') {
    const reason = `must be compared with a number or another parameter, not ${quote(right.written)}`
    throw new InputError(`${nameOf(first)} ${reason}`)
  }
  const second = expressionOf(right, names, measures)
  if (!typeOf(second, types)) return [first, second]
  throw new InputError(`${nameOf(first)} is a number, and ${nameOf(second)} is not`)
}

function comparisonOf(syntax: ComparisonSyntax, names: Names): Comparison {
  const { operator } = syntax
  const [left, against] = sidesOf(syntax, names)
  const measures = withDifferences([syntax.left, syntax.right].flatMap((side) => measuresOf(side, names)))
  const within = syntax.within ? expressionOf(syntax.within, names, measures) : { value: 0 }
  const known = 'value' in within ? Number(within.value) : undefined
  if (typeOf(left, names.types) && (known !== 0 || (operator !== '==' && operator !== '!=')))
    throw new InputError(`${nameOf(left)} is not a number; compare it with == or != alone`)
  if (typeOf(within, names.types) || (known ?? 0) < 0)
    throw new InputError('WITHIN must be followed by a number, 0 or more')
  return { left, operator, against, within }
}

export function conditionOf(syntax: ConditionSyntax, names: Names): Condition {
  if (syntax.kind === 'comparison') return comparisonOf(syntax, names)
  return { join: syntax.kind, parts: syntax.parts.map((part) => conditionOf(part, names)) }
}

export function parseCondition(text: string): Condition {
  const reader = new Reader(text)
  const syntax = readCondition(reader)
  reader.end(CONDITION_FORM)
  return conditionOf(syntax, { ...NO_NAMES, derivedNamed: refuseDerived })
}

export function expressionsOf(condition: Condition): Expression[] {
  if ('join' in condition) return condition.parts.flatMap(expressionsOf)
  return [condition.left, condition.against, condition.within]
}

export function parametersOf(condition: Condition): ParameterName[] {
  return [...new Set(expressionsOf(condition).flatMap(parametersIn))]
}

function isCircular(side: Expression): boolean {
  const field: Field | null = 'parameter' in side ? PARAMETERS[side.parameter] : null
  return field?.kind === 'number' && field.format === 'circular'
}

/** A comparison is false whenever `read` gives null for either side, even with `!=`. */
export function holds(condition: Condition, read: ParameterReader, variables?: Variables): boolean {
  if ('join' in condition) {
    const partHolds = (part: Condition): boolean => holds(part, read, variables)
    return condition.join === 'AND' ? condition.parts.every(partHolds) : condition.parts.some(partHolds)
  }
  const { operator } = condition
  const left = evaluate(condition.left, read, variables)
  const right = evaluate(condition.against, read, variables)
  const within = evaluate(condition.within, read, variables)
  if (left === null || right === null || typeof within !== 'number' || within < 0) return false
  if (typeof left === 'string' || typeof right === 'string') return (left === right) === (operator === '==')
  const excess = left - right
  if (operator === '<') return excess < within - ROUNDING
  if (operator === '<=') return excess <= within + ROUNDING
  if (operator === '>') return -excess < within - ROUNDING
  if (operator === '>=') return -excess <= within + ROUNDING
  const wraps = isCircular(condition.left) || isCircular(condition.against)
  return Math.abs(wraps ? wrapDeg(excess) : excess) <= within + ROUNDING === (operator === '==')
}
