/** The steps that read telemetry. */
import type { Value } from '@shared/dictionary/fields'
import type { ParameterName } from '@shared/dictionary/telemetry'
import { withUnit } from '@shared/dictionary/values'
import { expressionsOf, holds, parametersOf, type Condition } from '@shared/procedure/condition'
import {
  derivedNamedIn,
  evaluate,
  NO_VALUE,
  parametersIn,
  type DerivedUse,
  type Expression,
} from '@shared/procedure/expression'
import type { RecordedRow } from '@shared/procedure/results'
import { formatDuration, formatUtc } from '@shared/time/utc'
import type { Listener } from '../coverage'
import { waitUntil, type Task } from '../tasks'
import { waitEndS, type Observer, type View } from './observer'
import { failed, passed, type StepOutcome } from './outcome'

export interface ReadingContext {
  ground: Listener
  observer: Observer
  /** Those that LET has given, in the file in hand. */
  variables: Map<string, Value>
  /** Says what the step is waiting for, until it has a result. */
  note(text: string): void
  warn(warning: string): void
  record(row: Omit<RecordedRow, 'timeS'>): void
}

type Seeing = { observer: View } & Pick<ReadingContext, 'variables'>

/** Each derived parameter that has a value, and then each of the dictionary's that they all rest on. */
function describe({ observer }: Seeing, expressions: Expression[]): string {
  const derived = [...new Set(expressions.flatMap(derivedNamedIn))].flatMap(({ name, formula, field }) => {
    const value = evaluate(formula, observer.read)
    return value === null ? [] : `${name} is ${withUnit(String(value), field.unit)}`
  })
  const names = [...new Set(expressions.flatMap(parametersIn))]
  return [...derived, ...names.map((name) => `${name} is ${observer.describe(name)}`)].join(', ')
}

const joined = (...parts: string[]): string => parts.filter(Boolean).join(': ')

/** Null if each has a value. */
function whyUnknown(context: Seeing, expressions: Expression[]): string | null {
  const { observer, variables } = context
  if (expressions.every((one) => evaluate(one, observer.read, variables) !== null)) return null
  const names = [...new Set(expressions.flatMap(parametersIn))]
  const seen = describe(context, expressions)
  return names.some((name) => observer.read(name) === null) ? `unknown: ${seen}` : joined(seen, NO_VALUE)
}

/** With `holdS`, it must hold on every sample for that long. */
export function* check(context: ReadingContext, condition: Condition, holdS: number): Task<StepOutcome> {
  const { ground, observer, variables } = context
  const [names, expressions] = [parametersOf(condition), expressionsOf(condition)]
  yield* observer.settle(names)
  const startS = ground.timeS
  const isBroken = (view: View): boolean =>
    whyUnknown({ observer: view, variables }, expressions) !== null || !holds(condition, view.read, variables)
  const breach = (): View | undefined =>
    [...(ground.timeS > startS ? observer.passedOver : []), observer].find(isBroken)
  if (holdS > 0) context.note(`until ${formatUtc(Math.ceil(startS + holdS))}`)
  const hasBroken = yield* waitUntil(ground, () => breach() !== undefined, holdS)
  const last = { observer: breach() ?? observer, variables }
  const seen = whyUnknown(last, expressions) ?? describe(last, expressions)
  const unseen = hasBroken || holdS === 0 ? [] : names.filter((name) => !observer.hasComeAfter(name, startS))
  if (unseen.length > 0)
    context.warn(`No sample of ${unseen.join(' or ')} came in that time, so it rests on the one before`)
  const span =
    holdS > 0 ? `${hasBroken ? 'after' : 'held for'} ${formatDuration(ground.timeS - startS)}, ` : ''
  return hasBroken ? failed(span + (seen || 'it is false')) : passed(span + seen)
}

export function* decide(context: ReadingContext, condition: Condition): Task<StepOutcome> {
  const names = parametersOf(condition)
  yield* context.observer.settle(names)
  const unknown = whyUnknown(context, expressionsOf(condition))
  if (unknown !== null) return failed(unknown)
  const isFalse = !holds(condition, context.observer.read, context.variables)
  return { ...passed(joined(String(!isFalse), describe(context, expressionsOf(condition)))), isFalse }
}

export function* until(context: ReadingContext, condition: Condition, timeoutS: number): Task<StepOutcome> {
  const { ground, observer, variables } = context
  const startS = ground.timeS
  const endS = waitEndS(ground.coverage, parametersOf(condition), startS, timeoutS)
  context.note(`times out at ${formatUtc(Math.ceil(endS))}`)
  const cameTrue = yield* waitUntil(ground, () => holds(condition, observer.read, variables), endS - startS)
  const seen = describe(context, expressionsOf(condition))
  const waited = formatDuration(ground.timeS - startS)
  return cameTrue ? passed(`after ${waited}, ${seen}`) : failed(`timed out after ${waited}; ${seen}`)
}

export function* assign(context: ReadingContext, name: string, expression: Expression): Task<StepOutcome> {
  const { observer, variables } = context
  yield* observer.settle(parametersIn(expression))
  const value = evaluate(expression, observer.read, variables)
  if (value === null) return failed(whyUnknown(context, [expression]) ?? '')
  variables.set(name, value)
  return passed(`${name} is ${value}`)
}

export function* record(context: ReadingContext, names: (ParameterName | DerivedUse)[]): Task<StepOutcome> {
  const { observer } = context
  yield* observer.settle(names.flatMap((one) => (typeof one === 'string' ? one : parametersIn(one))))
  const row: Omit<RecordedRow, 'timeS'> = { values: {} }
  const seen = names.map((one) => {
    if (typeof one === 'string') {
      row.values[one] = observer.read(one)
      return observer.describe(one)
    }
    const [value, unit] = [evaluate(one, observer.read), one.derived?.field.unit]
    row.values[one.name] = value
    if (unit) row.units = { ...row.units, [one.name]: unit }
    return whyUnknown(context, [one]) ?? withUnit(String(value), unit)
  })
  context.record(row)
  return passed(seen.join(', '))
}
