/** Each limit is the healthy band, ends included. Alarms, plot bands and XTCE all start from these. */
import { KEEP_IN_DEG } from '../physics/keep-in'
import { CONJUNCTION_BLACKOUT_DEG, CONJUNCTION_CAUTION_DEG, SATURATION_DBM } from '../physics/link-budget'
import { MOMENTUM_ALARM_NMS } from '../physics/momentum'
import { MAX_EARTH_ELEVATION_DEG } from '../physics/steering'
import type { ParameterName } from './telemetry'

/** A side that is left out has no limit. */
export interface Band {
  min?: number
  max?: number
}

export interface Limits {
  warning: Band
  /** Contains the warning band. */
  critical?: Band
}

const within = (limit: number): Band => ({ min: -limit, max: limit })

/** An offset may be commanded right to the zone's edge, and a slew tracks it a hair wide. */
export const KEEP_IN_TOLERANCE_DEG = 0.05

export const LIMITS: Partial<Record<ParameterName, Limits>> = {
  DSN_MARGIN: { warning: { min: 3 }, critical: { min: 1 } },
  DSN_RX_POWER: { warning: { max: SATURATION_DBM } },
  DSN_SEP: { warning: { min: CONJUNCTION_CAUTION_DEG }, critical: { min: CONJUNCTION_BLACKOUT_DEG } },
  // One dead stick of eight costs 1.16 dB.
  GND_POWER_RESIDUAL: { warning: { min: -0.5 }, critical: { min: -3 } },
  // The beam is 3 dB down at 1°.
  GNC_EARTH_EL: { warning: within(1), critical: within(MAX_EARTH_ELEVATION_DEG) },
  GNC_SUN_AZ_OFFSET: { warning: within(KEEP_IN_DEG + KEEP_IN_TOLERANCE_DEG) },
  GNC_SUN_EL: { warning: within(KEEP_IN_DEG + KEEP_IN_TOLERANCE_DEG) },
  GNC_MOMENTUM_TOTAL: { warning: { max: MOMENTUM_ALARM_NMS }, critical: { max: 7 } },
}

export function isOutside({ min = -Infinity, max = Infinity }: Band, value: number): boolean {
  return value < min || value > max
}

export function breachOf({ warning, critical }: Limits, value: number): keyof Limits | null {
  if (critical && isOutside(critical, value)) return 'critical'
  return isOutside(warning, value) ? 'warning' : null
}

/** What lies within them all. */
export function commonBand(...bands: (Band | undefined)[]): Band {
  const min = Math.max(...bands.map((band) => band?.min ?? -Infinity))
  const max = Math.min(...bands.map((band) => band?.max ?? Infinity))
  return { ...(min > -Infinity && { min }), ...(max < Infinity && { max }) }
}
