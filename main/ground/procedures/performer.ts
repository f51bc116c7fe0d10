/** Runs one placed step, and writes down how it went. */
import type { Value } from '@shared/dictionary/fields'
import { InputError } from '@shared/input/errors'
import { topLine, type PlacedStep } from '@shared/procedure/program'
import type { StepResult } from '@shared/procedure/results'
import { withValues, type Step } from '@shared/procedure/step'
import type { Basis } from '../forecast/basis'
import { Aborted, type Task } from '../tasks'
import type { FollowUps } from './follow-ups'
import { BurstHazards } from './hazards'
import type { RunLog } from './log'
import { Observer, type Observed } from './observer'
import { failed, type StepOutcome } from './outcome'
import { perform, type RunPorts, type StepGround } from './steps'

export type RunGround = StepGround & Observed & Basis

interface Surroundings {
  ground: RunGround
  ports: RunPorts
  log: RunLog
  followUps: Pick<FollowUps, 'add' | 'noteQueued'>
  prompt(text: string): Task<StepOutcome>
  isAborting(): boolean
}

function computedStep({ step, computed }: PlacedStep, variables: Map<string, Value>): Step {
  const unset = computed?.names.find((name) => !variables.has(name))
  if (unset !== undefined) throw new InputError(`$${unset} has no value, since its LET has not run`)
  return computed?.step(variables) ?? (step as Step)
}

export class Performer {
  private readonly observer: Observer
  private readonly hazards: BurstHazards

  constructor(
    steps: readonly PlacedStep[],
    private readonly around: Surroundings,
  ) {
    this.observer = new Observer(around.ground)
    this.hazards = new BurstHazards(around.ground, steps)
  }

  begin(placed: PlacedStep, variables: Map<string, Value>): StepResult {
    const text = placed.computed ? withValues(placed.text, variables) : placed.text
    const { line, frame } = placed
    const called = frame.caller && { called: { name: frame.name, fromLine: topLine(placed) } }
    return this.around.log.begin({ line, ...called }, text, this.around.ground.timeS)
  }

  /** Gives whether it was an IF whose condition is false. */
  *perform(placed: PlacedStep, variables: Map<string, Value>, result: StepResult): Task<boolean> {
    const { ground, ports, log, followUps, prompt, isAborting } = this.around
    const { isStrict } = placed.frame
    const warn = (warning: string): void => log.warn(result, warning)
    let outcome: StepOutcome = failed('')
    try {
      const step = computedStep(placed, variables)
      this.hazards.of(placed, step).forEach(warn)
      outcome = yield* perform(step, {
        ground,
        ports,
        observer: this.observer,
        variables,
        isStrict,
        inFile: placed,
        warn,
        queued: (record) => followUps.noteQueued(record),
        note: (message) => log.change(result, { message }),
        record: (row) => log.records.push({ timeS: ground.timeS, ...row }),
        prompt,
      })
    } catch (error) {
      if (error instanceof InputError) outcome = failed(error.reason)
      else if (!(error instanceof Aborted)) throw error
    }
    const { status, message, sent, isFalse = false } = outcome
    if (sent) followUps.add(result, sent, isStrict)
    // A step that caught the abort to tidy up may have ended with an outcome of its own.
    log.change(result, { status: isAborting() ? 'aborted' : status, message, endS: ground.timeS })
    return isFalse
  }
}
