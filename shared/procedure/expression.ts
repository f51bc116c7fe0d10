/** Numbers, parameters and `$names`, with `+ - * / &` and brackets. It is walked as a tree, and never run as code. */
import { isDerivedName, type DerivedName } from '../derived/names'
import { readAmount } from '../dictionary/amounts'
import { number, type Field, type NumberField, type Value } from '../dictionary/fields'
import {
  PARAMETER_NAMES,
  PARAMETERS,
  type ParameterName,
  type ParameterReader,
} from '../dictionary/telemetry'
import { attempt, InputError } from '../input/errors'
import { findTypedName, quote, requireName } from '../text/names'
import { readExpression, type Arithmetic, type ExpressionSyntax } from './syntax/formulas'
import { Reader } from './syntax/reader'
import { VARIABLE, variableName } from './syntax/tokens'

export type Expression =
  | { value: Value }
  | { parameter: ParameterName }
  | { variable: string }
  | DerivedUse
  | { operator: Arithmetic; left: Expression; right: Expression }

/** Without its definition it has no value. That is for a line that is only read, and never run. */
export interface DerivedUse {
  name: DerivedName
  derived: Derived | null
}

export interface Derived {
  name: DerivedName
  field: NumberField
  formula: Expression
  /** The dictionary's parameters that it rests on. */
  inputs: ParameterName[]
}

/** Throws an InputError for one that is unknown or not sound. */
export type DerivedFinder = (name: DerivedName) => Derived

export const refuseDerived: DerivedFinder = (name) => {
  throw new InputError(`${name} is a derived parameter, and those cannot be used here`)
}

/** What an expression may name besides the dictionary's parameters. */
export interface Known {
  types: VariableTypes
  derivedNamed?: DerivedFinder | undefined
}

/** The labels that a value may have, or null for a number. */
export type ValueType = readonly string[] | null
export type VariableTypes = ReadonlyMap<string, ValueType>
export type Variables = ReadonlyMap<string, Value>

/** A field that gives literal numbers their unit, under the name that a message calls it by. */
export type Measure = readonly [name: string, field: NumberField]

const NONE = new Map<string, never>()
export const NO_VALUE = 'it divides by zero, is too large, or masks what is not a whole number of 32 bits'

export const requireParameter = (text: string): ParameterName =>
  requireName(text, PARAMETER_NAMES, 'parameter')

/** For the places that are settled before the run. */
export function withoutVariables(written: string): string {
  const [variable] = written.match(VARIABLE) ?? []
  if (variable === undefined) return written
  throw new InputError(`${variable} is computed, so it can stand only for a whole value, and not here`)
}

const measureIn = (unit: string): Measure => ['this', number('f64', '', { unit })]
/** With no parameter beside it, a number may have any unit of the dictionary. A bare `m` is minutes. */
const ANY_MEASURE = [
  ...new Set(['s', ...Object.values<Field>(PARAMETERS).flatMap((one) => ('unit' in one && one.unit) || [])]),
].map(measureIn)

function derivedIn(syntax: ExpressionSyntax, { derivedNamed }: Known): DerivedUse | null {
  const name = syntax.kind === 'name' ? syntax.written.toUpperCase() : ''
  return isDerivedName(name) ? { name, derived: derivedNamed?.(name) ?? null } : null
}

/** Those of the parameters in it. */
export function measuresOf(syntax: ExpressionSyntax, known: Known): Measure[] {
  if (syntax.kind === 'negative') return measuresOf(syntax.of, known)
  if (syntax.kind === 'operation')
    return [syntax.left, syntax.right].flatMap((side) => measuresOf(side, known))
  const derived = derivedIn(syntax, known)?.derived
  if (derived) return [[derived.name, derived.field]]
  const name = syntax.kind === 'name' ? findTypedName(syntax.written, PARAMETER_NAMES) : undefined
  const field: Field | undefined = name && PARAMETERS[name]
  return name && field?.kind === 'number' ? [[name, field]] : []
}

/** Two levels in dBm differ by dB. */
export const withDifferences = (measures: Measure[]): Measure[] =>
  measures.some(([, { unit }]) => unit === 'dBm') ? [...measures, measureIn('dB')] : measures

