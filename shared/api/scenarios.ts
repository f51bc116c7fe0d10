import type { ArrayName } from '../dictionary/hardware'
import type { StationName } from '../physics/link-budget'
import type { Scenario } from '../records/scenario'
import type { FileContent } from './wire'

/** What a settled spacecraft would have on one date. */
export interface TimelinePoint {
  timeS: number
  speDeg: number
  earthRangeKm: number
  array: ArrayName
  /** The highest that leaves the design margin; null behind the Sun. */
  rateBps: number | null
}

/** Without a `trajectoryId` the path is MESSENGER's. */
export interface ScenariosApi {
  methods: {
    /** The shipped ones, in date order. */
    'scenarios.list': () => Scenario[]
    'scenarios.read': (request: { file: FileContent }) => Scenario
    'scenarios.start': (request: { scenario: Scenario; trajectoryId?: string }) => void
    /** Evenly spaced over the trajectory, or over the unbroken stretch of it that holds `aroundS`. */
    'scenarios.timeline': (request: {
      station: StationName
      trajectoryId?: string
      aroundS?: number
    }) => TimelinePoint[]
  }
}
