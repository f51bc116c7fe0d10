/** Where a time stamped by one clock stands in a time base. */
import type { PeriodicPacket } from '@shared/dictionary/telemetry'
import type { EventRecord } from '@shared/records/event'
import type { AlignedBase, TimeBase } from '@shared/time/bases'
import type { TimeSpan } from '../block-table'
import type { LightTimes } from './light-times'

/** Either clock may skip or repeat a second of the other's as the light time changes. */
const SLIP_S = 2

export interface Placement {
  place(ownS: number): number
  /** All the times of its own clock that may be placed in this span. */
  reach(span: TimeSpan): TimeSpan
}

const AS_STAMPED: Placement = { place: (ownS) => ownS, reach: (span) => span }

export const clockOf = (packet: PeriodicPacket): AlignedBase =>
  packet === 'HOUSEKEEPING' || packet === 'RECORDER' ? 'spacecraft' : 'earth'

export const clockOfEvent = ({ source }: EventRecord): AlignedBase =>
  source === 'spacecraft' ? 'spacecraft' : 'earth'

/**
 * A spacecraft's sample goes with the signal of the second in which it was made, however long its packet then waited
 * for a slow transmitter or on a recorder. Only so does it stand beside the power that it explains.
 */
export function placementOf(clock: AlignedBase, base: TimeBase, times: LightTimes): Placement {
  if (base === 'packet' || base === clock) return AS_STAMPED
  const [place, back] =
    base === 'earth' ? [times.toEarthS, times.toSpacecraftS] : [times.toSpacecraftS, times.toEarthS]
  return {
    place,
    reach: ({ fromS, toS }) => ({
      fromS: back(Math.floor(fromS)) - SLIP_S,
      toS: back(Math.ceil(toS)) + SLIP_S,
    }),
  }
}
