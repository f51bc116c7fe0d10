/** What the ground expects of the spacecraft and its link. `onBoardS` is spacecraft time, `receivedS` Earth-received. */
import type { Command } from '../dictionary/commands'
import type { ArrayName } from '../dictionary/hardware'
import type { Hazard } from '../dictionary/hazards'
import type { ParameterName, ParameterValues } from '../dictionary/telemetry'
import { DAY_S } from '../time/utc'

export const LONGEST_FORECAST_S = 7 * DAY_S

/** The parameters that follow from commands and geometry. Counters, the bus and the analyser do not. */
export const FORECAST_PARAMETERS = [
  'DSN_RX_POWER',
  'DSN_MARGIN',
  'DSN_CARRIER_LOCK',
  'DSN_TELEMETRY_LOCK',
  'DSN_BIT_RATE',
  'DSN_LIGHT_TIME',
  'DSN_SEP',
  'GND_PREDICTED_POWER',
  'GNC_MODE',
  'GNC_SUN_AXIS',
  'GNC_SUN_AZ',
  'GNC_SUN_EL',
  'GNC_SUN_AZ_OFFSET',
  'GNC_EARTH_AZ',
  'GNC_EARTH_EL',
  'GNC_SPE',
  'GNC_SUN_RANGE',
  'GNC_TABLE',
  'GNC_INDEX',
  'GNC_SCAN_ANGLE',
  'GNC_SLEWING',
  'GNC_SKI_ENABLED',
  'GNC_MOMENTUM_X',
  'GNC_MOMENTUM_Y',
  'GNC_MOMENTUM_Z',
  'GNC_MOMENTUM_TOTAL',
  'PAC_MODE',
  'PAC_TABLE',
  'PAC_INDEX',
  'PAC_SCAN_ANGLE',
  'PAC_WORD',
  'PAC_INHIBIT_LEFT',
  'SSPA_A_MODE',
  'SSPA_B_MODE',
  'SSPA_A_ECHO',
  'SSPA_B_ECHO',
  'ANT_FRONT_TEMP',
  'ANT_BACK_TEMP',
  'XPDR_ACTIVE',
  'XPDR_RATE',
  'CDH_TAGS',
  'TBL_FRONT_RAM_CRC',
  'TBL_BACK_RAM_CRC',
  'TBL_EEPROM_WRITABLE',
] as const satisfies readonly ParameterName[]
export type ForecastParameter = (typeof FORECAST_PARAMETERS)[number]
export type ForecastValues = Pick<ParameterValues, ForecastParameter>

export const isForecastable = (name: string): name is ForecastParameter =>
  (FORECAST_PARAMETERS as readonly string[]).includes(name)

export interface Moment {
  onBoardS: number
  receivedS: number
}

/** Samples are close where something changes and far apart elsewhere; a step has one on each side of it. */
export interface LinkSample extends Moment {
  /** Null when no signal reaches the station. */
  receivedDbm: number | null
  marginDb: number | null
  isLocked: boolean
}

/** `retune` is the few seconds that a new transponder or rate costs. */
export type OutageCause = 'retune' | 'weak' | 'dark' | 'conjunction' | 'occultation' | 'noTrack'

/** A time without telemetry lock. */
export interface Outage {
  /** The first second without it; null if it is lost already. */
  lost: Moment | null
  /** The first second with it again; null if that is not within the forecast. */
  back: Moment | null
  cause: OutageCause
}

/** In spacecraft time. */
export interface Span {
  startS: number
  endS: number
}

export interface Roll extends Span {
  /** The array that faces Earth after it. */
  to: ArrayName
}

export type CommandFate = 'runs' | 'refused' | 'lost' | 'rejected' | 'erased'

/** One command's way. A time tag is told as the command that it carries. */
export interface ForecastCommand {
  source: 'queued' | 'inFlight' | 'stored' | 'planned'
  /** Its place in the plan. An upload's commands share one. */
  row: number | null
  /** Its record, if this ground sent it. */
  id: number | null
  /** The number that cancels it, once the spacecraft has given one. */
  tag: number | null
  command: Command
  isTimeTagged: boolean
  /** When it leaves the station and when it reaches the spacecraft. Null for one that is on board already. */
  sentS: number | null
  arrivalS: number | null
  runS: number
  /** When the signal of the second in which it runs reaches Earth. */
  heardS: number
  fate: CommandFate
  /** Why it will not run. */
  reason: string | null
  hazards: Hazard[]
}

/** With tracks, when commands can go, by the ground's clock. */
export interface UplinkAhead {
  windows: { fromS: number; toS: number }[]
  /** How long a command takes from leaving to running, at most. */
  leadS: number
  /** No track is left in which to send, so the horizon means nothing. */
  isOver: boolean
}

export interface Timeline {
  /** The ground's clock. */
  nowS: number
  /** When the housekeeping that it starts from was made. */
  basisS: number
  /** When a command sent now would run: nothing before this can be changed. */
  horizonS: number
  uplink?: UplinkAhead
  /** In spacecraft time. */
  untilS: number
  samples: LinkSample[]
  outages: Outage[]
  rolls: Roll[]
  conjunctions: Span[]
  /** In the order in which they run. */
  commands: ForecastCommand[]
  /** Reasons to doubt it, in whole sentences. */
  doubts: string[]
}

/** For a command to get out before its window closes. */
const LEAVING_S = 2

/** The last moment at which a command can leave to be on board by then. It is past if none can. */
export function lastSendS(
  { nowS, horizonS, uplink }: Pick<Timeline, 'nowS' | 'horizonS' | 'uplink'>,
  onBoardS: number,
): number {
  if (!uplink) return onBoardS - (horizonS - nowS)
  const wantedS = onBoardS - uplink.leadS
  const window = uplink.windows.findLast(({ fromS }) => fromS <= wantedS)
  return window && onBoardS >= horizonS ? Math.min(wantedS, window.toS - LEAVING_S) : -Infinity
}

/** Columns of one length. A choice is given as its place in the dictionary's list, and an invalid value as null. */
export interface ForecastSeries {
  onBoardS: number[]
  receivedS: number[]
  values: Partial<Record<ForecastParameter, (number | null)[]>>
  doubts: string[]
}

/** For a display beside the readings, which are a light time old. */
export interface Expected extends Pick<Timeline, 'basisS' | 'horizonS' | 'doubts'> {
  /** On board at this moment. */
  now: ForecastValues
  /** On board at `horizonS`. */
  onArrival: ForecastValues
  /** Why the station will have no lock on the signal of `horizonS`; null if it will. */
  outage: OutageCause | null
}
