/** A procedure's hazards: listed for approval before it starts, and judged again as each command is sent. */
import type { ListedHazard } from '@shared/api/procedures'
import type { Command } from '@shared/dictionary/commands'
import type { Hazard } from '@shared/dictionary/hazards'
import type { PlacedStep } from '@shared/procedure/procedure'
import { counted } from '@shared/procedure/results'
import type { Step } from '@shared/procedure/step'
import { hazardsInOrder, type PlannedCommand } from '../forecast/hazards'
import type { Ground } from '../ground'
import { uplinkedCommand } from './send-step'

/** Each costs a forecast, and the console answers nothing meanwhile. */
export const MAX_LISTED_COMMANDS = 5000

type Planned = PlannedCommand & { placed: PlacedStep }

/** The command by which a step could do harm. */
function commandOf(step: Step, nowS: number): Command | null {
  if (step.kind === 'send') return uplinkedCommand(step, nowS)
  const writesEeprom = step.kind === 'upload' && step.memories.includes('EEPROM')
  return writesEeprom ? { name: 'EEPROM_WRITE', args: { state: 'ENABLED' } } : null
}

const takesNoTime = ({ step }: PlacedStep): boolean =>
  step.kind === 'send' ? step.expect === 'nothing' : step.kind === 'check' || step.kind === 'record'

function plan(ground: Ground, steps: readonly PlacedStep[]): Planned[] {
  const planned: Planned[] = []
  let [nowS, lastSentS] = [ground.timeS, ground.timeS]
  const roundTripS = 1 + Math.round(2 * ground.telemetry.delayS)
  for (const placed of steps) {
    if (placed.step.kind === 'wait') nowS += Math.ceil(placed.step.durationS)
    const command = commandOf(placed.step, nowS)
    if (!command) continue
    planned.push({ placed, command, waitS: nowS - lastSentS })
    lastSentS = nowS
    if (!takesNoTime(placed)) nowS += roundTripS
  }
  return planned
}

/** Each command is judged on the state that those before it would leave. */
function judge(ground: Ground, planned: Planned[]): Map<PlacedStep, Hazard[]> {
  const hazards = hazardsInOrder(ground, planned)
  return new Map(planned.map(({ placed }, at) => [placed, hazards[at] ?? []]))
}

export function listHazards(ground: Ground, steps: readonly PlacedStep[]): ListedHazard[] {
  const planned = plan(ground, steps)
  const listed = new Map<string, ListedHazard>()
  function add({ line, text }: PlacedStep, name: string, consequence: string): void {
    const key = `${line} ${name}`
    listed.set(key, {
      key,
      line,
      text,
      consequence,
      ...listed.get(key),
      count: (listed.get(key)?.count ?? 0) + 1,
    })
  }
  for (const [placed, hazards] of judge(ground, planned.slice(0, MAX_LISTED_COMMANDS))) {
    for (const { name, consequence } of hazards) add(placed, name, consequence)
  }
  const unjudged = planned[MAX_LISTED_COMMANDS]
  if (unjudged) {
    const rest = counted(planned.length - MAX_LISTED_COMMANDS, 'command')
    add(
      unjudged.placed,
      'UNJUDGED',
      `This list leaves out the last ${rest}, from here on. Any hazards go into the report.`,
    )
  }
  return [...listed.values()]
}

/**
 * Judges the step at `from`, and with it those that follow in the same cycle. One by one, each command of a blind
 * burst would go over all those before it again.
 */
export function hazardsOfBurst(
  ground: Ground,
  steps: readonly PlacedStep[],
  from: number,
): Map<PlacedStep, Hazard[]> {
  let last = from
  for (let step = steps[last]; step && takesNoTime(step); step = steps[last]) last++
  return judge(ground, plan(ground, steps.slice(from, last + 1)))
}
