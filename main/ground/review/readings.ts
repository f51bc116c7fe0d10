/** The steps that read telemetry, tried on the forecast. */
import type { Value } from '@shared/dictionary/fields'
import { PACKET_OF, type ParameterName, type ParameterReader } from '@shared/dictionary/telemetry'
import { expressionsOf, holds, parametersOf, type Condition } from '@shared/procedure/condition'
import { evaluate, NO_VALUE, parametersIn, type Expression } from '@shared/procedure/expression'
import { isForecastable } from '@shared/records/forecast'
import { formatDuration } from '@shared/time/utc'
import { describeReading, waitEndS } from '../procedures/observer'
import type { Trail } from './trail'

type Variables = Map<string, Value>

/** The runner waits for telemetry that a retune or a boot has cut off, and that takes no longer than this. */
const PASSING_OUTAGE_S = 30

/** Gives whether all can be foreseen, and notes it if not. After a FAULT, that is said once for all. */
function canForesee(trail: Trail, names: ParameterName[], otherwise: string): boolean {
  if (trail.blindness !== null && names.length > 0) return false
  const hidden = names.filter((name) => !isForecastable(name))
  if (hidden.length > 0) trail.unforeseen(`The forecast does not give ${hidden.join(' or ')}. ${otherwise}`)
  return hidden.length === 0
}

/** Undefined if it turns on a parameter that is not forecast. */
function truthOf(condition: Condition, read: ParameterReader, variables: Variables): boolean | undefined {
  if (!('join' in condition))
    return parametersOf(condition).every(isForecastable) ? holds(condition, read, variables) : undefined
  const truths = condition.parts.map((part) => truthOf(part, read, variables))
  const deciding = condition.join === 'OR'
  return truths.includes(deciding) ? deciding : truths.includes(undefined) ? undefined : !deciding
}

const lacksValue = (expressions: Expression[], read: ParameterReader, variables: Variables): boolean =>
  expressions.some(
    (one) => parametersIn(one).every(isForecastable) && evaluate(one, read, variables) === null,
  )

function seenAt({ prospect, nowS }: Trail, names: ParameterName[], otherwise = 'It is false.'): string {
  const read = prospect.readerAt(nowS)
  const lack = prospect.hasHousekeeping(nowS) ? 'invalid' : 'unknown, for want of telemetry'
  const seen = names.filter(isForecastable).map((name) => {
    const value = read(name)
    return `${name} should be ${value === null ? lack : describeReading(name, value)}`
  })
  return seen.length > 0 ? `${seen.join(', and ')}.` : otherwise
}

function settle(trail: Trail, names: ParameterName[]): ParameterReader {
  const { prospect, nowS } = trail
  const isFromBoard = names.some((name) => PACKET_OF[name] !== 'STATION')
  const soonS = Array.from({ length: isFromBoard ? PASSING_OUTAGE_S : 0 }, (_, afterS) => nowS + afterS)
  trail.nowS = soonS.find((timeS) => prospect.hasHousekeeping(timeS)) ?? nowS
  return prospect.readerAt(trail.nowS)
}

export function check(trail: Trail, condition: Condition, holdS: number, variables: Variables): void {
  const [names, expressions] = [parametersOf(condition), expressionsOf(condition)]
  canForesee(trail, names, 'That part is taken to pass.')
  if (trail.blindness !== null && names.length > 0) return void (trail.nowS += Math.ceil(holdS))
  const breaks = (read: ParameterReader): boolean =>
    lacksValue(expressions, read, variables) || truthOf(condition, read, variables) === false
  settle(trail, names.filter(isForecastable))
  const { prospect, nowS: startS, slackS } = trail
  const brokenS = prospect.first(startS, startS + Math.ceil(holdS), breaks)
  trail.nowS = brokenS ?? startS + Math.ceil(holdS)
  if (brokenS === null) return
  if (brokenS === startS && prospect.first(startS, startS + slackS, (read) => !breaks(read)) !== null)
    return trail.unforeseen('Whether it holds turns on how long an earlier wait takes.')
  const after = brokenS > startS ? `It stops holding after ${formatDuration(brokenS - startS)}. ` : ''
  trail.fail(after + seenAt(trail, names))
}

/** Gives false if it should time out. */
export function until(trail: Trail, condition: Condition, timeoutS: number, variables: Variables): boolean {
  const { prospect, nowS, slackS } = trail
  const names = parametersOf(condition)
  const isClear = canForesee(trail, names, 'The wait is taken to end as soon as it could.')
  const mayHold = (read: ParameterReader): boolean => truthOf(condition, read, variables) !== false
  const endS = waitEndS(prospect.coverage, names, nowS, Math.ceil(timeoutS))
  const trueS = trail.blindness === null ? prospect.first(nowS, endS + slackS, mayHold) : nowS
  trail.nowS = trueS ?? endS
  if (!isClear) trail.slackS += Math.ceil(timeoutS)
  if (trueS === null) trail.fail(`It times out after ${formatDuration(timeoutS)}. ${seenAt(trail, names)}`)
  return trueS !== null
}

/** `open` could go either way. */
export function decide(trail: Trail, condition: Condition, variables: Variables): boolean | 'open' | 'fails' {
  const names = parametersOf(condition)
  if (trail.blindness !== null && names.length > 0) return 'open'
  const read = settle(trail, names.filter(isForecastable))
  if (lacksValue(expressionsOf(condition), read, variables)) {
    trail.fail(seenAt(trail, names, `It has no value: ${NO_VALUE}.`))
    return 'fails'
  }
  const truth = truthOf(condition, read, variables)
  if (truth === undefined) canForesee(trail, names, 'Both branches are judged.')
  return truth ?? 'open'
}

/** Gives false if it should fail. A value that cannot be foreseen leaves the name without one. */
export function assign(trail: Trail, name: string, expression: Expression, variables: Variables): boolean {
  const names = parametersIn(expression)
  if (!canForesee(trail, names, `So $${name} is not known.`)) {
    variables.delete(name)
    return true
  }
  const value = evaluate(expression, settle(trail, names), variables)
  if (value === null) trail.fail(`It has no value. ${seenAt(trail, names, `Either ${NO_VALUE}.`)}`)
  else variables.set(name, value)
  return value !== null
}
