/** The simulator's work from one snapshot's time to the next, in a form that passes cheaply between threads. */
import type { Simulation } from '../simulation/simulation'
import type { SimulationState } from '../simulation/state'

export interface Stretch {
  /** Every packet, end to end. */
  bytes: Uint8Array
  /** For each second, how many packets it has and then the length of each. */
  sizes: Uint32Array
  /** At its end. */
  state: SimulationState
}

/** Its state is the simulation's own, so it must be sent before the next step. */
export function flyStretch(simulation: Simulation, durationS: number): Stretch {
  const packets: Uint8Array[] = []
  const sizes: number[] = []
  for (let second = 0; second < durationS; second++) {
    const made = simulation.step()
    sizes.push(made.length)
    for (const packet of made) {
      packets.push(packet)
      sizes.push(packet.length)
    }
  }
  return { bytes: Buffer.concat(packets), sizes: Uint32Array.from(sizes), state: simulation.liveState }
}

/** What `Simulation.step` gave in each second. */
export function secondsOf({ bytes, sizes }: Stretch): Uint8Array[][] {
  const { buffer } = bytes
  const seconds: Uint8Array[][] = []
  for (let at = 0, offset = bytes.byteOffset; at < sizes.length;) {
    const packets: Uint8Array[] = []
    for (let left = sizes[at++] ?? 0; left > 0; left--) {
      const length = sizes[at++] ?? 0
      packets.push(new Uint8Array(buffer, offset, length))
      offset += length
    }
    seconds.push(packets)
  }
  return seconds
}
