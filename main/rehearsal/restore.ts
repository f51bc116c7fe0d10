/** From the archive back to a running state: a snapshot, and then the inputs since, applied again. */
import type { Sliced } from '@shared/input/sliced'
import type { Scenario } from '@shared/records/scenario'
import { DAY_S } from '@shared/time/utc'
import type { Archive } from '../archive/archive'
import { lineUntil, type Line } from '../archive/database'
import { addNewFields } from '../archive/plain-data'
import { Ground, newGround, type GroundInput, type GroundState } from '../ground/ground'
import { NO_JOURNAL } from '../ground/journal'
import { upgradeGround } from '../ground/upgrade'
import { Simulation, type SimulationInput } from '../simulation/simulation'
import type { SimulationState } from '../simulation/state'
import type { Trajectory } from '../navigation/trajectory'

/** A rewind or a replay runs forward from the snapshot before it, so this bounds its cost. */
export const SNAPSHOT_PERIOD_S = 900

export interface Snapshot {
  ground: GroundState
  /** Null when the far end was another system. */
  simulation: SimulationState | null
}

export type Input = GroundInput | { kind: 'instruct'; input: SimulationInput }

const firstSnapshots = new WeakMap<Archive, Snapshot>()

function firstSnapshot(archive: Archive): Snapshot {
  const first = firstSnapshots.get(archive) ?? archive.snapshotBefore(archive.line, archive.firstS).state
  firstSnapshots.set(archive, first as Snapshot)
  return first as Snapshot
}

/** The last one on the line at or before that moment, with a ground that this release can run. */
export function snapshotBefore(archive: Archive, line: Line, timeS: number): Snapshot {
  const snapshot = archive.snapshotBefore(line, timeS).state as Snapshot
  // No release leaves such a gap, and running across one could take for ever.
  if (!(timeS - snapshot.ground.timeS < DAY_S)) throw new Error('a snapshot is missing')
  const { ground } = firstSnapshot(archive)
  upgradeGround(snapshot.ground)
  addNewFields(snapshot.ground, ground, newGround(ground.timeS, ground.link))
  return snapshot
}

/** By their second, from `fromS` to `toS`. */
export function inputsBetween(
  archive: Archive,
  line: Line,
  fromS: number,
  toS: number,
): Map<number, Input[]> {
  const bySecond = new Map<number, Input[]>()
  for (const { timeS, input } of archive.inputs(lineUntil(line, toS), fromS)) {
    const inputs = bySecond.get(timeS) ?? []
    inputs.push(input as Input)
    bySecond.set(timeS, inputs)
  }
  return bySecond
}

export interface Flight {
  scenario: Scenario
  trajectory?: Trajectory | undefined
}

/** Both ends as they stood after that second's inputs. The ground has no journal yet. */
export function* restoring(
  archive: Archive,
  line: Line,
  timeS: number,
  { scenario, trajectory }: Flight,
): Sliced<{ ground: Ground; simulation: Simulation }> {
  const snapshot = snapshotBefore(archive, line, timeS)
  if (!snapshot.simulation) throw new Error('its snapshot has no simulator')
  const startsAs = new Simulation(scenario, trajectory).snapshot()
  addNewFields(snapshot.simulation, firstSnapshot(archive).simulation, startsAs)
  const simulation = new Simulation(snapshot.simulation, trajectory)
  const ground = new Ground(snapshot.ground, NO_JOURNAL, trajectory, scenario)
  const inputs = inputsBetween(archive, line, ground.timeS, timeS)
  for (;;) {
    for (const input of inputs.get(ground.timeS) ?? []) {
      if (input.kind === 'instruct') simulation.apply(input.input)
      else ground.apply(input)
    }
    if (ground.timeS >= timeS) return { ground, simulation }
    yield 1 - (timeS - ground.timeS) / SNAPSHOT_PERIOD_S
    for (const packet of ground.beginCycle()) simulation.uplink(packet)
    ground.endCycle(simulation.step())
  }
}
