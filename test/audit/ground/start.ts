/** Starts a rehearsal without the ten minutes of history, which would cost more than the rest of it. */
import { readSource, SHIPPED_DRILLS } from '@main/drills/drill-library'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { shippedScenario } from '@main/simulation/scenarios'
import { Simulation } from '@main/simulation/simulation'
import type { SimulationState } from '@main/simulation/state'
import { housekeepingPeriodS, type LinkKind } from '@shared/physics/link'
import type { Dss, Track } from '@shared/records/pass'
import type { Scenario } from '@shared/records/scenario'
import { parseTime } from '@shared/time/utc'

const settled = new Map<string, SimulationState>()

export const settingOf = (line: string, name: string) => new RegExp(` ${name}=(\\S+)`).exec(line)?.[1]

function trackOf(text: string, startS: number): Track {
  const [dss, fromS = 0, toS = 0] = text.split(':').map(Number)
  return { dss: dss as Dss, fromS: startS + fromS, toS: startS + toS }
}

export function readStart(line: string) {
  const [, first = '', id = ''] = line.split(' ')
  const source = first === 'DRILL' && SHIPPED_DRILLS.get(id)
  const drill = source ? readSource(source, Number(settingOf(line, 'seed'))) : null
  const scenario: Scenario = drill?.scenario ?? {
    ...shippedScenario(),
    startS: parseTime(first),
    link: settingOf(line, 'link') as LinkKind,
    rateBps: Number(settingOf(line, 'rate')) || null,
  }
  const tracks = settingOf(line, 'tracks')?.split(',')
  if (tracks) scenario.tracks = tracks.map((text) => trackOf(text, scenario.startS))
  return { scenario, drill, id }
}

/** It stands just long enough before the start for housekeeping to have come by then. */
export function begin(scenario: Scenario, archivePath?: string): Rehearsal {
  const key = JSON.stringify(scenario)
  if (!settled.has(key)) {
    const simulation = new Simulation(scenario)
    const periodS = housekeepingPeriodS(scenario.link, simulation.snapshot().craft.rf.rateBps)
    while (simulation.timeS < scenario.startS - periodS - 2) simulation.step()
    settled.set(key, simulation.snapshot())
  }
  return Rehearsal.connect(scenario, new Simulation(settled.get(key) as SimulationState), archivePath)
}
