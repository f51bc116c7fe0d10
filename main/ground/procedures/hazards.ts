/** A step's hazards as it is sent, judged on the state that the commands before it would leave. */
import type { Command } from '@shared/dictionary/commands'
import type { Hazard } from '@shared/dictionary/hazards'
import { atOnce, type Sliced } from '@shared/input/sliced'
import type { PlacedStep } from '@shared/procedure/program'
import type { Basis } from '../forecast/basis'
import { Lookahead, type PlannedCommand } from '../forecast/lookahead'
import { uplinkedCommand } from './send-step'

export type Planned = PlannedCommand & { placed: PlacedStep }

/** The command by which a step could do harm. */
export function commandOf(step: PlacedStep['step'], nowS: number): Command | null {
  if (step.kind === 'send') return uplinkedCommand(step, nowS)
  const writesEeprom = step.kind === 'upload' && step.memories.includes('EEPROM')
  return writesEeprom ? { name: 'EEPROM_WRITE', args: { state: 'ENABLED' } } : null
}

const INSTANT_KINDS = ['record', 'let', 'call', 'onFail']

function takesNoTime({ step }: PlacedStep): boolean {
  if (step.kind === 'send') return step.expect === 'nothing'
  return step.kind === 'check' ? step.holdS === 0 : INSTANT_KINDS.includes(step.kind)
}

/** A step whose values are computed is left out, since they are not known yet. */
export function plan(ground: Basis, steps: readonly PlacedStep[]): Planned[] {
  const planned: Planned[] = []
  let [nowS, lastSentS] = [ground.timeS, ground.timeS]
  const roundTripS = 1 + Math.round(2 * ground.telemetry.delayS)
  for (const placed of steps) {
    const { step } = placed
    if (step.kind === 'wait') nowS += Math.ceil(step.durationS)
    if (step.kind === 'check') nowS += Math.ceil(step.holdS)
    if (step.kind === 'waitForTime') nowS = Math.max(nowS, Math.ceil(step.timeS))
    const command = !placed.computed && commandOf(step, nowS)
    if (!command) continue
    planned.push({ placed, command, waitS: nowS - lastSentS })
    lastSentS = nowS
    if (!takesNoTime(placed)) nowS += roundTripS
  }
  return planned
}

export function* judging(
  ground: Basis,
  planned: Planned[],
  lookahead = new Lookahead(ground),
): Sliced<Map<PlacedStep, Hazard[]>> {
  const hazards = yield* lookahead.judging(planned)
  return new Map(planned.map(({ placed }, at) => [placed, hazards[at] ?? []]))
}

/**
 * Judges a step together with those that follow in the same cycle. One by one, each command of a blind burst would
 * go over all those before it again.
 */
export class BurstHazards {
  private judged = new Map<PlacedStep, Hazard[]>()
  private judgedS = NaN
  private readonly lookahead: Lookahead

  constructor(
    private readonly ground: Basis,
    private readonly steps: readonly PlacedStep[],
  ) {
    this.lookahead = new Lookahead(ground)
  }

  /** `step` has any computed values put in. */
  of(placed: PlacedStep, step: PlacedStep['step']): string[] {
    const { ground } = this
    if (step.kind !== 'send' && step.kind !== 'upload') return []
    let key = placed
    if (placed.computed) {
      key = { ...placed, step }
      delete key.computed
    }
    if (this.judgedS !== ground.timeS || !this.judged.has(key)) {
      this.judged = atOnce(judging(ground, plan(ground, this.burstFrom(key)), this.lookahead))
      this.judgedS = ground.timeS
    }
    const hazards = this.judged.get(key) ?? []
    // A retry is judged afresh.
    this.judged.delete(key)
    return hazards.map(({ consequence }) => consequence)
  }

  private burstFrom(first: PlacedStep): PlacedStep[] {
    const burst = [first]
    for (let last = first; takesNoTime(last);) {
      const next = this.steps[last.next]
      if (!next || (next.computed && next.step.kind === 'send')) break
      burst.push((last = next))
    }
    return burst
  }
}
