import type { SunAxis } from '../dictionary/hardware'
import type { LinkKind } from '../physics/link'
import type { StationName } from '../physics/link-budget'
import type { Tracks } from './pass'

/** How a rehearsal starts. With the inputs that follow, it fixes every byte of telemetry. */
export interface Scenario {
  name: string
  description: string
  startS: number
  link: LinkKind
  station: StationName
  seed: number
  skiEnabled: boolean
  /** Null for the axis that faced the Sun on that date. */
  sunAxis: SunAxis | null
  /** Null for the highest rate that leaves the design margin. */
  rateBps: number | null
  /** Without them, `station` stands at Earth's centre and always listens, and the two below are not given. */
  tracks?: Tracks | undefined
  /** The percentile of air loss. */
  weather?: number | undefined
  /** What the instruments put on the recorder. */
  scienceBps?: number | undefined
}

export const DEFAULT_SCENARIO = 'commissioning'
export const MAX_NAME_LENGTH = 80
export const MAX_DESCRIPTION_LENGTH = 400
export const MAX_SEED = 0xffff_ffff
/** Telemetry from before the start, so that the plots do not open empty. */
export const HISTORY_S = 600
