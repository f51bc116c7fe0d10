/** Tracks of the Deep Space Network, and what is predicted of them. Times are at Earth, in whole seconds. */

/** Deep Space Stations. */
export const DSS_NUMBERS = [14, 25, 34, 43, 54, 63] as const
export type Dss = (typeof DSS_NUMBERS)[number]

export const COMPLEX_DISHES = {
  Goldstone: [25, 14],
  Canberra: [34, 43],
  Madrid: [54, 63],
} as const satisfies Record<string, Dss[]>

export const WAYS = ['NONE', 'ONE', 'TWO', 'THREE'] as const
export type Way = (typeof WAYS)[number]
export const UPLINK_STATES = ['OFF', 'SWEEP', 'COMMAND'] as const
export type UplinkPhase = (typeof UPLINK_STATES)[number]

export const TRACK_PATTERNS = ['daily', 'continuous'] as const
export const MAX_TRACKS = 1000
export const MAX_WEATHER = 0.99
export const DEFAULT_WEATHER = 0.5
/** The planned 78 Gbit a year. */
export const DEFAULT_SCIENCE_BPS = 2500
export const MAX_SCIENCE_BPS = 100_000_000

/** It holds `fromS` and not `toS`. */
export interface Span {
  fromS: number
  toS: number
}

/** The time for which a dish is booked. */
export interface Track extends Span {
  dss: Dss
}

export type Tracks = Track[] | (typeof TRACK_PATTERNS)[number]

/** One dish's turn at the uplink. */
export interface Transmission extends Track {
  /** When its sweep ends, which may be after it stops. It is `fromS` for one that took the uplink over. */
  commandFromS: number
}

/** The part of a track in which its dish receives: from acquisition to loss of signal. */
export interface Pass extends Track {
  track: Span
  maxElevationDeg: number
  sweeps: Span[]
  /** When commands can go through this dish. */
  uplinks: Span[]
  /** They fill the pass. */
  ways: (Span & { way: Way })[]
  /** When it takes the uplink over from another dish, with no sweep. */
  handoversS: number[]
}

/** A stretch in which nothing changes at the console. */
export interface Stage extends Span {
  /** The dish that the console hears. */
  dss: Dss | null
  way: Way
  uplink: UplinkPhase
  isOcculted: boolean
  /** From when that dish can be in lock, which may be before the stage. Null if no signal reaches it. */
  lockedFromS: number | null
}

/** All that touches a stretch of time, uncut by it. */
export interface PassPrediction {
  passes: Pass[]
  occultations: Span[]
  /** Within 1° of the Sun. */
  conjunctions: Span[]
}
