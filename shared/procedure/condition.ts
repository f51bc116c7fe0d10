/** `parameter op value [WITHIN x]`, as CHECK, WAIT UNTIL and a drill's objectives write it. */
import { readAmount } from '../dictionary/amounts'
import type { EnumField, Field, NumberField, Value } from '../dictionary/fields'
import {
  PARAMETER_NAMES,
  PARAMETERS,
  type ParameterName,
  type ParameterReader,
} from '../dictionary/telemetry'
import { InputError } from '../input/errors'
import { wrapDeg } from '../physics/angles'
import { findTypedName, listChoices, quote, requireName } from '../text/names'
import { plainTyped } from '../text/typed'

export const OPERATORS = ['==', '!=', '<', '<=', '>', '>='] as const
export type Operator = (typeof OPERATORS)[number]

export interface Condition {
  parameter: ParameterName
  operator: Operator
  against: { value: Value } | { parameter: ParameterName }
  within: number
}

/** Far below any parameter's resolution, and above the error of binary fractions: 60.1 is within 0.1 of 60. */
const ROUNDING = 1e-10
const FORM = 'write a parameter, a comparison and a value, such as GNC_SPE == 60 WITHIN 0.5'

export const requireParameter = (text: string): ParameterName =>
  requireName(text, PARAMETER_NAMES, 'parameter')

/** The comparison is a word of its own, with or without spaces around it. */
export function conditionWords(text: string): string[] {
  return text.match(/[=!<>]+|[^\s=!<>]+/g) ?? []
}

const OTHER_SPELLINGS = new Map(Object.entries({ '=': '==', '<>': '!=', '=<': '<=', '=>': '>=' }))

export function parseCondition(text: string): Condition {
  const [name, symbol, ...rest] = conditionWords(
    plainTyped(text).replace(/(?:WITHIN\s)?(?:±|\+\/-)/i, ' WITHIN '),
  )
  if (name === undefined) throw new InputError(`the condition is missing; ${FORM}`)
  const parameter = requireParameter(name)
  if (symbol === undefined) throw new InputError(`${parameter} is not compared with anything; ${FORM}`)
  const operator = requireName(OTHER_SPELLINGS.get(symbol) ?? symbol, OPERATORS, 'comparison')
  const [value = '', within, extra] = rest.join(' ').split(/ ?\bWITHIN\b ?/i)
  if (value === '') throw new InputError(`a value must follow ${operator}`)
  if (extra !== undefined) throw new InputError(`WITHIN is given twice; ${FORM}`)
  const field: Field = PARAMETERS[parameter]
  if (field.kind === 'number') {
    const against = numberOperand(parameter, field, value)
    return { parameter, operator, against, within: parseWithin(parameter, field, within) }
  }
  const against = labelOperand(parameter, field as EnumField, value)
  if (Number(within ?? 0) !== 0 || within === '' || (operator !== '==' && operator !== '!=')) {
    throw new InputError(`${parameter} is not a number; compare it with == or != alone`)
  }
  return { parameter, operator, against, within: 0 }
}

function numberOperand(name: ParameterName, field: NumberField, text: string): Condition['against'] {
  const value = readAmount(name, field, text)
  if (value !== undefined) return { value }
  const [, extra] = text.split(' ')
  if (extra !== undefined) throw new InputError(`${quote(extra)} does not belong here; ${FORM}`)
  if (!/^[a-z]+_/i.test(text)) {
    throw new InputError(`${name} must be compared with a number or another parameter, not ${quote(text)}`)
  }
  const parameter = requireParameter(text)
  if (PARAMETERS[parameter].kind === 'number') return { parameter }
  throw new InputError(`${name} is a number, and ${parameter} is not`)
}

function labelOperand(name: ParameterName, { labels }: EnumField, text: string): Condition['against'] {
  const value = findTypedName(text, labels)
  if (value !== undefined) return { value }
  const parameter = findTypedName(text, PARAMETER_NAMES)
  const other: Field | undefined = parameter && PARAMETERS[parameter]
  if (parameter && other?.kind === 'enum' && other.labels.some((label) => labels.includes(label))) {
    return { parameter }
  }
  throw new InputError(`${name} can be ${listChoices(labels)}, not ${quote(text)}`)
}

function parseWithin(name: ParameterName, field: NumberField, text: string | undefined): number {
  if (text === undefined) return 0
  const within = readAmount(name, field, text)
  if (within !== undefined && within >= 0) return within
  throw new InputError('WITHIN must be followed by a number, 0 or more')
}

export function parametersOf({ parameter, against }: Condition): ParameterName[] {
  return 'parameter' in against ? [parameter, against.parameter] : [parameter]
}

function isCircular(name: ParameterName): boolean {
  const field: Field = PARAMETERS[name]
  return field.kind === 'number' && field.format === 'circular'
}

/** False whenever `read` gives null for either side, whatever the comparison. */
export function holds(condition: Condition, read: ParameterReader): boolean {
  const { parameter, operator, against, within } = condition
  const left = read(parameter)
  const right = 'value' in against ? against.value : read(against.parameter)
  if (left === null || right === null) return false
  if (typeof left === 'string' || typeof right === 'string') return (left === right) === (operator === '==')
  const excess = left - right
  if (operator === '<') return excess < within - ROUNDING
  if (operator === '<=') return excess <= within + ROUNDING
  if (operator === '>') return -excess < within - ROUNDING
  if (operator === '>=') return -excess <= within + ROUNDING
  const distance = Math.abs(parametersOf(condition).some(isCircular) ? wrapDeg(excess) : excess)
  return distance <= within + ROUNDING === (operator === '==')
}
