/** The thread on which `SimulationAhead` flies. */
import { receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads'
import { unpackTrajectory } from '../navigation/trajectories/flown'
import { Simulation } from '../simulation/simulation'
import type { SimulationState } from '../simulation/state'
import { flyStretch, type Stretch } from './stretch'

export interface WorkerStart {
  port: MessagePort
  /** In shared memory, for the other thread to wait on: 1 once this one listens, and one more for each stretch. */
  progress: Int32Array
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

const { port, progress, stretchS, trajectory: packed } = workerData as WorkerStart
const trajectory = packed && unpackTrajectory(packed)
let simulation: Simulation | undefined

function tellProgress(): void {
  Atomics.add(progress, 0, 1)
  Atomics.notify(progress, 0)
}

/** Gives a newer order, if one comes before this one is done. */
function follow({ course, from, untilS }: Order): Order | undefined {
  if (from) simulation = new Simulation(from, trajectory)
  while (simulation && simulation.timeS + stretchS <= Math.min(untilS, simulation.endS)) {
    const newer = receiveMessageOnPort(port)
    if (newer) return newer.message as Order
    port.postMessage({ course, stretch: flyStretch(simulation, stretchS) } satisfies Flown)
    tellProgress()
  }
  return undefined
}

port.on('message', (order?: Order) => {
  while (order) order = follow(order)
})
tellProgress()
