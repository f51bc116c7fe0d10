/** The thread on which `SimulationAhead` flies. */
import { workerData, type MessagePort } from 'node:worker_threads'
import { unpackTrajectory } from '../navigation/trajectories/flown'
import { Simulation } from '../simulation/simulation'
import type { SimulationState } from '../simulation/state'
import { flyStretch, type Stretch } from './stretch'

export interface WorkerStart {
  port: MessagePort
  stretchS: number
  /** Packed. Undefined for MESSENGER's own. */
  trajectory: Uint8Array | undefined
}

/** A course is all that follows from one state with no input. Without `from`, the last course goes on. */
export interface Order {
  course: number
  from: SimulationState | null
  untilS: number
}

export interface Flown {
  course: number
  stretch: Stretch
}

const { port, stretchS, trajectory: packed } = workerData as WorkerStart
const trajectory = packed && unpackTrajectory(packed)
let simulation: Simulation | undefined

port.on('message', ({ course, from, untilS }: Order) => {
  if (from) simulation = new Simulation(from, trajectory)
  while (simulation && simulation.timeS + stretchS <= Math.min(untilS, simulation.endS))
    port.postMessage({ course, stretch: flyStretch(simulation, stretchS) } satisfies Flown)
})
