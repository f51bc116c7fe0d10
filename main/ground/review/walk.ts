/** Goes one way through a procedure as the runner would, with the forecast in place of telemetry. */
import type { Value } from '@shared/dictionary/fields'
import { attempt } from '@shared/input/errors'
import { asPart, type Sliced } from '@shared/input/sliced'
import { isSignpost, topLine, type PlacedStep } from '@shared/procedure/program'
import { withValues, type Step } from '@shared/procedure/step'
import { LONGEST_FORECAST_S } from '@shared/records/forecast'
import { formatDuration } from '@shared/time/utc'
import type { Basis } from '../forecast/basis'
import { Course } from '../procedures/course'
import { OutOfSight } from './prospect'
import { assign, check, decide, until } from './readings'
import { send, upload } from './sendings'
import type { Trail, Visit } from './trail'

const MOST_COMMANDS = 5000

/** After `ends` the run would be over, and what follows would rest on nothing. */
type Outcome = 'next' | 'isFalse' | 'open' | 'ends'

function* tryStep(
  trail: Trail,
  visit: Visit,
  step: Step,
  variables: Map<string, Value>,
  ground: Basis,
): Sliced<Outcome> {
  if ((step.kind === 'check' || step.kind === 'until') && trail.blindness === null)
    yield* trail.prospect.looking(trail.nowS)
  switch (step.kind) {
    case 'send':
      yield* send(trail, visit, step)
      break
    case 'upload':
      yield* upload(trail, visit, step, ground)
      break
    case 'wait':
      trail.nowS += Math.ceil(step.durationS)
      break
    case 'waitForTime':
      if (step.timeS < trail.nowS)
        trail.note(
          'late',
          'LATE',
          `Its time is ${formatDuration(trail.nowS - step.timeS)} past by then, so there is no wait.`,
        )
      trail.slackS = Math.max(0, trail.slackS - Math.max(0, Math.ceil(step.timeS) - trail.nowS))
      trail.nowS = Math.max(trail.nowS, Math.ceil(step.timeS))
      break
    case 'check':
      check(trail, step.condition, step.holdS, variables)
      break
    case 'until':
      return until(trail, step.condition, step.timeoutS, variables) ? 'next' : 'ends'
    case 'let':
      return assign(trail, step.name, step.expression, variables) ? 'next' : 'ends'
    case 'if': {
      const truth = decide(trail, step.condition, variables)
      return truth === 'fails' ? 'ends' : truth === 'open' ? truth : truth ? 'next' : 'isFalse'
    }
    case 'fault':
      trail.loseSight('The forecast knows nothing of faults.')
      break
    case 'recalibrate':
      trail.loseSight('The sweeps of a recalibration, and what they find, cannot be foreseen.')
      break
    case 'prompt':
      trail.unforeseen('The operator is taken to answer at once.')
      break
    case 'record':
    case 'clear':
  }
  return 'next'
}

function* visitStep(
  trail: Trail,
  visit: Visit,
  variables: Map<string, Value>,
  ground: Basis,
): Sliced<Outcome> {
  const { computed, step: written } = visit.placed
  const unknown = computed?.names.find((name) => !variables.has(name))
  if (unknown !== undefined) {
    const text = `The value of $${unknown} cannot be foreseen.`
    if (['send', 'upload', 'fault', 'wait'].includes(written.kind)) trail.loseSight(text)
    else if (trail.blindness === null) trail.unforeseen(text)
    if (written.kind === 'let') variables.delete(written.name)
    return written.kind === 'if' ? 'open' : 'next'
  }
  const { value: step, error } = attempt(() => computed?.step(variables) ?? (written as Step))
  if (!error) return yield* tryStep(trail, visit, step, variables, ground)
  trail.fail(`Its computed value does not fit: ${error.reason}.`)
  return 'ends'
}

/** `choices` says how each IF that cannot be foreseen goes; further ones are true. Gives how many there were. */
export function* walk(
  trail: Trail,
  steps: readonly PlacedStep[],
  choices: readonly boolean[],
  ground: Basis,
): Sliced<number> {
  const course = new Course(steps)
  let openCount = 0
  try {
    for (let placed = course.current; placed; placed = course.current) {
      const variables = course.variablesOf(placed.frame)
      const text = placed.computed ? withValues(placed.text, variables) : placed.text
      const { nowS, proviso, prospect } = trail
      const visit: Visit = { placed, text, startS: nowS, endS: nowS, row: null, proviso }
      trail.visits.push(visit)
      if (nowS > ground.timeS + LONGEST_FORECAST_S)
        throw new OutOfSight('The forecast reaches a week ahead at most.')
      if (prospect.rows.length >= MOST_COMMANDS) throw new OutOfSight('There are too many commands to judge.')
      if (placed.step.kind === 'onFail')
        trail.unforeseen('Its steps run only after a failure, and are not judged.')
      const share = trail.visits.length / steps.length
      yield share
      let outcome = isSignpost(placed.step)
        ? 'next'
        : yield* asPart(share, share, visitStep(trail, visit, variables, ground))
      visit.endS = trail.nowS
      if (outcome === 'ends') {
        if (steps[placed.end ?? placed.next])
          trail.unforeseen('The run would end here, so no later step is judged.')
        break
      }
      if (outcome === 'open') {
        const isTrue = choices[openCount++] ?? true
        trail.proviso = `With the IF at line ${topLine(placed)} taken as ${isTrue}: `
        outcome = isTrue ? 'next' : 'isFalse'
      }
      course.advance(outcome === 'isFalse')
    }
  } catch (error) {
    if (!(error instanceof OutOfSight)) throw error
    trail.unforeseen(`${error.message} Nothing from here on is judged.`)
  }
  return openCount
}
