import type { EventRecord } from '../records/event'
import type { AlignedBase } from '../time/bases'

export interface TimedEvent extends EventRecord {
  timesS: Record<AlignedBase, number>
}

/** Those of one second stay in the order of their reception. */
export const inTimeOrder = (events: readonly TimedEvent[], base: AlignedBase): TimedEvent[] =>
  [...events].sort((a, b) => a.timesS[base] - b.timesS[base] || a.id - b.id)
