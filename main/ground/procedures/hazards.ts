/** A procedure's hazards, for the operator to approve before it starts. */
import type { ListedHazard } from '@shared/api/procedures'
import type { Command } from '@shared/dictionary/commands'
import type { PlacedStep, Procedure } from '@shared/procedure/procedure'
import type { Step } from '@shared/procedure/step'
import { hazardsInOrder } from '../commanding/hazards'
import type { Ground } from '../ground'
import { uplinkedCommand } from './send-step'

/** The command by which a step could do harm. */
export function hazardousCommand(step: Step, nowS: number): Command | null {
  if (step.kind === 'send') return uplinkedCommand(step, nowS)
  const writesEeprom = step.kind === 'upload' && step.memories.includes('EEPROM')
  return writesEeprom ? { name: 'EEPROM_WRITE', args: { state: 'ENABLED' } } : null
}

/** Each command is judged on the state that those before it would leave. */
export function listHazards(ground: Ground, { steps }: Procedure): ListedHazard[] {
  const planned: (PlacedStep & { command: Command; waitS: number })[] = []
  let elapsedS = 0
  let waitS = 0
  for (const placed of steps) {
    const { step } = placed
    if (step.kind === 'wait') waitS += step.durationS
    const command = hazardousCommand(step, ground.timeS + Math.ceil(elapsedS + waitS))
    // One that is meant to be rejected changes nothing for those that follow.
    if (!command || (step.kind === 'send' && step.expect === 'rejected')) continue
    planned.push({ ...placed, command, waitS })
    elapsedS += waitS
    waitS = 0
  }
  const listed = new Map<string, ListedHazard>()
  const hazards = hazardsInOrder(ground, planned)
  planned.forEach(({ line, text }, at) => {
    for (const { name, consequence } of hazards[at] ?? []) {
      const key = `${line} ${name}`
      const hazard = listed.get(key) ?? { key, line, text, consequence, count: 0 }
      hazard.count++
      listed.set(key, hazard)
    }
  })
  return [...listed.values()]
}
