import { availableParallelism } from 'node:os'
import { setTimeout } from 'node:timers/promises'
import { expect, it, onTestFinished } from 'vitest'
import { stringifyState } from '@main/archive/plain-data'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { SNAPSHOT_PERIOD_S } from '@main/rehearsal/restore'
import { SimulationAhead } from '@main/rehearsal/simulation-ahead'
import { changeScenario, shippedScenario } from '@main/simulation/scenarios'
import { inject, run, send } from '../../support/flights'

it.skipIf(availableParallelism() < 2)(
  'gives the packets and state of a plain simulation, though inputs come in seconds already flown ahead',
  async () => {
    const scenario = changeScenario(shippedScenario('commissioning'), { link: 'real' })
    const simulation = new SimulationAhead(scenario)
    onTestFinished(() => simulation.stopThread())
    await simulation.startThread()
    const both = [Rehearsal.start(scenario, { simulation }), Rehearsal.start(scenario)] as const
    const fly = (seconds: number) => expect(run(both[0], seconds)).toEqual(run(both[1], seconds))

    /** Stops a little way into a stretch from the thread. */
    async function flyUntilBorrowing() {
      for (const before = simulation.borrowedS; simulation.borrowedS === before;) {
        fly(SNAPSHOT_PERIOD_S - (simulation.timeS % SNAPSHOT_PERIOD_S))
        await setTimeout(150)
        fly(100)
      }
    }

    await flyUntilBorrowing()
    for (const rehearsal of both) inject(rehearsal, 'STICK_DEAD array=BACK stick=2')
    await flyUntilBorrowing()
    fly(SNAPSHOT_PERIOD_S)
    for (const rehearsal of both) send(rehearsal, 'XPDR_SELECT transponder=B')
    await flyUntilBorrowing()
    const [ahead, plain] = both.map((rehearsal) => stringifyState(rehearsal.simulation?.snapshot() ?? {}))
    expect(ahead).toBe(plain)
  },
)