function literalOf(written: string, measures: Measure[]): number {
  const fields = measures.length > 0 ? measures : ANY_MEASURE
  const readings = fields.map(([name, field]) => attempt(() => readAmount(name, field, written)))
  // Only a unit may send a number on to the next field: one that is ambiguous for the first stays so.
  const hasUnit = /[^\d\s.,'_e+-]/i.test(written)
  const value = readings.slice(0, hasUnit ? undefined : 1).find((one) => one.value !== undefined)?.value
  if (value !== undefined) return value
  const error = measures.length > 0 || !hasUnit ? readings[0]?.error : undefined
  const [, extra] = written.split(/\s+/)
  throw (
    error ??
    new InputError(extra ? `${quote(extra)} does not belong here` : `${quote(written)} is not a number`)
  )
}

export function typeOf(expression: Expression, types: VariableTypes): ValueType {
  if ('variable' in expression) return types.get(expression.variable) ?? null
  if ('value' in expression) return typeof expression.value === 'string' ? [expression.value] : null
  const field: Field | null = 'parameter' in expression ? PARAMETERS[expression.parameter] : null
  return field?.kind === 'enum' ? field.labels : null
}

export function nameOf(expression: Expression): string {
  if ('variable' in expression) return `$${expression.variable}`
  if ('value' in expression) return String(expression.value)
  if ('derived' in expression) return expression.name
  return 'parameter' in expression ? expression.parameter : 'the expression'
}

function operation(
  operator: Arithmetic,
  left: Expression,
  right: Expression,
  types: VariableTypes,
): Expression {
  const label = [left, right].find((side) => typeOf(side, types))
  if (label) throw new InputError(`${nameOf(label)} is not a number, so it cannot stand beside ${operator}`)
  const value = 'value' in right ? calculate(operator, 'value' in left ? left.value : 0, right.value) : 0
  if (value === null) throw new InputError(`this has no value: ${NO_VALUE}`)
  return 'value' in left && 'value' in right ? { value } : { operator, left, right }
}

/** Checks its names, units and types, and works out what is already known. */
export function expressionOf(
  syntax: ExpressionSyntax,
  known: Known,
  measures = measuresOf(syntax, known),
): Expression {
  const { types } = known
  switch (syntax.kind) {
    case 'number':
      return { value: literalOf(syntax.written, measures) }
    case 'name':
      return derivedIn(syntax, known) ?? { parameter: requireParameter(withoutVariables(syntax.written)) }
    case 'variable': {
      const variable = variableName(syntax.written)
      if (types.has(variable)) return { variable }
      throw new InputError(`unknown name ${quote(syntax.written)}`)
    }
    case 'negative':
      return operation('-', { value: 0 }, expressionOf(syntax.of, known, measures), types)
    case 'operation': {
      const side = (part: ExpressionSyntax): Expression =>
        expressionOf(part, known, withDifferences(measures))
      return operation(syntax.operator, side(syntax.left), side(syntax.right), types)
    }
  }
}

export function parseExpression(
  text: string,
  types: VariableTypes = NONE,
  derivedNamed?: DerivedFinder,
): Expression {
  const reader = new Reader(text)
  const syntax = readExpression(reader)
  reader.end('write numbers, parameters and $names, with + - * / & and brackets')
  return expressionOf(syntax, { types, derivedNamed })
}

const isWord = (value: number): boolean => value === value >>> 0 || value === (value | 0)

const ARITHMETIC: Record<Arithmetic, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '&': (left, right) => (isWord(left) && isWord(right) ? (left & right) >>> 0 : NaN),
}

function calculate(operator: Arithmetic, left: Value | null, right: Value | null): number | null {
  if (typeof left !== 'number' || typeof right !== 'number') return null
  const value = ARITHMETIC[operator](left, right)
  // Fifteen digits make 0.3 of 0.1 + 0.2, and 3 of 0.3 / 0.1, which a command may need whole.
  const rounded = Number(value.toPrecision(15))
  return Number.isFinite(rounded) ? rounded : null
}

/** Null if anything in it is missing, or if the arithmetic has no answer. */
export function evaluate(
  expression: Expression,
  read: ParameterReader,
  variables: Variables = NONE,
): Value | null {
  if ('value' in expression) return expression.value
  if ('parameter' in expression) return read(expression.parameter)
  if ('variable' in expression) return variables.get(expression.variable) ?? null
  if ('derived' in expression) return expression.derived && evaluate(expression.derived.formula, read)
  const { operator, left, right } = expression
  return calculate(operator, evaluate(left, read, variables), evaluate(right, read, variables))
}

export function parametersIn(expression: Expression): ParameterName[] {
  if ('parameter' in expression) return [expression.parameter]
  if ('derived' in expression) return expression.derived?.inputs ?? []
  return 'operator' in expression ? [expression.left, expression.right].flatMap(parametersIn) : []
}

/** Those that it names itself. */
export function derivedNamedIn(expression: Expression): Derived[] {
  if ('derived' in expression) return expression.derived ? [expression.derived] : []
  return 'operator' in expression ? [expression.left, expression.right].flatMap(derivedNamedIn) : []
}
