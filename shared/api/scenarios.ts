import type { ArrayName } from '../dictionary/hardware'

/** What a settled spacecraft would have on one date. */
export interface TimelinePoint {
  timeS: number
  speDeg: number
  earthRangeKm: number
  array: ArrayName
  /** The highest that leaves the design margin; null behind the Sun. */
  rateBps: number | null
}
